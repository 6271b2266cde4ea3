package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.ImplicitCurve;

/** The equilibria in a face along a line. The unknowns are the face's coordinates, then the varied parameter. */
record EquilibriumCurve(ParameterLine line, InvariantSubspace face) implements ImplicitCurve {
    double value(double[] u) {
        return u[face.dimension()];
    }

    double[] state(double[] u) {
        return face.embed(u);
    }

    double[] parameters(double[] u) {
        return line.parameters(value(u));
    }

    /** A row for each equation: its derivatives by the unknowns, then its value. */
    double[][] jet(double[] u) {
        int n = face.dimension();
        double[][] jet = face.jet(u, parameters(u));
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
        double[] u = face.restrict(x, value);
        return Optional.ofNullable(linearize(u)).map(linear -> new Heading(this, u, linear.kernel(1)[0]));
    }

    /** An angle is a point of a circle, so that a branch which has gone round is closed. */
    @Override
    public double[] position(double[] u) {
        int[] angles = angles();
        double[] position = Arrays.copyOf(u, u.length + angles.length);
        for (int a = 0; a < angles.length; a++) {
            double radius = line.field().turn(face.state(angles[a])) / (2 * Math.PI);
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
        return IntStream.range(0, face.dimension())
                .filter(k -> line.field().turn(face.state(k)) > 0)
                .toArray();
    }

    @Override
    public @Nullable DenseLinearization linearize(double[] u) {
        return DenseLinearization.of(jet(u), weights(u));
    }

    @Override
    public double[] weights(double[] u) {
        double[] weights = new double[u.length];
        for (int k = 0; k < face.dimension(); k++) {
            weights[k] = 1 / line.space().stateScale(face.state(k), u[k]);
        }
        weights[face.dimension()] = 1 / line.scale(value(u));
        return weights;
    }
}
