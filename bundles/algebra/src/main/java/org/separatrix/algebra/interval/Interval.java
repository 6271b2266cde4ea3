package org.separatrix.algebra.interval;

import java.math.BigDecimal;
import org.separatrix.api.model.Rational;

/**
 * A closed set of real numbers, which may be unbounded or empty. Every operation rounds outward, so that its result
 * holds the true value for all operands at which that is defined. A result that is exactly zero stays so.
 */
public record Interval(double low, double high) {
    /** No number. */
    public static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);

    /** All numbers. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Zero and all above. */
    public static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    /** The number 0. */
    public static final Interval ZERO = of(0);

    /** The number 1. */
    public static final Interval ONE = of(1);

    /** {@link Math} promises at most 2.5 units in the last place for its functions. */
    private static final int LIBRARY_ULPS = 4;

    /** One number. */
    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /** A fraction, or the doubles on either side of it. */
    public static Interval of(Rational value) {
        double near = value.doubleValue();
        return Double.isFinite(near) && Rational.of(new BigDecimal(near)).equals(value)
                ? of(near)
                : new Interval(Math.nextDown(near), Math.nextUp(near));
    }

    /** The numbers between two results of a function of {@link Math}, given in either order. */
    static Interval computed(double a, double b) {
        double low = Math.min(Math.min(a, b), Double.MAX_VALUE);
        double high = Math.max(Math.max(a, b), -Double.MAX_VALUE);
        return new Interval(low - LIBRARY_ULPS * Math.ulp(low), high + LIBRARY_ULPS * Math.ulp(high));
    }

    /** Whether it holds no number. */
    public boolean isEmpty() {
        return !(low <= high);
    }

    /** Whether it is exactly the number 0. */
    public boolean isZero() {
        return low == 0 && high == 0;
    }

    /** Whether both ends are finite. */
    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    /** Whether it holds a number. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** Whether it holds all of another. */
    public boolean contains(Interval other) {
        return low <= other.low && other.high <= high;
    }

    /** The middle. */
    public double middle() {
        return low == high ? low : low / 2 + high / 2;
    }

    /** The length, to rounding. */
    public double width() {
        return high - low;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** The numbers in both. */
    public Interval intersect(Interval other) {
        double from = Math.max(low, other.low);
        double to = Math.min(high, other.high);
        return from <= to ? new Interval(from, to) : EMPTY;
    }

    /** The least interval that holds both. */
    public Interval hull(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** This with a margin on either side. */
    public Interval widen(double margin) {
        return add(new Interval(-margin, margin));
    }

    /** Minus this. */
    public Interval negate() {
        return new Interval(-high, -low);
    }

    /** The absolute values. */
    public Interval abs() {
        return contains(0) ? new Interval(0, magnitude()) : high < 0 ? negate() : this;
    }

    /** The sum. */
    public Interval add(Interval other) {
        return new Interval(sumBelow(low, other.low), -sumBelow(-high, -other.high));
    }

    /** The difference. */
    public Interval subtract(Interval other) {
        return add(other.negate());
    }

    /** Knuth's two-sum tells on which side of the true sum the rounded one lies. */
    private static double sumBelow(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return (a - (sum - part)) + (b - part) >= 0 ? sum : Math.nextDown(sum);
    }

    /** The product. */
    public Interval multiply(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        return new Interval(least(low, high, other), -least(-low, -high, other));
    }

    /** The product with a number. */
    public Interval multiply(double factor) {
        return factor >= 0
                ? new Interval(productBelow(low, factor), -productBelow(-high, factor))
                : new Interval(productBelow(high, factor), -productBelow(-low, factor));
    }

    private static double least(double a, double b, Interval other) {
        return Math.min(
                productBelow(a, a >= 0 ? other.low : other.high), productBelow(b, b >= 0 ? other.low : other.high));
    }

    private static double productBelow(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = Math.abs(a) == 1 || Math.abs(b) == 1 ? a * b : Math.nextDown(a * b);
        return (a > 0) == (b > 0) ? Math.max(0, product) : product;
    }

    /** One over the numbers that are not zero. */
    public Interval reciprocal() {
        if (isEmpty() || isZero()) {
            return EMPTY;
        } else if (low < 0) {
            return high > 0 ? ALL : negate().reciprocal().negate();
        }
        return new Interval(
                high == 1 ? 1 : Math.max(0, Math.nextDown(1 / high)), low == 1 ? 1 : Math.nextUp(1 / Math.abs(low)));
    }

    /** The quotient. */
    public Interval divide(Interval other) {
        return multiply(other.reciprocal());
    }

    /** A power. A negative number has one only for the whole numbers among the exponents. */
    public Interval pow(Interval exponent) {
        double n = exponent.low;
        if (isEmpty() || exponent.isEmpty()) {
            return EMPTY;
        } else if (!exponent.isWhole()) {
            return intersect(NOT_NEGATIVE).anyPower(exponent).hull(negativesTo(exponent.wholes()));
        } else if (n < 0) {
            return pow(of(-n)).reciprocal();
        } else if (n <= 2) {
            return n == 0 ? ONE : n == 1 ? this : abs().multiply(abs());
        } else if (n % 2 == 0 || low >= 0) {
            return abs().rising(n);
        }
        Interval negative = negate().intersect(NOT_NEGATIVE).rising(n).negate();
        return high < 0 ? negative : negative.hull(intersect(NOT_NEGATIVE).rising(n));
    }

    /** The powers of numbers that are not negative. */
    private Interval anyPower(Interval exponent) {
        return isEmpty() || (isZero() && exponent.high < 0)
                ? EMPTY
                : rising(exponent.low).hull(rising(exponent.high));
    }

    /** The powers of the negative numbers in this, to the whole numbers of a range. */
    private Interval negativesTo(Interval wholes) {
        if (low >= 0 || wholes.isEmpty()) {
            return EMPTY;
        }
        Interval negatives = new Interval(low, Math.min(high, 0));
        Interval sizes = negatives.abs().anyPower(wholes);
        return wholes.isWhole() ? negatives.pow(wholes) : sizes.hull(sizes.negate());
    }

    /** From the least to the greatest whole number in it; empty if it holds none. */
    Interval wholes() {
        return new Interval(Math.ceil(low), Math.floor(high)).intersect(ALL);
    }

    /** Whether it is one whole number. */
    boolean isWhole() {
        return low == high && low == Math.rint(low);
    }

    /** A power of numbers that are not negative, which is monotone. */
    private Interval rising(double exponent) {
        return corner(low, exponent).hull(corner(high, exponent));
    }

    private static Interval corner(double base, double exponent) {
        if (base == 1 || (base == 0 && exponent > 0)) {
            return of(Math.abs(base));
        }
        double power = Math.pow(Math.abs(base), exponent);
        return computed(power, power).intersect(NOT_NEGATIVE);
    }
}
