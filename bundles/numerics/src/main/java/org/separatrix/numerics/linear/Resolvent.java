package org.separatrix.numerics.linear;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.separatrix.toolbox.linear.Dense;

/**
 * How far errors in the entries of a matrix can move its eigenvalues. If the spectral radius of |(A − zI)⁻¹| E is below
 * 1, then z is an eigenvalue of no matrix A + Δ with |Δ| ≤ E (Bauer and Skeel). Near a simple eigenvalue λ that radius is
 * its first-order error over |λ − z|. Since it goes entry by entry, it does not depend on the units of the states.
 */
final class Resolvent {

    /** Each step gives a valid bound, and later ones only sharpen it. */
    private static final int POWER_STEPS = 4;

    private Resolvent() {}

    /** An upper bound on that radius, for a matrix whose largest entry is near 1; infinite if z is an eigenvalue. */
    static double reach(double[][] matrix, double[][] errors, Complex z) {
        double[][] inverse = inverseSizes(matrix, z);
        double[] v = new double[matrix.length];
        Arrays.fill(v, 1);
        double bound = Double.POSITIVE_INFINITY;
        for (int step = 0; step < POWER_STEPS; step++) {
            // Collatz and Wielandt: for any positive v, the largest ratio bounds the radius.
            double[] next = Dense.multiply(inverse, Dense.multiply(errors, v));
            double size = Dense.norm(next);
            double ratio = 0;
            for (int i = 0; i < v.length; i++) {
                ratio = Math.max(ratio, next[i] / v[i]);
                v[i] = Math.max(next[i] / size, Double.MIN_NORMAL);
            }
            bound = ratio < bound ? ratio : bound;
        }
        return bound;
    }

    /** The moduli of the entries of (A − zI)⁻¹. A complex system is solved as a real one of twice the size. */
    private static double[][] inverseSizes(double[][] matrix, Complex z) {
        int n = matrix.length;
        int m = z.getImaginary() == 0 ? n : 2 * n;
        DoubleDouble[][] rows = new DoubleDouble[m][m + n];
        for (int i = 0; i < m; i++) {
            Arrays.fill(rows[i], DoubleDouble.ZERO);
            for (int j = 0; j < n; j++) {
                rows[i][i / n * n + j] = DoubleDouble.of(matrix[i % n][j]);
            }
            rows[i][i] = rows[i][i].minus(DoubleDouble.of(z.getReal()));
            if (m > n) {
                rows[i][(i + n) % m] = DoubleDouble.of(i < n ? z.getImaginary() : -z.getImaginary());
            }
            if (i < n) {
                rows[i][m + i] = DoubleDouble.ONE;
            }
        }
        for (int k = 0; k < m; k++) {
            eliminate(rows, k);
        }
        double[][] sizes = new double[n][n];
        for (int k = 0; k < n * n; k++) {
            double imaginary = m > n ? rows[n + k / n][m + k % n].size() : 0;
            sizes[k / n][k % n] = Math.hypot(rows[k / n][m + k % n].size(), imaginary);
        }
        return sizes;
    }

    /** One column of Gauss and Jordan's elimination, with partial pivoting. */
    private static void eliminate(DoubleDouble[][] rows, int k) {
        int best = k;
        for (int i = k + 1; i < rows.length; i++) {
            best = rows[i][k].size() > rows[best][k].size() ? i : best;
        }
        DoubleDouble[] pivot = rows[best];
        rows[best] = rows[k];
        rows[k] = pivot;
        DoubleDouble reciprocal = DoubleDouble.ONE.over(pivot[k]);
        for (int j = k + 1; j < pivot.length; j++) {
            pivot[j] = pivot[j].times(reciprocal);
            for (int i = 0; i < rows.length && pivot[j].high() != 0; i++) {
                if (i != k && rows[i][k].high() != 0) {
                    rows[i][j] = rows[i][j].minus(rows[i][k].times(pivot[j]));
                }
            }
        }
    }
}
