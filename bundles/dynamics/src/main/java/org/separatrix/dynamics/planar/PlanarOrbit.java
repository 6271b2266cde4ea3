package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * An orbit in the plane that leaps where doubles cannot follow it: over a {@link SlowEscape}, and over a {@link WallPassage} of the
 * polygon around it. It keeps count of the time that it skips.
 */
final class PlanarOrbit {
    /** Below this logarithm of its scale, a recovering population does not yet disturb the other. */
    private static final double UNFELT = -100;

    /** Down to this logarithm of its distance from a wall, a plain orbit keeps six digits of it. */
    private static final double SHALLOW = -11;

    /** Each leap begins a new budget of steps. */
    private static final int MOST_LEAPS = 100;

    /** The points that are kept of a step: an even number, for Simpson's rule. */
    private static final int POINTS_IN_STEP = 16;

    private final PhaseSpace space;
    private final @Nullable SaddlePolygon polygon;
    private final double tolerance;
    private final Monitor monitor;
    private Orbit orbit;
    private @Nullable SlowEscape ahead;
    private @Nullable SlowEscape behind;
    private double entry = -1;
    private int leaps;
    private double skipped;
    private double recovery;
    private double contraction;
    private double depth;
    private @Nullable List<double[]> points;
    private double divergence;

    /** The orbit from a point of the chart, which may lie in a polygon. */
    PlanarOrbit(
            PhaseSpace space,
            @Nullable SaddlePolygon polygon,
            double[] point,
            int time,
            double tolerance,
            Monitor monitor) {
        this.space = space;
        this.polygon = polygon;
        this.tolerance = tolerance;
        this.monitor = monitor;
        orbit = Orbit.inChart(space, point, time, tolerance, monitor);
    }

    /** The stretch since the last leap. */
    Orbit orbit() {
        return orbit;
    }

    /** Goes on from another point of the chart. */
    void leapTo(double[] point) {
        orbit = Orbit.inChart(space, point, orbit.direction(), tolerance, monitor);
        ahead = null;
        entry = -1;
        leaps++;
    }

    /** Takes a step; false if the orbit has ended. */
    boolean step() {
        if (orbit.steps() > 0) {
            keep(entry < 0 ? 1 : entry);
        }
        if (ahead != null) {
            skipped += orbit.time() + ahead.duration() + recovery;
            recovery = 0;
            behind = ahead;
            leapTo(ahead.landing());
        } else if (entry >= 0 && polygon != null) {
            WallPassage passage = WallPassage.from(
                            polygon, orbit.pointAt(entry), orbit.direction(), tolerance, this::keep)
                    .orElse(null);
            if (passage == null) {
                return false;
            }
            skipped += orbit.timeAt(entry) + passage.duration();
            depth = Math.min(depth, passage.depth());
            leapTo(passage.landing());
        }
        if (leaps > MOST_LEAPS || !orbit.step()) {
            return false;
        }
        ahead = SlowEscape.of(orbit).orElse(null);
        entry = polygon == null ? -1 : WallPassage.entry(polygon, orbit);
        int rare = behind == null ? -1 : 1 - behind.axis();
        if (behind != null
                && orbit.velocity()[rare] > 0
                && orbit.point()[rare] < Math.log(space.scale(rare)) + UNFELT) {
            recovery = behind.debt() / orbit.velocity()[rare];
            contraction = recovery * space.divergence(orbit.point());
        }
        return true;
    }

    /** Where the orbit ends, once that is sure; never just before a leap. */
    Optional<LimitSet> limitSet() {
        return ahead != null || entry >= 0 ? Optional.empty() : orbit.limitSet();
    }

    /** Whether it has leapt. */
    boolean hasLeapt() {
        return leaps > 0;
    }

    /** Whether the last step was the first after a leap. */
    boolean hasLanded() {
        return hasLeapt() && orbit.steps() == 1;
    }

    /** Whether a plain orbit would have gone astray on the way. */
    boolean isDeep() {
        return behind != null || depth < SHALLOW;
    }

    /** The time since the start, at a fraction of the last step. */
    double timeAt(double fraction) {
        return skipped + recovery + orbit.timeAt(fraction);
    }

    /** Makes an orbit that has not yet begun keep its path. */
    void record() {
        points = new ArrayList<>(List.of(orbit.point().clone()));
    }

    /** The cycle along the path that was kept, up to a fraction of the last step. */
    Optional<Cycle> closeAt(double fraction, double period, Stability stability) {
        keep(fraction);
        return Optional.ofNullable(points)
                .map(kept -> Cycle.along(space, kept, period, stability, orbit.direction(), divergence + contraction));
    }

    private void keep(double fraction) {
        if (points != null) {
            keep(part -> orbit.pointAt(part * fraction), fraction * orbit.stepLength());
        }
    }

    private void keep(DoubleFunction<double[]> step, double duration) {
        for (int k = 0; points != null && k <= POINTS_IN_STEP; k++) {
            double[] point = step.apply((double) k / POINTS_IN_STEP);
            double weight = k % POINTS_IN_STEP == 0 ? 1 : 2 + 2 * (k % 2);
            divergence += weight * duration / (3 * POINTS_IN_STEP) * space.divergence(point);
            points.add(point);
        }
    }
}
