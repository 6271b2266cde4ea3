package org.separatrix.algebra.interval;

import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Function;

/**
 * The ranges of the built-in functions over intervals, and where those functions are defined and continuous. The two
 * kinds of range share what is known of each function's shape, and differ in what they take for its value at a number.
 */
public enum FunctionRanges {
    /** Holds the true values. Those at 0 and 1 that are 0 or 1 are exact, and a monotone function stays on their side. */
    PROVED,

    /** Holds what {@link Evaluation} returns. The ends are not rounded outwards, so a function that saturates is flat. */
    COMPUTED;

    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval FROM_ONE = new Interval(1, Double.POSITIVE_INFINITY);
    private static final Interval EITHER = new Interval(0, 1);
    private static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

    /** Hipparchus states no bound for the error functions; this is a hundred times their error. */
    private static final double UNSTATED_ERROR = 1e-13;

    /** Whether {@link #of} knows the function. */
    static boolean isKnown(Function function) {
        return switch (function) {
            case LGAMMA, BESSELJ, BESSELY, BESSELI -> false;
            default -> true;
        };
    }

    /** The range for operands that are not empty; those that the function does not take are ignored. */
    public Interval of(Function function, Interval a, Interval b) {
        return switch (function) {
            case PI -> PI;
            case EXP, ATAN, SINH, ASINH, ERF, ERFC -> monotone(function, a);
            case LN, LOG10 -> a.high() <= 0 ? Interval.EMPTY : monotone(function, a.intersect(Interval.NOT_NEGATIVE));
            case SIN -> wave(function, a, 0.5);
            case COS -> wave(function, a, 0);
            case TAN -> meetsPole(a) ? Interval.ALL : monotone(function, a);
            case ASIN, ACOS, ATANH -> monotone(function, a.intersect(UNIT));
            case TANH -> monotone(function, a).intersect(UNIT);
            case COSH -> monotone(function, a.abs()).intersect(FROM_ONE);
            case ACOSH -> monotone(function, a.intersect(FROM_ONE));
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

    private Interval monotone(Function function, Interval a) {
        return a.isEmpty() ? a : at(function, a.low()).hull(at(function, a.high()));
    }

    private Interval at(Function function, double x) {
        double value = Evaluation.apply(function, x);
        if (Double.isNaN(value)) {
            return Interval.ALL;
        } else if (this == COMPUTED || (x == 0 && (value == 0 || value == 1)) || (x == 1 && value == 0)) {
            return Interval.of(value);
        }
        return switch (function) {
            case EXP -> Interval.computed(value, value).intersect(x > 0 ? FROM_ONE : EITHER);
            case ERF -> loosely(value).intersect(x > 0 ? EITHER : EITHER.negate());
            case ERFC -> loosely(value).intersect(new Interval(0, 2));
            case ASINH -> InverseHyperbolic.asinh(x);
            case ACOSH -> InverseHyperbolic.acosh(x);
            case ATANH -> InverseHyperbolic.atanh(x);
            default -> Interval.computed(value, value);
        };
    }

    private static Interval loosely(double value) {
        return Interval.of(value).widen(UNSTATED_ERROR * Math.max(1, value));
    }

    /** A sine wave whose crests and troughs lie where x/π - phase is even and odd. */
    private Interval wave(Function function, Interval a, double phase) {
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
