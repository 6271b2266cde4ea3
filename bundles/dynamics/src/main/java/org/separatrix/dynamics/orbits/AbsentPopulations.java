package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.Couplings;
import org.separatrix.numerics.linear.LinearAlgebra;

/** Populations that are absent somewhere, and which of them feed which while they are rare. */
public final class AbsentPopulations {
    /** A population at this part of the way to the next equilibrium feels its own crowding above rounding. */
    private static final double TELLING = 1e-4;

    /** An orbit has come to rest at an equilibrium if it is far nearer than that. */
    private static final double RESTING = TELLING / 100;

    private AbsentPopulations() {}

    /** The groups that feed each other, and so grow at one rate, each after those that feed it. The pattern is a Jacobian's. */
    public static List<int[]> groups(int[] absent, Couplings.Pattern feeds) {
        return Couplings.partsDriversFirst(absent.length, (i, j) -> feeds.couples(absent[i], absent[j])).stream()
                .map(part -> Arrays.stream(part).map(k -> absent[k]).toArray())
                .toList();
    }

    /** The rate at which each grows in the long run at an equilibrium: that of the fastest group that feeds it. NaN if present. */
    static double[] growth(PhaseSpace space, RestPoint point) {
        int[] absent = absentAt(space, point.state());
        double[][] jacobian = point.jacobian();
        double[] growth = new double[jacobian.length];
        Arrays.fill(growth, Double.NaN);
        for (int[] group : groups(absent, (i, j) -> jacobian[i][j] != 0)) {
            DoubleStream own = Arrays.stream(LinearAlgebra.eigenvalues(block(jacobian, group, i -> 1)))
                    .mapToDouble(Complex::getReal);
            DoubleStream fed = Arrays.stream(absent)
                    .filter(j ->
                            !Double.isNaN(growth[j]) && Arrays.stream(group).anyMatch(i -> jacobian[i][j] != 0))
                    .mapToDouble(j -> growth[j]);
            double fastest = DoubleStream.concat(own, fed).max().orElseThrow();
            Arrays.stream(group).forEach(i -> growth[i] = fastest);
        }
        return growth;
    }

    /** The rows and columns of a Jacobian matrix that belong to some states, each measured in a unit. */
    public static double[][] block(double[][] matrix, int[] states, IntToDoubleFunction unit) {
        double[][] block = new double[states.length][states.length];
        for (int row = 0; row < states.length; row++) {
            for (int column = 0; column < states.length; column++) {
                block[row][column] = matrix[states[row]][states[column]]
                        * (unit.applyAsDouble(states[column]) / unit.applyAsDouble(states[row]));
            }
        }
        return block;
    }

    /**
     * At an equilibrium where a group is exactly at its threshold, a trace of it takes for ever to rise or fall. Gives
     * the point with enough of the absent populations to show which they do, if the orbit has come to rest at one.
     */
    static Optional<double[]> offThreshold(Orbit orbit) {
        PhaseSpace space = orbit.space();
        for (RestPoint point : space.points()) {
            if (point.critical() > 0 && !point.repels(1) && point.isWithin(RESTING, orbit.state())) {
                double[] nudged = orbit.point().clone();
                for (int i : absentAt(space, point.state())) {
                    nudged[i] = orbit.holds(i) ? Math.log(TELLING * point.room() * space.scale(i)) : nudged[i];
                }
                return Optional.of(nudged).filter(other -> !Arrays.equals(other, orbit.point()));
            }
        }
        return Optional.empty();
    }

    /** The populations that are exactly zero in a state, and could not have got there in finite time. */
    static int[] absentAt(PhaseSpace space, double[] state) {
        return IntStream.range(0, state.length)
                .filter(i -> space.isLogarithmic(i) && state[i] == 0)
                .toArray();
    }
}
