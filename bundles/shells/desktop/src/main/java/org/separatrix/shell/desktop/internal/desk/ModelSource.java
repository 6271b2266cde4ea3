package org.separatrix.shell.desktop.internal.desk;

import java.nio.charset.StandardCharsets;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Engine;
import org.separatrix.engine.ModelText;

/**
 * A model as the user has it.
 *
 * @param id the installed model that the text came from, until it is edited; else empty
 * @param language the ending of a file that would hold the text
 */
public record ModelSource(String id, String language, String text) {
    /** What a new window starts with when no model is installed. */
    public static final ModelSource BLANK = new ModelSource("", "model", "x' = r*x*(1 - x/K)\n\nparam r = 1, K = 10\n");

    /** An installed model. One that is written in Java has no text. */
    public static ModelSource installed(Engine engine, String id) {
        String text =
                ModelText.orElse(engine, engine.model(id), reason -> "# This model has no text: " + reason + "\n");
        return new ModelSource(id, "model", text);
    }

    /** The model: the installed one if it is still there and still has this text, else that of the text. */
    Model read(Engine engine) {
        if (engine.find(ModelProvider.class, id).isPresent()
                && installed(engine, id).equals(this)) {
            return engine.model(id);
        }
        return engine.read((id.isEmpty() ? "typed" : id) + "." + language, text.getBytes(StandardCharsets.UTF_8));
    }
}
