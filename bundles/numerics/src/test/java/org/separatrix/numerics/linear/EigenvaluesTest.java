package org.separatrix.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class EigenvaluesTest {
    /** The companion matrix of the polynomial with these real roots, with its states shuffled and in random units. */
    private static double[][] withRoots(double[] roots, Random random) {
        int n = roots.length;
        double[] polynomial = new double[n + 1];
        polynomial[0] = 1;
        for (double root : roots) {
            for (int k = n; k > 0; k--) {
                polynomial[k] -= root * polynomial[k - 1];
            }
        }
        int turn = random.nextInt(n);
        double[] units =
                random.ints(n, -9, 10).mapToDouble(k -> Math.pow(10, k)).toArray();
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double entry = i == 0 ? -polynomial[j + 1] : i == j + 1 ? 1 : 0;
                matrix[(i + turn) % n][(j + turn) % n] = entry * units[i] / units[j];
            }
        }
        return matrix;
    }

    @Test
    void rootsThatSpanTwentyDecadesKeepTheirDigitsAndSigns() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            double[] roots = new double[2 + random.nextInt(5)];
            Arrays.setAll(
                    roots,
                    k -> (random.nextBoolean() ? 1 : -1)
                            * (1 + random.nextDouble())
                            * Math.pow(10, 6 - 20.0 * k / (roots.length - 1)));
            Eigenvalues found = Eigenvalues.of(withRoots(roots, random));
            Arrays.sort(roots);
            for (int k = 0; k < roots.length; k++) {
                double root = roots[roots.length - 1 - k];
                assertThat(found.realPart(k)).isCloseTo(root, withinPercentage(1e-6));
            }
        }
    }

    @Test
    void aSlowSpiralBesideAFastDecayHasASign() {
        for (double growth : new double[] {-1e-9, 1e-9}) {
            // (λ + 1e9)(λ² − 2 growth λ + 1e-6)
            double[][] matrix = {{2 * growth - 1e9, 2e9 * growth - 1e-6, -1e3}, {1, 0, 0}, {0, 1, 0}};
            Eigenvalues found = Eigenvalues.of(matrix);
            assertThat(found.realPart(0)).isCloseTo(growth, withinPercentage(1e-4));
            assertThat(found.value(0).getImaginary()).isCloseTo(1e-3, withinPercentage(1e-6));
            Complex[] vector = Eigenvectors.of(matrix, found.value(0));
            assertThat(vector[1].divide(vector[2]).getImaginary()).isCloseTo(1e-3, withinPercentage(1e-6));
        }
    }

    @Test
    void theZeroOfAConservedTotalIsNeverGivenASign() {
        Random random = new Random(6);
        for (int trial = 0; trial < 300; trial++) {
            int n = 2 + random.nextInt(6);
            double[][] flows = new double[n][n];
            for (int k = 0; k < n * n; k++) {
                double rate = k / n == k % n ? 0 : Math.pow(10, 8 * random.nextDouble() - 4);
                flows[k / n][k % n] += rate;
                flows[k % n][k % n] -= rate;
            }
            Eigenvalues found = Eigenvalues.of(flows);
            assertThat(found.realPart(0)).isZero();
            assertThat(found.realPart(1)).isNegative();
        }
    }

    @Test
    void aDoubleZeroAndACentreAreUndecided() {
        double third = 1.0 / 3;
        for (double[][] matrix :
                new double[][][] {{{third, 0.7}, {-third * third / 0.7, -third}}, {{1e-17, -2}, {3, 0}}}) {
            assertThat(Eigenvalues.of(matrix).realPart(0)).isZero();
            assertThat(Eigenvalues.of(matrix).realPart(1)).isZero();
        }
    }

    @Test
    void errorsOfTheEntriesCount() {
        double[][] matrix = {{-1, 5}, {0, 1e-17}};
        assertThat(Eigenvalues.of(matrix).realPart(0)).isPositive();
        assertThat(Eigenvalues.of(matrix, new double[][] {{0, 0}, {0, 1e-16}}).realPart(0))
                .isZero();
    }
}
