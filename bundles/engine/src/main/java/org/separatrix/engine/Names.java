package org.separatrix.engine;

import java.util.Collection;
import java.util.Optional;
import org.separatrix.api.InputException;
import org.separatrix.language.Suggestions;

/** Messages about names that were not found. */
public final class Names {
    /** A longer list would bury the message. */
    private static final int MOST_LISTED = 24;

    private Names() {}

    /** Bad input that suggests the nearest known name, or else lists the known ones. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        return new InputException("there is no " + what + " '" + name + "'" + hint(name, known));
    }

    /** The end of such a message. */
    public static String hint(String name, Collection<String> known) {
        Optional<String> nearest = Suggestions.nearest(name, known);
        if (nearest.isPresent()) {
            return "; did you mean '" + nearest.get() + "'?";
        }
        if (known.isEmpty()) {
            return "";
        }
        return "; choose from "
                + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                + (known.size() > MOST_LISTED ? ", ..." : "");
    }
}
