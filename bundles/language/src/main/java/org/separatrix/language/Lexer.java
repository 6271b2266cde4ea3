package org.separatrix.language;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.separatrix.api.InputException;
import org.separatrix.language.Token.Kind;

/** Cuts one line into tokens, and reads the typography of a paper as the plain signs it stands for. */
final class Lexer {
    private static final String MINUS_SIGNS = "−–—‐‑‒﹣";
    private static final String TIMES_SIGNS = "·⋅∙•×∗✕";
    private static final String DIVISION_SIGNS = "÷∕⁄";
    private static final String PRIMES = "’′´‘ʹʼ`";
    private static final String QUOTES = "\"“”„";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
    private static final String PLAIN_SIGNS = "+-*/^()[]{},;:='<>√\\";
    private static final List<String> DOUBLE_SIGNS = List.of("**", "..", "<=", ">=", "==", "!=", ":=");
    private static final int DOT_ABOVE = 0x0307;
    private static final int SPACING_DOT_ABOVE = 0x02D9;
    private static final int TWO_DOTS_ABOVE = 0x0308;

    private final String file;
    private final int line;
    private final int[] characters;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int start;
    private boolean spaced = true;

    private Lexer(String file, int line, String text) {
        this.file = file;
        this.line = line;
        characters = text.codePoints().toArray();
    }

    /** The tokens up to a comment, and a last one of kind END. A dot above a name comes as a prime after it. */
    static List<Token> tokens(String file, int line, String text) {
        Lexer lexer = new Lexer(file, line, text);
        while (lexer.position < lexer.characters.length && lexer.peek(0) != '#') {
            lexer.next();
        }
        lexer.start = lexer.position;
        lexer.add(Kind.END, "");
        return lexer.tokens;
    }

    private void next() {
        start = position;
        int first = peek(0);
        if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
            position++;
            spaced = true;
        } else if (Character.getType(first) == Character.FORMAT || first == 0x1A) {
            position++;
            // The invisible times sign of MathML is among these.
            spaced |= first == 0x2062;
        } else if (isDigit(first) || first == '.' && isDigit(peek(1))) {
            number();
        } else if (among(SUPERSCRIPTS, first)) {
            superscript();
        } else if (startsName(first) || first == SPACING_DOT_ABOVE && startsName(peek(1))) {
            name();
        } else if (among(QUOTES, first)) {
            quoted();
        } else {
            sign();
        }
    }

    private void number() {
        skipDigits();
        if (peek(0) == '.' && peek(1) != '.') {
            position++;
            skipDigits();
        }
        String text = new String(characters, start, position - start);
        boolean negative = peek(1) == '-' || among(MINUS_SIGNS, peek(1));
        int digit = negative || peek(1) == '+' ? 2 : 1;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(digit))) {
            position += digit;
            int from = position;
            skipDigits();
            text += (negative ? "e-" : "e") + new String(characters, from, position - from);
        }
        add(Kind.NUMBER, text);
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            position++;
        }
    }

    private void superscript() {
        while (among(SUPERSCRIPTS, peek(0))) {
            position++;
        }
        add(
                Kind.SUPERSCRIPT,
                compatible(new String(characters, start, position - start)).replace('−', '-'));
    }

    private void name() {
        position++;
        while (startsName(peek(0)) || isDigit(peek(0)) || isSubscriptOrMark(peek(0))) {
            position++;
        }
        if (position - start > ModelLimits.NAME_LENGTH) {
            throw place().fault("a name may have at most " + ModelLimits.NAME_LENGTH + " characters");
        }
        String text = new String(characters, start, position - start);
        if (text.chars().allMatch(character -> character < 0x80)) {
            add(Kind.NAME, text);
            return;
        }
        String parts = Normalizer.normalize(text, Normalizer.Form.NFKD).replace(" ", "");
        if (parts.length() == 2 && parts.charAt(1) == TWO_DOTS_ABOVE && "xyz".indexOf(parts.charAt(0)) >= 0) {
            throw place().fault(Statements.SECOND_ORDER);
        }
        String plain = parts.replace(Character.toString(DOT_ABOVE), "");
        add(Kind.NAME, compatible(plain));
        if (plain.length() < parts.length()) {
            add(Kind.SIGN, "'");
        }
    }

    private void quoted() {
        StringBuilder text = new StringBuilder();
        String closers = peek(0) == '"' ? "\"" : QUOTES;
        for (position++; !among(closers, peek(0)); position++) {
            if (position >= characters.length) {
                throw place().fault("this quotation mark is never closed");
            }
            if (peek(0) == '\\' && (peek(1) == '"' || peek(1) == '\\')) {
                position++;
            }
            text.appendCodePoint(peek(0));
        }
        position++;
        add(Kind.QUOTED, Decoding.printable(text.toString()));
    }

    private void sign() {
        int first = peek(0);
        String pair = new String(characters, position, Math.min(2, characters.length - position));
        if (pair.equals("..") && peek(2) == '.') {
            throw place().fault("a range has two dots, as in 0..0.5");
        }
        if (DOUBLE_SIGNS.contains(pair)) {
            position += 2;
            add(Kind.SIGN, pair.equals("**") ? "^" : pair.equals(":=") ? "=" : pair);
            return;
        }
        position++;
        String compatible = compatible(Character.toString(first));
        if (compatible.length() > 2 && compatible.indexOf('⁄') > 0) {
            add(Kind.FRACTION, compatible.replace('⁄', '/'));
        } else if (first == '\\' && Character.isLetter(peek(0))) {
            throw place().fault("LaTeX commands are not read: write \\frac{a}{b} as a/b and \\alpha as alpha or α");
        } else {
            add(Kind.SIGN, plainSign(first, compatible));
        }
    }

    private String plainSign(int sign, String compatible) {
        if (among(MINUS_SIGNS, sign)) {
            return "-";
        } else if (among(TIMES_SIGNS, sign)) {
            return "*";
        } else if (among(DIVISION_SIGNS, sign)) {
            return "/";
        } else if (among(PRIMES, sign) || sign == SPACING_DOT_ABOVE) {
            return "'";
        } else if (compatible.length() == 1 && (PLAIN_SIGNS.contains(compatible) || sign == '.')) {
            return compatible;
        }
        return switch (sign) {
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '≠' -> "!=";
            case '…' -> "..";
            case '″' -> throw place().fault(Statements.SECOND_ORDER);
            case '|' -> throw place().fault("write an absolute value as abs(x)");
            case '%' -> throw place().fault("% has no meaning here: a comment starts with #, and 5% is 0.05");
            case 0xFFFD -> throw place().fault("a character was lost here when the file was saved: type it again");
            default -> throw place().fault("the character " + shown(sign) + " has no meaning here");
        };
    }

    static InputException tooLong(Place place) {
        return place.fault("the text is too long: the limit is " + ModelLimits.TOKENS + " words, numbers and signs");
    }

    private static String shown(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return Character.isISOControl(character) ? code : Character.toString(character) + " (" + code + ")";
    }

    private static String compatible(String text) {
        return text.length() == 1 && text.charAt(0) < 0x80 ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private static boolean startsName(int character) {
        return character == '_'
                || Character.isLetter(character) && Character.getType(character) != Character.MODIFIER_LETTER;
    }

    private static boolean isSubscriptOrMark(int character) {
        return character >= '₀' && character <= '₉'
                || character >= 'ₐ' && character <= 'ₜ'
                || among("ᵢᵣᵤᵥⱼ", character)
                || character > 0 && Character.getType(character) == Character.NON_SPACING_MARK;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean among(String characters, int character) {
        return character > 0 && characters.indexOf(character) >= 0;
    }

    private int peek(int ahead) {
        return position + ahead < characters.length ? characters[position + ahead] : 0;
    }

    private Place place() {
        return new Place(file, line, start + 1);
    }

    private void add(Kind kind, String text) {
        if (tokens.size() > ModelLimits.TOKENS) {
            throw tooLong(place());
        }
        tokens.add(new Token(kind, text, place(), spaced));
        spaced = false;
    }
}
