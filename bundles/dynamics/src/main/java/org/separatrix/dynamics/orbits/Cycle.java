package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;

/** An isolated periodic orbit. Its extremes and its path are measured when first asked for. */
public final class Cycle {
    /** The first tolerance tried; a stiff cycle that takes too many steps with it gets a coarser one. */
    private static final double TOLERANCE = 1e-13;

    /** Gauss's rule of order 8 on a step, which matches the order of the steps. */
    private static final double[] NODES = {
        0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
    };

    private static final double[] WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };

    private final PhaseSpace space;
    private final double[] point;
    private final double period;
    private final Stability stability;
    private final int time;
    private final List<Complex> multipliers;
    private @Nullable Measures measures;

    /** From which sides a cycle attracts. */
    public enum Stability {
        STABLE,
        UNSTABLE,
        /** From one side only: two cycles have merged. */
        SEMISTABLE
    }

    private static final class Measures {
        final List<double[]> path = new ArrayList<>();
        final double[] least;
        final double[] greatest;
        double divergence;

        Measures(double[] start) {
            least = start.clone();
            greatest = start.clone();
        }
    }

    /**
     * A cycle through a point of the chart.
     *
     * @param time the direction of time in which it can be followed without drifting off
     * @param multipliers all but the trivial one; none in the plane, where Liouville's formula gives it
     */
    public Cycle(
            PhaseSpace space, double[] point, double period, Stability stability, int time, List<Complex> multipliers) {
        this.space = space;
        this.point = unwound(space.region(), point);
        this.period = period;
        this.stability = stability;
        this.time = time;
        this.multipliers = List.copyOf(multipliers);
    }

    /** The point with each angle in its first turn. */
    private static double[] unwound(StateRegion domain, double[] point) {
        double[] unwound = point.clone();
        for (int i = 0; i < point.length; i++) {
            double turn = domain.turn(i);
            unwound[i] -= turn > 0 ? turn * Math.floor((point[i] - domain.low(i)) / turn + 1e-6) : 0;
        }
        return unwound;
    }

    /** The period. */
    public double period() {
        return period;
    }

    /** From which sides it attracts. */
    public Stability stability() {
        return stability;
    }

    /** A state on the cycle. */
    public double[] state() {
        return space.fromChart(point);
    }

    /** A point of the chart on the cycle. */
    public double[] point() {
        return point.clone();
    }

    /** The Floquet multipliers without the trivial one. One beyond the range of a double is the nearest in it. */
    public List<Complex> multipliers() {
        return multipliers.isEmpty() && point.length > 1
                ? List.of(new Complex(Math.min(Double.MAX_VALUE, Math.exp(logMultiplier()))))
                : multipliers;
    }

    /** The integral of the divergence over a period: the logarithm of the product of the multipliers. */
    public double logMultiplier() {
        return measures().divergence;
    }

    /** Whether a state is an angle that makes whole turns in a period. */
    public boolean goesRound(int i) {
        double turn = space.region().turn(i);
        return turn > 0 && Math.abs(path().get(path().size() - 1)[i] - path().get(0)[i]) > turn / 2;
    }

    /** The least value of each state. */
    public double[] min() {
        return space.fromChart(measures().least);
    }

    /** The greatest value of each state. */
    public double[] max() {
        return space.fromChart(measures().greatest);
    }

    /** States around the cycle in the direction of time; the last is the first, but for the turns of an angle. */
    public List<double[]> path() {
        return Collections.unmodifiableList(measures().path);
    }

    /** Takes points of the chart around a cycle that is too slow to be followed by the clock, and its log multiplier. */
    public synchronized void adopt(List<double[]> points, double divergence) {
        Measures found = new Measures(point);
        for (double[] each : points) {
            found.path.add(time < 0 ? 0 : found.path.size(), space.fromChart(each));
            Arrays.setAll(found.least, i -> Math.min(found.least[i], each[i]));
            Arrays.setAll(found.greatest, i -> Math.max(found.greatest[i], each[i]));
        }
        found.divergence = divergence;
        measures = found;
    }

    private synchronized Measures measures() {
        if (measures == null) {
            measures = measure(TOLERANCE);
        }
        return measures;
    }

    private Measures measure(double tolerance) {
        Measures found = new Measures(point);
        Orbit orbit = Orbit.inChart(space, point, time, tolerance, Monitor.NONE)
                .until(period)
                .withBudget(tolerance < 1e-8 ? 10_000 : 1_000_000);
        found.path.add(state());
        while (orbit.step()) {
            for (int k = 0; k < NODES.length; k++) {
                double[] inside = orbit.pointAt(NODES[k]);
                found.divergence += WEIGHTS[k] * orbit.stepLength() * space.divergence(inside);
                found.path.add(space.fromChart(inside));
            }
            for (int i = 0; i < point.length; i++) {
                double value = (orbit.turned(i) == 0 ? orbit.point() : orbit.pointAt(orbit.turningPoint(i)))[i];
                found.least[i] = Math.min(found.least[i], value);
                found.greatest[i] = Math.max(found.greatest[i], value);
            }
        }
        if (orbit.time() < period && tolerance < 1e-8) {
            return measure(100 * tolerance);
        }
        found.divergence += Saltation.logVolume(space, point, time, period);
        double[] last = state();
        for (int i = 0; i < last.length; i++) {
            last[i] = space.region().turn(i) > 0
                    ? orbit.state()[i] - space.offset(i, orbit.state()[i], last[i])
                    : last[i];
        }
        found.path.add(last);
        if (time < 0) {
            Collections.reverse(found.path);
        }
        return found;
    }

    @Override
    public String toString() {
        return stability + " cycle of period " + period + " through " + Arrays.toString(state());
    }
}
