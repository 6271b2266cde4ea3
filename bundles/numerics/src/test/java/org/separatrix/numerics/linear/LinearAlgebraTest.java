package org.separatrix.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
    private static double[][] random(Random random) {
        int n = 1 + random.nextInt(7);
        double[][] matrix = new double[n][n];
        for (double[] row : matrix) {
            Arrays.setAll(row, j -> random.nextInt(4) == 0 ? 0 : random.nextGaussian());
        }
        return matrix;
    }

    @Test
    void eigenpairsSatisfyTheirEquationAndMultiplyToTheDeterminant() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            double[][] matrix = random(random);
            Complex product = Complex.ONE;
            for (Complex value : LinearAlgebra.eigenvalues(matrix)) {
                product = product.multiply(value);
                Complex[] vector = Eigenvectors.of(matrix, value);
                for (int i = 0; i < matrix.length; i++) {
                    Complex residual = vector[i].multiply(value).negate();
                    for (int j = 0; j < matrix.length; j++) {
                        residual = residual.add(vector[j].multiply(matrix[i][j]));
                    }
                    assertThat(residual.norm()).isLessThan(1e-7);
                }
            }
            assertThat(product.subtract(LinearAlgebra.determinant(matrix)).norm())
                    .isLessThan(1e-10);
        }
    }

    @Test
    void eigenvaluesDoNotDependOnUnits() {
        double[][] cyclic = {{0, 1e12, 0}, {0, 0, 1e-3}, {8e-9, 0, 0}};
        Complex[] values = LinearAlgebra.eigenvalues(cyclic);
        assertThat(values[0].subtract(2).norm()).isLessThan(1e-13);
        assertThat(values[1].subtract(new Complex(-1, Math.sqrt(3))).norm()).isLessThan(1e-13);
    }

    @Test
    void solvesWithPivotsAndNoticesASingularMatrix() {
        double[][] matrix = {{0, 2, 1}, {1, 0, 0}, {4, 1, 3}};
        assertThat(LinearAlgebra.solve(matrix, new double[] {7, 1, 15}).orElseThrow())
                .containsExactly(new double[] {1, 2, 3}, within(1e-14));
        assertThat(LinearAlgebra.solve(new double[][] {{1, 2}, {2, 4}}, new double[] {1, 1}))
                .isEmpty();
    }
}
