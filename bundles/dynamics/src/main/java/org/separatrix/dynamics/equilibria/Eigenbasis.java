package org.separatrix.dynamics.equilibria;

import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;

/**
 * All eigenvectors of a large matrix at once, from its Schur form. One at a time they come out better where eigenvalues
 * are multiple or far apart, but that takes n⁴ operations.
 */
final class Eigenbasis {
    private static final int LARGE = 30;

    private Eigenbasis() {}

    /** The decomposition; nothing if the matrix is small, or the iteration fails. */
    static Optional<EigenDecompositionNonSymmetric> ofLarge(double[][] matrix) {
        try {
            return matrix.length < LARGE
                    ? Optional.empty()
                    : Optional.of(new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(matrix)));
        } catch (MathRuntimeException unconverged) {
            return Optional.empty();
        }
    }
}
