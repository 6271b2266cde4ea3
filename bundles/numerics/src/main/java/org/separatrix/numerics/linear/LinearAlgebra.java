package org.separatrix.numerics.linear;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.linear.Lu;

/** Small dense matrices, by rows. No argument is changed. */
public final class LinearAlgebra {
    private LinearAlgebra() {}

    /** The solution of Ax = b; empty if it is not finite, as for a singular matrix. */
    public static Optional<double[]> solve(double[][] matrix, double[] b) {
        double[] x = Lu.of(matrix).solve(b);
        return Dense.isFinite(x) ? Optional.of(x) : Optional.empty();
    }

    /** The inverse; empty if it is not finite, as for a singular matrix. */
    public static Optional<double[][]> inverse(double[][] matrix) {
        Lu lu = Lu.of(matrix);
        double[][] columns = new double[matrix.length][matrix.length];
        for (int j = 0; j < columns.length; j++) {
            columns[j][j] = 1;
            lu.solveInPlace(columns[j]);
        }
        return Double.isFinite(norm(columns)) ? Optional.of(transpose(columns)) : Optional.empty();
    }

    /** The determinant. */
    public static double determinant(double[][] matrix) {
        return Lu.of(matrix).determinant();
    }

    /** The sum of the diagonal. */
    public static double trace(double[][] matrix) {
        double sum = 0;
        for (int i = 0; i < matrix.length; i++) {
            sum += matrix[i][i];
        }
        return sum;
    }

    /**
     * The eigenvalues by falling real part, and of a pair the one above the axis first. A real one has an imaginary
     * part of exactly zero. All are NaN if an entry of the matrix is not finite. Small ones keep their digits beside
     * large ones; {@link Eigenvalues} also tells whether a sign is certain.
     */
    public static Complex[] eigenvalues(double[][] matrix) {
        return BlockSpectrum.of(matrix);
    }

    /** The product AB. */
    public static double[][] multiply(double[][] a, double[][] b) {
        double[][] columns = transpose(b);
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = Dense.multiply(columns, a[i]);
        }
        return product;
    }

    /** The matrix with its rows as columns. */
    public static double[][] transpose(double[][] matrix) {
        double[][] turned = new double[matrix.length == 0 ? 0 : matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = matrix[i][j];
            }
        }
        return turned;
    }

    /** A copy that shares no row. */
    public static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** The largest absolute value of an entry; NaN if one is. */
    public static double norm(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            largest = Math.max(largest, Dense.norm(row));
        }
        return largest;
    }
}
