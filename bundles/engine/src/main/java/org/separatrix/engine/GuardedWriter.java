package org.separatrix.engine;

import java.util.List;
import java.util.Set;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Trait;

/** A writer that is handed only the models that it accepts, and is named in whatever it throws. */
record GuardedWriter(Offer<ModelWriter> offer) implements ModelWriter, Guarded {
    @Override
    public List<String> extensions() {
        return offer.service().extensions();
    }

    @Override
    public Set<Trait> accepts() {
        return offer.call(ModelWriter::accepts);
    }

    @Override
    public String write(Model model) {
        model.requireWithin(accepts(), "the writer '" + id() + "'");
        return offer.call(service -> service.write(model));
    }
}
