package org.separatrix.bifurcation.diagram;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.numerics.continuation.Vectors;

/** One period of an orbit, as a first guess for collocation: the coordinates of a subspace at each phase from 0 to 1. */
final class CycleGuess implements DoubleFunction<double[]> {

    /** The orbit is followed more finely than a mesh resolves it, so that a weakly attracting one still closes. */
    static final double TOLERANCE = 1e-10;

    /** A step of high order is long, so the chords between which the guess is read need many points in it. */
    private static final int POINTS_PER_STEP = 16;

    private final TreeMap<Double, double[]> points = new TreeMap<>();

    /** Follows the orbit, whichever way in time it runs. */
    CycleGuess(SubspaceFlow chart, Orbit orbit, double period) {
        orbit.until(period);
        add(chart, orbit, 0, orbit.point());
        while (orbit.step()) {
            for (int k = 1; k <= POINTS_PER_STEP; k++) {
                double share = (double) k / POINTS_PER_STEP;
                add(chart, orbit, orbit.timeAt(share) / period, orbit.pointAt(share));
            }
        }
    }

    private void add(SubspaceFlow chart, Orbit orbit, double phase, double[] point) {
        PhaseSpace space = orbit.space();
        double[] y = chart.coordinates(space.fromChart(point));
        for (int k = 0; k < y.length; k++) {
            int state = chart.subspace().state(k);
            y[k] = chart.isLogarithmic(k) && space.isLogarithmic(state) ? point[state] : y[k];
        }
        points.put(orbit.direction() > 0 ? phase : 1 - phase, y);
    }

    @Override
    public double[] apply(double phase) {
        Map.Entry<Double, double[]> before = points.floorEntry(phase);
        Map.Entry<Double, double[]> after = points.higherEntry(phase);
        if (before == null || after == null) {
            return (before == null ? points.firstEntry() : before).getValue();
        }
        double share = (phase - before.getKey()) / (after.getKey() - before.getKey());
        return Vectors.along(Vectors.times(1 - share, before.getValue()), share, after.getValue());
    }
}
