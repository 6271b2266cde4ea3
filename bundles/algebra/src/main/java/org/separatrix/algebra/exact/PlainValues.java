package org.separatrix.algebra.exact;

import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** The rational values that built-in functions take at rational arguments, such as exp(0) = 1 and min(2, 3) = 2. */
public final class PlainValues {
    private PlainValues() {}

    /** The formula with every such value put in, from the inside out. */
    public static Expr throughout(Expr formula) {
        return fold(formula.map(PlainValues::throughout));
    }

    static Expr fold(Expr formula) {
        if (formula instanceof Expr.Power power
                && power.base().equals(Rational.ZERO)
                && power.exponent() instanceof Rational exponent
                && exponent.signum() > 0) {
            return Rational.ZERO;
        }
        if (formula instanceof Expr.Power power && isHiddenNumber(power.exponent())) {
            // Whether an exponent is whole decides whether negative numbers have the power, and intervals cannot tell.
            return Formulas.simplify(power.exponent()) instanceof Rational plain
                    ? power.base().pow(plain)
                    : power;
        }
        if (formula instanceof Expr.Call outer
                && outer.function() == Function.LN
                && outer.operands().get(0) instanceof Expr.Call inner
                && inner.function() == Function.EXP
                && inner.operands().get(0) instanceof Rational number) {
            return number;
        }
        if (!(formula instanceof Expr.Call call)
                || call.operands().isEmpty()
                || !(call.operands().get(0) instanceof Rational a)) {
            return formula;
        }
        if (call.function() == Function.IF) {
            return call.operands().get(a.signum() != 0 ? 1 : 2);
        } else if (call.operands().size() == 1) {
            return unary(call, a);
        }
        return call.operands().get(1) instanceof Rational b ? binary(call, a, b) : call;
    }

    private static boolean isHiddenNumber(Expr formula) {
        return !(formula instanceof Rational) && formula.symbols().isEmpty() && !formula.usesTime();
    }

    private static Expr unary(Expr.Call call, Rational a) {
        return switch (call.function()) {
            case EXP, COS, COSH, ERFC -> a.signum() == 0 ? Rational.ONE : call;
            case SIN, TAN, ASIN, ATAN, SINH, TANH, ASINH, ATANH, ERF -> a.signum() == 0 ? a : call;
            case LOG10 -> decades(call, a);
            case LN, ACOS, ACOSH, LGAMMA -> a.equals(Rational.ONE) ? Rational.ZERO : call;
            case ABS -> a.abs();
            case SIGN -> Rational.of(a.signum());
            case HEAV -> truth(a.signum() >= 0);
            case FLOOR -> floor(a);
            case CEIL -> floor(a.negate()).negate();
            default -> call;
        };
    }

    /** The exponent of a power of ten. */
    private static Expr decades(Expr.Call call, Rational a) {
        int count =
                a.numerator().toString().length() - a.denominator().toString().length();
        return a.equals(Rational.of(10).raise(count)) ? Rational.of(count) : call;
    }

    private static Expr binary(Expr.Call call, Rational a, Rational b) {
        return switch (call.function()) {
            case MIN -> a.compareTo(b) <= 0 ? a : b;
            case MAX -> a.compareTo(b) >= 0 ? a : b;
            case MOD -> b.signum() == 0 ? call : a.subtract(b.multiply(floor(a.divide(b))));
            case LESS -> truth(a.compareTo(b) < 0);
            case LESS_OR_EQUAL -> truth(a.compareTo(b) <= 0);
            case EQUAL -> truth(a.equals(b));
            default -> call;
        };
    }

    private static Rational truth(boolean holds) {
        return holds ? Rational.ONE : Rational.ZERO;
    }

    private static Rational floor(Rational a) {
        return Rational.of(
                a.numerator().subtract(a.numerator().mod(a.denominator())).divide(a.denominator()));
    }
}
