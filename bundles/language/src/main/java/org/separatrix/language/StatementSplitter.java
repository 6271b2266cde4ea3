package org.separatrix.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.separatrix.language.Token.Kind;

/** Cuts a text into statements: a line as a rule, but a formula or a list may run on over several. */
final class StatementSplitter {
    static final List<String> KEYWORDS =
            List.of("title", "source", "format", "state", "param", "vary", "show", "set", "where");
    private static final Set<String> FREE_TEXT = Set.of("title", "source");

    private StatementSplitter() {}

    /** The tokens of each statement, the last of kind END. The text of a title or source is one QUOTED token. */
    static List<List<Token>> statements(String file, String text) {
        List<List<Token>> statements = new ArrayList<>();
        List<Token> current = List.of();
        int open = 0;
        int number = 0;
        int count = 0;
        for (String line : text.split("\n", -1)) {
            List<Token> tokens = tokens(file, ++number, line);
            if (tokens.size() == 1) {
                continue;
            }
            count += tokens.size();
            if (count > ModelLimits.TOKENS) {
                throw Lexer.tooLong(tokens.get(0).place());
            }
            if (!current.isEmpty() && continues(current, open, tokens)) {
                current.remove(current.size() - 1);
                if (current.get(current.size() - 1).is("\\") && current.size() > 1) {
                    current.remove(current.size() - 1);
                }
                current.addAll(tokens);
            } else {
                current = new ArrayList<>(tokens);
                statements.add(current);
                open = 0;
            }
            for (Token token : tokens) {
                open += token.nesting();
            }
        }
        return statements;
    }

    /** Whether a statement starts with a keyword. Keywords are not reserved: {@code source = 2} defines a name. */
    static boolean startsWithKeyword(Token first, Token second) {
        return first.kind() == Kind.NAME
                && !first.isWord("where")
                && KEYWORDS.contains(first.text())
                && (second.kind() != Kind.SIGN || second.is(":"));
    }

    /** Whether tokens begin with {@code where}, and compare outside all brackets, as no formula may. */
    static boolean isWall(List<Token> tokens) {
        int open = 0;
        for (Token token : tokens.get(0).isWord("where") ? tokens : List.<Token>of()) {
            open += token.nesting();
            if (token.is("=") || token.is(";") || open == 0 && token.isInequality()) {
                return token.isInequality();
            }
        }
        return false;
    }

    private static boolean continues(List<Token> before, int open, List<Token> line) {
        Token last = before.get(before.size() - 2);
        if (last.is("\\")) {
            return true;
        }
        if (startsWithKeyword(line.get(0), line.get(1)) || open <= 0 && isWall(line)) {
            return false;
        }
        if (last.is(",") && startsWithKeyword(before.get(0), before.get(1))) {
            return !line.get(1).is("'") && !line.get(1).is("/") && !line.get(1).is("(");
        }
        boolean unfinished =
                open > 0 || last.isOperator() || last.is("=") || line.get(0).isOperator();
        return unfinished && line.stream().noneMatch(token -> token.is("="));
    }

    private static List<Token> tokens(String file, int number, String line) {
        String trimmed = line.stripLeading();
        for (String keyword : FREE_TEXT) {
            if (!trimmed.startsWith(keyword) || trimmed.length() == keyword.length()) {
                continue;
            }
            char after = trimmed.charAt(keyword.length());
            String rest = trimmed.substring(keyword.length() + 1).strip();
            boolean separated = after == ':' || Character.isWhitespace(after) || Character.isSpaceChar(after);
            if (separated && !rest.startsWith("=") && !rest.startsWith("#") && !isQuoted(rest)) {
                Place place = new Place(file, number, line.length() - trimmed.length() + 1);
                return List.of(
                        new Token(Kind.NAME, keyword, place, true),
                        new Token(Kind.QUOTED, Decoding.printable(withoutComment(rest)), place, true),
                        new Token(Kind.END, "", place, true));
            }
        }
        return Lexer.tokens(file, number, line);
    }

    /** Whether the text is one quotation, with at most a comment after it. */
    private static boolean isQuoted(String text) {
        int end = 1;
        while (end < text.length() && text.charAt(end) != '"') {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        if (!text.startsWith("\"") || end >= text.length()) {
            return false;
        }
        String rest = text.substring(end + 1).strip();
        return rest.isEmpty() || rest.startsWith("#");
    }

    /** In free text a # starts a comment only after a space, and not before a digit: addresses and "#2" stay whole. */
    private static String withoutComment(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (text.charAt(i) == '#'
                    && Character.isWhitespace(text.charAt(i - 1))
                    && (i + 1 == text.length() || !Character.isDigit(text.charAt(i + 1)))) {
                return text.substring(0, i);
            }
        }
        return text;
    }
}
