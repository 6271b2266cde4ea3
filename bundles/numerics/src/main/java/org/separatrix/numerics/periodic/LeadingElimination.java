package org.separatrix.numerics.periodic;

import org.separatrix.algebra.exact.Budget;

/** Gaussian elimination of the leading columns of a wide matrix, in place. */
final class LeadingElimination {
    private LeadingElimination() {}

    /**
     * Eliminates the first columns, with pivots from the first {@code candidates} rows alone. The later columns of the
     * pivots' rows become the solutions for those right-hand sides.
     *
     * @return the sign of the product of the pivots, times -1 for each exchange of rows
     */
    static int solve(double[][] rows, int columns, int candidates) {
        int sign = 1;
        for (int k = 0; k < columns; k++) {
            Budget.check();
            int best = k;
            for (int i = k + 1; i < candidates; i++) {
                if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
                    best = i;
                }
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            sign = pivot[k] < 0 == (best == k) ? -sign : sign;
            for (int i = k + 1; i < rows.length; i++) {
                subtract(rows[i], rows[i][k] / pivot[k], pivot, k + 1);
            }
        }
        substituteBack(rows, columns);
        return sign;
    }

    private static void substituteBack(double[][] rows, int columns) {
        for (int k = columns - 1; k >= 0; k--) {
            double[] pivot = rows[k];
            for (int j = columns; j < pivot.length; j++) {
                pivot[j] /= pivot[k];
            }
            for (int i = 0; i < k; i++) {
                subtract(rows[i], rows[i][k], pivot, columns);
            }
        }
    }

    private static void subtract(double[] row, double factor, double[] pivot, int from) {
        if (factor != 0) {
            for (int j = from; j < row.length; j++) {
                row[j] -= factor * pivot[j];
            }
        }
    }
}
