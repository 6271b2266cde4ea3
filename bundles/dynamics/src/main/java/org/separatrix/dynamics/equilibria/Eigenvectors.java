package org.separatrix.dynamics.equilibria;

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

/**
 * Eigenvectors for known eigenvalues: the kernel of J - λI, by elimination with complete pivoting. An entry counts as
 * zero when it is what is left of a cancellation, never for being small, so the units of the states do not matter.
 */
final class Eigenvectors {
    /** A difference this small beside its operands is rounding error. */
    private static final double CANCELLED = 1e-13;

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

    /** One vector for each eigenvalue. A multiple one with too few eigenvectors has its last one repeated. */
    static List<List<Complex>> of(double[][] jacobian, List<Eigenvalue> eigenvalues) {
        Optional<List<List<Complex>>> together = Eigenbasis.ofLarge(jacobian).map(basis -> matched(basis, eigenvalues));
        if (together.isPresent()
                && together.get().stream().flatMap(List::stream).noneMatch(Complex::isNaN)) {
            return together.get();
        }
        List<List<Complex>> vectors = new ArrayList<>();
        for (int k = 0; k < eigenvalues.size(); k++) {
            int earlier = 0;
            for (Eigenvalue other : eigenvalues.subList(0, k)) {
                earlier += other.value().equals(eigenvalues.get(k).value()) ? 1 : 0;
            }
            vectors.add(new Eigenvectors(jacobian, eigenvalues.get(k)).kernelVector(earlier));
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
        List<Integer> free = new ArrayList<>();
        for (int j = 0; j < rows.length; j++) {
            if (!usedColumn[j]) {
                free.add(j);
            }
        }
        Complex[] vector = new Complex[rows.length];
        Arrays.fill(vector, Complex.ZERO);
        vector[free.get(Math.min(index, free.size() - 1))] = Complex.ONE;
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
    static List<Complex> normalised(List<Complex> vector) {
        int largest = 0;
        double length = 0;
        for (int i = 0; i < vector.size(); i++) {
            length = Math.hypot(length, vector.get(i).norm());
            largest =
                    vector.get(i).norm() > (1 + CANCELLED) * vector.get(largest).norm() ? i : largest;
        }
        double share = vector.get(largest).norm() / length;
        List<Complex> unit = new ArrayList<>();
        for (int i = 0; i < vector.size(); i++) {
            unit.add(
                    i == largest
                            ? new Complex(share)
                            : vector.get(i).divide(vector.get(largest)).multiply(share));
        }
        return List.copyOf(unit);
    }
}
