package org.separatrix.dynamics.planar;

import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;

/** An orbit in the plane that leaps wherever it would {@link Creep}, and keeps count of the time that it skips. */
final class Voyage {
    /** Below this logarithm of its scale, a recovering population does not yet disturb the other. */
    private static final double UNFELT = -100;

    /** Each leap begins a new budget of steps. */
    private static final int MOST_LEAPS = 20;

    private final double tolerance;
    private final Monitor monitor;
    private Orbit orbit;
    private @Nullable Creep ahead;
    private @Nullable Creep behind;
    private int leaps;
    private double skipped;
    private double recovery;
    private double divergence;

    /** The orbit from a point of the chart. */
    Voyage(PhaseSpace space, double[] point, int time, double tolerance, Monitor monitor) {
        this.tolerance = tolerance;
        this.monitor = monitor;
        orbit = Orbit.inChart(space, point, time, tolerance, monitor);
    }

    /** The stretch since the last leap. */
    Orbit orbit() {
        return orbit;
    }

    /** Takes a step; false if the orbit has ended. */
    boolean step() {
        if (ahead != null) {
            skipped += orbit.time() + ahead.duration() + recovery;
            recovery = 0;
            orbit = Orbit.inChart(orbit.space(), ahead.landing(), orbit.direction(), tolerance, monitor);
            behind = ahead;
            leaps++;
        }
        if (leaps > MOST_LEAPS || !orbit.step()) {
            return false;
        }
        ahead = Creep.of(orbit).orElse(null);
        int rare = behind == null ? -1 : 1 - behind.axis();
        if (behind != null
                && orbit.velocity()[rare] > 0
                && orbit.point()[rare] < Math.log(orbit.space().scale(rare)) + UNFELT) {
            recovery = behind.debt() / orbit.velocity()[rare];
            divergence = orbit.space().divergence(orbit.point());
        }
        return true;
    }

    /** Whether the next step is a leap. Then the orbit's fate, which would be a standstill, does not count. */
    boolean isCreeping() {
        return ahead != null;
    }

    /** Whether it has leapt. */
    boolean hasLeapt() {
        return behind != null;
    }

    /** The time since the start, at a fraction of the last step. */
    double timeAt(double fraction) {
        return skipped + recovery + orbit.timeAt(fraction);
    }

    /** The integral of the divergence while the rare population made up for the last leap, which dwarfs the rest. */
    double contraction() {
        return recovery * divergence;
    }
}
