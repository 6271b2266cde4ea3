package org.separatrix.numerics.linear;

import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.separatrix.toolbox.linear.Dense;

/**
 * All eigenvectors of a large matrix at once, from its Schur form. One at a time they come out better where eigenvalues
 * are multiple or far apart, but that takes n⁴ operations.
 */
public final class Eigenbasis {

    /** From so many rows on, n⁴ operations would be felt. */
    private static final int LARGE = 30;

    /** The iteration can stall on a ring of like units. It goes on once they differ by such a share. */
    private static final double[] MOVES = {0, 1e-13, 1e-9};

    private Eigenbasis() {}

    /** The decomposition; nothing if the matrix is small, or the iteration fails. */
    public static Optional<EigenDecompositionNonSymmetric> ofLarge(double[][] matrix) {
        for (int k = 0; k < MOVES.length && matrix.length >= LARGE; k++) {
            double[][] moved = LinearAlgebra.copy(matrix);
            for (int i = 0; i < moved.length; i++) {
                moved[i][i] += MOVES[k] * Dense.norm(matrix[i]) * Math.sin(i * i + 1.0);
            }
            try {
                return Optional.of(new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(moved, false)));
            } catch (MathRuntimeException unconverged) {
                continue;
            }
        }
        return Optional.empty();
    }
}
