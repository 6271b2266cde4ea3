package org.separatrix.reader.text.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.language.Decoding;
import org.separatrix.language.ModelParser;

/** Reads the model language. */
@Component(service = ModelReader.class)
public final class TextReader implements ModelReader {
    @Override
    public String id() {
        return "text";
    }

    @Override
    public String title() {
        return "Reads model files";
    }

    @Override
    public List<String> extensions() {
        return List.of("model");
    }

    @Override
    public Model read(String fileName, byte[] content) {
        return ModelParser.parse(fileName, Decoding.text(fileName, content));
    }
}
