package org.separatrix.analysis.portrait.internal.infinity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.Sign;
import org.separatrix.dynamics.orbits.LocalType;

/**
 * A classified equilibrium of a planar field, in the plane itself or in a chart at infinity.
 *
 * @param reason why the classifier gave it its name
 * @param lift takes its coordinates to homogeneous ones (x, y, 1), or a positive multiple of them
 */
record ChartEquilibrium(Equilibrium point, LocalType type, String reason, UnaryOperator<double[]> lift) {
    /** A direction out of the point, and whether the orbit along it leaves (1) or arrives (-1). */
    @SuppressWarnings("ArrayRecordComponent") // a vector that nobody changes
    record Branch(double[] direction, int time, boolean slow) {}

    double[] place() {
        return lift.apply(point.location());
    }

    /** The branches along both sides of each real eigenvector, as far as the flow along them is known. */
    List<Branch> branches() {
        List<Branch> branches = new ArrayList<>();
        double[][] a = point.jacobian();
        for (Eigenvalue eigenvalue : point.eigenvalues()) {
            double lambda = eigenvalue.value().getReal();
            double[] one = {a[0][1], lambda - a[0][0]};
            double[] other = {lambda - a[1][1], a[1][0]};
            double[] vector = Math.hypot(one[0], one[1]) > Math.hypot(other[0], other[1]) ? one : other;
            for (int side = -1; side <= 1 && eigenvalue.imaginarySign() == Sign.ZERO; side += 2) {
                if (eigenvalue.realSign() == Sign.POSITIVE || eigenvalue.realSign() == Sign.NEGATIVE) {
                    branches.add(
                            new Branch(new double[] {side * vector[0], side * vector[1]}, lambda > 0 ? 1 : -1, false));
                } else if (type.form().orElse(null) instanceof NormalForm.Fold form) {
                    int degree = form.leadingDegree();
                    int time =
                            (form.coefficient(degree).sign() == Sign.POSITIVE ? 1 : -1) * (degree % 2 == 0 ? side : 1);
                    List<Double> q = form.direction();
                    branches.add(new Branch(new double[] {side * q.get(0), side * q.get(1)}, time, true));
                }
            }
        }
        return branches;
    }

    /** The branches that border a hyperbolic sector: those beside which another branch runs the other way. */
    List<Branch> separatrices() {
        List<Branch> all = branches();
        boolean saddle = all.stream().noneMatch(Branch::slow);
        return all.stream()
                .filter(branch -> all.stream()
                        .anyMatch(other -> other.time() != branch.time() && (saddle || other.slow() != branch.slow())))
                .toList();
    }
}
