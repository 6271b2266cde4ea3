package org.separatrix.ensemble;

import java.util.Arrays;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.numerics.roots.Roots;

/** The least and the greatest value of each state from some time on, found on the interpolant of each step. */
final class Extremes implements StepObserver {
    /** A peak close to an end of a step shows in the sample just inside that end. */
    private static final double[] FRACTIONS = {0, 1e-5, 0.25, 0.5, 0.75, 1 - 1e-5, 1};

    /** Enough to place a peak within 1e-5 of its step; the error in its value is the square of that. */
    private static final int SECTIONS = 23;

    final double[] last;
    final double[] least;
    final double[] most;
    private final Span span;
    private final double[][] samples;
    private final double[] probe;

    Extremes(double[] start, Span span) {
        this.span = span;
        last = start.clone();
        least = new double[start.length];
        most = new double[start.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        samples = new double[FRACTIONS.length][start.length];
        probe = new double[start.length];
    }

    @Override
    public boolean accept(Step step) {
        if (step.until() < span.discard()) {
            return true;
        }
        double from = Math.max(step.from(), span.discard());
        step.interpolate(step.until(), last);
        for (int k = 0; k < FRACTIONS.length; k++) {
            step.interpolate(time(step, from, FRACTIONS[k]), samples[k]);
        }
        for (int i = 0; i < last.length; i++) {
            most[i] = peak(step, from, i, 1, most[i]);
            least[i] = -peak(step, from, i, -1, -least[i]);
        }
        return true;
    }

    private static double time(Step step, double from, double fraction) {
        return fraction == 1 ? step.until() : from + fraction * (step.until() - from);
    }

    private double peak(Step step, double from, int state, double sign, double known) {
        int top = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < FRACTIONS.length; k++) {
            top = sign * samples[k][state] > sign * samples[top][state] ? k : top;
            lowest = Math.min(lowest, sign * samples[k][state]);
        }
        double value = sign * samples[top][state];
        double reach = value - lowest;
        boolean inside = top > 0 && top < FRACTIONS.length - 1;
        if (inside && value + reach > known && reach > span.relative() * Math.abs(value)) {
            value = Roots.peak(FRACTIONS[top - 1], FRACTIONS[top], FRACTIONS[top + 1], value, SECTIONS, fraction -> {
                step.interpolate(time(step, from, fraction), probe);
                return sign * probe[state];
            });
        }
        return Math.max(known, value);
    }
}
