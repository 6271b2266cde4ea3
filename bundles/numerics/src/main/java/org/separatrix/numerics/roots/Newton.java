package org.separatrix.numerics.roots;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.linear.Lu;

/**
 * The damped Newton iteration x ← x + λd, where F(x) + F'(x) d = 0. The {@link Equations} solve for d and measure it, so
 * the linear algebra and the scale of each unknown are theirs. The share λ keeps a step within a trust bound, and is
 * halved until it passes Deuflhard's test where the equations offer that.
 *
 * @param tolerance a correction of this size is the last
 * @param iterations the most linearisations
 * @param longest the trust bound on the size of a step
 * @param noise corrections below this size that no longer shrink fast are rounding error, and the last too
 * @param slowSteps the method gives up when so many corrections were hardly smaller than the one before
 * @param retreats whether a step to where the equations are not defined is halved, rather than the end
 */
public record Newton(double tolerance, int iterations, double longest, double noise, int slowSteps, boolean retreats) {
    /** A correction this small, as a fraction of the point, leaves a simple root exact to rounding. */
    public static final double TOLERANCE = 1e-11;

    /** Enough for the linear convergence to a triple root. */
    private static final int MOST_ITERATIONS = 80;

    /** A correction that must be cut to less than this share leads nowhere. */
    private static final double SHORTEST_STEP = 1e-4;

    /** An unknown that tends to zero is measured against this fraction of the largest one. */
    private static final double FLOOR = 1e-3;

    /** Near a simple root each correction is far less than this share of the one before. */
    public static final double FAST = 0.25;

    /** A correction of more than this share of the one before is no progress. */
    public static final double SLOW = 0.9;

    /** F(x) = 0, as the method sees it. */
    @FunctionalInterface
    public interface Equations {
        /** The correction at x, or null where F or its linearisation is not defined. It must not change x. */
        @Nullable
        Correction at(double[] x);
    }

    /**
     * The full step from a point.
     *
     * @param change what is added to the point
     * @param size its length, in the norm that the tolerance and the trust bound refer to
     * @param remaining for Deuflhard's test, which does not depend on how the equations are scaled: the size of the
     *     correction at a trial point, computed with the Jacobian of this one
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    public record Correction(
            double[] change, double size, @Nullable ToDoubleFunction<double[]> remaining) {
        /** The equations accept the point as their root. */
        public static final Correction NONE = new Correction(new double[0], 0);

        /** The equations give the search up. */
        public static final Correction HOPELESS = new Correction(new double[0], Double.NaN);

        /** One that is taken without Deuflhard's test. */
        public Correction(double[] change, double size) {
            this(change, size, null);
        }
    }

    /** Why the iteration ended. */
    public enum End {
        CONVERGED,
        /** No share of the correction passes Deuflhard's test, as at a multiple root. */
        STALLED,
        /** The iterations, the slow steps or the time ran out. */
        EXHAUSTED,
        /** The equations are not defined or singular, or gave up. */
        FAILED
    }

    /** The last point, and the size of the last correction. */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    public record Outcome(End end, double[] point, double size) {
        /** The point, if the method converged. */
        public Optional<double[]> root() {
            return end == End.CONVERGED ? Optional.of(point) : Optional.empty();
        }
    }

    /** The method with no trust bound, which ends where the equations are not defined. */
    public static Newton to(double tolerance, int iterations) {
        return new Newton(tolerance, iterations, Double.POSITIVE_INFINITY, 0, Integer.MAX_VALUE, false);
    }

    /** The same with a trust bound. */
    public Newton withLongest(double size) {
        return new Newton(tolerance, iterations, size, noise, slowSteps, retreats);
    }

    /** The same for ill-conditioned equations, whose corrections may never get far below this size. */
    public Newton withNoise(double size) {
        return new Newton(tolerance, iterations, longest, size, slowSteps, retreats);
    }

    /** The same, giving up after so many steps without progress. */
    public Newton withSlowSteps(int most) {
        return new Newton(tolerance, iterations, longest, noise, most, retreats);
    }

    /** The same, halving a step for as long as the equations are not defined at its end. */
    public Newton retreating() {
        return new Newton(tolerance, iterations, longest, noise, slowSteps, true);
    }

    /** Iterates from a guess, which is left as it is. */
    public Outcome solve(Equations equations, double[] guess, Monitor monitor) {
        double[] x = guess.clone();
        Correction last = new Correction(new double[0], Double.POSITIVE_INFINITY);
        double share = 0;
        int slow = 0;
        for (int i = 0; i < iterations && slow < slowSteps; i++) {
            monitor.checkCancelled();
            if (monitor.isOutOfTime()) {
                break;
            }
            Correction correction = equations.at(x);
            if (correction == null && retreats && share > 0) {
                share /= 2;
                x = moved(x, -share, last);
                continue;
            } else if (correction == null || !Double.isFinite(correction.size)) {
                return new Outcome(End.FAILED, x, last.size);
            }
            double size = correction.size;
            if (size <= tolerance || size < noise && size > FAST * last.size) {
                return new Outcome(End.CONVERGED, moved(x, 1, correction), size);
            }
            share = damping(x, correction);
            if (share == 0) {
                return new Outcome(End.STALLED, x, size);
            }
            x = moved(x, share, correction);
            slow += size > SLOW * last.size ? 1 : 0;
            last = correction;
        }
        return new Outcome(End.EXHAUSTED, x, last.size);
    }

    /** The share of a correction that is taken; 0 if none will do. */
    private double damping(double[] x, Correction correction) {
        double share = Math.min(1, longest / correction.size);
        ToDoubleFunction<double[]> remaining = correction.remaining;
        while (remaining != null
                && !(remaining.applyAsDouble(moved(x, share, correction)) <= (1 - share / 4) * correction.size)) {
            share /= 2;
            if (share < SHORTEST_STEP) {
                return 0;
            }
        }
        return share;
    }

    private static double[] moved(double[] x, double share, Correction correction) {
        double[] next = x.clone();
        for (int i = 0; i < correction.change.length; i++) {
            next[i] += share * correction.change[i];
        }
        return next;
    }

    /** An equilibrium of a system, from a guess at it. */
    public static Optional<double[]> equilibrium(CompiledSystem system, double[] parameters, double[] guess) {
        return solve(x -> system.rates(x, parameters), x -> system.jacobian(x, parameters), guess, TOLERANCE);
    }

    /** The root of a square system, once a correction is below the tolerance as a fraction of each unknown. */
    public static Optional<double[]> solve(
            UnaryOperator<double[]> function,
            Function<double[], double[][]> jacobian,
            double[] guess,
            double tolerance) {
        Equations equations = x -> {
            double[] residual = function.apply(x);
            if (Dense.norm(residual) == 0) {
                return Correction.NONE;
            }
            Lu lu = Lu.of(jacobian.apply(x));
            double[] change = lu.solve(residual);
            Arrays.setAll(change, i -> -change[i]);
            double least = FLOOR * Math.max(Dense.norm(x), FLOOR * Dense.norm(guess));
            double floor = least > 0 ? least : Dense.norm(change);
            return new Correction(
                    change, size(change, x, floor), trial -> size(lu.solve(function.apply(trial)), x, floor));
        };
        return to(tolerance, MOST_ITERATIONS)
                .solve(equations, guess, Monitor.NONE)
                .root();
    }

    private static double size(double[] change, double[] x, double floor) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(change[i]) / (Math.abs(x[i]) + floor));
        }
        return largest;
    }
}
