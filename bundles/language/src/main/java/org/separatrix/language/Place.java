package org.separatrix.language;

import org.separatrix.api.InputException;

/** A position in a file. Lines and columns count from 1, and 0 means unknown. */
public record Place(String file, int line, int column) {
    /** The error to throw for a fault at this place. */
    public InputException fault(String reason) {
        return new InputException(file, line, column, reason);
    }

    /** The error to throw for features, named in the plural, that lie beyond ordinary differential equations. */
    public InputException unsupported(String features) {
        return fault(features + " are not supported: Separatrix takes ordinary differential equations");
    }

    /** An error as it is if it has a place already, else moved here. */
    public InputException claim(InputException error) {
        return error.line() > 0 || error.column() > 0 ? error : fault(error.reason());
    }
}
