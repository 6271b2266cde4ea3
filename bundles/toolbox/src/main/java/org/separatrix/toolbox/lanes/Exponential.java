package org.separatrix.toolbox.lanes;

/**
 * exp(x) = 2ⁿ exp(r) with |r| ≤ ln 2 / 2, from one row into another. Taylor's polynomial for exp(r) is vectorised, which
 * a call of {@code Math.exp} is not; the result is within two units in the last place.
 */
record Exponential(int from, int to) implements Loop {
    /** Adding this rounds to a whole number, which then stands in the last bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double PER_LN2 = 1 / Math.log(2);

    // ln 2 in two parts, the first of which can be multiplied by n exactly.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Beyond this 2ⁿ may be no normal number, and {@code Math.exp} takes over. */
    private static final double LARGEST = 700;

    @Override
    public void run(double[][] table, int count) {
        reduce(table[from], table[to], count);
        expand(table[to], count);
        scale(table[from], table[to], count);
    }

    private static void reduce(double[] x, double[] r, int count) {
        for (int l = 0; l < count; l++) {
            double n = x[l] * PER_LN2 + ROUNDER - ROUNDER;
            r[l] = x[l] - n * LN2_HIGH - n * LN2_LOW;
        }
    }

    private static void expand(double[] values, int count) {
        for (int l = 0; l < count; l++) {
            double r = values[l];
            double r2 = r * r;
            double odd = 1.0 / 120 + r2 * (1.0 / 5040 + r2 * (1.0 / 362_880 + r2 * (1.0 / 39_916_800)));
            double even = 1.0 / 720 + r2 * (1.0 / 40_320 + r2 * (1.0 / 3_628_800 + r2 * (1.0 / 479_001_600)));
            values[l] = 1 + (r + r2 * (0.5 + r * (1.0 / 6 + r2 * odd) + r2 * (1.0 / 24 + r2 * even)));
        }
    }

    private static void scale(double[] x, double[] values, int count) {
        for (int l = 0; l < count; l++) {
            long n = Double.doubleToRawLongBits(x[l] * PER_LN2 + ROUNDER);
            values[l] = Math.abs(x[l]) < LARGEST ? values[l] * Double.longBitsToDouble(n + 1023 << 52) : Math.exp(x[l]);
        }
    }
}
