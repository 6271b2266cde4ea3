package org.separatrix.language;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.language.Token.Kind;

/** A position among the tokens of one statement, the last of which is of kind END. */
final class Cursor {
    private final List<Token> tokens;
    private int position;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    /** The token so many places ahead, or behind if the number is negative. */
    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
    }

    Token take() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    /** Takes the next token if it is this sign. */
    boolean accept(String sign) {
        boolean found = peek().is(sign);
        position += found ? 1 : 0;
        return found;
    }

    /** Takes the next token if it is this word. */
    boolean acceptWord(String word) {
        boolean found = peek().isWord(word);
        position += found ? 1 : 0;
        return found;
    }

    /** Whether {@code (t)} comes next. */
    boolean atTimeArgument() {
        return peek().is("(") && peek(1).isWord("t") && peek(2).is(")");
    }

    /** Takes a {@code (t)}, if that comes next. */
    boolean acceptTimeArgument() {
        boolean found = atTimeArgument();
        position += found ? 3 : 0;
        return found;
    }

    /** Refuses a comma between two numbers. */
    void refuseDecimalComma() {
        if (peek().is(",") && peek(-1).kind() == Kind.NUMBER && peek(1).kind() == Kind.NUMBER) {
            throw peek().fault("write a decimal with a point, not a comma, and without separators: 0.5, 1200");
        }
    }

    /** Takes this sign, or refuses with an example of the right form. */
    void expect(String sign, String example) {
        if (!accept(sign)) {
            throw peek().fault("expected " + sign + " but found " + peek().described() + "; write " + example);
        }
    }

    /** Takes a name, or refuses with an example of the right form. */
    Token name(String example) {
        if (peek().kind() != Kind.NAME) {
            throw peek().fault("expected a name but found " + peek().described() + "; write " + example);
        }
        return take();
    }

    /** The tokens that have not been taken. */
    List<Token> rest() {
        return tokens.subList(position, tokens.size());
    }

    int position() {
        return position;
    }

    /** The tokens from a position up to here, closed by an END at the place of the next token. */
    List<Token> since(int from) {
        List<Token> part = new ArrayList<>(tokens.subList(from, position));
        part.add(new Token(Kind.END, "", peek().place(), true));
        return part;
    }

    /** The tokens between two positions, as text for a message. */
    String text(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens.subList(from, to)) {
            text.append(token.spaced() && !text.isEmpty() ? " " : "");
            text.append(token.kind() == Kind.SUPERSCRIPT ? "^" : "").append(token.text());
        }
        return text.toString();
    }
}
