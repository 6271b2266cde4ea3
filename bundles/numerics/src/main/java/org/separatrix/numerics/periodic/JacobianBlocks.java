package org.separatrix.numerics.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.algebra.Couplings;

/**
 * The diagonal blocks of the Jacobian along a cycle: the groups of coordinates that feed back on one another. Where one
 * part drives another and feels nothing in return, the multipliers are those of the blocks, each taken alone.
 *
 * @param driving the part that oscillates of itself, and has the trivial multiplier
 * @param others the parts that it drives, and those that are at rest
 */
record JacobianBlocks(List<Integer> driving, List<List<Integer>> others) {
    /** A part that swings by less than this share of the liveliest one is at rest, but for the error of the orbit. */
    private static final double RESTING = 1e-7;

    static JacobianBlocks of(Collocation problem, double[] u) {
        int n = problem.mesh().dimension();
        boolean[][] feels = dependence(problem, u);
        List<List<Integer>> parts = new ArrayList<>();
        for (int[] part : Couplings.partsDriversFirst(n, (i, l) -> feels[i][l])) {
            parts.add(Arrays.stream(part).boxed().toList());
        }
        double[] swings = new double[n];
        double liveliest = 0;
        for (int i = 0; i < n; i++) {
            double[] bounds = problem.mesh().bounds(u, i);
            swings[i] = (bounds[1] - bounds[0]) / problem.scales()[i];
            liveliest = Math.max(liveliest, swings[i]);
        }
        double least = RESTING * liveliest;
        for (int k = 0; k < parts.size(); k++) {
            boolean able =
                    parts.get(k).size() > 1 || problem.winding(u, parts.get(k).get(0)) != 0;
            if (able && parts.get(k).stream().anyMatch(i -> swings[i] > least)) {
                return new JacobianBlocks(parts.remove(k), parts);
            }
        }
        return new JacobianBlocks(IntStream.range(0, n).boxed().toList(), List.of());
    }

    /** Whether one coordinate depends on another somewhere on the orbit. */
    private static boolean[][] dependence(Collocation problem, double[] u) {
        Mesh mesh = problem.mesh();
        int n = mesh.dimension();
        double[] p = mesh.parameters(u);
        double[][] jet = new double[n][n + p.length + 1];
        boolean[][] feels = new boolean[n][n];
        for (int j = 0; j < mesh.intervals(); j++) {
            problem.family().jet(mesh.node(u, j, Gauss.NODES / 2), p, jet);
            for (int i = 0; i < n; i++) {
                for (int l = 0; l < n; l++) {
                    feels[i][l] |= jet[i][l] != 0;
                }
            }
        }
        return feels;
    }
}
