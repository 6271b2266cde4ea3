package org.separatrix.numerics.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.separatrix.numerics.linear.LinearAlgebra;

/** The multipliers of a linear system z' = B(y) z that a cycle y drives, such as that of a rare group of invaders. */
final class Monodromy {
    /** The mesh was not made for B, so an interval is cut into pieces of about so many of its time constants. */
    private static final double TIME_CONSTANTS = 3;

    /** What is faster still is damped by the stencil. */
    private static final int MOST_PIECES = 6;

    private Monodromy() {}

    static List<Multiplier> multipliers(PeriodicOrbit orbit, Function<double[], double[][]> matrix) {
        Mesh mesh = orbit.mesh();
        List<double[][]> factors = new ArrayList<>();
        for (int j = 0; j < mesh.intervals(); j++) {
            double[][] middle = matrix.apply(orbit.at(mesh.time(j, Gauss.NODES / 2)));
            double span = Stencil.pace(middle) * mesh.width(j) * orbit.period();
            int pieces = (int) Math.max(1, Math.min(MOST_PIECES, Math.ceil(span / TIME_CONSTANTS)));
            double width = mesh.width(j) / Math.max(1, pieces);
            Stencil stencil = Stencil.of(middle, width * orbit.period());
            for (int piece = 0; piece < pieces; piece++) {
                double[][][] matrices = new double[Gauss.DEGREE][][];
                for (int k = 0; k < matrices.length; k++) {
                    matrices[k] = matrix.apply(orbit.at(mesh.time(j, 0) + (piece + stencil.places[k]) * width));
                }
                factors.add(transfer(stencil, matrices, width * orbit.period()));
            }
        }
        List<Multiplier> multipliers =
                new ArrayList<>(factors.isEmpty() ? List.of() : ProductSpectrum.of(factors.toArray(double[][][]::new)));
        double divergence = orbit.integral(y -> LinearAlgebra.trace(matrix.apply(y)));
        return !multipliers.isEmpty() && Floquet.reconcile(multipliers, divergence) ? multipliers : List.of();
    }

    /** The matrix that carries z over one piece, by collocation. */
    private static double[][] transfer(Stencil stencil, double[][][] matrices, double duration) {
        int n = matrices[0].length;
        int order = Gauss.DEGREE * n;
        double[][] rows = new double[order][order + n];
        for (int r = 0; r < order; r++) {
            int k = r / n;
            for (int l = 0; l < Gauss.NODES; l++) {
                int column = l == 0 ? order : (l - 1) * n;
                for (int c = 0; c < n; c++) {
                    rows[r][column + c] = -duration * stencil.value[k][l] * matrices[k][r % n][c];
                }
                rows[r][column + r % n] += stencil.slope[k][l];
            }
        }
        LeadingElimination.solve(rows, order, order);
        double[][] transfer = new double[n][n];
        for (int r = 0; r < order; r++) {
            transfer[r % n][r % n] += r < n ? Gauss.END[0] : 0;
            for (int c = 0; c < n; c++) {
                transfer[r % n][c] -= Gauss.END[r / n + 1] * rows[r][order + c];
            }
        }
        return transfer;
    }
}
