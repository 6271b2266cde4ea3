package org.separatrix.algebra.interval;

import java.util.function.DoubleFunction;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Function;

/** The ranges of the built-in functions over intervals, and where those functions are defined and continuous. */
final class FunctionRanges {
    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval FROM_ONE = new Interval(1, Double.POSITIVE_INFINITY);
    private static final Interval EITHER = new Interval(0, 1);
    private static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

    /** Hipparchus states no bound for the error functions; this is a hundred times their error. */
    private static final double UNSTATED_ERROR = 1e-13;

    private FunctionRanges() {}

    /** Whether {@link #of} knows the function. */
    static boolean isKnown(Function function) {
        return switch (function) {
            case LGAMMA, BESSELJ, BESSELY, BESSELI -> false;
            default -> true;
        };
    }

    /** The range for operands that are not empty; those that the function does not take are ignored. */
    static Interval of(Function function, Interval a, Interval b) {
        return switch (function) {
            case PI -> PI;
            case EXP -> a.isZero() ? Interval.ONE : monotone(function, a).intersect(Interval.NOT_NEGATIVE);
            case LN, LOG10 -> a.high() <= 0 ? Interval.EMPTY : monotone(function, a.intersect(Interval.NOT_NEGATIVE));
            case SIN -> a.isZero() ? a : wave(function, a, 0.5);
            case COS -> a.isZero() ? Interval.ONE : wave(function, a, 0);
            case TAN -> meetsPole(a) ? Interval.ALL : monotone(function, a);
            case ASIN, ACOS -> monotone(function, a.intersect(UNIT));
            case ATAN, SINH -> monotone(function, a);
            case TANH -> monotone(function, a).intersect(UNIT);
            case COSH -> a.isZero() ? Interval.ONE : monotone(function, a.abs()).intersect(FROM_ONE);
            case ERF, ERFC -> loosely(monotone(function, a));
            case ASINH -> between(InverseHyperbolic::asinh, a);
            case ACOSH -> between(InverseHyperbolic::acosh, a.intersect(FROM_ONE));
            case ATANH -> between(InverseHyperbolic::atanh, a.intersect(UNIT));
            case ATAN2 -> angle(a, b);
            case ABS -> a.abs();
            case SIGN, HEAV, FLOOR, CEIL ->
                new Interval(Evaluation.apply(function, a.low()), Evaluation.apply(function, a.high()));
            case MIN -> new Interval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
            case MAX -> new Interval(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
            case MOD ->
                a.subtract(b.multiply(of(Function.FLOOR, a.divide(b), b))).intersect(b.hull(Interval.ZERO));
            case LESS -> truth(a.high() < b.low(), a.low() >= b.high());
            case LESS_OR_EQUAL -> truth(a.high() <= b.low(), a.low() > b.high());
            case EQUAL -> truth(a.subtract(b).isZero(), a.intersect(b).isEmpty());
            default -> Interval.ALL;
        };
    }

    /** Whether the function is defined on the operands, and does not jump on them or at their ends. */
    static boolean isContinuous(Function function, Interval a, Interval b) {
        return switch (function) {
            case LN, LOG10 -> a.low() > 0;
            case TAN -> !meetsPole(a);
            case ASIN, ACOS -> UNIT.contains(a);
            case ATANH -> a.magnitude() < 1;
            case ACOSH -> a.low() >= 1;
            case ATAN2 -> !meetsCut(a, b);
            case SIGN, HEAV -> !a.contains(0);
            case FLOOR, CEIL -> Math.ceil(a.low()) > a.high();
            case MOD -> !b.contains(0) && isContinuous(Function.FLOOR, a.divide(b), b);
            case LESS, LESS_OR_EQUAL, EQUAL -> a.intersect(b).isEmpty();
            default -> true;
        };
    }

    private static Interval truth(boolean always, boolean never) {
        return always ? Interval.ONE : never ? Interval.ZERO : EITHER;
    }

    private static Interval monotone(Function function, Interval a) {
        return between(x -> at(function, x), a);
    }

    /** The range of a monotone function, from enclosures of its values at the ends. */
    private static Interval between(DoubleFunction<Interval> function, Interval a) {
        return a.isEmpty() ? a : function.apply(a.low()).hull(function.apply(a.high()));
    }

    private static Interval at(Function function, double x) {
        double value = Evaluation.apply(function, x);
        if (Double.isNaN(value)) {
            return Interval.ALL;
        }
        return value == 0 && (x == 0 || x == 1) ? Interval.ZERO : Interval.computed(value, value);
    }

    private static Interval loosely(Interval a) {
        return a.isZero() || a.isEmpty() ? a : a.widen(UNSTATED_ERROR * Math.max(1, a.magnitude()));
    }

    /** A sine wave whose crests and troughs lie where x/π - phase is even and odd. */
    private static Interval wave(Function function, Interval a, double phase) {
        Interval turns = a.divide(PI).subtract(Interval.of(phase));
        double first = Math.ceil(turns.low());
        if (!(first + 1 > turns.high())) {
            return UNIT;
        }
        Interval ends = monotone(function, a).intersect(UNIT);
        return first > turns.high() ? ends : ends.hull(Interval.of(first % 2 == 0 ? 1 : -1));
    }

    private static boolean meetsPole(Interval a) {
        Interval turns = a.divide(PI).subtract(Interval.of(0.5));
        return Math.ceil(turns.low()) <= turns.high();
    }

    private static boolean meetsCut(Interval y, Interval x) {
        return y.contains(0) && x.low() <= 0;
    }

    private static Interval angle(Interval y, Interval x) {
        if (meetsCut(y, x)) {
            return PI.hull(PI.negate());
        }
        return Interval.computed(Math.atan2(y.low(), x.low()), Math.atan2(y.high(), x.high()))
                .hull(Interval.computed(Math.atan2(y.low(), x.high()), Math.atan2(y.high(), x.low())));
    }
}
