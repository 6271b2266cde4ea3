package org.separatrix.numerics.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;

/**
 * How large each state of a trajectory is, in its own unit, for absolute tolerances that depend on no unit. A state has
 * the size of its start. One that starts at zero has the size to which the terms of its rate would carry it in the time
 * in which it relaxes.
 */
public final class StateSizes {
    /** Sizes are handed down a chain of empty states so far. Those beyond get the least that was handed down. */
    private static final int LONGEST_CHAIN = 12;

    /** A forcing that has no bound is tried at so many times, and so many of its landmarks give its width. */
    private static final int LATER_TIMES = 8;

    /** As a fraction of the time: two landmarks this near are one. */
    private static final double SAME = 1e-10;

    /** Rounding in a rate's terms counts with this weight, so that it never passes for an error of the step. */
    private static final double TERMS = 1e-3;

    private final CompiledSystem system;
    private final double[] parameters;
    private final double[] times;
    private final double[] sizes;
    private final double[] terms;
    private double handedDown = Double.POSITIVE_INFINITY;

    /** For the trajectory from a start over a span of time, which may be endless. */
    public StateSizes(CompiledSystem system, double[] parameters, double[] start, double from, double until) {
        this.system = system;
        this.parameters = parameters;
        int n = start.length;
        double span = Double.isFinite(until) ? Math.abs(until - from) : Double.POSITIVE_INFINITY;
        double pace = system.byStates().pace(from, start, parameters);
        times = system.byStates().diagonal(from, start, parameters);
        for (int i = 0; i < n; i++) {
            double own = Math.abs(times[i]);
            times[i] = Math.min(span, 1 / (own > 0 && Double.isFinite(own) ? own : pace));
            times[i] = Double.isFinite(times[i]) ? times[i] : 1;
        }
        sizes = new double[n];
        Arrays.setAll(sizes, i -> Math.abs(start[i]));
        terms = new double[n];
        system.termSizes().evaluate(from, start, parameters, terms);
        double[] x = start.clone();
        if (!isKnown() && Double.isFinite(span)) {
            adoptForcing(x, from, until);
        }
        handDown(from, x);
        for (int i = 0; i < n; i++) {
            sizes[i] = sizes[i] > 0 ? sizes[i] : Double.isFinite(handedDown) ? handedDown : least(start);
        }
    }

    private static double least(double[] start) {
        return Arrays.stream(start).map(Math::abs).filter(x -> x > 0).min().orElse(1);
    }

    /** For each rate, the sum of the sizes of its terms. */
    static List<Expr> ofTerms(List<Expr> rates) {
        List<Expr> sums = new ArrayList<>();
        for (Expr rate : rates) {
            List<Expr> terms = rate instanceof Expr.Sum ? rate.operands() : List.of(rate);
            sums.add(Expr.sum(
                    terms.stream().map(term -> Expr.call(Function.ABS, term)).toList()));
        }
        return sums;
    }

    private void handDown(double time, double[] x) {
        double[] gains = new double[x.length];
        for (int round = 0; round < LONGEST_CHAIN && !isKnown(); round++) {
            system.termSizes().evaluate(time, x, parameters, gains);
            if (!adopt(gains, x)) {
                break;
            }
        }
    }

    /** A forcing counts at its height, for as long as its narrowest feature lasts. */
    private void adoptForcing(double[] x, double from, double until) {
        if (system.isAutonomous() && system.landmarks().isEmpty()) {
            return;
        }
        double[] marks = system.landmarks().timetable(from, until, x, parameters, LATER_TIMES);
        double width = Double.POSITIVE_INFINITY;
        for (int k = 1; k < marks.length; k++) {
            double gap = Math.abs(marks[k] - marks[k - 1]);
            width = gap > SAME * Math.abs(marks[k]) ? Math.min(width, gap) : width;
        }
        double[] rates = new double[x.length];
        double[] gains = new double[x.length];
        double[] most = new double[x.length];
        for (int k = 0; k < LATER_TIMES + marks.length; k++) {
            double time = k < marks.length ? marks[k] : from + (until - from) * (k + 1 - marks.length) / LATER_TIMES;
            double[] then = system.landmarks().advanced(x, time - from, parameters);
            system.termSizes().evaluate(time, then, parameters, rates);
            Arrays.setAll(most, i -> rates[i] > most[i] ? rates[i] : most[i]);
        }
        double[] least = Arrays.copyOf(x, x.length + 1);
        double[] greatest = least.clone();
        least[x.length] = Math.min(from, until);
        greatest[x.length] = Math.max(from, until);
        ProgramRange heights = new ProgramRange(system.termProgram(), least, greatest, parameters);
        for (int i = 0; i < x.length; i++) {
            // A short jump falls between the times tried; interval arithmetic finds its height.
            gains[i] = (most[i] > 0 ? most[i] : heights.high(i)) * Math.min(1, width / times[i]);
        }
        adopt(gains, x);
    }

    private boolean adopt(double[] gains, double[] x) {
        boolean changed = false;
        for (int i = 0; i < x.length; i++) {
            double size = gains[i] * times[i];
            if (sizes[i] == 0 && size > 0 && Double.isFinite(size)) {
                sizes[i] = size;
                x[i] = size;
                handedDown = Math.min(handedDown, size);
                changed = true;
            }
        }
        return changed;
    }

    private boolean isKnown() {
        return Arrays.stream(sizes).allMatch(size -> size != 0);
    }

    /** The size of a state. */
    public double of(int state) {
        return sizes[state];
    }

    /** The same, but no less than what the rounding of its rate can move it by, as a part of its size. */
    public double aboveRounding(int state) {
        double moved = TERMS * terms[state] * times[state];
        return Double.isFinite(moved) ? Math.max(sizes[state], moved) : sizes[state];
    }
}
