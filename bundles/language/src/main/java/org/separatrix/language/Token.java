package org.separatrix.language;

import org.separatrix.api.InputException;

/**
 * A word or sign of the model language. Typographic forms are already replaced by their plain ones.
 *
 * @param spaced whether white space stands before it
 */
record Token(Kind kind, String text, Place place, boolean spaced) {
    enum Kind {
        NUMBER,
        /** A fraction in one character, such as ½; the text is "1/2". */
        FRACTION,
        NAME,
        /** A raised exponent; the text is as it would be written after ^. */
        SUPERSCRIPT,
        QUOTED,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equals(word);
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    /** By how much this changes the number of open brackets. */
    int nesting() {
        return opens() ? 1 : closes() ? -1 : 0;
    }

    boolean isInequality() {
        return is("<") || is("<=") || is(">") || is(">=");
    }

    boolean isOperator() {
        return is("+") || is("-") || is("*") || is("/") || is("^");
    }

    InputException fault(String reason) {
        return place.fault(reason);
    }

    /** The token as a message names it. */
    String described() {
        return kind == Kind.END ? "the end of the line" : "\"" + text + "\"";
    }
}
