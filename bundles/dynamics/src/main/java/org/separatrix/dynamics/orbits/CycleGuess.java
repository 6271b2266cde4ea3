package org.separatrix.dynamics.orbits;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.separatrix.numerics.continuation.Vectors;

/** One period of an orbit, as points of the chart by their phases from 0 to 1: a first guess for collocation. */
public final class CycleGuess {
    /** A step of high order is long, so the chords between which a guess is read need many points in it. */
    private static final int POINTS_PER_STEP = 16;

    private final TreeMap<Double, double[]> points = new TreeMap<>();

    /** Follows the orbit, whichever way in time it runs. */
    public CycleGuess(Orbit orbit, double period) {
        this(orbit, period, POINTS_PER_STEP);
    }

    /** The same with fewer points in a step, which do to recognise the cycle by. */
    CycleGuess(Orbit orbit, double period, int perStep) {
        orbit.until(period);
        points.put(orbit.direction() > 0 ? 0.0 : 1.0, orbit.point().clone());
        while (orbit.step()) {
            for (int k = 1; k <= perStep; k++) {
                double phase = orbit.timeAt((double) k / perStep) / period;
                points.put(orbit.direction() > 0 ? phase : 1 - phase, orbit.pointAt((double) k / perStep));
            }
        }
    }

    /** The points in the direction of time. */
    List<double[]> points() {
        return List.copyOf(points.values());
    }

    /** The point at a phase, on the chord between its neighbours. */
    public double[] at(double phase) {
        Map.Entry<Double, double[]> before = points.floorEntry(phase);
        Map.Entry<Double, double[]> after = points.higherEntry(phase);
        if (before == null || after == null) {
            return (before == null ? points.firstEntry() : before).getValue();
        }
        double share = (phase - before.getKey()) / (after.getKey() - before.getKey());
        return Vectors.along(Vectors.times(1 - share, before.getValue()), share, after.getValue());
    }
}
