package org.separatrix.numerics.flow;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.ChartField;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.field.StateSizes;

/**
 * Where a run stands, in the chart that it is integrated in just now, with the tolerances that go with it. A factored
 * population is a logarithm throughout. One that others feed changes between itself and its logarithm, since each fails
 * somewhere: the state loses its digits when it is rare, and the logarithm is singular where it leaves or reaches zero.
 */
final class Coordinates {
    /** The absolute tolerance of a population while it is no logarithm, as a part of its size. */
    static final double FINE = 1e-14;

    /** A falling population is rare below this part of its greatest value; {@link #FINE} costs it no digit until then. */
    static final double RARE = 1e-4;

    /** When one population changes its coordinate, so do those within this factor of doing so. */
    private static final double ALONG = 10;

    /** A rare population is common again so many times higher. */
    private static final double HYSTERESIS = 1000;

    /** A population is rare below this in any case, well before it could underflow. */
    private static final double TINY = 1e-270;

    /** Below this it has lost digits to underflow, and its logarithm would be wrong. */
    private static final double UNREADABLE = 1e-300;

    /** Past this logarithm a ratio of two populations is lost to rounding; then all below a tenth of it are zero. */
    private static final double ABYSS = -1e9;

    /** A logarithm far from zero cannot be known better than its own rounding. */
    private static final double ROUNDING = 1e-15;

    /** The rate of a fed logarithm holds a ratio of two populations, which magnifies that rounding. */
    private static final double RATIO_ROUNDING = 1e-13;

    /** On an orbit a logarithm may err by this part of itself on top of the tolerance, so a deep dip takes few steps. */
    private static final double DEPTH_SHARE = 0.01;

    /** A logarithm that changes by this much within an instant is what has stalled the run. */
    private static final double ABRUPT = 1e-3;

    /** A moment is this part of the time in which the fastest rate changes a state by the tolerance, so it costs no accuracy. */
    private static final double MOMENTS_IN_TOLERANCE = 100;

    /** A logarithm that would gain more than this in a moment lies far below its inflow. */
    private static final double FLOODED = 2;

    final double[] point;
    private final CompiledSystem smooth;
    private final Positivity positivity;
    private final double tolerance;
    private final boolean eager;
    private final boolean[] logarithmic;
    private final boolean[] fed;
    private final double[] floors;
    private final double[] peaks;
    private final double[] last;
    private boolean anyFed;
    private Frame frame;

    /** A chart, and the positivity of the states that it leaves as they are. */
    record Frame(Chart chart, Positivity positivity) {
        void toStates(double[] u) {
            chart.fromChart(u, u);
            positivity.apply(u);
        }
    }

    private Coordinates(CompiledSystem system, double[] point, Positivity positivity, double tolerance, boolean eager) {
        int n = point.length;
        smooth = system.switches().smooth();
        this.point = point.clone();
        this.positivity = positivity;
        this.tolerance = tolerance;
        this.eager = eager;
        logarithmic = new boolean[n];
        fed = new boolean[n];
        floors = new double[n];
        peaks = new double[n];
        last = new double[n];
        frame = new Frame(Chart.of(smooth, i -> false), positivity);
    }

    /** For a trajectory. A population that is fed is a logarithm only while rare, which keeps totals to rounding. */
    static Coordinates sparing(Flow flow, double[] start, double from, double until) {
        CompiledSystem system = flow.system();
        Flow.Accuracy accuracy = flow.accuracy();
        Positivity positivity = Positivity.of(system, flow.parameters(), start, until - from);
        Coordinates at = new Coordinates(system, start, positivity, accuracy.relative(), false);
        Tolerances tolerances = new Tolerances(system, flow.parameters(), start, from, until, positivity);
        for (int i = 0; i < start.length; i++) {
            at.logarithmic[i] = start[i] > 0 && system.isPopulation(i) && at.smooth.isFactored(i);
            at.point[i] = at.logarithmic[i] ? Math.log(start[i]) : start[i];
            if (!at.logarithmic[i]) {
                at.floors[i] = tolerances.absolute(i, accuracy.absolute());
                at.fed[i] = tolerances.isFed(i);
                at.peaks[i] = at.floors[i] / FINE;
                at.last[i] = start[i];
            }
        }
        at.rechart();
        return at;
    }

    /** For an orbit from a point of the chart of the rare states, which it keeps to wherever it can. */
    static Coordinates eager(RareStates rareStates, double[] point, double until, double tolerance) {
        CompiledSystem system = rareStates.system();
        double[] start = rareStates.chart().fromChart(point);
        double[] present = start.clone();
        Arrays.setAll(present, i -> start[i] == 0 && point[i] < 0 && point[i] > Chart.ABSENT / 2 ? TINY : start[i]);
        Positivity positivity = rareStates.positivity(present, until);
        Coordinates at = new Coordinates(system, point, positivity, tolerance, true);
        Lazy<StateSizes> sizes = new Lazy<>(() -> new StateSizes(system, rareStates.parameters(), start, 0, until));
        for (int i = 0; i < start.length; i++) {
            at.fed[i] = rareStates.isLogarithmic(i) && !rareStates.isFactored(i);
            at.logarithmic[i] = rareStates.isLogarithmic(i) && !(at.fed[i] && present[i] == 0);
            boolean unborn = at.fed[i] && !at.logarithmic[i];
            at.point[i] = unborn ? 0 : point[i];
            at.peaks[i] = unborn ? Math.min(rareStates.scale(i), sizes.get().of(i)) : rareStates.scale(i);
            at.floors[i] =
                    at.fed[i] ? Math.max(FINE, tolerance * RARE) * at.peaks[i] : tolerance * rareStates.resolution(i);
        }
        at.rechart();
        return at;
    }

    private void rechart() {
        frame = new Frame(Chart.of(smooth, i -> logarithmic[i]), positivity);
        anyFed = false;
        for (boolean one : fed) {
            anyFed |= one;
        }
    }

    Frame frame() {
        return frame;
    }

    double[] state() {
        double[] x = point.clone();
        frame.toStates(x);
        return x;
    }

    /** Multiplies a state by a factor. */
    void scale(int i, double factor) {
        point[i] = logarithmic[i] ? point[i] + Math.log(factor) : point[i] * factor;
    }

    double relativeTolerance(int i) {
        double least = fed[i] ? RATIO_ROUNDING : ROUNDING;
        return !logarithmic[i] ? Math.max(ROUNDING, tolerance) : Math.max(least, eager ? DEPTH_SHARE * tolerance : 0);
    }

    double absoluteTolerance(int i) {
        return logarithmic[i] ? tolerance : floors[i];
    }

    /** Looks at the end of a step, and returns whether the chart has changed. */
    boolean review() {
        if (!anyFed) {
            return false;
        }
        boolean due = false;
        for (int i = 0; i < point.length; i++) {
            due |= fed[i] && isDue(i, 1);
        }
        boolean changed = due && change(i -> isDue(i, ALONG));
        for (int i = 0; i < point.length; i++) {
            last[i] = point[i];
            peaks[i] = logarithmic[i] ? peaks[i] : Math.max(peaks[i], point[i]);
        }
        return changed;
    }

    private boolean isDue(int i, double ease) {
        double rare = Math.max(RARE * peaks[i], TINY);
        if (logarithmic[i]) {
            return point[i] < ABYSS / ease || !eager && point[i] > Math.log(rare * HYSTERESIS / ease);
        }
        boolean falling = point[i] < last[i];
        return point[i] > UNREADABLE && (eager ? falling || point[i] > rare : falling && point[i] < rare * ease);
    }

    private boolean change(IntPredicate which) {
        boolean changed = false;
        for (int i = 0; i < point.length; i++) {
            if (fed[i] && which.test(i)) {
                point[i] = logarithmic[i] ? Math.exp(point[i]) : Math.log(point[i]);
                last[i] = point[i];
                logarithmic[i] = !logarithmic[i];
                changed = true;
            }
        }
        if (changed) {
            rechart();
        }
        return changed;
    }

    /**
     * Raises each logarithm that lies far below what flows into it within a moment, as when transmission resumes in a
     * deep trough. That adds no more than the moment's inflow.
     */
    void raise(double time, double[] setting, double direction) {
        boolean any = hasRare();
        if (!any || direction < 0) {
            return;
        }
        ChartField field = new ChartField(frame.chart(), setting);
        double pace = smooth.byStates().pace(time, state(), setting);
        double moment = Math.max(
                PiecewiseRun.INSTANT * Math.abs(time), tolerance / (pace > 0 ? pace : 1) / MOMENTS_IN_TOLERANCE);
        double[] rate = new double[point.length];
        for (int round = 0; round < point.length && any; round++) {
            any = false;
            field.evaluate(time, point, rate);
            for (int i = 0; i < point.length; i++) {
                if (fed[i] && logarithmic[i] && rate[i] * moment > FLOODED) {
                    double raised = field.logarithmOfRate(time, point, i) + Math.log(moment);
                    any |= Double.isFinite(raised);
                    point[i] = Double.isFinite(raised) ? raised : point[i];
                }
            }
        }
    }

    /**
     * After a stall, gives up each logarithm that is singular there: of a population that something begins to feed, or
     * of one that reaches zero, which is then no logarithm again. Returns whether there was one.
     */
    boolean retreat(VectorField field, double time, double instant) {
        double[] rate = new double[point.length];
        double[] ahead = new double[point.length];
        double[] later = new double[point.length];
        field.evaluate(time, point, rate);
        Arrays.setAll(ahead, i -> point[i] + (logarithmic[i] && fed[i] ? 0 : instant * rate[i]));
        field.evaluate(time + instant, ahead, later);
        IntPredicate emptied = i -> logarithmic[i] && instant * rate[i] < -ABRUPT;
        IntPredicate born =
                i -> logarithmic[i] && point[i] < Math.log(RARE * peaks[i]) && !(instant * later[i] < ABRUPT);
        return abandon(emptied) | change(born);
    }

    /** Gives up some logarithms for good. */
    private boolean abandon(IntPredicate which) {
        boolean[] chosen = new boolean[point.length];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = fed[i] && which.test(i);
        }
        boolean changed = change(i -> chosen[i]);
        for (int i = 0; i < chosen.length; i++) {
            fed[i] &= !chosen[i];
        }
        return changed;
    }

    /**
     * Gives up the logarithm of each rare population that rounding feeds, as when its inflow is the difference of two
     * states that have become equal. Returns whether there was one.
     */
    boolean abandonNoise(VectorField field, double time, double[] setting) {
        double[] rate = new double[point.length];
        double[] shaken = new double[point.length];
        double[] moved = new double[point.length];
        Arrays.setAll(moved, i -> point[i] + ROUNDING * Math.sin(1 + 2.5 * i) * (logarithmic[i] ? 1 : point[i]));
        field.evaluate(time, point, rate);
        field.evaluate(time, moved, shaken);
        double[] own = smooth.byStates().diagonal(time, state(), setting);
        double digits = Math.max(tolerance, Flow.RELATIVE_TOLERANCE);
        return abandon(i -> logarithmic[i]
                && point[i] < Math.log(RARE * peaks[i])
                && Math.abs(shaken[i] - rate[i]) > digits * (Math.abs(own[i]) + Math.abs(rate[i])));
    }

    /** Whether a population that others feed is a logarithm just now. */
    boolean hasRare() {
        for (int i = 0; i < point.length; i++) {
            if (fed[i] && logarithmic[i]) {
                return true;
            }
        }
        return false;
    }
}
