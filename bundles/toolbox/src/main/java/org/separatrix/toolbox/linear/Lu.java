package org.separatrix.toolbox.linear;

/**
 * Gaussian elimination with partial pivoting, PA = LU. Zeros below a pivot and at the end of its row cost nothing, so a
 * banded matrix takes about n² operations. A singular matrix gives solutions that are not finite.
 */
public final class Lu {
    private final double[][] rows;
    private final int[] pivots;

    private Lu(double[][] rows) {
        this.rows = rows;
        int n = rows.length;
        pivots = new int[n];
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            pivots[k] = best;
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            int last = n - 1;
            while (last > k && pivot[last] == 0) {
                last--;
            }
            for (int i = k + 1; i < n; i++) {
                double[] row = rows[i];
                if (row[k] != 0) {
                    double factor = row[k] / pivot[k];
                    row[k] = factor;
                    for (int j = k + 1; j <= last; j++) {
                        row[j] -= factor * pivot[j];
                    }
                }
            }
        }
    }

    /** Factors a square matrix, which is left as it is. */
    public static Lu of(double[][] matrix) {
        return shifted(matrix, 0);
    }

    /** Factors A − shift·I. */
    public static Lu shifted(double[][] matrix, double shift) {
        double[][] rows = new double[matrix.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = matrix[i].clone();
            rows[i][i] -= shift;
        }
        return new Lu(rows);
    }

    /** The determinant. */
    public double determinant() {
        double product = 1;
        for (int k = 0; k < rows.length; k++) {
            product *= pivots[k] == k ? rows[k][k] : -rows[k][k];
        }
        return product;
    }

    /** The solution of Ax = b, as a new array. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        solveInPlace(x);
        return x;
    }

    /** Replaces b by the solution of Ax = b. */
    public void solveInPlace(double[] b) {
        int n = rows.length;
        for (int i = 0; i < n; i++) {
            double sum = b[pivots[i]];
            b[pivots[i]] = b[i];
            double[] row = rows[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = n - 1; i >= 0; i--) {
            double[] row = rows[i];
            double sum = b[i];
            for (int j = i + 1; j < n; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum / row[i];
        }
    }
}
