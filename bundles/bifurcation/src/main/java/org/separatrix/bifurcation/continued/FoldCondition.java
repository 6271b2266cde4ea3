package org.separatrix.bifurcation.continued;

import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * A zero eigenvalue: det h'(x) = 0 for the face's own equations h, which unlike the Jacobian's determinant does not vanish
 * with a population.
 *
 * @param rate the size of the eigenvalues where the curve starts
 */
record FoldCondition(ContinuationSpace space, InvariantSubspace face, double rate) implements EquilibriumCondition {
    static FoldCondition at(ContinuationSpace space, InvariantSubspace face, double[] x, double[] p) {
        BranchSpectrum spectrum = BranchSpectrum.of(face.restrict(space.field().jacobian(x, p)));
        return new FoldCondition(space, face, EigenvaluePair.rate(spectrum));
    }

    @Override
    public double value(double[] x, double[] p) {
        double[][] matrix = face.restrict(space.field().jet(x, p));
        for (int i = 0; i < matrix.length; i++) {
            int row = face.state(i);
            double factor = (space.field().hasFactor(row) ? space.size(row) : 1) / rate;
            matrix[i] = Vectors.times(factor, matrix[i]);
        }
        return LinearAlgebra.determinant(matrix);
    }

    @Override
    public boolean endsAtKinks() {
        return true;
    }
}
