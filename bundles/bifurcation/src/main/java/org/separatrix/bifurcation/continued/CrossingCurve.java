package org.separatrix.bifurcation.continued;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.bifurcation.diagram.MooreSystem;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.SmallSystem;
import org.separatrix.numerics.continuation.Vectors;

/**
 * The points where two sheets of equilibria cross within one face, by Moore's system.
 *
 * @param across the direction across the curve, in the scales of the parameters
 * @param scaling a point at which the equations were given their sizes
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
record CrossingCurve(ContinuationSpace space, InvariantSubspace face, double[] across, double[] scaling)
        implements LocalCurve {
    /** The point of the curve at a crossing that was found along one parameter, or null. */
    static @Nullable CurvePoint at(ContinuationSpace space, double[] x, double[] p, int parameter) {
        InvariantSubspace face = InvariantSubspace.of(space.field(), x);
        double[] u = face.restrict(x, p);
        CrossingCurve curve = new CrossingCurve(space, face, Vectors.axis(2, parameter), u);
        double[] guess = curve.system().guess(u);
        return guess == null ? null : Corrector.nearest(curve, guess);
    }

    private MooreSystem system() {
        return new MooreSystem(u -> face.jet(u, parameters(u)), scaling, positionWeights(scaling), across);
    }

    @Override
    public @Nullable Linearization linearize(double[] u) {
        return system().linearize(u, weights(u), SmallSystem.DIFFERENCE);
    }

    @Override
    public double[] weights(double[] u) {
        double[] weights = new double[u.length];
        Arrays.fill(weights, 1);
        System.arraycopy(positionWeights(u), 0, weights, 0, scaling.length);
        return weights;
    }

    @Override
    public boolean isFaithfulAt(double[] u) {
        return Math.abs(u[u.length - 1]) < MooreSystem.IMPERFECTION;
    }

    @Override
    public Heading recenter(double[] u, double[] tangent) {
        int n = face.dimension();
        double[] weights = positionWeights(scaling);
        double[] normal = Vectors.unit(
                new double[] {tangent[n + 1] * weights[n + 1], -tangent[n] * weights[n]}, new double[] {1, 1});
        return new Heading(new CrossingCurve(space, face, normal, scaling), u, tangent);
    }
}
