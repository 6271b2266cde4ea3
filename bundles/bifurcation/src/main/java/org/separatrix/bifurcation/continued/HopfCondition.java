package org.separatrix.bifurcation.continued;

import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.InvariantSubspace;

/**
 * Two eigenvalues add up to zero: λ + μ = 0. That is a Hopf point while λμ is positive, and a neutral saddle while it is
 * negative.
 *
 * @param firstProduct λμ where the curve starts
 */
record HopfCondition(EigenvaluePair pair, double firstProduct) implements EquilibriumCondition {
    static HopfCondition at(ContinuationField field, InvariantSubspace face, double[] x, double[] p) {
        EigenvaluePair pair = EigenvaluePair.of(
                (y, q) -> face.restrict(field.jacobian(y, q)),
                x,
                p,
                each -> each.discriminant() < 0 ? Math.abs(each.sum()) : Double.POSITIVE_INFINITY);
        return new HopfCondition(pair, pair.last().product());
    }

    /** The eigenvalues across the face are real, so they count for a saddle alone. */
    static HopfCondition atNeutralSaddle(ContinuationField field, double[] x, double[] p) {
        EigenvaluePair pair = EigenvaluePair.of(field::jacobian, x, p, each -> Math.abs(each.sum()));
        return new HopfCondition(pair, pair.last().product());
    }

    @Override
    public double value(double[] x, double[] p) {
        return pair.at(x, p).sum();
    }

    @Override
    public HopfCondition moved(double[] x, double[] p) {
        return new HopfCondition(pair.moved(x, p), firstProduct);
    }

    @Override
    public double margin(double[] x, double[] p) {
        return pair.at(x, p).product() / firstProduct;
    }

    @Override
    public boolean endsAtKinks() {
        return true;
    }
}
