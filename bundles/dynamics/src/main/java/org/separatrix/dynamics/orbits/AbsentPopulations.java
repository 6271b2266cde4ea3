package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.numerics.linear.LinearAlgebra;

/** Populations that are absent somewhere, and which of them feed which while they are rare. */
final class AbsentPopulations {
    private final int[] absent;

    /** Whether the second feeds the first, directly or through others; each feeds itself. */
    private final boolean[][] feeds;

    /** From the Jacobian matrices at some states where these populations are absent. */
    AbsentPopulations(int[] absent, List<double[][]> jacobians) {
        this.absent = absent;
        int n = jacobians.get(0).length;
        feeds = new boolean[n][n];
        for (int i : absent) {
            for (int j : absent) {
                feeds[i][j] = i == j || jacobians.stream().anyMatch(jacobian -> jacobian[i][j] != 0);
            }
        }
        for (int via : absent) {
            for (int i : absent) {
                for (int j : absent) {
                    feeds[i][j] |= feeds[i][via] && feeds[via][j];
                }
            }
        }
    }

    /** The groups that feed each other, and so grow at one rate. */
    List<int[]> groups() {
        List<int[]> groups = new ArrayList<>();
        for (int i : absent) {
            int[] group = Arrays.stream(absent)
                    .filter(j -> feeds[i][j] && feeds[j][i])
                    .toArray();
            if (group[0] == i) {
                groups.add(group);
            }
        }
        return groups;
    }

    /** The rate at which a population grows in the long run at an equilibrium: that of the fastest that feeds it. */
    double growth(int population, double[][] jacobian) {
        int[] sources = Arrays.stream(absent).filter(j -> feeds[population][j]).toArray();
        return Arrays.stream(LinearAlgebra.eigenvalues(block(jacobian, sources)))
                .mapToDouble(Complex::getReal)
                .max()
                .orElseThrow();
    }

    /** The rows and columns of a matrix that belong to some states. */
    static double[][] block(double[][] matrix, int[] states) {
        double[][] block = new double[states.length][states.length];
        for (int row = 0; row < states.length; row++) {
            for (int column = 0; column < states.length; column++) {
                block[row][column] = matrix[states[row]][states[column]];
            }
        }
        return block;
    }

    /** The populations that are exactly zero in a state, and could not have got there in finite time. */
    static int[] absentAt(PhaseSpace space, double[] state) {
        return IntStream.range(0, state.length)
                .filter(i -> space.isLogarithmic(i) && state[i] == 0)
                .toArray();
    }
}
