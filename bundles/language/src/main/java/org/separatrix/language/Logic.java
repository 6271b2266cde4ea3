package org.separatrix.language;

import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** Tests as formulas: a result is 1 or 0, and an operand is true unless it is zero. */
public final class Logic {
    private Logic() {}

    /** The comparison by one of the signs {@code < <= > >= == !=}. */
    public static Expr compare(Expr left, String sign, Expr right) {
        return switch (sign) {
            case "<" -> Expr.call(Function.LESS, left, right);
            case "<=" -> Expr.call(Function.LESS_OR_EQUAL, left, right);
            case ">" -> Expr.call(Function.LESS, right, left);
            case ">=" -> Expr.call(Function.LESS_OR_EQUAL, right, left);
            case "==" -> Expr.call(Function.EQUAL, left, right);
            case "!=" -> not(Expr.call(Function.EQUAL, left, right));
            default -> throw new IllegalArgumentException(sign);
        };
    }

    /** Whether the operand is zero. */
    public static Expr not(Expr operand) {
        return Expr.call(Function.EQUAL, operand, Rational.ZERO);
    }

    /** Whether both are true. The second may be undefined where the first is false. */
    public static Expr and(Expr left, Expr right) {
        return Expr.call(Function.IF, left, truth(right), Rational.ZERO);
    }

    /** Whether either is true. The second may be undefined where the first is true. */
    public static Expr or(Expr left, Expr right) {
        return Expr.call(Function.IF, left, Rational.ONE, truth(right));
    }

    /** Whether exactly one is true. */
    public static Expr xor(Expr left, Expr right) {
        return compare(truth(left), "!=", truth(right));
    }

    /** Whether a formula is a comparison, and so 1 or 0. */
    public static boolean isComparison(Expr formula) {
        return formula instanceof Expr.Call call
                && (call.function() == Function.LESS
                        || call.function() == Function.LESS_OR_EQUAL
                        || call.function() == Function.EQUAL);
    }

    private static Expr truth(Expr operand) {
        return isComparison(operand) ? operand : not(not(operand));
    }
}
