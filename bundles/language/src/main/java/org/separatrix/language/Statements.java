package org.separatrix.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.api.model.Quantity;
import org.separatrix.language.Token.Kind;

/** The statements of a model file, sorted by kind. Formulas stay tokens until all names are known. */
final class Statements {
    static final String SECOND_ORDER = "write a second derivative as two equations: x' = v and v' = ...";
    private static final String EQUATION = "an equation as x' = r*x or dx/dt = r*x";
    private static final String PARAMETER = "param r = 0.5, K = 10";
    private static final String STATE = "state x = 1 in 0..10 \"prey\"";

    /** An equation, a named expression, a function with its arguments, or a value in a set. */
    record Formula(Token name, List<String> arguments, List<Token> tokens, String label) {}

    /** The two sides of an inequality. */
    record Inequality(Token sign, List<Token> lesser, List<Token> greater) {}

    record NamedSet(Token name, List<Formula> values) {}

    final List<Formula> equations = new ArrayList<>();
    final List<Formula> definitions = new ArrayList<>();
    final List<Formula> functions = new ArrayList<>();
    final List<Declaration> states = new ArrayList<>();
    final List<Declaration> parameters = new ArrayList<>();
    final List<Inequality> walls = new ArrayList<>();
    final List<NamedSet> sets = new ArrayList<>();
    final List<Token> vary = new ArrayList<>();
    final List<Token> outputs = new ArrayList<>();
    final Map<String, String> texts = new LinkedHashMap<>();

    int format = ModelParser.FORMAT;

    Statements(String file, String text) {
        for (List<Token> tokens : StatementSplitter.statements(file, text)) {
            Cursor cursor = new Cursor(tokens);
            do {
                statement(cursor);
            } while (separator(cursor) && !cursor.atEnd());
            if (!cursor.atEnd()) {
                throw cursor.peek().fault(cursor.peek().described() + " is not expected here");
            }
        }
        Set<String> names = new HashSet<>();
        List.of(equations, definitions, functions)
                .forEach(list -> list.forEach(one -> names.add(one.name().text())));
        parameters.forEach(parameter -> names.add(parameter.name().text()));
        states.replaceAll(state -> state.withoutKindWords(names));
    }

    /** Equations in a paper end in a comma or a full stop. */
    private static boolean separator(Cursor cursor) {
        return cursor.accept(";") || cursor.accept(",") || cursor.accept(".");
    }

    private void statement(Cursor cursor) {
        if (StatementSplitter.isWall(cursor.rest())) {
            walls(cursor);
            return;
        } else if (!StatementSplitter.startsWithKeyword(cursor.peek(), cursor.peek(1))) {
            assignment(cursor);
            return;
        }
        Token keyword = cursor.take();
        cursor.accept(":");
        switch (keyword.text()) {
            case "format" -> format(cursor.take());
            case "state" -> declarations(cursor, states, STATE);
            case "param" -> declarations(cursor, parameters, PARAMETER);
            case "vary" -> names(cursor, vary, "vary r, K; a range goes with the value, as in param r = 1 in 0..2");
            case "show" -> names(cursor, outputs, "show total, with total = x + y on a line of its own");
            case "set" -> set(cursor);
            default -> text(keyword, cursor.take());
        }
    }

    private void format(Token version) {
        format = IntStream.rangeClosed(1, ModelParser.FORMAT)
                .filter(known -> version.kind() == Kind.NUMBER && version.text().equals(Integer.toString(known)))
                .findFirst()
                .orElseThrow(
                        () -> version.fault("this version of Separatrix reads the formats up to " + ModelParser.FORMAT
                                + ", not " + version.described() + "; a newer version may read this file"));
    }

    /** Inequalities, which may be chained as in 0 <= x <= 1, with commas between them. */
    private void walls(Cursor cursor) {
        cursor.take();
        cursor.accept(":");
        do {
            List<Token> left = side(cursor);
            do {
                Token sign = cursor.take();
                if (!sign.isInequality()) {
                    throw sign.fault("expected <= or >= but found " + sign.described() + "; write where I + R <= 1");
                }
                List<Token> right = side(cursor);
                boolean rising = sign.text().startsWith("<");
                walls.add(new Inequality(sign, rising ? left : right, rising ? right : left));
                left = right;
            } while (cursor.peek().isInequality());
        } while (cursor.accept(",") && !cursor.atEnd());
    }

    private static List<Token> side(Cursor cursor) {
        int start = cursor.position();
        for (int depth = 0; !cursor.atEnd(); cursor.take()) {
            if (depth <= 0 && (cursor.peek().isInequality() || endsFormula(cursor.peek(), false))) {
                break;
            }
            depth += cursor.peek().nesting();
        }
        return cursor.since(start);
    }

    private void text(Token keyword, Token text) {
        if (text.kind() != Kind.QUOTED) {
            throw keyword.fault("write " + keyword.text() + " and its text on a line of their own");
        }
        if (keyword.isWord("title") && texts.containsKey("title")) {
            throw keyword.fault("the model already has a title");
        }
        String earlier = texts.get(keyword.text());
        if (text.text().length() + (earlier == null ? 0 : earlier.length()) > ModelLimits.TEXT_LENGTH) {
            throw keyword.fault(
                    "the " + keyword.text() + " is too long: the limit is " + ModelLimits.TEXT_LENGTH + " characters");
        }
        texts.put(keyword.text(), earlier == null ? text.text() : earlier + "; " + text.text());
    }

    private static void names(Cursor cursor, List<Token> into, String example) {
        do {
            into.add(cursor.name(example));
            if (cursor.peek().is("=") || cursor.peek().isWord("in")) {
                throw cursor.peek().fault("this line takes names alone; write " + example);
            }
        } while (cursor.accept(",") ? !cursor.atEnd() : cursor.peek().kind() == Kind.NAME);
    }

    private void set(Cursor cursor) {
        String example = "set drought: r = 0.2, K = 5";
        Token name = cursor.peek().kind() == Kind.QUOTED ? cursor.take() : cursor.name(example);
        cursor.expect(":", example);
        List<Formula> values = new ArrayList<>();
        while (!cursor.atEnd()) {
            Token parameter = cursor.name(example);
            cursor.expect("=", example);
            values.add(new Formula(parameter, List.of(), formula(cursor, true), ""));
            if (!cursor.accept(",")) {
                break;
            }
        }
        sets.add(new NamedSet(name, values));
    }

    private static void declarations(Cursor cursor, List<Declaration> into, String example) {
        do {
            into.add(declaration(cursor, example));
        } while (cursor.accept(",") && !cursor.atEnd());
        if (cursor.peek().kind() == Kind.NAME || cursor.peek().kind() == Kind.NUMBER) {
            throw cursor.peek().fault(cursor.peek().described() + " is not expected here; write " + example);
        }
    }

    private static Declaration declaration(Cursor cursor, String example) {
        Token name = cursor.name(example);
        List<Token> value = cursor.accept("=") ? formula(cursor, true) : List.of();
        List<Token> low = List.of();
        List<Token> high = List.of();
        Optional<Quantity.Kind> kind = Optional.empty();
        String label = "";
        while (true) {
            if (low.isEmpty() && cursor.acceptWord("in")) {
                low = formula(cursor, true);
                cursor.expect("..", "a range as: in 0..10");
                high = formula(cursor, true);
            } else if (Declaration.kindOf(cursor.peek()).isPresent()) {
                if (kind.isPresent() && !kind.equals(Declaration.kindOf(cursor.peek()))) {
                    throw cursor.peek().fault("a state is one of population, signed and angle");
                }
                kind = Declaration.kindOf(cursor.take());
            } else if (label.isEmpty() && cursor.peek().kind() == Kind.QUOTED) {
                label = cursor.take().text();
            } else {
                return new Declaration(name, value, low, high, kind, label);
            }
        }
    }

    private void assignment(Cursor cursor) {
        Token name = cursor.name(EQUATION);
        if (name.isWord("d")
                && cursor.peek().kind() == Kind.NAME
                && cursor.peek(1).is("/")) {
            Token state = cursor.take();
            name = new Token(Kind.NAME, "d" + state.text(), name.place(), true);
        }
        if (cursor.accept("'")) {
            if (cursor.peek().is("'")) {
                throw name.fault(SECOND_ORDER);
            }
            equation(cursor, name);
        } else if (name.text().startsWith("d") && name.text().length() > 1 && isLeibniz(cursor)) {
            cursor.acceptTimeArgument();
            cursor.take();
            Token time = cursor.take();
            if (!time.isWord("dt") && !(time.isWord("d") && cursor.acceptWord("t"))) {
                throw time.fault("the independent variable is t: write " + name.text() + "/dt");
            }
            equation(cursor, stateOf(name));
        } else if (cursor.accept("(")) {
            functionOrStart(cursor, name);
        } else if (cursor.peek().is("=")) {
            definitions.add(rightSide(cursor, name, List.of()));
        } else {
            throw name.fault(unknownStatement(name));
        }
    }

    private static Token stateOf(Token differential) {
        String name = differential.text().substring(1);
        if (Character.isDigit(name.charAt(0))) {
            throw differential.fault(SECOND_ORDER);
        }
        return new Token(Kind.NAME, name, differential.place(), true);
    }

    private static boolean isLeibniz(Cursor cursor) {
        return cursor.peek().is("/")
                || cursor.atTimeArgument() && cursor.peek(3).is("/");
    }

    private static String unknownStatement(Token name) {
        if (name.isWord("where")) {
            return "where takes an inequality, as in: where I + R <= 1";
        }
        String keyword = name.isWord("init") || name.isWord("var")
                ? "state"
                : Suggestions.nearest(name.text(), StatementSplitter.KEYWORDS).orElse("");
        return keyword.isEmpty()
                ? "this line is not understood; write " + EQUATION
                        + ", a named expression as f = a*x, or start it with "
                        + String.join(", ", StatementSplitter.KEYWORDS)
                : "a line cannot start with " + name.text() + "; did you mean " + keyword + "?";
    }

    private void equation(Cursor cursor, Token state) {
        cursor.acceptTimeArgument();
        equations.add(rightSide(cursor, state, List.of()));
    }

    private void functionOrStart(Cursor cursor, Token name) {
        if (cursor.peek().text().equals("0") && cursor.peek(1).is(")")) {
            cursor.take();
            cursor.take();
            Formula start = rightSide(cursor, name, List.of());
            states.add(new Declaration(name, start.tokens(), List.of(), List.of(), Optional.empty(), start.label()));
            return;
        }
        String example = "a function as f(u, v) = u*v";
        List<String> arguments = new ArrayList<>();
        do {
            Token argument = cursor.name(example);
            if (argument.isWord("t") && cursor.peek().is("+")) {
                throw name.fault("maps in discrete time are not supported; write " + EQUATION);
            }
            if (arguments.contains(argument.text()) || arguments.size() == ModelLimits.NESTING) {
                throw argument.fault(
                        "a function has at most " + ModelLimits.NESTING + " arguments, all with different names");
            }
            arguments.add(argument.text());
        } while (cursor.accept(","));
        cursor.expect(")", example);
        functions.add(rightSide(cursor, name, arguments));
    }

    private static Formula rightSide(Cursor cursor, Token name, List<String> arguments) {
        cursor.expect("=", EQUATION);
        List<Token> tokens = formula(cursor, false);
        return new Formula(
                name,
                arguments,
                tokens,
                cursor.peek().kind() == Kind.QUOTED ? cursor.take().text() : "");
    }

    /** The tokens up to the end of a formula. In a list, the words "in" and "signed" end it too. */
    private static List<Token> formula(Cursor cursor, boolean inList) {
        int start = cursor.position();
        int depth = 0;
        for (Token token = cursor.peek(); token.kind() != Kind.END; token = cursor.peek()) {
            if (depth <= 0 && endsFormula(token, inList)) {
                break;
            }
            if (inList && token.kind() == Kind.NAME && cursor.peek(1).is("=") && cursor.position() > start) {
                throw token.fault("a comma is missing before " + token.text());
            }
            if (!inList && token.isWord("in") && cursor.peek(1).kind() == Kind.NUMBER) {
                throw token.fault("a range belongs on a line that starts with param or state");
            }
            depth += token.nesting();
            cursor.take();
        }
        cursor.refuseDecimalComma();
        return cursor.since(start);
    }

    private static boolean endsFormula(Token token, boolean inList) {
        return token.is(",")
                || token.is(";")
                || token.is(".")
                || token.kind() == Kind.QUOTED
                || inList && (token.is("..") || token.is(":") || token.isWord("in") || token.isWord("signed"));
    }
}
