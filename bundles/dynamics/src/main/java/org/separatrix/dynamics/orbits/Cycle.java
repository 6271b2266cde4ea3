package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.LimitCycle;
import org.separatrix.api.dynamics.Stability;

/**
 * An isolated periodic orbit, however it was found: by a return map, by shooting or by collocation. One that was found in a
 * {@link PhaseSpace} is in the states of that space, and is put into all those of the model before it is reported.
 *
 * @param point a point on it in the chart of its space; the state itself where there is no chart
 * @param state the state there
 * @param floquet all multipliers but the trivial one; none if they are lost
 * @param outline its extremes and its path, which may be measured only when first asked for
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record Cycle(
        double[] point,
        double[] state,
        double period,
        Stability stability,
        Supplier<List<Complex>> floquet,
        Supplier<CycleOutline> outline)
        implements LimitCycle {
    /** An angle that rounding has put this share of a turn below its first turn is left there. */
    private static final double SEAM = 1e-6;

    /**
     * The cycle through a point of the chart.
     *
     * @param time the direction of time in which it can be followed without drifting off
     * @param multipliers all but the trivial one; none in the plane, where Liouville's formula gives it
     * @param monitor that of its search, which also cancels the measuring
     */
    public static Cycle through(
            PhaseSpace space,
            double[] point,
            double period,
            Stability stability,
            int time,
            List<Complex> multipliers,
            Monitor monitor) {
        double[] start = unwound(space.region(), point);
        Lazy<CycleOutline> outline = new Lazy<>(() -> CycleOutline.followed(space, start, time, period, monitor));
        List<Complex> given = List.copyOf(multipliers);
        Supplier<List<Complex>> floquet =
                () -> given.isEmpty() && start.length > 1 ? outline.get().inPlane() : given;
        return new Cycle(start, space.fromChart(start), period, stability, floquet, outline);
    }

    /** A cycle of the plane that is too slow to be followed by the clock, from points of the chart in a direction of time. */
    public static Cycle along(
            PhaseSpace space,
            List<double[]> points,
            double period,
            Stability stability,
            int time,
            double logMultiplier) {
        double[] start = unwound(space.region(), points.get(0));
        List<double[]> path =
                new ArrayList<>(points.stream().map(space::fromChart).toList());
        if (time < 0) {
            Collections.reverse(path);
        }
        CycleOutline outline =
                new CycleOutline(() -> path, Polyline.extreme(path, -1), Polyline.extreme(path, 1), logMultiplier);
        return new Cycle(start, space.fromChart(start), period, stability, outline::inPlane, () -> outline);
    }

    /** The point with each angle in its first turn. */
    private static double[] unwound(StateRegion region, double[] point) {
        double[] unwound = point.clone();
        for (int i = 0; i < point.length; i++) {
            double turn = region.turn(i);
            unwound[i] -= turn > 0 ? turn * Math.floor((point[i] - region.low(i)) / turn + SEAM) : 0;
        }
        return unwound;
    }

    /** A multiplier beyond the range of a double is the nearest in it. */
    @Override
    public List<Complex> multipliers() {
        return floquet.get();
    }

    /** The integral of the divergence over a period: the logarithm of the product of the multipliers. */
    public double logMultiplier() {
        return outline.get().logMultiplier();
    }

    /** Whether a state of its space is an angle that makes whole turns in a period. */
    public boolean goesRound(PhaseSpace space, int i) {
        return space.isTurned(i, path().get(path().size() - 1), path().get(0));
    }

    @Override
    public double[] min() {
        return outline.get().min().clone();
    }

    @Override
    public double[] max() {
        return outline.get().max().clone();
    }

    /** The {@link #points} without a copy; they must not be changed. */
    public List<double[]> path() {
        return outline.get().path().get();
    }

    @Override
    public List<double[]> points() {
        return path().stream().map(double[]::clone).toList();
    }

    @Override
    public String toString() {
        return stability + " cycle of period " + period + " through " + Arrays.toString(state);
    }
}
