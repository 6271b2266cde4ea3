package org.separatrix.reader.sbml.internal;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.osgi.service.component.annotations.Component;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.xml.stax.SBMLReader;
import org.separatrix.algebra.account.StateKinds;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.language.Decoding;
import org.separatrix.language.Draft;
import org.separatrix.language.Place;
import org.separatrix.language.Remarks;

/** Reads SBML core. A species is a population unless it starts below zero. */
@Component(service = ModelReader.class)
public final class SbmlReader implements ModelReader {
    @Override
    public String id() {
        return "sbml";
    }

    @Override
    public String title() {
        return "Reads SBML Levels 2 and 3";
    }

    @Override
    public List<String> extensions() {
        return List.of("xml", "sbml");
    }

    @Override
    public Model read(String fileName, byte[] content) {
        Screening file = new Screening(Xml.read(fileName, content));
        org.sbml.jsbml.Model source = parse(fileName, file.document()).getModel();
        Network network = new Network(source, file);
        Draft draft = new Draft(fileName, network.arithmetic);
        network.symbols.addTo(draft);
        Model.Builder builder = Model.builder(Decoding.stem(fileName))
                .title(Decoding.printable(file.origin(source).attribute("name")));
        file.notes.forEach(builder::note);
        return Remarks.apply(StateKinds.ofImport(draft.build(builder), network.speciesStates), file.remarks.toString());
    }

    /** JSBML finds its parsers through the thread's class loader, and keeps them in tables that it does not lock. */
    private static synchronized SBMLDocument parse(String fileName, String document) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(SbmlReader.class.getClassLoader());
        try {
            return new SBMLReader().readSBMLFromString(document);
        } catch (XMLStreamException | RuntimeException refusal) {
            throw new Place(fileName, 0, 0).fault("JSBML cannot read this model: " + refusal.getMessage());
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
