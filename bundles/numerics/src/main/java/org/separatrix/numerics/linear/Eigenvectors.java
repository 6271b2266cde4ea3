package org.separatrix.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.toolbox.linear.ComplexLu;
import org.separatrix.toolbox.linear.Dense;

/**
 * Eigenvectors in doubles, each of length 1 with its largest entry real and positive. A single one comes from inverse
 * iteration. A whole set comes from the kernels of J - λI, by elimination with complete pivoting, which keeps exact zeros
 * and tells the vectors of a multiple eigenvalue apart. An entry counts as zero there when it is what is left of a
 * cancellation, never for being small, so the units of the states do not matter.
 */
public final class Eigenvectors {
    /** A difference this small beside its operands is rounding error. */
    private static final double CANCELLED = 1e-13;

    /** An eigenvalue is moved by this fraction of itself, so that inverse iteration does not divide by zero. */
    private static final double NUDGE = 1e-14;

    /** And by these fractions of the matrix, of which the least that works keeps slow eigenvalues apart. */
    private static final double[] FURTHER_NUDGES = {1e-30, 1e-18, NUDGE};

    /** Each gains as many digits as the eigenvalue has. */
    private static final int INVERSE_ITERATIONS = 3;

    private final Complex[][] rows;
    private final List<int[]> pivots = new ArrayList<>();
    private final boolean[] usedRow;
    private final boolean[] usedColumn;

    private Eigenvectors(double[][] jacobian, Eigenvalue eigenvalue) {
        int n = jacobian.length;
        rows = new Complex[n][n];
        usedRow = new boolean[n];
        usedColumn = new boolean[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = difference(new Complex(jacobian[i][j]), i == j ? eigenvalue.value() : Complex.ZERO);
            }
        }
        boolean progress = true;
        while (progress && pivots.size() < n - 1) {
            progress = eliminate();
        }
    }

    /** The vector of an eigenvalue that is known roughly, by inverse iteration. */
    public static Complex[] of(double[][] matrix, Complex eigenvalue) {
        int n = matrix.length;
        double[][] scaled = LinearAlgebra.copy(matrix);
        int[] shifts = BlockSpectrum.balance(scaled);
        double size =
                LinearAlgebra.norm(scaled) > 0 ? Math.scalb(1.0, Math.getExponent(LinearAlgebra.norm(scaled))) : 1;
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
            if (Dense.isFinite(re) && Dense.isFinite(im)) {
                break;
            }
        }
        for (int i = 0; i < n; i++) {
            re[i] = Math.scalb(re[i], shifts[i]);
            im[i] = Math.scalb(im[i], shifts[i]);
        }
        normalise(re, im);
        Complex[] vector = new Complex[n];
        Arrays.setAll(vector, i -> new Complex(re[i], im[i]));
        return vector;
    }

    /** The same for a real eigenvalue. For a left eigenvector, pass the transpose. */
    public static double[] of(double[][] matrix, double eigenvalue) {
        return Arrays.stream(of(matrix, new Complex(eigenvalue)))
                .mapToDouble(Complex::getReal)
                .toArray();
    }

    private static void normalise(double[] re, double[] im) {
        int largest = 0;
        double length = 0;
        for (int i = 0; i < re.length; i++) {
            double size = Math.hypot(re[i], im[i]);
            largest = size > (1 + CANCELLED) * Math.hypot(re[largest], im[largest]) ? i : largest;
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

    /** One vector for each eigenvalue. A multiple one with too few eigenvectors has its last one repeated. */
    public static List<List<Complex>> all(double[][] jacobian, List<Eigenvalue> eigenvalues) {
        Optional<List<List<Complex>>> together = Eigenbasis.ofLarge(jacobian).map(basis -> matched(basis, eigenvalues));
        if (together.isPresent()
                && together.get().stream().flatMap(List::stream).noneMatch(Complex::isNaN)) {
            return together.get();
        }
        List<List<Complex>> vectors = new ArrayList<>();
        List<Complex> seen = new ArrayList<>();
        for (Eigenvalue eigenvalue : eigenvalues) {
            vectors.add(new Eigenvectors(jacobian, eigenvalue)
                    .kernelVector(Collections.frequency(seen, eigenvalue.value())));
            seen.add(eigenvalue.value());
        }
        return vectors;
    }

    /** For each eigenvalue, the vector of the nearest one that is not yet taken. */
    private static List<List<Complex>> matched(EigenDecompositionNonSymmetric basis, List<Eigenvalue> eigenvalues) {
        Complex[] values = basis.getEigenvalues();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
        List<List<Complex>> vectors = new ArrayList<>();
        for (Eigenvalue wanted : eigenvalues) {
            Integer nearest = Collections.min(
                    left,
                    Comparator.comparingDouble(
                            k -> values[k].subtract(wanted.value()).norm()));
            left.remove(nearest);
            vectors.add(normalised(List.of(basis.getEigenvector(nearest).toArray())));
        }
        return vectors;
    }

    private static Complex difference(Complex a, Complex b) {
        Complex difference = a.subtract(b);
        return difference.norm() <= CANCELLED * b.norm() ? Complex.ZERO : difference;
    }

    private boolean eliminate() {
        int[] best = {-1, -1};
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length && !usedRow[i]; j++) {
                if (!usedColumn[j] && rows[i][j].norm() > largest) {
                    largest = rows[i][j].norm();
                    best = new int[] {i, j};
                }
            }
        }
        if (largest == 0) {
            return false;
        }
        pivots.add(best);
        usedRow[best[0]] = true;
        usedColumn[best[1]] = true;
        Complex[] pivot = rows[best[0]];
        for (int i = 0; i < rows.length; i++) {
            Complex factor = rows[i][best[1]].divide(pivot[best[1]]);
            for (int j = 0; j < rows.length && !usedRow[i] && !factor.isZero(); j++) {
                rows[i][j] = difference(rows[i][j], factor.multiply(pivot[j]));
            }
        }
        return true;
    }

    private List<Complex> kernelVector(int index) {
        int[] free = IntStream.range(0, rows.length).filter(j -> !usedColumn[j]).toArray();
        Complex[] vector = new Complex[rows.length];
        Arrays.fill(vector, Complex.ZERO);
        vector[free[Math.min(index, free.length - 1)]] = Complex.ONE;
        for (int k = pivots.size() - 1; k >= 0; k--) {
            Complex[] row = rows[pivots.get(k)[0]];
            Complex sum = Complex.ZERO;
            for (int j = 0; j < row.length; j++) {
                sum = difference(sum, row[j].multiply(vector[j]));
            }
            vector[pivots.get(k)[1]] = sum.divide(row[pivots.get(k)[1]]);
        }
        return normalised(List.of(vector));
    }

    /** The multiple of length 1 whose largest entry is real and positive. */
    public static List<Complex> normalised(List<Complex> vector) {
        double[] re = vector.stream().mapToDouble(Complex::getReal).toArray();
        double[] im = vector.stream().mapToDouble(Complex::getImaginary).toArray();
        normalise(re, im);
        // Adding zero turns a negative zero into a plain one.
        return IntStream.range(0, re.length)
                .mapToObj(i -> new Complex(re[i] + 0.0, im[i] + 0.0))
                .toList();
    }
}
