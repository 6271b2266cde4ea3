package org.separatrix.numerics.linear;

/** A number of about 31 digits as the sum of two doubles, after Dekker. Magnitudes must stay below 1e299. */
record DoubleDouble(double high, double low) {
    static final DoubleDouble ZERO = of(0);
    static final DoubleDouble ONE = of(1);

    /** The relative error of one operation. */
    static final double ROUNDING = 0x1p-103;

    /** Cuts a double into two halves whose products are exact. */
    private static final double SPLITTER = 0x1p27 + 1;

    static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    private static DoubleDouble normalised(double large, double small) {
        double sum = large + small;
        return new DoubleDouble(sum, small - (sum - large));
    }

    /** What rounding took from the sum of a and b. */
    private static double lost(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    DoubleDouble plus(DoubleDouble other) {
        double highs = high + other.high;
        double lows = low + other.low;
        double carried = lost(high, other.high, highs) + lows;
        double sum = highs + carried;
        return normalised(sum, lost(highs, carried, sum) + lost(low, other.low, lows));
    }

    DoubleDouble minus(DoubleDouble other) {
        return plus(other.times(-1));
    }

    /** The product with a power of two or its negative. */
    DoubleDouble times(double powerOfTwo) {
        return new DoubleDouble(high * powerOfTwo, low * powerOfTwo);
    }

    DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        double a = upperHalf(high);
        double b = upperHalf(other.high);
        double restA = high - a;
        double restB = other.high - b;
        double error = a * b - product + a * restB + restA * b + restA * restB;
        return normalised(product, error + (high * other.low + low * other.high));
    }

    private static double upperHalf(double value) {
        double large = SPLITTER * value;
        return large - (large - value);
    }

    DoubleDouble over(DoubleDouble other) {
        double first = high / other.high;
        return normalised(first, minus(other.times(of(first))).high / other.high);
    }

    /** The root of the absolute value. */
    DoubleDouble root() {
        double first = Math.sqrt(size());
        DoubleDouble square = high < 0 ? times(-1) : this;
        return first == 0 ? ZERO : normalised(first, square.minus(of(first).times(of(first))).high / (2 * first));
    }

    /** The absolute value, rounded. */
    double size() {
        return Math.abs(high);
    }
}
