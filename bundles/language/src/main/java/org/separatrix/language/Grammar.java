package org.separatrix.language;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Token.Kind;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * test    = sum [("&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=") sum]      only inside brackets
 * sum     = product {("+" | "-") product}
 * product = signed {["*" | "/"] signed}                            no sign of operation: a product
 * signed  = {"+" | "-"} power
 * power   = atom [superscript | "^" signed]
 * atom    = number | name | function "(" test {"," test} ")" | "(" test ")" | "√" atom
 * </pre>
 */
final class Grammar {

    private static final Rational MINUS_ONE = Rational.of(-1);
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

    private final Cursor cursor;
    private final Scope scope;
    private final Arithmetic arithmetic;
    private final List<String> arguments;

    private Grammar(List<Token> tokens, Scope scope, List<String> arguments) {
        cursor = new Cursor(tokens);
        this.scope = scope;
        arithmetic = scope.arithmetic();
        this.arguments = arguments;
    }

    /** The formula that the tokens spell, all of them; {@code arguments} are those of the function being defined. */
    static Expr read(List<Token> tokens, Scope scope, List<String> arguments) {
        Grammar grammar = new Grammar(tokens, scope, arguments);
        try {
            Expr formula = grammar.sum();
            if (!grammar.cursor.atEnd()) {
                throw grammar.unexpected();
            }
            return scope.arithmetic().checked(formula);
        } catch (InputException error) {
            throw grammar.cursor.peek(-1).place().claim(error);
        }
    }

    private Expr test() {
        Expr left = sum();
        for (String sign : COMPARISONS) {
            if (cursor.accept(sign)) {
                return Logic.compare(left, sign, sum());
            }
        }
        return left;
    }

    private Expr sum() {
        List<Expr> terms = new ArrayList<>(List.of(product()));
        while (cursor.peek().is("+") || cursor.peek().is("-")) {
            terms.add(product());
        }
        return arithmetic.sum(terms);
    }

    private Expr product() {
        Rational sign = !cursor.accept("+") && cursor.accept("-") ? MINUS_ONE : Rational.ONE;
        int start = cursor.position();
        List<Expr> factors = new ArrayList<>(List.of(sign, signed()));
        while (true) {
            int operator = cursor.position();
            if (cursor.accept("*")) {
                factors.add(signed());
            } else if (cursor.peek().is("/")) {
                factors.add(divisor());
                if (startsFactor()) {
                    throw twoReadings(start, operator, "/");
                }
            } else if (startsFactor()) {
                factors.add(power());
            } else {
                return arithmetic.product(factors);
            }
        }
    }

    private Expr divisor() {
        Token slash = cursor.take();
        if (cursor.peek().is("/")) {
            throw slash.fault("a comment starts with #, not //");
        }
        Expr divisor = signed();
        if (divisor.equals(Rational.ZERO)) {
            throw slash.fault("this is a division by zero");
        }
        return arithmetic.power(divisor, MINUS_ONE);
    }

    /** Whether a factor follows with no sign of operation. A number never does: x 2 may be a lost power. */
    private boolean startsFactor() {
        Token next = cursor.peek();
        return next.kind() == Kind.NAME || next.opens() || next.is("√");
    }

    private InputException twoReadings(int start, int operator, String sign) {
        Token place = cursor.peek();
        int factor = cursor.position();
        String left = cursor.text(start, operator);
        String right = cursor.text(operator + 1, factor);
        StringBuilder rest = new StringBuilder();
        while (startsFactor()) {
            int from = cursor.position();
            power();
            rest.append('*').append(cursor.text(from, cursor.position()));
        }
        return place.fault(cursor.text(start, cursor.position()) + " has two readings: write " + left + sign + "("
                + right + rest + ") or (" + left + sign + right + ")" + rest);
    }

    private Expr signed() {
        boolean negative = false;
        while (cursor.peek().is("+") || cursor.peek().is("-")) {
            negative ^= cursor.take().is("-");
        }
        return negative ? power().negate() : power();
    }

    private Expr power() {
        int start = cursor.position();
        arithmetic.enter();
        Expr result = atom();
        int operator = cursor.position();
        if (cursor.peek().kind() == Kind.SUPERSCRIPT) {
            result = arithmetic.power(result, superscript(cursor.take()));
        } else if (cursor.accept("^")) {
            Token first = cursor.peek();
            Expr exponent = signed();
            // x^2y is x²·y to everyone, but e^2x, 2^3x and e^-k t are often meant as one exponent.
            boolean exponential = result instanceof Rational || result.equals(Expr.symbol("e"));
            boolean runsOn = startsFactor() && !cursor.peek(-1).closes();
            if (runsOn
                    && (exponential && !cursor.peek().spaced() || first.is("-") && !(exponent instanceof Rational))) {
                throw twoReadings(start, operator, "^");
            }
            result = arithmetic.power(result, exponent);
        }
        arithmetic.leave();
        return result;
    }

    private Expr superscript(Token token) {
        List<Token> inner = new ArrayList<>();
        for (Token part : Lexer.tokens("", 0, token.text())) {
            inner.add(new Token(part.kind(), part.text(), token.place(), false));
        }
        return read(inner, scope, arguments);
    }

    private Expr atom() {
        Token token = cursor.peek();
        if (token.kind() == Kind.NUMBER) {
            return Arithmetic.number(cursor.take().text());
        } else if (token.kind() == Kind.FRACTION) {
            return superscript(cursor.take());
        } else if (token.kind() == Kind.NAME) {
            return named();
        } else if (token.opens()) {
            cursor.take();
            Expr inside = test();
            close(token);
            return inside;
        } else if (cursor.accept("√")) {
            return root(token);
        }
        Token before = cursor.peek(-1);
        throw token.fault("expected a number, a name or a bracket"
                + (cursor.position() > 0 ? " after " + before.text() : "") + ", but found " + token.described());
    }

    private Expr root(Token sign) {
        arithmetic.enter();
        Expr inside = atom();
        arithmetic.leave();
        if (startsFactor() && !cursor.peek().spaced() && !cursor.peek(-1).closes()) {
            throw sign.fault("it is not clear how far this root reaches: put brackets after √");
        }
        return arithmetic.power(inside, Rational.of(1, 2));
    }

    private Expr named() {
        Token token = cursor.take();
        String name = token.text();
        boolean called = cursor.peek().opens();
        boolean quantity = scope.isQuantity(name) || arguments.contains(name);
        if (scope.isFunction(name) && called && quantity) {
            throw token.fault(name + " is both a function and a name of this model: for a product write " + name
                    + "*(...), and for the function give the name another spelling");
        }
        if (scope.isFunction(name) && !quantity) {
            if (!called) {
                throw token.fault(name + " is a function: put its argument in brackets right after it, as in " + name
                        + "(x) or " + name + "(x)^2");
            }
            return call(token);
        }
        Expr symbol = scope.symbol(token, arguments, called);
        if (quantity
                && cursor.peek().is("(")
                && !cursor.peek().spaced()
                && cursor.peek(1).isWord("t")) {
            skipTimeArgument(token);
        }
        return symbol;
    }

    /** Papers write a state as x(t). Read as a product, that and a delay x(t - 1) would be silently wrong. */
    private void skipTimeArgument(Token token) {
        String name = token.text();
        if (cursor.acceptTimeArgument()) {
            if (!scope.isState(name)) {
                throw token.fault(name + "(t) has two readings: write " + name + " or " + name + "*t");
            }

        } else if (scope.isState(name)
                && (cursor.peek(2).is("-") || cursor.peek(2).is("+"))) {
            throw token.fault("delays are not supported; if a product is meant, write " + name + "*(t "
                    + cursor.peek(2).text() + " ...)");
        }
    }

    private Expr call(Token name) {
        Token bracket = cursor.take();
        List<Expr> values = new ArrayList<>();
        do {
            values.add(test());
        } while (cursor.accept(","));
        close(bracket);
        try {
            return scope.call(name, values);
        } catch (InputException error) {
            throw name.place().claim(error);
        }
    }

    private void close(Token opener) {
        String closer = opener.is("(") ? ")" : opener.is("[") ? "]" : "}";
        if (cursor.accept(closer)) {
            return;
        }
        if (cursor.atEnd() || cursor.peek().closes()) {
            throw opener.fault("this " + opener.text() + " is never closed: add a " + closer);
        }
        throw unexpected();
    }

    private InputException unexpected() {
        cursor.refuseDecimalComma();
        Token token = cursor.peek();
        if (token.kind() == Kind.NUMBER || token.kind() == Kind.FRACTION) {
            return token.fault("an operator is missing before " + token.text() + ": write *" + token.text() + " or ^"
                    + token.text());
        } else if (token.closes()) {
            return token.fault("this " + token.text() + " closes no bracket");
        } else if (token.is("'")) {
            return token.fault("a derivative may stand only left of =; name its formula and use that name in both");
        } else if (token.is("=")) {
            return token.fault("a second = is not expected: write each equation on a line of its own");
        } else if (token.isInequality()) {
            return token.fault("put a single comparison in brackets, as in (x < 1)");
        }
        return token.fault(token.described() + " is not expected here");
    }
}
