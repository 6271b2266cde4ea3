package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.SmallSystem;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The absent states that grow or fade together when rare, such as the exposed and the infectious. The Jacobian at a
 * point of a face is block triangular, and these states have one irreducible block B across the face. The branch that
 * has them crosses the one without them where B is singular, along its null vector.
 *
 * @param group the states, in rising order
 * @param block B
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record InvadingGroups(List<Integer> group, double[][] block) {
    /** How far from a crossing the other branch is picked up; the second serves where it bends sharply. */
    private static final double[] SWITCHES = {1e-3, 1e-6};

    private static final int BUDGET = 12;

    /** That of the group to which an absent state belongs. */
    static InvadingGroups of(ContinuationField field, double[] x, double[] p, int state) {
        double[][] jacobian = field.jacobian(x, p);
        List<Integer> fed = linked(jacobian, x, state, true);
        List<Integer> group = linked(jacobian, x, state, false).stream()
                .filter(fed::contains)
                .sorted()
                .toList();
        return new InvadingGroups(group, block(jacobian, group));
    }

    /** The rows and columns of some states. */
    static double[][] block(double[][] jacobian, List<Integer> states) {
        double[][] block = new double[states.size()][];
        Arrays.setAll(
                block,
                k -> states.stream()
                        .mapToDouble(j -> jacobian[states.get(k)][j])
                        .toArray());
        return block;
    }

    /** The states at zero that one feeds, or that feed it, directly or not. */
    private static List<Integer> linked(double[][] jacobian, double[] x, int state, boolean downstream) {
        List<Integer> found = new ArrayList<>(List.of(state));
        for (int k = 0; k < found.size(); k++) {
            int from = found.get(k);
            IntStream.range(0, x.length)
                    .filter(j -> x[j] == 0 && Math.abs(downstream ? jacobian[j][from] : jacobian[from][j]) > 0)
                    .filter(j -> !found.contains(j))
                    .forEach(found::add);
        }
        return found;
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
        int n = curve.face().dimension();
        SmallSystem equations = u -> {
            double[][] jet = curve.jet(u);
            double[] residual = new double[n + 1];
            Arrays.setAll(
                    residual,
                    i -> i < n
                            ? jet[i][n + 1]
                            : curve.line().field().growth(curve.state(u), curve.parameters(u), state));
            return residual;
        };
        double[] weights = curve.weights(guess);
        double[] u = guess;
        for (int i = 0; i < BUDGET; i++) {
            DenseLinearization linear = equations.linearize(u, weights, SmallSystem.DIFFERENCE);
            if (linear == null) {
                break;
            }
            double[] change = linear.correction();
            u = Vectors.along(u, 1, change);
            if (Vectors.norm(change, weights) < Corrector.TOLERANCE) {
                return Optional.of(BranchEquilibrium.of(curve.line(), curve.value(u), curve.state(u)));
            }
        }
        return Optional.empty();
    }

    /** Guesses of points on the branch that has the group, from the equilibrium at its threshold. */
    List<Heading> leads(ParameterLine line, BranchEquilibrium rest) {
        double[] shares = block.length == 1 ? new double[] {1} : Eigenvectors.of(block, 0.0);
        double[] direction = new double[rest.state().length];
        double length = 0;
        for (int k = 0; k < shares.length; k++) {
            direction[group.get(k)] = shares[k];
            length = Math.hypot(length, shares[k] / line.space().size(group.get(k)));
        }
        List<Heading> leads = new ArrayList<>();
        for (double distance : SWITCHES) {
            for (int side : line.space().allEquilibria() ? new int[] {1, -1} : new int[] {1}) {
                double[] x = Vectors.along(rest.state(), side * distance / length, direction);
                EquilibriumCurve curve = new EquilibriumCurve(line, InvariantSubspace.of(line.field(), x));
                leads.add(new Heading(
                        curve,
                        curve.face().restrict(x, rest.value()),
                        curve.face().restrict(direction, 0)));
            }
        }
        return leads;
    }
}
