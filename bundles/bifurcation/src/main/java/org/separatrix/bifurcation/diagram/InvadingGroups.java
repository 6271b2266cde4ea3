package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.bifurcation.plane.WeightedNewton;
import org.separatrix.dynamics.orbits.AbsentPopulations;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.SmallSystem;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The absent states that grow or fade together when rare, such as the exposed and the infectious. The Jacobian at a
 * point of a subspace is block triangular, and these states have one irreducible block B across the subspace. The branch that
 * has them crosses the one without them where B is singular, along its null vector.
 *
 * @param group the states, in rising order
 * @param block B
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record InvadingGroups(List<Integer> group, double[][] block) {
    /** How far from a crossing the other branch is picked up; the second serves where it bends sharply. */
    private static final double[] SWITCHES = {Crossings.SWITCH, 1e-6};

    /** That of the group to which an absent state belongs. */
    static InvadingGroups of(ContinuationField field, double[] x, double[] p, int state) {
        double[][] jacobian = field.jacobian(x, p);
        int[] absent = IntStream.range(0, x.length)
                .filter(i -> x[i] == 0 || i == state)
                .toArray();
        int[] group = AbsentPopulations.groups(absent, (i, j) -> Math.abs(jacobian[i][j]) > 0).stream()
                .filter(part -> Arrays.binarySearch(part, state) >= 0)
                .findFirst()
                .orElseThrow();
        return new InvadingGroups(
                Arrays.stream(group).boxed().toList(), AbsentPopulations.block(jacobian, group, i -> 1));
    }

    /** The least modulus of an eigenvalue of B, with the sign of -det(-B): near a threshold, the rate of growth. */
    double growth() {
        double least = Double.POSITIVE_INFINITY;
        int sign = -1;
        for (Complex value : LinearAlgebra.eigenvalues(block)) {
            least = Math.min(least, value.norm());
            sign = value.getImaginary() == 0 && value.getReal() > 0 ? -sign : sign;
        }
        return sign * least;
    }

    /** The slowest rate at which the members pass into one another; 0 for a group of one. */
    double turnover() {
        return BranchSpectrum.of(block).least(1);
    }

    /** The point of a curve near a guess at which the group of an absent state neither grows nor fades. */
    static Optional<BranchEquilibrium> threshold(EquilibriumCurve curve, double[] guess, int state) {
        int n = curve.subspace().dimension();
        SmallSystem equations = u -> {
            double[][] jet = curve.jet(u);
            double growth = curve.line().field().growth(curve.state(u), curve.parameters(u), state);
            return IntStream.rangeClosed(0, n)
                    .mapToDouble(i -> i < n ? jet[i][n + 1] : growth)
                    .toArray();
        };
        double[] weights = curve.weights(guess);
        return WeightedNewton.solve(
                        WeightedNewton.CLOSE,
                        u -> equations.linearize(u, weights, SmallSystem.DIFFERENCE),
                        guess,
                        weights)
                .map(curve::equilibrium);
    }

    /** Guesses of points on the branch that has the group, from the equilibrium at its threshold. */
    List<Heading> leads(ParameterLine line, BranchEquilibrium equilibrium) {
        double[] shares = block.length == 1 ? new double[] {1} : Eigenvectors.of(block, 0.0);
        double[] direction = new double[equilibrium.state().length];
        double length = 0;
        for (int k = 0; k < shares.length; k++) {
            direction[group.get(k)] = shares[k];
            length = Math.hypot(length, shares[k] / line.space().size(group.get(k)));
        }
        List<Heading> leads = new ArrayList<>();
        for (double distance : SWITCHES) {
            for (int side : line.space().allEquilibria() ? new int[] {1, -1} : new int[] {1}) {
                double[] x = Vectors.along(equilibrium.state(), side * distance / length, direction);
                EquilibriumCurve curve = EquilibriumCurve.holding(line, x);
                leads.add(new Heading(
                        curve,
                        curve.subspace().restrict(x, equilibrium.value()),
                        curve.subspace().restrict(direction, 0)));
            }
        }
        return leads;
    }
}
