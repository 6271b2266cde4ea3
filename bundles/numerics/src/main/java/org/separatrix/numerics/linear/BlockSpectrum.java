package org.separatrix.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.separatrix.algebra.Couplings;
import org.separatrix.api.ComputationException;

/**
 * The eigenvalues of one diagonal block of a matrix: a set of states that all act on each other. Splitting so gives an
 * absent species its eigenvalue exactly, and keeps a fast part's rounding out of a slow one. The block is balanced, since
 * states differ in their units. Its real Schur form is computed in doubles, and with twice the digits where their error
 * would spoil an eigenvalue or the sign of its real part.
 */
final class BlockSpectrum {

    /** Balancing settles in a few sweeps; this ends it where a shift goes back and forth. */
    private static final int BALANCING_SWEEPS = 40;

    /** The sizes below which an entry under the diagonal counts as zero; the looser are for defective matrices. */
    private static final double[] NEGLIGIBLE = {0x1p-53, 1e-14, 1e-11};

    /** The backward error of the QR iteration for each row, in units of rounding, with a margin for the condition. */
    private static final double GROWTH = 16;

    /** Doubles will do if every modulus is so many times their error, and every real part {@link #CLEAR} times. */
    private static final double ACCURATE = 1e7;

    private static final double CLEAR = 1e3;

    /** More digits cost thirty times as much, so a larger block gets them only for a sign. */
    private static final int LARGEST_POLISHED = 32;

    private final int[] places;
    private final int[] shifts;
    private final double[][] matrix;
    private final int exponent;
    private List<Complex> values = new ArrayList<>();
    private double error;

    /** The block with these rows and columns of a matrix of finite entries. */
    BlockSpectrum(double[][] whole, int[] places) {
        this.places = places;
        int n = places.length;
        matrix = new double[n][n];
        for (int k = 0; k < n * n; k++) {
            matrix[k / n][k % n] = whole[places[k / n]][places[k % n]];
        }
        shifts = balance(matrix);
        double size = LinearAlgebra.norm(matrix);
        exponent = size == 0 ? 0 : Math.getExponent(size);
        for (int k = 0; k < n * n; k++) {
            matrix[k / n][k % n] = Math.scalb(matrix[k / n][k % n], -exponent);
        }
        if (n == 1) {
            values.add(new Complex(matrix[0][0]));
        } else {
            solve();
        }
    }

    static Complex[] of(double[][] matrix) {
        Complex[] all = new Complex[matrix.length];
        if (!Double.isFinite(LinearAlgebra.norm(matrix))) {
            Arrays.fill(all, Complex.NaN);
            return all;
        }
        int count = 0;
        for (int[] places : blocks(matrix)) {
            BlockSpectrum block = new BlockSpectrum(matrix, places);
            for (Complex value : block.values) {
                all[count++] = value.multiply(block.unit());
            }
        }
        Arrays.sort(all, Eigenvalues.ORDER);
        return all;
    }

    /** The rows of the diagonal blocks that a permutation to block triangular form leaves. */
    static List<int[]> blocks(double[][] matrix) {
        return Couplings.parts(matrix.length, (i, j) -> matrix[i][j] != 0);
    }

    /** The balanced block, in the {@link #unit}. It must not be changed. */
    double[][] matrix() {
        return matrix;
    }

    /** The power of two near the balanced block's largest entry. */
    double unit() {
        return Math.scalb(1.0, exponent);
    }

    /** The eigenvalues in the unit, with the conjugate of a complex one right after it. */
    List<Complex> values() {
        return values;
    }

    /** The error of the computation, in the unit. */
    double error() {
        return error;
    }

    /** The same block of another matrix, scaled as this one is. */
    double[][] alike(double[][] whole) {
        int n = places.length;
        double[][] block = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                block[i][j] = Math.scalb(whole[places[i]][places[j]], shifts[j] - shifts[i] - exponent);
            }
        }
        return block;
    }

    private void solve() {
        int n = matrix.length;
        double rounding = n == 2 ? block(matrix, 0, values) : schur(matrix, values);
        error = GROWTH * n * rounding;
        boolean spoilt = values.isEmpty();
        for (Complex value : values) {
            double real = Math.abs(value.getReal());
            spoilt |= real < CLEAR * error
                    || (n <= LARGEST_POLISHED && real + Math.abs(value.getImaginary()) < ACCURATE * error);
        }
        List<Complex> better = spoilt ? ExtendedSpectrum.of(matrix) : List.of();
        if (!better.isEmpty()) {
            values = better;
            error = GROWTH * n * DoubleDouble.ROUNDING;
        } else if (values.isEmpty()) {
            throw new ComputationException("the eigenvalues of a matrix did not converge");
        }
    }

    /**
     * Parlett and Reinsch's scaling by powers of two, which rounds nothing. It replaces A by D⁻¹AD, and gives the
     * exponents of D.
     */
    static int[] balance(double[][] a) {
        int[] shifts = new int[a.length];
        boolean changed = true;
        for (int sweep = 0; changed && sweep < BALANCING_SWEEPS; sweep++) {
            changed = false;
            for (int i = 0; i < a.length; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < a.length; j++) {
                    row += j == i ? 0 : Math.abs(a[i][j]);
                    column += j == i ? 0 : Math.abs(a[j][i]);
                }
                int shift = row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
                changed |= shift != 0;
                shifts[i] += shift;
                for (int j = 0; shift != 0 && j < a.length; j++) {
                    if (j != i) {
                        a[i][j] = Math.scalb(a[i][j], -shift);
                        a[j][i] = Math.scalb(a[j][i], shift);
                    }
                }
            }
        }
        return shifts;
    }

    /** Adds the eigenvalues, or none if the iteration does not converge, and gives the size of what was neglected. */
    private static double schur(double[][] a, List<Complex> values) {
        for (double negligible : NEGLIGIBLE) {
            double[][] t;
            try {
                t = new SchurTransformer(new Array2DRowRealMatrix(a, false), negligible)
                        .getT()
                        .getData();
            } catch (MathIllegalStateException unconverged) {
                continue;
            }
            for (int i = 0; i < t.length; i++) {
                // What is left under the diagonal between two blocks is smaller than what is inside one.
                boolean pair = i + 1 < t.length
                        && discriminant(t, i) < 0
                        && !(i + 2 < t.length
                                && discriminant(t, i + 1) < 0
                                && Math.abs(t[i + 2][i + 1]) > Math.abs(t[i + 1][i]));
                if (pair) {
                    block(t, i++, values);
                } else {
                    values.add(new Complex(t[i][i]));
                }
            }
            return negligible;
        }
        return 0;
    }

    private static double discriminant(double[][] a, int i) {
        double half = (a[i][i] - a[i + 1][i + 1]) / 2;
        return half * half + a[i][i + 1] * a[i + 1][i];
    }

    /** Adds the eigenvalues of two rows, and gives the unit of rounding. */
    private static double block(double[][] a, int i, List<Complex> values) {
        double mean = (a[i][i] + a[i + 1][i + 1]) / 2;
        double discriminant = discriminant(a, i);
        double root = Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0) {
            values.add(new Complex(mean, root));
            values.add(new Complex(mean, -root));
        } else {
            double larger = mean + Math.copySign(root, mean);
            double determinant = a[i][i] * a[i + 1][i + 1] - a[i][i + 1] * a[i + 1][i];
            double smaller = mean - Math.copySign(root, mean);
            // The determinant gives the smaller root where the difference would cancel.
            values.add(new Complex(larger));
            values.add(new Complex(Math.abs(smaller) < Math.abs(larger) / 2 ? determinant / larger : smaller));
        }
        return NEGLIGIBLE[0];
    }
}
