package org.separatrix.dynamics.local;

import org.separatrix.toolbox.scalar.Scalar;

/** A real number with a bound on its error. Both are NaN where the number does not exist. */
public record Estimate(double value, double error) {
    /** What stands for a number that could not be computed. */
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

    /** The real part of a scalar. */
    public static Estimate of(Scalar x) {
        return new Estimate(x.value(), x.real().error());
    }

    /** Whether the sign is certain and the number is not zero. */
    public boolean isClear() {
        return Math.abs(value) > error;
    }
}
