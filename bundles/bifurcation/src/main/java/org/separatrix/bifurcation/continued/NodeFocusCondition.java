package org.separatrix.bifurcation.continued;

import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.InvariantSubspace;

/** Two eigenvalues are equal: (λ - μ)² = 0. */
record NodeFocusCondition(EigenvaluePair pair) implements EquilibriumCondition {
    static NodeFocusCondition at(ContinuationField field, InvariantSubspace face, double[] x, double[] p) {
        return new NodeFocusCondition(EigenvaluePair.of(
                (y, q) -> face.restrict(field.jacobian(y, q)), x, p, each -> Math.sqrt(Math.abs(each.discriminant()))));
    }

    @Override
    public double value(double[] x, double[] p) {
        return pair.at(x, p).discriminant();
    }

    @Override
    public NodeFocusCondition moved(double[] x, double[] p) {
        return new NodeFocusCondition(pair.moved(x, p));
    }

    @Override
    public boolean endsAtKinks() {
        return true;
    }
}
