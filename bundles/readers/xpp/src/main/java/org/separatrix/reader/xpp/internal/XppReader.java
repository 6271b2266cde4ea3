package org.separatrix.reader.xpp.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.language.Decoding;

/** Reads .ode files. Values are XPPAUT's, with a note wherever that is not what an author would expect. */
@Component(service = ModelReader.class)
public final class XppReader implements ModelReader {
    @Override
    public String id() {
        return "xpp";
    }

    @Override
    public String title() {
        return "Reads the .ode files of XPPAUT";
    }

    @Override
    public List<String> extensions() {
        return List.of("ode");
    }

    @Override
    public Model read(String fileName, byte[] content) {
        return new Import(fileName, Decoding.text(fileName, content)).model();
    }
}
