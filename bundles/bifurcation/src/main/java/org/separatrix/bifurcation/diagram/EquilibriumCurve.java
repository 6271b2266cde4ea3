package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.ImplicitCurve;

/** The equilibria in a subspace along a line. The unknowns are the subspace's coordinates, then the varied parameter. */
record EquilibriumCurve(ParameterLine line, InvariantSubspace subspace) implements ImplicitCurve {
    /** The curve in the smallest subspace that holds a point. */
    static EquilibriumCurve holding(ParameterLine line, double[] x) {
        return new EquilibriumCurve(line, InvariantSubspace.of(line.field(), x));
    }

    BranchEquilibrium equilibrium(double[] u) {
        return BranchEquilibrium.of(line, value(u), state(u));
    }

    double value(double[] u) {
        return u[subspace.dimension()];
    }

    double[] state(double[] u) {
        return subspace.embed(u);
    }

    double[] parameters(double[] u) {
        return line.parameters(value(u));
    }

    /** A row for each equation: its derivatives by the unknowns, then its value. */
    double[][] jet(double[] u) {
        int n = subspace.dimension();
        double[][] jet = subspace.jet(u, parameters(u));
        for (int i = 0; i < n; i++) {
            double[] row = Arrays.copyOf(jet[i], n + 2);
            row[n] = jet[i][n + line.index()];
            row[n + 1] = jet[i][jet[i].length - 1];
            jet[i] = row;
        }
        return jet;
    }

    /** The heading along the curve from a point of it, if its equations are defined there. */
    Optional<Heading> through(double[] x, double value) {
        double[] u = subspace.restrict(x, value);
        return Optional.ofNullable(linearize(u)).map(linear -> new Heading(this, u, linear.kernel(1)[0]));
    }

    /** An angle is a point of a circle, so that a branch which has gone round is closed. */
    @Override
    public double[] position(double[] u) {
        int[] angles = angles();
        double[] position = Arrays.copyOf(u, u.length + angles.length);
        for (int a = 0; a < angles.length; a++) {
            double radius = line.field().turn(subspace.state(angles[a])) / (2 * Math.PI);
            position[angles[a]] = radius * Math.cos(u[angles[a]] / radius);
            position[u.length + a] = radius * Math.sin(u[angles[a]] / radius);
        }
        return position;
    }

    @Override
    public double[] positionWeights(double[] u) {
        int[] angles = angles();
        double[] weights = Arrays.copyOf(weights(u), u.length + angles.length);
        for (int a = 0; a < angles.length; a++) {
            weights[u.length + a] = weights[angles[a]];
        }
        return weights;
    }

    private int[] angles() {
        return IntStream.range(0, subspace.dimension())
                .filter(k -> line.field().turn(subspace.state(k)) > 0)
                .toArray();
    }

    @Override
    public @Nullable DenseLinearization linearize(double[] u) {
        return DenseLinearization.of(jet(u), weights(u));
    }

    @Override
    public double[] weights(double[] u) {
        double[] weights = new double[u.length];
        for (int k = 0; k < subspace.dimension(); k++) {
            weights[k] = 1 / line.space().stateScale(subspace.state(k), u[k]);
        }
        weights[subspace.dimension()] = 1 / line.scale(value(u));
        return weights;
    }
}
