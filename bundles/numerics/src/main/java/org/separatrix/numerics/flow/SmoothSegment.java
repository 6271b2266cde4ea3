package org.separatrix.numerics.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.ProgramRange;
import org.separatrix.numerics.field.Switches;
import org.separatrix.toolbox.stepping.TangentStep;

/** A stretch of a trajectory between jumps: the modes are held, but for those of surfaces along which it slides. */
final class SmoothSegment {
    /** The states are taken to be nearly parabolas over each of so many parts of a step. */
    private static final int PARTS = 8;

    /** A state may turn so much further out than its parabola does, as a part of the parabola's bend. */
    private static final double SLACK = 0.25;

    /** How many boxes may be tried in one part, before only its points are tested. */
    private static final int MOST_BOXES = 400;

    /** How far, as a fraction of the step, the two sides of a surface are looked at. */
    private static final double ASIDE = 1e-7;

    private final Switches switches;
    private final double[] near;
    private final List<Sliding.Surface> surfaces;
    private final Sliding sliding;
    private final boolean entered;
    private int boxes;

    /** The last time found before a jump, and the first one after it. */
    record Jump(double before, double after) {}

    private SmoothSegment(Switches switches, double[] near, List<Sliding.Surface> surfaces, boolean entered) {
        this.switches = switches;
        this.near = near;
        this.surfaces = surfaces;
        this.entered = entered;
        sliding = new Sliding(switches, near, surfaces);
    }

    static SmoothSegment at(Switches switches, double t, double[] x, double[] parameters) {
        return new SmoothSegment(switches, switches.settingAt(t, x, parameters), List.of(), false);
    }

    /** The parameters of the smooth system, which must not be changed. */
    double[] setting() {
        return near;
    }

    /** Whether the segment began by meeting a surface that it does not cross. */
    boolean hasEnteredSurface() {
        return entered;
    }

    /** What follows this segment at a point just past a jump, which lay in a step of this signed length. */
    SmoothSegment next(double t, double[] x, double step) {
        double[] actual = switches.settingAt(t, x, near);
        if (switches.usesStates()) {
            // On a surface itself heav(u) and heav(-u) are both 1, which is the field of neither side.
            SmoothSegment between = between(side(t, x, -ASIDE * step), side(t, x, ASIDE * step), t, x, actual);
            if (between.entered) {
                return between;
            }
        }
        return between(near, actual, t, x, actual);
    }

    /**
     * The logarithm of the factor by which volumes change on passing from an earlier segment into this one at a point: the
     * ratio of the speeds across the surface, or zero where sliding begins.
     */
    double logVolumeSince(SmoothSegment earlier, double t, double[] x) {
        if (entered) {
            return Double.NEGATIVE_INFINITY;
        }
        for (int k = 0; k < switches.count(); k++) {
            if (switches.usesStates(k)
                    && earlier.isWatched(k)
                    && !same(switches.mode(earlier.near, k), switches.mode(near, k))) {
                double ratio = switches.speed(k, t, x, near) / switches.speed(k, t, x, earlier.near);
                return ratio > 0 ? Math.log(ratio) : 0;
            }
        }
        return 0;
    }

    private double[] side(double t, double[] x, double time) {
        double[] rate = new double[switches.smooth().dimension()];
        switches.smooth().rates(t, x, near, rate);
        double[] moved = new double[rate.length];
        new TangentStep(0, time, x, rate).interpolate(time, moved);
        return switches.settingAt(t + time, moved, near);
    }

    private SmoothSegment between(double[] before, double[] beyond, double t, double[] x, double[] actual) {
        int[] changed = IntStream.range(0, switches.count())
                .filter(k -> switches.usesStates(k) && isWatched(k))
                .filter(k -> !same(switches.mode(before, k), switches.mode(beyond, k)))
                .toArray();
        Sliding.Surface met = new Sliding.Surface(changed, beyond);
        List<Sliding.Surface> kept = new ArrayList<>(surfaces);
        if (changed.length > 0) {
            kept.add(met);
        }
        while (true) {
            double[] held = actual.clone();
            kept.forEach(surface -> switches.copyModes(surface.modes(), surface == met ? before : near, held));
            int loose = new Sliding(switches, held, kept).lastLoose(t, x);
            if (loose < 0) {
                return new SmoothSegment(switches, held, kept, kept.contains(met));
            }
            kept.remove(loose);
        }
    }

    private static boolean same(double a, double b) {
        return a == b || Double.isNaN(a) && Double.isNaN(b);
    }

    private boolean isWatched(int k) {
        return !sliding.mixes(k);
    }

    /** Whether the segment no longer holds at a point. */
    boolean isOver(double t, double[] x) {
        double[] tests = switches.tests(t, x, near);
        for (int k = 0; k < tests.length; k++) {
            if (isWatched(k) && !same(tests[k], switches.mode(near, k))) {
                return true;
            }
        }
        return sliding.lastLoose(t, x) >= 0;
    }

    /** The first jump within a step, if there is one. */
    @Nullable
    Jump firstJump(Step step) {
        int parts = switches.usesStates() ? PARTS : 1;
        double resolution = Math.ulp(Math.max(Math.abs(step.from()), Math.abs(step.until())));
        double[] left = point(step, step.from());
        for (int k = 1; k <= parts; k++) {
            double[] right =
                    point(step, k == parts ? step.until() : step.from() + (step.until() - step.from()) * k / parts);
            boxes = 0;
            Jump jump = search(step, left, right, resolution);
            if (jump != null) {
                return jump;
            }
            left = right;
        }
        return null;
    }

    private @Nullable Jump search(Step step, double[] left, double[] right, double resolution) {
        double from = left[left.length - 1];
        double until = right[right.length - 1];
        boolean over = isOver(until, right);
        double[] middle = point(step, from + (until - from) / 2);
        if (Math.abs(until - from) <= resolution || !over && !(boxes++ < MOST_BOXES && mayJump(left, middle, right))) {
            return over ? new Jump(from, until) : null;
        }
        Jump early = search(step, left, middle, resolution);
        return early == null ? search(step, middle, right, resolution) : early;
    }

    /** The states, and after them the time. */
    private double[] point(Step step, double time) {
        double[] point = new double[switches.smooth().dimension() + 1];
        if (switches.usesStates()) {
            double[] state = new double[point.length - 1];
            step.interpolate(time, state);
            System.arraycopy(state, 0, point, 0, state.length);
        }
        point[point.length - 1] = time;
        return point;
    }

    private boolean mayJump(double[] left, double[] middle, double[] right) {
        double[] least = new double[left.length];
        double[] most = new double[left.length];
        for (int i = 0; i < left.length; i++) {
            least[i] = Math.min(left[i], right[i]);
            most[i] = Math.max(left[i], right[i]);
            double slope = (right[i] - left[i]) / 2;
            double bend = (left[i] + right[i]) / 2 - middle[i];
            if (i < left.length - 1 && Math.abs(slope) < (2 + SLACK) * Math.abs(bend)) {
                double vertex = middle[i] - slope * slope / (4 * bend) - SLACK * bend;
                least[i] = Math.min(least[i], vertex);
                most[i] = Math.max(most[i], vertex);
            }
        }
        ProgramRange tests = switches.tests(least, most, near);
        for (int k = 0; k < switches.count(); k++) {
            if (isWatched(k) && tests.low(k) != tests.high(k)) {
                return true;
            }
        }
        return false;
    }

    /** The field in a chart of the smooth system. */
    VectorField field(Chart chart) {
        return surfaces.isEmpty() ? chart.field(near) : sliding.field(chart);
    }
}
