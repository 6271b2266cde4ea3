package org.separatrix.engine;

import java.util.function.UnaryOperator;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;

/** A model as the text of a model file. One with a term in Java has none. */
public final class ModelText {
    private ModelText() {}

    /** The text; else bad input that says why there is none. */
    public static String of(Engine engine, Model model) {
        return engine.writer(".model").write(model);
    }

    /** The text; else what the function makes of the reason why there is none. */
    public static String orElse(Engine engine, Model model, UnaryOperator<String> excuse) {
        try {
            return of(engine, model);
        } catch (InputException noText) {
            return excuse.apply(noText.reason());
        }
    }
}
