package org.separatrix.numerics.periodic;

import java.util.Arrays;
import java.util.List;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.toolbox.linear.Dense;

/** The matrices that carry a small departure from a cycle over each interval, in the scales of the coordinates. */
final class Transfers {
    private final double[][][] matrices;

    /** The direction of the flow at the end of each interval. */
    private final double[][] flows;

    /**
     * From the rows (M, B) of δy(j+1) = M δy(j) + B δτ. In these the duration yields to the end of the interval, and at a
     * fixed duration the matrix is M + B cᵀM / (1 - ⟨c, B⟩). B points along the flow, and unlike the rates themselves it
     * does not magnify the error of a stiff coordinate.
     */
    Transfers(Collocation problem, double[][][] steps) {
        double[] scales = problem.scales();
        int n = scales.length;
        matrices = new double[steps.length][n][n];
        flows = new double[steps.length][n];
        for (int j = 0; j < steps.length; j++) {
            double[] pulled = new double[n + 1];
            for (int i = 0; i < n; i++) {
                for (int l = 0; l <= n; l++) {
                    pulled[l] += problem.pull(j)[i] * steps[j][i][l];
                }
            }
            for (int i = 0; i < n; i++) {
                flows[j][i] = steps[j][i][n] / (1 - pulled[n]) / scales[i];
                for (int l = 0; l < n; l++) {
                    matrices[j][i][l] = (steps[j][i][l] / scales[i] + flows[j][i] * pulled[l]) * scales[l];
                }
            }
        }
    }

    /** The factors of a product, and the largest angle by which one fails to carry the flow's direction on. */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    record Factors(double[][][] matrices, double defect) {}

    /** The diagonal blocks of a part. */
    Factors within(List<Integer> part) {
        double[][][] blocks = new double[matrices.length][part.size()][];
        for (int j = 0; j < blocks.length; j++) {
            double[][] matrix = matrices[j];
            Arrays.setAll(blocks[j], r -> restrict(matrix[part.get(r)], part));
        }
        return new Factors(blocks, 0);
    }

    /** The blocks restricted to the planes across the flow at their ends, which removes the trivial multiplier. */
    Factors across(List<Integer> part) {
        int n = part.size();
        int count = matrices.length;
        double[][][] blocks = within(part).matrices();
        double[][][] frames = new double[count][][];
        Arrays.setAll(frames, j -> frame(restrict(flows[j], part)));
        double[][][] factors = new double[count][n - 1][n - 1];
        double defect = 0;
        double[] image = new double[n];
        for (int j = 0; j < count; j++) {
            for (int c = 0; c < n; c++) {
                for (int i = 0; i < n; i++) {
                    image[i] = Dense.dot(blocks[j][i], frames[(j + count - 1) % count][c]);
                }
                double off = 0;
                for (int r = 0; r < n - 1; r++) {
                    double entry = Dense.dot(frames[j][r], image);
                    off += entry * entry;
                    if (c < n - 1) {
                        factors[j][r][c] = entry;
                    }
                }
                if (c == n - 1) {
                    defect = Math.max(defect, Math.atan2(Math.sqrt(off), Dense.dot(frames[j][c], image)));
                }
            }
        }
        return new Factors(factors, defect);
    }

    private static double[] restrict(double[] vector, List<Integer> part) {
        double[] restricted = new double[part.size()];
        Arrays.setAll(restricted, k -> vector[part.get(k)]);
        return restricted;
    }

    /** An orthonormal basis whose last vector is the direction of the flow. */
    private static double[][] frame(double[] flow) {
        int n = flow.length;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        DenseLinearization plane = DenseLinearization.of(new double[][] {flow.clone()}, new double[1], ones);
        double[][] frame = Arrays.copyOf(plane == null ? new double[n][n] : plane.kernel(n - 1), n);
        double length = Math.sqrt(Dense.dot(flow, flow));
        frame[n - 1] = Arrays.stream(flow).map(entry -> entry / length).toArray();
        return frame;
    }
}
