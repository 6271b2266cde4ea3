package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Declarations;

/** Writes a formula so that XPPAUT reads it as it is meant: no sign after an operator, and brackets for its powers. */
final class XppPrinter {
    /** A line of XPPAUT holds 1024 characters, and no function below repeats its operands more than five times. */
    private static final int LONGEST_PIECE = 180;

    private final UnaryOperator<String> hoist;

    /** @param hoist defines a long piece on a line of its own, and gives its name */
    XppPrinter(UnaryOperator<String> hoist) {
        this.hoist = hoist;
    }

    String of(Expr formula) {
        if (formula instanceof Expr.Sum) {
            String text = "";
            for (Expr term : formula.operands()) {
                String next = piece(of(term));
                text = text.isEmpty() ? next : piece(text) + (next.startsWith("-") ? "" : "+") + next;
            }
            return text;
        } else if (formula instanceof Expr.Product) {
            return product(formula.operands());
        } else if (formula instanceof Expr.Power power) {
            return isReciprocal(power) ? product(List.of(power)) : power(power.base(), power.exponent());
        } else if (formula instanceof Expr.Call call) {
            return call(call.function(), call.operands());
        } else if (formula instanceof Rational number && isFraction(number)) {
            return number.numerator() + "/" + number.denominator();
        }
        return formula instanceof Rational || formula instanceof Expr.Root
                ? Declarations.decimal(Evaluation.of(formula))
                : formula.toString();
    }

    private static boolean isFraction(Rational number) {
        return !Declarations.isDecimal(number)
                && Math.max(number.numerator().bitLength(), number.denominator().bitLength()) < Long.SIZE;
    }

    private String piece(String text) {
        return text.length() > LONGEST_PIECE ? hoist.apply(text) : text;
    }

    private String product(List<Expr> factors) {
        String sign = "";
        String text = "";
        List<String> divisors = new ArrayList<>();
        for (Expr factor : factors) {
            if (factor instanceof Rational number && text.isEmpty()) {
                sign = number.signum() < 0 ? "-" : "";
                text = number.abs().equals(Rational.ONE) ? "" : of(number.abs());
            } else if (factor instanceof Expr.Power power && isReciprocal(power)) {
                divisors.add(power(power.base(), power.exponent().negate()));
            } else {
                String next = factor instanceof Expr.Power ? of(factor) : atom(factor);
                text = text.isEmpty() ? next : piece(text) + "*" + next;
            }
        }
        text = text.isEmpty() ? "1" : text;
        for (String divisor : divisors) {
            text = piece(text) + "/" + divisor;
        }
        return sign + text;
    }

    private static boolean isReciprocal(Expr.Power power) {
        return power.exponent() instanceof Rational exponent && exponent.signum() < 0;
    }

    private String power(Expr base, Expr exponent) {
        if (exponent.equals(Rational.ONE)) {
            return atom(base);
        }
        return exponent.equals(Rational.of(1, 2)) ? "sqrt(" + piece(of(base)) + ")" : atom(base) + "^" + atom(exponent);
    }

    private String atom(Expr formula) {
        String text = piece(of(formula));
        return formula instanceof Expr.Call || text.matches("[\\w.]+") ? text : "(" + text + ")";
    }

    /** The result needs no brackets around it. XPPAUT 6.11 has no ceil, and its mod is ours for a positive modulus. */
    private String call(Function function, List<Expr> operands) {
        Object[] atoms = switch (function) {
            case LESS, LESS_OR_EQUAL, EQUAL, CEIL, ASINH, ACOSH, ATANH ->
                operands.stream().map(this::atom).toArray();
            default -> operands.stream().map(operand -> piece(of(operand))).toArray();
        };
        String form = switch (function) {
            case PI -> "pi";
            case LESS -> "(%s<%s)";
            case LESS_OR_EQUAL -> "(%s<=%s)";
            case EQUAL -> "(%s==%s)";
            case IF -> "(if(%s)then(%s)else(%s))";
            case FLOOR -> "flr(%s)";
            case CEIL -> "(-flr(-%s))";
            case ASINH -> "(sign(%1$s)*ln(abs(%1$s)+sqrt(%1$s^2+1)))";
            case ACOSH -> "ln(%1$s+sqrt(%1$s^2-1))";
            case ATANH -> "(ln((1+%1$s)/(1-%1$s))/2)";
            case MOD ->
                operands.get(1) instanceof Rational modulus && modulus.signum() > 0
                        ? "mod(%s,%s)"
                        : "((%1$s)-(%2$s)*flr((%1$s)/(%2$s)))";
            default -> function.spelling() + (function.arity() == 1 ? "(%s)" : "(%s,%s)");
        };
        return form.formatted(atoms);
    }
}
