package org.separatrix.numerics.periodic;

import java.util.Arrays;

/**
 * Into how many parts each interval of a mesh should be cut. Accuracy asks that the last Chebyshev coefficient of each
 * polynomial be small. The multipliers ask that no interval be long beside the local time scale, even where the orbit
 * hardly moves, as near a saddle.
 */
final class MeshDemand {
    /** The last coefficient, relative to the coordinate's swing; the error at mesh points is about its square. */
    private static final double LAST_COEFFICIENT = 3e-7;

    /** The last Chebyshev coefficient of s^6 on [0, 1]. */
    private static final double CHEBYSHEV = 1.0 / 2048;

    /** Further below its peak than this, a logarithm matters to the orbit only in proportion to its depth. */
    private static final double SHALLOW = 10;

    /** A coordinate that swings by less than this share of its size is not resolved for its own sake. */
    private static final double SMALLEST_SWING = 1e-4;

    /** Over this many local time constants, the method reproduces exponential growth to seven digits. */
    private static final double TIME_CONSTANTS = 3;

    /**
     * A stiff orbit gets this many intervals for its time scales, and the root of what it asks for. A multiplier far
     * from the unit circle then stays far from it, although its size is not reproduced.
     */
    private static final double GRANTED = 16;

    private static final double MOST_FOR_STIFFNESS = 100;

    /** An interval asks to be cut once it is so many times as long as a neighbour. */
    private static final double GRADING = 4;

    private static final int FEWEST = 8;
    private static final int MOST = 3000;

    /** An interval asks for this share of what its two neighbours do, since its own coefficient may vanish by chance. */
    private static final double SMOOTHING = 0.4;

    /** A mesh is kept while no interval asks for more parts than this, as a new one costs a correction. */
    private static final double STRAINED = 1.25;

    /** And while it has no more than so many times the intervals that are asked for. */
    private static final double WASTEFUL = 1.6;

    /** A new mesh gets so many times what is asked for, so that it lasts for some steps. */
    private static final double RESERVE = 1.15;

    private final Mesh mesh;
    private final double[] demands;

    MeshDemand(AutonomousSystem family, Mesh mesh, double[] u) {
        this(family, mesh, u, 1);
    }

    /** The demands of a mesh that may be so many times coarser than accuracy asks. */
    MeshDemand(AutonomousSystem family, Mesh mesh, double[] u, double coarseness) {
        this.mesh = mesh;
        double[] accuracy = accuracy(family, mesh, u);
        Arrays.setAll(accuracy, j -> accuracy[j] / coarseness);
        double[] stiffness = stiffness(family, mesh, u);
        double wanted = Arrays.stream(stiffness).sum();
        double relief = Math.min(1, Math.min(MOST_FOR_STIFFNESS, GRANTED + Math.sqrt(wanted)) / wanted);
        int count = mesh.intervals();
        demands = new double[count];
        for (int j = 0; j < count; j++) {
            double neighbours = SMOOTHING * (accuracy[(j + 1) % count] + accuracy[(j + count - 1) % count]);
            double least = Math.max(FEWEST * mesh.width(j), stiffness[j] > 0 ? relief * stiffness[j] : 0);
            // A far longer interval beside a short one would swallow the tail of a front as soon as the mesh moves.
            double shortest = Math.min(mesh.width((j + 1) % count), mesh.width((j + count - 1) % count));
            least = Math.max(least, Math.min(2, Math.log(mesh.width(j) / shortest) / Math.log(GRADING)));
            demands[j] = Math.max(Math.max(accuracy[j], neighbours), least);
        }
    }

    static double[] accuracy(AutonomousSystem family, Mesh mesh, double[] u) {
        double[] demands = new double[mesh.intervals()];
        for (int i = 0; i < mesh.dimension(); i++) {
            double[] bounds = mesh.bounds(u, i);
            double swing = Math.max(bounds[1] - bounds[0], SMALLEST_SWING * family.size(i, bounds[1]));
            double allowed = LAST_COEFFICIENT * (family.isLogarithmic(i) ? Math.min(1, swing) : swing);
            for (int j = 0; j < demands.length; j++) {
                double depth = family.isLogarithmic(i) ? bounds[1] - u[mesh.index(j, Gauss.NODES / 2) + i] : 0;
                double leading = 0;
                for (int k = 1; k < Gauss.NODES; k++) {
                    leading += Gauss.LEADING[k] * (u[mesh.index(j, k) + i] - u[mesh.index(j, 0) + i]);
                }
                demands[j] =
                        Math.max(demands[j], Math.abs(leading) * CHEBYSHEV / (allowed * Math.max(1, depth / SHALLOW)));
            }
        }
        Arrays.setAll(demands, j -> Math.pow(demands[j], 1.0 / Gauss.DEGREE));
        return demands;
    }

    private static double[] stiffness(AutonomousSystem family, Mesh mesh, double[] u) {
        int n = mesh.dimension();
        double[] p = mesh.parameters(u);
        double[][] jacobian = new double[n][n + p.length + 1];
        double period = Math.exp(u[mesh.periodIndex()]);
        double[] demands = new double[mesh.intervals()];
        for (int j = 0; j < demands.length; j++) {
            family.jet(mesh.node(u, j, Gauss.NODES / 2), p, jacobian);
            demands[j] = Stencil.pace(jacobian) * period * mesh.width(j) / TIME_CONSTANTS;
        }
        return demands;
    }

    /** The mesh itself while it serves well, else a better one. */
    Mesh mesh() {
        double total = Arrays.stream(demands).sum();
        double worst = Arrays.stream(demands).max().orElse(0);
        if (!Double.isFinite(total) || worst < STRAINED && demands.length < WASTEFUL * total + 2) {
            return mesh;
        }
        return mesh.equidistributed(demands, (int) Math.min(MOST, Math.ceil(RESERVE * total)));
    }
}
