package org.separatrix.algebra.interval;

/**
 * Enclosures of the inverse hyperbolic functions at a number, from square roots and ln(1 + x) alone, for which {@link
 * Math} states its error. The formulas are those that do not cancel.
 */
final class InverseHyperbolic {
    private static final Interval TWO = Interval.of(2);
    private static final Interval HALF = Interval.of(0.5);

    private InverseHyperbolic() {}

    /** ln(1 + x + x²/(1 + √(1 + x²))). */
    static Interval asinh(double at) {
        if (at < 0) {
            return asinh(-at).negate();
        } else if (at > 2) {
            return far(at, 1);
        }
        Interval x = Interval.of(at);
        Interval square = x.multiply(x);
        return log1p(
                x.add(square.divide(Interval.ONE.add(Interval.ONE.add(square).pow(HALF)))));
    }

    /** ln(1 + t + √(t (t + 2))) with t = x − 1, from 1 on. */
    static Interval acosh(double at) {
        if (at > 2) {
            return far(at, -1);
        }
        Interval t = Interval.of(at).subtract(Interval.ONE);
        return log1p(t.add(t.multiply(t.add(TWO)).pow(HALF)));
    }

    /** ln(1 + 2x/(1 − x))/2, from −1 to 1. */
    static Interval atanh(double at) {
        if (at < 0) {
            return atanh(-at).negate();
        } else if (at == 1) {
            return Interval.computed(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        Interval x = Interval.of(at);
        return log1p(x.add(x).divide(Interval.ONE.subtract(x))).multiply(HALF);
    }

    /** ln x + ln(1 + √(1 ± 1/x²)), which does not overflow. */
    private static Interval far(double at, int sign) {
        Interval logarithm = Interval.computed(Math.log(at), Math.log(at));
        Interval small = Double.isFinite(at) ? Interval.of(at).reciprocal().pow(TWO) : Interval.ZERO;
        return logarithm.add(log1p(Interval.ONE.add(small.multiply(sign)).pow(HALF)));
    }

    private static Interval log1p(Interval x) {
        return x.isZero()
                ? x
                : Interval.computed(Math.log1p(x.low()), Math.log1p(x.high())).intersect(Interval.NOT_NEGATIVE);
    }
}
