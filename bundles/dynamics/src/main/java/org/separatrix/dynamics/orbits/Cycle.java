package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;

/**
 * An isolated periodic orbit, however it was found: by a return map, by shooting or by collocation. Its extremes and its
 * path are measured when first asked for.
 */
public final class Cycle {
    /** An angle that rounding has put this share of a turn below its first turn is left there. */
    private static final double SEAM = 1e-6;

    private final UnaryOperator<double[]> fromChart;
    private final IntToDoubleFunction turns;
    private final double[] point;
    private final double period;
    private final Stability stability;
    private final int time;
    private final Supplier<List<Complex>> multipliers;
    private Supplier<CycleOutline> outline;

    /**
     * A cycle through a point of the chart.
     *
     * @param time the direction of time in which it can be followed without drifting off
     * @param multipliers all but the trivial one; none in the plane, where Liouville's formula gives it
     * @param monitor that of its search, which also cancels the measuring
     */
    public Cycle(
            PhaseSpace space,
            double[] point,
            double period,
            Stability stability,
            int time,
            List<Complex> multipliers,
            Monitor monitor) {
        fromChart = space::fromChart;
        turns = space.region()::turn;
        double[] start = unwound(space.region(), point);
        this.point = start;
        this.period = period;
        this.stability = stability;
        this.time = time;
        List<Complex> given = List.copyOf(multipliers);
        this.multipliers = () -> given.isEmpty() && start.length > 1
                ? List.of(new Complex(VariationalEquation.bounded(logMultiplier())))
                : given;
        outline = new Lazy<>(() -> CycleOutline.followed(space, start, time, period, monitor));
    }

    /**
     * A cycle that is known all round, in the states themselves.
     *
     * @param turns for each state, its whole turn if it is an angle, else 0
     * @param multipliers all but the trivial one; none if they are lost
     */
    public Cycle(
            double[] state,
            IntToDoubleFunction turns,
            double period,
            Stability stability,
            List<Complex> multipliers,
            Supplier<CycleOutline> outline) {
        fromChart = double[]::clone;
        this.turns = turns;
        point = state.clone();
        this.period = period;
        this.stability = stability;
        time = 1;
        this.multipliers = () -> multipliers;
        this.outline = new Lazy<>(outline);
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
        return fromChart.apply(point);
    }

    /** A point on the cycle, in the coordinates in which it was given. */
    public double[] point() {
        return point.clone();
    }

    /** The Floquet multipliers without the trivial one. One beyond the range of a double is the nearest in it. */
    public List<Complex> multipliers() {
        return multipliers.get();
    }

    /** The integral of the divergence over a period: the logarithm of the product of the multipliers. */
    public double logMultiplier() {
        return outline().logMultiplier();
    }

    /** Whether a state is an angle that makes whole turns in a period. */
    public boolean goesRound(int i) {
        double turn = turns.applyAsDouble(i);
        return turn > 0 && Math.abs(path().get(path().size() - 1)[i] - path().get(0)[i]) > turn / 2;
    }

    /** The least value of each state. */
    public double[] min() {
        return outline().min().clone();
    }

    /** The greatest value of each state. */
    public double[] max() {
        return outline().max().clone();
    }

    /** States around the cycle in the direction of time; the last is the first, but for the turns of an angle. */
    public List<double[]> path() {
        return Collections.unmodifiableList(outline().path().get());
    }

    /** Takes points of the chart around a cycle that is too slow to be followed by the clock, and its log multiplier. */
    public synchronized void adopt(List<double[]> points, double divergence) {
        List<double[]> path = new ArrayList<>();
        double[] least = point.clone();
        double[] greatest = point.clone();
        for (double[] each : points) {
            path.add(time < 0 ? 0 : path.size(), fromChart.apply(each));
            Arrays.setAll(least, i -> Math.min(least[i], each[i]));
            Arrays.setAll(greatest, i -> Math.max(greatest[i], each[i]));
        }
        CycleOutline given =
                new CycleOutline(() -> path, fromChart.apply(least), fromChart.apply(greatest), divergence);
        outline = () -> given;
    }

    private synchronized CycleOutline outline() {
        return outline.get();
    }

    @Override
    public String toString() {
        return stability + " cycle of period " + period + " through " + Arrays.toString(state());
    }
}
