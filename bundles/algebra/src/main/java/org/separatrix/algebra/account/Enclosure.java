package org.separatrix.algebra.account;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.api.model.Rational;

/**
 * An interval with exact ends, either of which may be missing. Unlike an interval of doubles it keeps a zero or a one
 * exact, which is what signs on the faces of a region turn on. An infinite end is never reached, so zero times it is
 * zero.
 *
 * @param low null for minus infinity
 * @param high null for infinity
 */
record Enclosure(@Nullable Rational low, @Nullable Rational high) {
    static final Enclosure ANY = new Enclosure(null, null);
    static final Enclosure NOT_NEGATIVE = new Enclosure(Rational.ZERO, null);
    static final Enclosure ZERO = of(Rational.ZERO);
    static final Enclosure ONE = of(Rational.ONE);

    /** Whole numbers up to this are doubles, and their own decimals. */
    private static final double LARGEST_WHOLE = 1e15;

    /** Exact powers of longer numbers would cost more than they are worth. */
    private static final double MOST_BITS = 4000;

    static Enclosure of(Rational value) {
        return new Enclosure(value, value);
    }

    /** Holds an interval; anything if that is empty. */
    static Enclosure of(Interval range) {
        return range.isEmpty()
                ? ANY
                : new Enclosure(below(range.low()), null).meet(new Enclosure(below(-range.high()), null).negate());
    }

    /** A short fraction that is no greater than a double. */
    private static @Nullable Rational below(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) <= LARGEST_WHOLE;
        double lower = whole ? value : Math.nextDown(value);
        return Double.isFinite(lower) ? Rational.decimal(lower) : null;
    }

    /** An interval of doubles that holds this. */
    Interval interval() {
        return new Interval(
                low == null ? Double.NEGATIVE_INFINITY : Interval.of(low).low(),
                high == null ? Double.POSITIVE_INFINITY : Interval.of(high).high());
    }

    double min() {
        return low == null ? Double.NEGATIVE_INFINITY : low.doubleValue();
    }

    double max() {
        return high == null ? Double.POSITIVE_INFINITY : high.doubleValue();
    }

    boolean isZero() {
        return isNotNegative() && isNotPositive();
    }

    boolean isNotNegative() {
        return low != null && low.signum() >= 0;
    }

    boolean isNotPositive() {
        return high != null && high.signum() <= 0;
    }

    boolean isPositive() {
        return low != null && low.signum() > 0;
    }

    boolean isNegative() {
        return high != null && high.signum() < 0;
    }

    Enclosure negate() {
        return new Enclosure(high == null ? null : high.negate(), low == null ? null : low.negate());
    }

    Enclosure plus(Enclosure other) {
        return new Enclosure(
                low == null || other.low == null ? null : low.add(other.low),
                high == null || other.high == null ? null : high.add(other.high));
    }

    Enclosure hull(Enclosure other) {
        return new Enclosure(least(other).low, greatest(other).high);
    }

    /** The common part of two enclosures of one value. */
    Enclosure meet(Enclosure other) {
        return new Enclosure(greatest(other).low, least(other).high);
    }

    /** The range of the lesser of two values. */
    Enclosure least(Enclosure other) {
        return new Enclosure(
                low == null || other.low == null ? null : lesser(low, other.low),
                high == null ? other.high : other.high == null ? high : lesser(high, other.high));
    }

    Enclosure greatest(Enclosure other) {
        return negate().least(other.negate()).negate();
    }

    private static Rational lesser(Rational a, Rational b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    Enclosure magnitude() {
        return greatest(negate()).meet(NOT_NEGATIVE);
    }

    Enclosure times(Enclosure other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        } else if (!isNotNegative()) {
            Enclosure below = negate().meet(NOT_NEGATIVE).times(other).negate();
            return isNotPositive() ? below : below.hull(meet(NOT_NEGATIVE).times(other));
        } else if (!other.isNotNegative()) {
            return other.times(this);
        }
        return new Enclosure(
                Objects.requireNonNull(low).multiply(Objects.requireNonNull(other.low)),
                high == null || other.high == null ? null : high.multiply(other.high));
    }

    /** The range of a power where it is defined; nothing is known of a negative power of zero. */
    Enclosure power(Rational exponent) {
        if (exponent.signum() < 0) {
            return power(exponent.negate()).reciprocal();
        } else if (exponent.isInteger() && exponent.numerator().testBit(0) && !isNotNegative()) {
            Enclosure below = negate().meet(NOT_NEGATIVE).power(exponent).negate();
            return isNotPositive() ? below : below.hull(meet(NOT_NEGATIVE).power(exponent));
        }
        Enclosure size = magnitude();
        return new Enclosure(
                        raised(Objects.requireNonNull(size.low), exponent).low,
                        size.high == null ? null : raised(size.high, exponent).high)
                .meet(NOT_NEGATIVE);
    }

    private static Enclosure raised(Rational base, Rational exponent) {
        double bits = (base.numerator().bitLength() + base.denominator().bitLength()) * exponent.doubleValue();
        if (base.signum() == 0 || base.equals(Rational.ONE)) {
            return of(base);
        } else if (exponent.isInteger() && bits < MOST_BITS) {
            return of(base.raise(exponent.numerator().intValueExact()));
        }
        return of(Interval.of(base).pow(Interval.of(exponent)));
    }

    private Enclosure reciprocal() {
        if (isZero() || !isNotNegative() && !isNotPositive()) {
            return ANY;
        } else if (low == null || low.signum() < 0) {
            return negate().reciprocal().negate();
        }
        return new Enclosure(high == null ? Rational.ZERO : high.raise(-1), low.signum() == 0 ? null : low.raise(-1));
    }
}
