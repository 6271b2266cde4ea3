package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Monitor;

/**
 * What is measured around a cycle.
 *
 * @param path states in the direction of time; the last is the first, but for the turns of an angle
 * @param min the least value of each state
 * @param max the greatest value of each state
 * @param logMultiplier the integral of the divergence over a period
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record CycleOutline(Supplier<List<double[]>> path, double[] min, double[] max, double logMultiplier) {
    /** The first tolerance tried, near the rounding of a double. */
    private static final double FINEST = 1e-13;

    /** A stiff cycle that takes too many steps gets a tolerance so many times coarser. */
    private static final double COARSENING = 100;

    /** The first tolerance above this is the last, and gets more steps: a coarser one would lose digits that are shown. */
    private static final double COARSEST = 1e-8;

    /** A search may be allowed only so many polls of its monitor, and measuring what it found must not use them up. */
    private static final int STEPS_PER_POLL = 64;

    private static final int FEW_STEPS = 10_000;
    private static final int MOST_STEPS = 1_000_000;

    /** Gauss's rule of order 8 on a step, which matches the order of the steps. */
    private static final double[] NODES = {
        0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
    };

    private static final double[] WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };

    /** The one multiplier of a cycle in the plane, by Liouville's formula. */
    List<Complex> inPlane() {
        return List.of(new Complex(VariationalEquation.bounded(logMultiplier)));
    }

    /** Follows the orbit of a point of the chart for one period, in a direction of time. */
    static CycleOutline followed(PhaseSpace space, double[] point, int time, double period, Monitor monitor) {
        int[] asked = {0};
        return followed(
                space, point, time, period, FINEST, () -> asked[0]++ % STEPS_PER_POLL == 0 && monitor.isCancelled());
    }

    private static CycleOutline followed(
            PhaseSpace space, double[] point, int time, double period, double tolerance, Monitor monitor) {
        Orbit orbit = Orbit.inChart(space, point, time, tolerance, monitor)
                .until(period)
                .withBudget(tolerance < COARSEST ? FEW_STEPS : MOST_STEPS);
        List<double[]> path = new ArrayList<>(List.of(space.fromChart(point)));
        double[] least = point.clone();
        double[] greatest = point.clone();
        double divergence = 0;
        while (orbit.step()) {
            for (int k = 0; k < NODES.length; k++) {
                double[] inside = orbit.pointAt(NODES[k]);
                divergence += WEIGHTS[k] * orbit.stepLength() * space.divergence(inside);
                path.add(space.fromChart(inside));
            }
            for (int i = 0; i < point.length; i++) {
                double value = (orbit.turned(i) == 0 ? orbit.point() : orbit.pointAt(orbit.turningPoint(i)))[i];
                least[i] = Math.min(least[i], value);
                greatest[i] = Math.max(greatest[i], value);
            }
        }
        if (orbit.time() < period && tolerance < COARSEST) {
            return followed(space, point, time, period, COARSENING * tolerance, monitor);
        }
        divergence += Saltation.logVolume(space, point, time, period, monitor);
        double[] last = space.fromChart(point);
        Arrays.setAll(
                last,
                i -> space.region().turn(i) > 0
                        ? orbit.state()[i] - space.offset(i, orbit.state()[i], last[i])
                        : last[i]);
        path.add(last);
        if (time < 0) {
            Collections.reverse(path);
        }
        return new CycleOutline(() -> path, space.fromChart(least), space.fromChart(greatest), divergence);
    }
}
