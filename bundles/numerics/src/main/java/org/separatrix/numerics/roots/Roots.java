package org.separatrix.numerics.roots;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Zeros of functions of one variable. */
public final class Roots {
    /** Brent's method needs at most the square of the 52 bisections of a double. */
    private static final int MOST_EVALUATIONS = 3000;

    private Roots() {}

    /** A zero between a and b, to rounding; if the sign is the same at both, the end with the smaller value. */
    public static double between(double a, double b, DoubleUnaryOperator function) {
        double atA = function.applyAsDouble(a);
        double atB = function.applyAsDouble(b);
        double low = Math.min(a, b);
        double high = Math.max(a, b);
        double middle = low + (high - low) / 2;
        if (!(Math.signum(atA) * Math.signum(atB) < 0 && low < middle && middle < high)) {
            return Math.abs(atA) <= Math.abs(atB) ? a : b;
        }
        return new BrentSolver(Math.ulp(1.0), Math.ulp(high - low), 0)
                .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high, middle);
    }
}
