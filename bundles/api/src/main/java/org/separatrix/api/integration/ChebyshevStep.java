package org.separatrix.api.integration;

import java.util.Arrays;

/** A step as its values at Chebyshev points of the second kind. Immutable. */
final class ChebyshevStep implements Step {
    /** That of the interpolant of Dormand and Prince's pair 8(5,3), the highest in common use. */
    private static final int DEGREE = 7;

    private static final double[] NODES = new double[DEGREE + 1];

    static {
        for (int k = 0; k <= DEGREE; k++) {
            NODES[k] = (1 - Math.cos(Math.PI * k / DEGREE)) / 2;
        }
    }

    private final double from;
    private final double until;
    private final double[][] values;

    ChebyshevStep(Step step, int dimension) {
        from = step.from();
        until = step.until();
        values = new double[DEGREE + 1][dimension];
        for (int k = 0; k <= DEGREE; k++) {
            step.interpolate(k == DEGREE ? until : from + NODES[k] * (until - from), values[k]);
        }
    }

    @Override
    public double from() {
        return from;
    }

    @Override
    public double until() {
        return until;
    }

    /** The barycentric formula, whose weights at these points are ±1, halved at the ends. */
    @Override
    public void interpolate(double time, double[] state) {
        int dimension = values[0].length;
        double fraction = time == until ? 1 : (time - from) / (until - from);
        double total = 0;
        Arrays.fill(state, 0, dimension, 0);
        for (int k = 0; k <= DEGREE; k++) {
            if (fraction == NODES[k]) {
                System.arraycopy(values[k], 0, state, 0, dimension);
                return;
            }
            double weight = (k % 2 == 0 ? 1 : -1) * (k % DEGREE == 0 ? 0.5 : 1) / (fraction - NODES[k]);
            total += weight;
            for (int i = 0; i < dimension; i++) {
                state[i] += weight * values[k][i];
            }
        }
        for (int i = 0; i < dimension; i++) {
            state[i] /= total;
        }
    }
}
