package org.separatrix.reader.xpp.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;
import org.separatrix.language.Place;

/** Steps through the numbers, names and signs of a formula. */
final class Scanner {
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+((" + Entry.NUMBER + ")|[iI]'|(" + Directives.NAME + ")|\\*\\*|[<>=!]=|(?s:.)|$)");

    private final StatementText line;
    private final Matcher token;
    private int previousEnd;

    Scanner(StatementText line) {
        this.line = line;
        token = TOKEN.matcher(line.text());
        moveTo(0);
    }

    /** The next token; empty at the end. */
    String peek() {
        return token.group(1);
    }

    boolean atNumber() {
        return token.group(2) != null;
    }

    boolean atName() {
        return token.group(3) != null;
    }

    String take() {
        String text = peek();
        moveTo(token.end());
        return text;
    }

    boolean accept(String expected) {
        boolean found = peek().equalsIgnoreCase(expected);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String expected) {
        if (!accept(expected)) {
            throw unexpected(expected);
        }
    }

    InputException unexpected(String expected) {
        return place().fault("expected " + expected + " but found "
                + (peek().isEmpty()
                        ? "the end of the line"
                        : "\"" + line.part(position(), token.end()).shown() + "\""));
    }

    int position() {
        return token.start(1);
    }

    void moveTo(int position) {
        previousEnd = position;
        token.region(position, line.text().length()).lookingAt();
    }

    Place place() {
        return line.place(position());
    }

    /** The text from a position up to the last token taken. */
    StatementText since(int start) {
        return line.part(start, previousEnd);
    }
}
