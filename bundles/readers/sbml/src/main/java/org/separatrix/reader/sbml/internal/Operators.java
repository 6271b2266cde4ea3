package org.separatrix.reader.sbml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Logic;

/** The meaning of MathML's operators, by the names of their elements. */
record Operators(Arithmetic arithmetic) {
    /** Formulas have no constants for these, so they are the simplest formulas with such values. */
    static final Expr NOT_A_NUMBER = Expr.call(Function.LN, Rational.of(-1));

    static final Expr INFINITY = Expr.call(Function.LN, Rational.ZERO).negate();

    /** The operators that are built-in functions of one argument. */
    static final Map<String, Function> PLAIN = Map.ofEntries(
            Map.entry("exp", Function.EXP),
            Map.entry("ln", Function.LN),
            Map.entry("abs", Function.ABS),
            Map.entry("floor", Function.FLOOR),
            Map.entry("ceiling", Function.CEIL),
            Map.entry("sin", Function.SIN),
            Map.entry("cos", Function.COS),
            Map.entry("tan", Function.TAN),
            Map.entry("sinh", Function.SINH),
            Map.entry("cosh", Function.COSH),
            Map.entry("tanh", Function.TANH),
            Map.entry("arcsin", Function.ASIN),
            Map.entry("arccos", Function.ACOS),
            Map.entry("arctan", Function.ATAN),
            Map.entry("arcsinh", Function.ASINH),
            Map.entry("arccosh", Function.ACOSH),
            Map.entry("arctanh", Function.ATANH));

    private static final Map<String, String> RECIPROCALS =
            Map.of("sec", "cos", "csc", "sin", "cot", "tan", "sech", "cosh", "csch", "sinh", "coth", "tanh");
    private static final Map<String, String> RELATIONS =
            Map.of("eq", "==", "neq", "!=", "lt", "<", "leq", "<=", "gt", ">", "geq", ">=");
    private static final Set<String> OTHERS = Set.of(
            "plus minus times divide power root log factorial min max rem quotient and or xor not implies".split(" "));
    private static final Rational HALF = Rational.of(1, 2);

    static boolean isKnown(String name) {
        return PLAIN.containsKey(name)
                || RECIPROCALS.containsKey(name.replaceFirst("^arc", ""))
                || RELATIONS.containsKey(name)
                || OTHERS.contains(name);
    }

    Expr apply(String name, List<Expr> values) {
        int count = values.size();
        return switch (name) {
            case "plus" -> arithmetic.sum(values);
            case "times" -> arithmetic.product(values);
            case "and" -> fold(values, Rational.ONE, Logic::and);
            case "or" -> fold(values, Rational.ZERO, Logic::or);
            case "xor" -> fold(values, Rational.ZERO, Logic::xor);
            case "min" -> fold(values, INFINITY, (left, right) -> Expr.call(Function.MIN, left, right));
            case "max" -> fold(values, INFINITY.negate(), (left, right) -> Expr.call(Function.MAX, left, right));
            case "eq", "neq", "lt", "leq", "gt", "geq" -> chain(RELATIONS.getOrDefault(name, ""), values);
            case "piecewise" -> piecewise(values);
            default -> {
                if (count == 0 || count > 2) {
                    throw wrongCount(name, count);
                }
                yield count == 1 ? unary(name, values.get(0)) : binary(name, values.get(0), values.get(1));
            }
        };
    }

    private static InputException wrongCount(String name, int count) {
        return new InputException("<" + name + "/> cannot take " + count + (count == 1 ? " operand" : " operands"));
    }

    /** Joins in halves, so that a long list makes no deep formula. */
    private static Expr fold(List<Expr> values, Expr none, BinaryOperator<Expr> join) {
        int half = values.size() / 2;
        if (half == 0) {
            return values.isEmpty() ? none : values.get(0);
        }
        return join.apply(
                fold(values.subList(0, half), none, join), fold(values.subList(half, values.size()), none, join));
    }

    private static Expr chain(String sign, List<Expr> values) {
        List<Expr> links = new ArrayList<>();
        for (int i = 1; i < values.size(); i++) {
            links.add(Logic.compare(values.get(i - 1), sign, values.get(i)));
        }
        return fold(links, Rational.ONE, Logic::and);
    }

    /** Values and conditions alternate; a last value without one is taken otherwise. */
    private static Expr piecewise(List<Expr> values) {
        Expr result = values.size() % 2 == 1 ? values.get(values.size() - 1) : NOT_A_NUMBER;
        for (int piece = values.size() / 2 - 1; piece >= 0; piece--) {
            Expr value = values.get(2 * piece);
            Expr condition = values.get(2 * piece + 1);
            if (condition instanceof Rational known) {
                result = known.signum() == 0 ? result : value;
            } else if (Logic.isComparison(condition) && value.equals(Rational.ONE) && result.equals(Rational.ZERO)) {
                result = condition;
            } else {
                result = Expr.call(Function.IF, condition, value, result);
            }
        }
        return result;
    }

    private Expr unary(String name, Expr value) {
        Function plain = PLAIN.get(name);
        String reciprocal = RECIPROCALS.get(name.replaceFirst("^arc", ""));
        if (plain != null) {
            return Expr.call(plain, value);
        } else if (name.equals("arccot") && value.equals(Rational.ZERO)) {
            return Expr.call(Function.PI).times(HALF);
        } else if (reciprocal != null) {
            return name.startsWith("arc")
                    ? unary("arc" + reciprocal, inverse(value))
                    : inverse(unary(reciprocal, value));
        }
        return switch (name) {
            case "minus" -> value.negate();
            case "not" -> Logic.not(value);
            case "root" -> arithmetic.power(value, HALF);
            case "log" -> Expr.call(Function.LOG10, value);
            case "factorial" -> factorial(value);
            default -> throw wrongCount(name, 1);
        };
    }

    private Expr inverse(Expr value) {
        return arithmetic.power(value, Rational.of(-1));
    }

    static Expr factorial(Expr value) {
        Expr gamma = Expr.call(Function.EXP, Expr.call(Function.LGAMMA, value.plus(Rational.ONE)));
        return Expr.call(Function.FLOOR, gamma.plus(HALF));
    }

    /** The degree of a root and the base of a logarithm come first. */
    private Expr binary(String name, Expr left, Expr right) {
        return switch (name) {
            case "minus" -> arithmetic.sum(List.of(left, right.negate()));
            case "divide" -> quotient(left, right);
            case "power" ->
                left.equals(Expr.call(Function.EXP, Rational.ONE))
                        ? Expr.call(Function.EXP, right)
                        : arithmetic.power(left, right);
            case "root" -> arithmetic.power(right, inverse(left));
            case "log" ->
                left.equals(Rational.of(10))
                        ? Expr.call(Function.LOG10, right)
                        : Expr.call(Function.LN, right).over(Expr.call(Function.LN, left));
            case "quotient" -> truncated(quotient(left, right));
            case "rem" -> left.minus(right.times(truncated(quotient(left, right))));
            case "implies" -> Logic.or(Logic.not(left), right);
            default -> throw wrongCount(name, 2);
        };
    }

    private Expr quotient(Expr left, Expr right) {
        return arithmetic.product(List.of(left, inverse(right)));
    }

    private static Expr truncated(Expr value) {
        return Expr.call(Function.SIGN, value).times(Expr.call(Function.FLOOR, Expr.call(Function.ABS, value)));
    }
}
