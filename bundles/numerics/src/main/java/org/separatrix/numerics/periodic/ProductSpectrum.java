package org.separatrix.numerics.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.toolbox.linear.Dense;

/**
 * The eigenvalues of A(N-1) ⋯ A(0) by orthogonal iteration: A(j) Q(j) = Q(j+1) R(j). After a few rounds Q(0)ᵀ Q(N) is
 * block triangular wherever moduli lie far apart, and only within a block are the R(j) multiplied out. So a multiplier
 * near 1 keeps its digits beside one of 1e100.
 */
final class ProductSpectrum {
    /** Moduli a factor 1000 apart are separated to rounding by this many rounds; closer ones may share a block. */
    private static final int ROUNDS = 6;

    /** An entry of an orthogonal matrix below this is rounding. */
    private static final double DECOUPLED = 1e-13;

    private ProductSpectrum() {}

    static List<Multiplier> of(double[][][] factors) {
        int n = factors[0].length;
        double[][][] triangles = new double[factors.length][n][n];
        double[][] basis = new double[n][];
        Arrays.setAll(basis, i -> Vectors.axis(n, i));
        double[][] start = basis;
        for (int round = 0; round < ROUNDS; round++) {
            start = basis;
            for (int j = 0; j < factors.length; j++) {
                basis = advance(factors[j], basis, triangles[j]);
            }
        }
        double[][] turn = LinearAlgebra.multiply(start, LinearAlgebra.transpose(basis));
        List<Multiplier> multipliers = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= n; to++) {
            if (isDecoupled(turn, to)) {
                multipliers.addAll(block(triangles, turn, from, to));
                from = to;
            }
        }
        return multipliers.size() == n ? multipliers : List.of();
    }

    /** The images of the basis vectors, made orthonormal by Gram and Schmidt's method applied twice. */
    private static double[][] advance(double[][] factor, double[][] basis, double[][] triangle) {
        int n = basis.length;
        double[][] next = new double[n][n];
        for (int c = 0; c < n; c++) {
            double[] image = next[c];
            for (int r = 0; r < n; r++) {
                image[r] = Dense.dot(factor[r], basis[c]);
                triangle[r][c] = 0;
            }
            for (int pass = 0; pass < 2 * c; pass++) {
                double[] earlier = next[pass % c];
                double along = Dense.dot(earlier, image);
                triangle[pass % c][c] += along;
                for (int r = 0; r < n; r++) {
                    image[r] -= along * earlier[r];
                }
            }
            triangle[c][c] = Math.sqrt(Dense.dot(image, image));
            for (int r = 0; r < n; r++) {
                image[r] /= triangle[c][c];
            }
        }
        return next;
    }

    private static boolean isDecoupled(double[][] turn, int at) {
        for (int r = at; r < turn.length; r++) {
            for (int c = 0; c < at; c++) {
                if (Math.abs(turn[r][c]) > DECOUPLED) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<Multiplier> block(double[][][] triangles, double[][] turn, int from, int to) {
        double[][] product = new double[to - from][];
        Arrays.setAll(product, i -> Vectors.axis(to - from, i));
        double logScale = 0;
        for (int j = 0; j <= triangles.length; j++) {
            product = LinearAlgebra.multiply(
                    diagonalBlock(j < triangles.length ? triangles[j] : turn, from, to), product);
            double square = 0;
            for (double[] row : product) {
                square += Dense.dot(row, row);
            }
            double length = Math.sqrt(square);
            for (double[] row : product) {
                Arrays.setAll(row, c -> row[c] / length);
            }
            logScale += Math.log(length);
        }
        List<Multiplier> multipliers = new ArrayList<>();
        for (Complex value : Double.isFinite(logScale) ? LinearAlgebra.eigenvalues(product) : new Complex[0]) {
            double angle = Math.atan2(value.getImaginary() + 0.0, value.getReal());
            multipliers.add(new Multiplier(logScale + Math.log(value.norm()), angle));
        }
        return multipliers;
    }

    private static double[][] diagonalBlock(double[][] matrix, int from, int to) {
        double[][] block = new double[to - from][];
        Arrays.setAll(block, r -> Arrays.copyOfRange(matrix[from + r], from, to));
        return block;
    }
}
