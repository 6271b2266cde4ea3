package org.separatrix.numerics.roots;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.toolbox.linear.Lu;

/**
 * Newton's method for F(x) = 0, damped by Deuflhard's test: a step is shortened until the next correction, computed
 * with the same Jacobian, is smaller than this one. The test does not depend on how the equations are scaled.
 */
public final class Newton {
    /** A correction this small, as a fraction of the point, leaves a simple root exact to rounding. */
    public static final double TOLERANCE = 1e-11;

    /** Enough for the linear convergence to a triple root. */
    private static final int MOST_ITERATIONS = 80;

    private static final double SHORTEST_STEP = 1e-4;

    /** An unknown that tends to zero is measured against this fraction of the largest one. */
    private static final double FLOOR = 1e-3;

    private Newton() {}

    /** An equilibrium of a system, from a guess at it. */
    public static Optional<double[]> equilibrium(CompiledSystem system, double[] parameters, double[] guess) {
        return solve(x -> system.rates(x, parameters), x -> system.jacobian(x, parameters), guess, TOLERANCE);
    }

    /** The root, once the last correction is below the tolerance as a fraction of each unknown; else empty. */
    public static Optional<double[]> solve(
            UnaryOperator<double[]> function,
            Function<double[], double[][]> jacobian,
            double[] guess,
            double tolerance) {
        double[] x = guess.clone();
        double[] residual = function.apply(x);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (LinearAlgebra.norm(residual) == 0) {
                return Optional.of(x);
            }
            Lu lu = Lu.of(jacobian.apply(x));
            double[] correction = lu.solve(residual);
            double floor = FLOOR * Math.max(LinearAlgebra.norm(x), FLOOR * LinearAlgebra.norm(guess));
            floor = floor > 0 ? floor : LinearAlgebra.norm(correction);
            double size = size(correction, x, floor);
            if (!Double.isFinite(size)) {
                return Optional.empty();
            } else if (size <= tolerance) {
                return Optional.of(step(x, 1, correction));
            }
            for (double length = 1; ; length /= 2) {
                if (length < SHORTEST_STEP) {
                    return Optional.empty();
                }
                double[] trial = step(x, length, correction);
                residual = function.apply(trial);
                if (size(lu.solve(residual), x, floor) <= (1 - length / 4) * size) {
                    x = trial;
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private static double size(double[] correction, double[] x, double floor) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(correction[i]) / (Math.abs(x[i]) + floor));
        }
        return largest;
    }

    private static double[] step(double[] x, double length, double[] correction) {
        double[] next = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            next[i] = x[i] - length * correction[i];
        }
        return next;
    }
}
