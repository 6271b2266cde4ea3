package org.separatrix.numerics.continuation;

import org.jspecify.annotations.Nullable;

/** A small system F(u) = 0 whose derivative is taken by central differences. */
@FunctionalInterface
public interface SmallSystem {
    /** Balances truncation against rounding for a function known to the precision of a double. */
    double DIFFERENCE = 2e-6;

    /** A step of so many units in the last place is itself known to four digits. */
    double LEAST_ULPS = 1e4;

    /** F(u) as a new array, with NaN where it is not defined. */
    double[] residual(double[] u);

    /** F'(u) by rows, from steps of {@code difference} in the weighted norm. */
    default double[][] derivative(double[] u, double[] weights, double difference) {
        double[][] matrix = new double[0][];
        double[] moved = u.clone();
        for (int j = 0; j < u.length; j++) {
            double step = Math.max(difference / weights[j], LEAST_ULPS * Math.ulp(u[j]));
            moved[j] = u[j] + step;
            double[] above = residual(moved);
            moved[j] = u[j] - step;
            double[] below = residual(moved);
            moved[j] = u[j];
            if (j == 0) {
                matrix = new double[above.length][u.length];
            }
            for (int i = 0; i < above.length; i++) {
                matrix[i][j] = (above[i] - below[i]) / (2 * step);
            }
        }
        return matrix;
    }

    /** The linearisation at u, or null where F is not defined. */
    default @Nullable DenseLinearization linearize(double[] u, double[] weights, double difference) {
        return DenseLinearization.of(derivative(u, weights, difference), residual(u), weights);
    }

    /** The curve of solutions, with fixed weights. A noisy F needs a larger difference than {@link #DIFFERENCE}. */
    default ImplicitCurve curve(double[] weights, double difference) {
        return new ImplicitCurve() {
            @Override
            public @Nullable Linearization linearize(double[] u) {
                return SmallSystem.this.linearize(u, weights, difference);
            }

            @Override
            public double[] weights(double[] u) {
                return weights;
            }
        };
    }
}
