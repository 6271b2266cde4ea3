package org.separatrix.api.model;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.api.Plugin;

/** The service that writes one format of model file. */
@ConsumerType
public interface ModelWriter extends Plugin {
    /** The endings of the files it writes, in lower case and without the dot. */
    List<String> extensions();

    /**
     * The traits of the models that it can write; by default those of ordinary differential equations. The host refuses
     * a model that has any other.
     */
    default Set<Trait> accepts() {
        return Trait.ORDINARY;
    }

    /**
     * The text of the file, to be stored as UTF-8.
     *
     * @throws org.separatrix.api.InputException if the format cannot express the model
     */
    String write(Model model);
}
