package org.separatrix.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds numbers for people to read, in the same way in every report and message, and in every locale. */
public final class Digits {
    /** The significant digits that a report shows. */
    private static final int USUAL = 6;

    /** Below 0.0001 the zeros are hard to count. */
    private static final int LOWEST_PLAIN_EXPONENT = -4;

    private Digits() {}

    /** A number to six significant digits, as by {@link #of(double, int)}. */
    public static String of(double value) {
        return of(value, USUAL);
    }

    /**
     * A number to so many significant digits, with no zeros at the end of its fraction: 0.25, 1200, 1.39894e-15. It has
     * an exponent if it is below 0.0001, or has more places before the point than both six and {@code digits}. What is
     * not finite is {@code ∞}, {@code -∞} or {@code undefined}.
     *
     * @throws IllegalArgumentException if no digit is asked for
     */
    public static String of(double value, int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("a number needs at least one digit, not " + digits);
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= LOWEST_PLAIN_EXPONENT && exponent < Math.max(digits, USUAL)
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
