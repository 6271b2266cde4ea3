package org.separatrix.support;

import org.separatrix.api.model.Model;
import org.separatrix.language.ModelParser;

/** Models that are written on one line. */
public final class Models {
    private Models() {}

    /** The model of a text with a semicolon for each line end. */
    public static Model model(String text) {
        return ModelParser.parse("test", text.replace(';', '\n'));
    }
}
