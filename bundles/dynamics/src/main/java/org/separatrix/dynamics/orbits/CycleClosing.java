package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.periodic.AutonomousSystem;
import org.separatrix.numerics.periodic.Multiplier;
import org.separatrix.numerics.periodic.PeriodicOrbit;
import org.separatrix.numerics.periodic.PeriodicOrbits;

/**
 * Closes an orbit that nearly returns, in the states that are present on it: by collocation, and by shooting where that
 * fails or its multipliers contradict Liouville's formula. The multipliers of a group of populations that is absent
 * are the factors by which it would grow in a period.
 */
final class CycleClosing implements AutonomousSystem {
    /** The logarithms of the multipliers add up to the integral of the divergence, within this part of it. */
    private static final double LIOUVILLE = 1e-3;

    /** The tolerance of the orbit that serves as a first guess, and to recognise the cycle by. */
    private static final double SKETCH = 1e-8;

    private final PhaseSpace space;
    private final int[] present;
    private final int[] absent;
    private final Monitor monitor;

    /** In the face of the state space on which a point of the chart lies. */
    CycleClosing(PhaseSpace space, double[] start, Monitor monitor) {
        this.space = space;
        this.monitor = monitor;
        present = IntStream.range(0, start.length)
                .filter(i -> PhaseSpace.isPresent(start[i]))
                .toArray();
        absent = IntStream.range(0, start.length)
                .filter(i -> !PhaseSpace.isPresent(start[i]))
                .toArray();
    }

    /**
     * The cycle near the orbit from a point of the chart, if there is one.
     *
     * @param close whether the orbit misses its start so narrowly that shooting is worth a try
     */
    Optional<Cycle> near(double[] start, double period, boolean close) {
        CycleGuess guess = new CycleGuess(sketch(start), period);
        List<double[]> points = guess.points();
        boolean goesRound =
                Arrays.stream(present).anyMatch(i -> space.isTurned(i, points.get(points.size() - 1), start));
        if (points.size() < 2 || present.length < (goesRound ? 1 : 2)) {
            return Optional.empty();
        }
        Optional<double[]> clear = Saltation.clearOfJumps(space, start, period, monitor);
        Shooting shooting = new Shooting(space, present, clear.isPresent(), monitor);
        if (clear.isPresent()) {
            return shooting.near(clear.get(), period).flatMap(this::cycle);
        }
        Optional<PeriodicOrbit> collocated =
                goesRound ? Optional.empty() : collocate(period, phase -> restrict(guess.at(phase)));

        Optional<Shooting.Shot> shot = collocated.isPresent()
                ? audited(collocated.get())
                        .or(() -> shooting.near(
                                embed(collocated.get().at(0)), collocated.get().period()))
                : close || goesRound ? shooting.near(start, period) : Optional.empty();
        return shot.flatMap(this::cycle);
    }

    /** With many states this takes seconds, so the time limit cancels it. */
    private Optional<PeriodicOrbit> collocate(double period, DoubleFunction<double[]> profile) {
        try {
            return PeriodicOrbits.near(
                    this, new double[0], period, profile, () -> monitor.isCancelled() || monitor.isOutOfTime());
        } catch (CancellationException ended) {
            monitor.checkCancelled();
            return Optional.empty();
        }
    }

    /** Points of the chart around a cycle. */
    Polyline outline(Cycle cycle) {
        return new Polyline(space, new CycleGuess(sketch(cycle.point()), cycle.period(), 3).points());
    }

    private Orbit sketch(double[] start) {
        return Orbit.inChart(space, start, 1, SKETCH, monitor);
    }

    private Optional<Shooting.Shot> audited(PeriodicOrbit orbit) {
        var floquet = orbit.floquet();
        double divergence = orbit.integral(y -> LinearAlgebra.trace(jet(y, new double[0])));
        double sum = floquet.multipliers().stream()
                .mapToDouble(Multiplier::logModulus)
                .sum();
        if (!floquet.isReliable() || !(Math.abs(sum - divergence) <= LIOUVILLE * (1 + Math.abs(divergence)))) {
            return Optional.empty();
        }
        List<Complex> multipliers =
                floquet.multipliers().stream().map(Multiplier::value).toList();
        return Optional.of(new Shooting.Shot(embed(orbit.at(0)), orbit.period(), multipliers));
    }

    private Optional<Cycle> cycle(Shooting.Shot shot) {
        List<Complex> multipliers = new ArrayList<>(shot.multipliers());
        for (int[] group : groups(shot)) {
            Optional<List<Complex>> invading = new VariationalEquation(
                            space, group.length, point -> growth(point, group))
                    .over(shot.point(), shot.period(), monitor)
                    .flatMap(transfer -> group.length == 1
                            ? Optional.of(List.of(new Complex(VariationalEquation.bounded(transfer.divergence()))))
                            : transfer.multipliers(List.of(LinearAlgebra.eigenvalues(transfer.matrix()))));
            if (invading.isEmpty()) {
                return Optional.empty();
            }
            multipliers.addAll(invading.get());
        }
        multipliers.sort(Comparator.comparingDouble(value -> -value.norm()));
        boolean stable = multipliers.stream().allMatch(value -> value.norm() < 1);
        Stability stability = stable ? Stability.STABLE : Stability.UNSTABLE;
        return Optional.of(Cycle.through(space, shot.point(), shot.period(), stability, 1, multipliers, monitor));
    }

    private List<int[]> groups(Shooting.Shot shot) {
        if (absent.length == 0) {
            return List.of();
        }
        List<double[][]> jacobians = new CycleGuess(sketch(shot.point()), shot.period(), 1)
                .points().stream()
                        .map(point -> space.jacobian(space.fromChart(point)))
                        .toList();
        return AbsentPopulations.groups(absent, (i, j) -> jacobians.stream().anyMatch(each -> each[i][j] != 0));
    }

    /** The linear system of an absent group, in the scales of its members. */
    private double[][] growth(double[] point, int[] group) {
        if (group.length == 1 && absent.length == 1) {
            return new double[][] {{space.chartRate(point)[group[0]]}};
        }
        return AbsentPopulations.block(space.jacobian(space.fromChart(point)), group, space::scale);
    }

    private double[] restrict(double[] point) {
        return Arrays.stream(present).mapToDouble(i -> point[i]).toArray();
    }

    private double[] embed(double[] y) {
        double[] point = new double[space.dimension()];
        Arrays.fill(point, PhaseSpace.ABSENT);
        for (int k = 0; k < present.length; k++) {
            point[present[k]] = y[k];
        }
        return point;
    }

    @Override
    public int dimension() {
        return present.length;
    }

    @Override
    public void jet(double[] y, double[] p, double[][] jet) {
        double[] point = embed(y);
        double[] rate = space.chartRate(point);
        double[][] jacobian = space.chartJacobian(point);
        for (int row = 0; row < present.length; row++) {
            for (int column = 0; column < present.length; column++) {
                jet[row][column] = jacobian[present[row]][present[column]];
            }
            jet[row][present.length] = rate[present[row]];
        }
    }

    @Override
    public boolean isLogarithmic(int coordinate) {
        return space.isLogarithmic(present[coordinate]);
    }

    @Override
    public double size(int coordinate, double value) {
        return space.unit(present[coordinate]);
    }

    @Override
    public double parameterSize(int parameter, double value) {
        return 1;
    }
}
