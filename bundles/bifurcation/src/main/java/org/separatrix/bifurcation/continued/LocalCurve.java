package org.separatrix.bifurcation.continued;

import java.util.Arrays;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.numerics.continuation.ImplicitCurve;

/** A curve of special equilibria. Its unknowns begin with the face's coordinates and the two parameters. */
interface LocalCurve extends ImplicitCurve {
    ContinuationSpace space();

    InvariantSubspace face();

    default double[] state(double[] u) {
        return face().embed(u);
    }

    default double[] parameters(double[] u) {
        return Arrays.copyOfRange(u, face().dimension(), face().dimension() + 2);
    }

    @Override
    default double[] position(double[] u) {
        return Arrays.copyOf(u, face().dimension() + 2);
    }

    @Override
    default double[] positionWeights(double[] u) {
        int n = face().dimension();
        double[] weights = new double[n + 2];
        Arrays.setAll(
                weights,
                k -> 1 / (k < n ? space().stateScale(face().state(k), u[k]) : space().parameterScale(k - n, u[k])));
        return weights;
    }
}
