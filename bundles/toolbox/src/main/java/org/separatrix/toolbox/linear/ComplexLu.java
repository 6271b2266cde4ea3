package org.separatrix.toolbox.linear;

/**
 * Solves (A − λI)x = b for a real matrix and a complex λ. It is the real system of twice the size in which each real
 * part stands beside its imaginary part, so that a banded matrix stays banded.
 */
public final class ComplexLu {
    private final Lu pairs;

    /** Factors A − (re + i·im)·I. */
    public ComplexLu(double[][] matrix, double re, double im) {
        int n = matrix.length;
        double[][] doubled = new double[2 * n][2 * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                doubled[2 * i][2 * j] = matrix[i][j];
                doubled[2 * i + 1][2 * j + 1] = matrix[i][j];
            }
            doubled[2 * i][2 * i + 1] = im;
            doubled[2 * i + 1][2 * i] = -im;
        }
        pairs = Lu.shifted(doubled, re);
    }

    /** Replaces the real and the imaginary parts of b by those of x. */
    public void solveInPlace(double[] re, double[] im) {
        double[] b = new double[2 * re.length];
        for (int i = 0; i < re.length; i++) {
            b[2 * i] = re[i];
            b[2 * i + 1] = im[i];
        }
        pairs.solveInPlace(b);
        for (int i = 0; i < re.length; i++) {
            re[i] = b[2 * i];
            im[i] = b[2 * i + 1];
        }
    }
}
