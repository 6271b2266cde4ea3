package org.separatrix.numerics.flow;

import org.separatrix.numerics.field.ForcingPeaks;
import org.separatrix.numerics.roots.Roots;

/**
 * Finds the pulses whose time depends on the states, as that of exp(−((t − τ·y)/w)²) does, and which therefore have no
 * {@link ForcingPeaks} in advance. A step in which t − τ·y changes its sign may have passed over one unseen. It holds half
 * way to the zero, since a pulse that reached so far would have been seen, and the next problem ends at the zero. For
 * one run.
 */
final class StatePulses {
    private final ForcingPeaks landmarks;
    private final double[] state;
    private double awaited = Double.NaN;
    private int line = -1;

    StatePulses(ForcingPeaks landmarks, int dimension) {
        this.landmarks = landmarks;
        state = new double[dimension];
    }

    /** The time up to which a step holds. */
    double holdsUntil(PiecewiseRun.View step, double[] parameters) {
        double from = step.from();
        double[] before = lines(step, from, parameters);
        double[] after = lines(step, step.until(), parameters);
        int met = isBetween(from, awaited, step.until()) ? line : -1;
        double first = step.until();
        for (int k = 0; k < before.length; k++) {
            int which = k;
            if (k != met && before[k] != 0 && (before[k] > 0) != (after[k] > 0)) {
                double zero = Roots.between(from, step.until(), time -> lines(step, time, parameters)[which]);
                if (isApart(from, zero) && isApart(zero, first) && isBetween(from, zero, first)) {
                    first = zero;
                    awaited = zero;
                    line = k;
                }
            }
        }
        return first == step.until() ? first : from + (first - from) / 2;
    }

    /** The end of the problem that begins at a time, and would else end at a goal. */
    double goal(double time, double goal) {
        return isBetween(time, awaited, goal) && isApart(time, awaited) && isApart(awaited, goal) ? awaited : goal;
    }

    private double[] lines(PiecewiseRun.View step, double time, double[] parameters) {
        step.interpolate(time, state);
        return landmarks.movingLines(time, state, parameters);
    }

    private static boolean isBetween(double from, double time, double until) {
        return time >= Math.min(from, until) && time <= Math.max(from, until);
    }

    private static boolean isApart(double a, double b) {
        return Math.abs(a - b) > PiecewiseRun.INSTANT * Math.abs(a);
    }
}
