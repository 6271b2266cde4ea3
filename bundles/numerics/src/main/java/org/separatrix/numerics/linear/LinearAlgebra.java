package org.separatrix.numerics.linear;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.separatrix.toolbox.linear.ComplexLu;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.linear.Lu;

/** Small dense matrices, by rows. No argument is changed. */
public final class LinearAlgebra {
    /** An eigenvalue is moved by this fraction of itself, so that inverse iteration does not divide by zero. */
    private static final double NUDGE = 1e-14;

    /** And by these fractions of the matrix, of which the least that works keeps slow eigenvalues apart. */
    private static final double[] FURTHER_NUDGES = {1e-30, 1e-18, NUDGE};

    private static final int INVERSE_ITERATIONS = 3;

    private LinearAlgebra() {}

    /** The solution of Ax = b; empty if it is not finite, as for a singular matrix. */
    public static Optional<double[]> solve(double[][] matrix, double[] b) {
        double[] x = Lu.of(matrix).solve(b);
        return isFinite(x) ? Optional.of(x) : Optional.empty();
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

    /** An eigenvector of length 1 whose largest entry is real and positive, by inverse iteration. */
    public static Complex[] eigenvector(double[][] matrix, Complex eigenvalue) {
        int n = matrix.length;
        double[][] scaled = copy(matrix);
        int[] shifts = BlockSpectrum.balance(scaled);
        double size = norm(scaled) > 0 ? Math.scalb(1.0, Math.getExponent(norm(scaled))) : 1;
        for (int k = 0; k < n * n; k++) {
            scaled[k / n][k % n] /= size;
        }
        Complex value = eigenvalue.divide(size);
        double[] re = new double[n];
        double[] im = new double[n];
        for (double further : FURTHER_NUDGES) {
            Arrays.setAll(re, i -> 1 / (i + Math.E));
            Arrays.fill(im, 0);
            ComplexLu shifted =
                    new ComplexLu(scaled, value.getReal() + NUDGE * value.norm() + further, value.getImaginary());
            for (int k = 0; k < INVERSE_ITERATIONS; k++) {
                shifted.solveInPlace(re, im);
                normalise(re, im);
            }
            if (isFinite(re) && isFinite(im)) {
                break;
            }
        }
        for (int i = 0; i < n; i++) {
            re[i] = Math.scalb(re[i], shifts[i]);
            im[i] = Math.scalb(im[i], shifts[i]);
        }
        normalise(re, im);
        Complex[] vector = new Complex[n];
        for (int i = 0; i < n; i++) {
            vector[i] = new Complex(re[i], im[i]);
        }
        return vector;
    }

    /** The same for a real eigenvalue. For a left eigenvector, pass the {@link #transpose}. */
    public static double[] eigenvector(double[][] matrix, double eigenvalue) {
        return Arrays.stream(eigenvector(matrix, new Complex(eigenvalue)))
                .mapToDouble(Complex::getReal)
                .toArray();
    }

    private static void normalise(double[] re, double[] im) {
        int largest = 0;
        double length = 0;
        for (int i = 0; i < re.length; i++) {
            double size = Math.hypot(re[i], im[i]);
            largest = size > Math.hypot(re[largest], im[largest]) ? i : largest;
            length = Math.hypot(length, size);
        }
        double size = Math.hypot(re[largest], im[largest]);
        double cos = re[largest] / size;
        double sin = im[largest] / size;
        for (int i = 0; i < re.length; i++) {
            double turned = re[i] * cos + im[i] * sin;
            im[i] = i == largest ? 0 : (im[i] * cos - re[i] * sin) / length;
            re[i] = turned / length;
        }
    }

    /** The product Ax. */
    public static double[] multiply(double[][] matrix, double[] x) {
        return Dense.multiply(matrix, x);
    }

    /** The product AB. */
    public static double[][] multiply(double[][] a, double[][] b) {
        double[][] columns = transpose(b);
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = multiply(columns, a[i]);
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
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }

    /** The scalar product. */
    public static double dot(double[] a, double[] b) {
        return Dense.dot(a, b);
    }

    /** The largest absolute value of an entry; NaN if one is. */
    public static double norm(double[] vector) {
        return Dense.norm(vector);
    }

    /** The largest absolute value of an entry; NaN if one is. */
    public static double norm(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            largest = Math.max(largest, norm(row));
        }
        return largest;
    }

    /** Whether every entry is finite. */
    public static boolean isFinite(double[] vector) {
        return Dense.isFinite(vector);
    }
}
