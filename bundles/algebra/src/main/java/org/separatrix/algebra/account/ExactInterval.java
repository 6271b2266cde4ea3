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
record ExactInterval(@Nullable Rational low, @Nullable Rational high) {
    static final ExactInterval ANY = new ExactInterval(null, null);
    static final ExactInterval NOT_NEGATIVE = new ExactInterval(Rational.ZERO, null);
    static final ExactInterval ZERO = of(Rational.ZERO);
    static final ExactInterval ONE = of(Rational.ONE);

    /** Whole numbers up to this are doubles, and their own decimals. */
    private static final double LARGEST_WHOLE = 1e15;

    /** Exact powers of longer numbers would cost more than they are worth. */
    private static final double MOST_BITS = 4000;

    static ExactInterval of(Rational value) {
        return new ExactInterval(value, value);
    }

    /** Holds an interval; anything if that is empty. */
    static ExactInterval of(Interval range) {
        return range.isEmpty()
                ? ANY
                : new ExactInterval(below(range.low()), null)
                        .meet(new ExactInterval(below(-range.high()), null).negate());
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

    ExactInterval negate() {
        return new ExactInterval(high == null ? null : high.negate(), low == null ? null : low.negate());
    }

    ExactInterval plus(ExactInterval other) {
        return new ExactInterval(
                low == null || other.low == null ? null : low.add(other.low),
                high == null || other.high == null ? null : high.add(other.high));
    }

    ExactInterval hull(ExactInterval other) {
        return new ExactInterval(least(other).low, greatest(other).high);
    }

    /** The common part of two enclosures of one value. */
    ExactInterval meet(ExactInterval other) {
        return new ExactInterval(greatest(other).low, least(other).high);
    }

    /** The range of the lesser of two values. */
    ExactInterval least(ExactInterval other) {
        return new ExactInterval(
                low == null || other.low == null ? null : lesser(low, other.low),
                high == null ? other.high : other.high == null ? high : lesser(high, other.high));
    }

    ExactInterval greatest(ExactInterval other) {
        return negate().least(other.negate()).negate();
    }

    private static Rational lesser(Rational a, Rational b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    ExactInterval magnitude() {
        return greatest(negate()).meet(NOT_NEGATIVE);
    }

    ExactInterval times(ExactInterval other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        } else if (!isNotNegative()) {
            ExactInterval below = negate().meet(NOT_NEGATIVE).times(other).negate();
            return isNotPositive() ? below : below.hull(meet(NOT_NEGATIVE).times(other));
        } else if (!other.isNotNegative()) {
            return other.times(this);
        }
        return new ExactInterval(
                Objects.requireNonNull(low).multiply(Objects.requireNonNull(other.low)),
                high == null || other.high == null ? null : high.multiply(other.high));
    }

    /** The range of a power where it is defined; nothing is known of a negative power of zero. */
    ExactInterval power(Rational exponent) {
        if (exponent.signum() < 0) {
            return power(exponent.negate()).reciprocal();
        } else if (exponent.isInteger() && exponent.numerator().testBit(0) && !isNotNegative()) {
            ExactInterval below = negate().meet(NOT_NEGATIVE).power(exponent).negate();
            return isNotPositive() ? below : below.hull(meet(NOT_NEGATIVE).power(exponent));
        }
        ExactInterval size = magnitude();
        return new ExactInterval(
                        raised(Objects.requireNonNull(size.low), exponent).low,
                        size.high == null ? null : raised(size.high, exponent).high)
                .meet(NOT_NEGATIVE);
    }

    private static ExactInterval raised(Rational base, Rational exponent) {
        double bits = (base.numerator().bitLength() + base.denominator().bitLength()) * exponent.doubleValue();
        if (base.signum() == 0 || base.equals(Rational.ONE)) {
            return of(base);
        } else if (exponent.isInteger() && bits < MOST_BITS) {
            return of(base.raise(exponent.numerator().intValueExact()));
        }
        return of(Interval.of(base).pow(Interval.of(exponent)));
    }

    private ExactInterval reciprocal() {
        if (isZero() || !isNotNegative() && !isNotPositive()) {
            return ANY;
        } else if (low == null || low.signum() < 0) {
            return negate().reciprocal().negate();
        }
        return new ExactInterval(
                high == null ? Rational.ZERO : high.raise(-1), low.signum() == 0 ? null : low.raise(-1));
    }
}
