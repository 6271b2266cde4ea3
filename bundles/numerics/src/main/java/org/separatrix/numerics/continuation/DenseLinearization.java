package org.separatrix.numerics.continuation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves r + A d = 0 for a matrix with fewer rows than columns, by Householder's factorisation P A = L Q with the
 * longest remaining row taken first. Columns are divided by their weights and rows by their lengths beforehand, so the
 * correction is the shortest in the weighted norm, and no unit of measurement matters.
 */
public final class DenseLinearization implements Linearization {

    /** Below this regularity the scaled rows show the loss of rank themselves. */
    private static final double DEFICIENT = 1e-2;

    /** A row of zeros is loaded as if it had this size, so that the response stays finite. */
    private static final double VANISHED = 1e-50;

    private final double[][] rows;
    private final double[] residual;
    private final double[] weights;
    private final double[] sizes;
    private final double[] diagonal;
    private int orientation = 1;

    private DenseLinearization(double[][] rows, double[] residual, double[] weights, double[] sizes) {
        this.rows = rows;
        this.sizes = sizes;
        this.residual = residual;
        this.weights = weights;
        diagonal = new double[rows.length];
    }

    /** The same for a matrix whose last column, after one for each weight, is the residual. */
    public static @Nullable DenseLinearization of(double[][] augmented, double[] weights) {
        double[] residual = new double[augmented.length];
        double[][] matrix = new double[augmented.length][];
        for (int i = 0; i < matrix.length; i++) {
            residual[i] = augmented[i][augmented[i].length - 1];
            matrix[i] = Arrays.copyOf(augmented[i], weights.length);
        }
        return of(matrix, residual, weights);
    }

    /** Factorises the matrix, or gives null if an entry is not finite. The matrix and the residual are overwritten. */
    public static @Nullable DenseLinearization of(double[][] matrix, double[] residual, double[] weights) {
        double[] sizes = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            double largest = 0;
            for (int j = 0; j < weights.length; j++) {
                matrix[i][j] /= weights[j];
                largest = Math.max(largest, Math.abs(matrix[i][j]));
            }
            if (!Double.isFinite(largest + residual[i])) {
                return null;
            }
            sizes[i] = largest;
            if (largest > 0) {
                for (int j = 0; j < weights.length; j++) {
                    matrix[i][j] /= largest;
                }
                residual[i] /= largest;
            }
        }
        DenseLinearization factors = new DenseLinearization(matrix, residual, weights, sizes);
        for (int k = 0; k < matrix.length; k++) {
            factors.pivot(k);
            factors.eliminate(k);
        }
        return factors;
    }

    private void pivot(int k) {
        int best = k;
        double longest = -1;
        for (int i = k; i < rows.length; i++) {
            double length = tail(rows[i], rows[i], k);
            if (length > longest) {
                longest = length;
                best = i;
            }
        }
        if (best != k) {
            double[] row = rows[k];
            rows[k] = rows[best];
            rows[best] = row;
            double value = residual[k];
            residual[k] = residual[best];
            residual[best] = value;
            value = sizes[k];
            sizes[k] = sizes[best];
            sizes[best] = value;
            orientation = -orientation;
        }
    }

    /** Leaves the unit normal of the k-th mirror in the k-th row, from the diagonal on. */
    private void eliminate(int k) {
        double[] mirror = rows[k];
        diagonal[k] = -Math.copySign(Math.sqrt(tail(mirror, mirror, k)), mirror[k]);
        orientation *= -(int) Math.signum(diagonal[k]);
        mirror[k] -= diagonal[k];
        double length = Math.sqrt(tail(mirror, mirror, k));
        for (int j = k; j < mirror.length && length > 0; j++) {
            mirror[j] /= length;
        }
        for (int i = k + 1; i < rows.length; i++) {
            reflect(k, rows[i]);
        }
    }

    private void reflect(int k, double[] vector) {
        double[] mirror = rows[k];
        double along = 2 * tail(mirror, vector, k);
        for (int j = k; j < vector.length; j++) {
            vector[j] -= along * mirror[j];
        }
    }

    private static double tail(double[] a, double[] b, int from) {
        double sum = 0;
        for (int j = from; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    private double[] restore(double[] vector) {
        for (int k = rows.length - 1; k >= 0; k--) {
            reflect(k, vector);
        }
        for (int j = 0; j < vector.length; j++) {
            vector[j] /= weights[j];
        }
        return vector;
    }

    @Override
    public double[] correction() {
        return solve(residual, 0);
    }

    /** A correction that passes over an equation which follows from the others, to within a tolerance. */
    public double[] correction(double tolerance) {
        return solve(residual, tolerance);
    }

    private double[] solve(double[] load, double tolerance) {
        double[] solution = new double[weights.length];
        for (int i = 0; i < rows.length; i++) {
            double sum = -load[i];
            for (int j = 0; j < i; j++) {
                sum -= rows[i][j] * solution[j];
            }
            solution[i] = sum == 0 || Math.abs(sum) + Math.abs(diagonal[i]) < tolerance ? 0 : sum / diagonal[i];
        }
        return restore(solution);
    }

    @Override
    public double[][] kernel(int count) {
        double[][] basis = new double[count][weights.length];
        for (int k = 0; k < count; k++) {
            basis[k][weights.length - 1 - k] = 1;
            restore(basis[k]);
        }
        return basis;
    }

    /**
     * Two directions that span the tangents of both branches at a branch point. Rank that is lost by a whole row
     * vanishing does not show once rows are scaled; the response to a load that is not scaled with them reveals it.
     */
    public double[][] branching() {
        double[][] plane = kernel(2);
        if (regularity() > DEFICIENT) {
            double[] load = new double[rows.length];
            Arrays.setAll(load, i -> 1 / (Math.max(sizes[i], VANISHED) * Math.sqrt(i + 2)));
            plane[1] = Vectors.unit(solve(load, 0), weights);
        }
        return plane;
    }

    @Override
    public int orientation() {
        return orientation;
    }

    /** The logarithm of the volume that the rows span, after the columns were divided by their weights. */
    public double logVolume() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Math.log(Math.abs(diagonal[i]) * sizes[i]);
        }
        return sum;
    }

    @Override
    public double regularity() {
        return rows.length == 0 ? 1 : Math.abs(diagonal[rows.length - 1]);
    }
}
