package org.separatrix.algebra;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.separatrix.api.model.Rational;

/** Short decimals, on which exact algebra is cheap and which are easy to read. */
public final class Decimals {
    private Decimals() {}

    /** The decimal with the fewest digits from one number to another; of several, the one nearest the middle. */
    public static Rational shortest(double from, double to) {
        BigDecimal low = BigDecimal.valueOf(Math.min(from, to));
        BigDecimal high = BigDecimal.valueOf(Math.max(from, to));
        BigDecimal middle = low.add(high).multiply(new BigDecimal("0.5"));
        for (int scale = middle.scale() - middle.precision(); scale < middle.scale(); scale++) {
            BigDecimal rounded = middle.setScale(scale, RoundingMode.HALF_EVEN);
            if (rounded.compareTo(low) >= 0 && rounded.compareTo(high) <= 0) {
                return Rational.of(rounded);
            }
        }
        return Rational.of(middle);
    }
}
