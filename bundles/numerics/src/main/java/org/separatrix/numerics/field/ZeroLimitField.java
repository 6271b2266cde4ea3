package org.separatrix.numerics.field;

import org.separatrix.api.integration.VectorField;
import org.separatrix.toolbox.linear.Dense;

/**
 * A field that takes its limit where it is undefined because populations are zero, as x·y/(x + y) and x·ln x are. The
 * limit is tried from two directions at two distances; a rate on which they disagree stays undefined.
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
public record ZeroLimitField(VectorField field, int[] populations) implements VectorField {
    /** So small that nothing beside it is seen, yet the product of two is a number. */
    private static final double NEAR = 1e-130;

    /** The second distance, far enough from the first for a rate without a limit to differ. */
    private static final double NEARER = 1e-140;

    /** A rate below this vanishes with the populations, if only as their root. */
    private static final double VANISHING = 1e-60;

    /** Values that have one limit differ by their rounding alone, which is less than this part. */
    private static final double AGREEMENT = 1e-12;

    @Override
    public int dimension() {
        return field.dimension();
    }

    @Override
    public void evaluate(double t, double[] y, double[] rate) {
        field.evaluate(t, y, rate);
        if (Dense.isFinite(rate)) {
            return;
        }
        double[] first = beside(t, y, NEAR, 1);
        double[] second = beside(t, y, NEARER, -1);
        for (int i = 0; i < rate.length; i++) {
            if (Double.isNaN(rate[i])
                    && Math.abs(first[i] - second[i]) <= VANISHING + AGREEMENT * Math.abs(second[i])) {
                rate[i] = Math.abs(second[i]) < VANISHING ? 0 : second[i];
            }
        }
    }

    private double[] beside(double t, double[] y, double distance, int tilt) {
        double[] moved = y.clone();
        for (int i : populations) {
            moved[i] = y[i] == 0 ? distance * Math.pow(2 + i, tilt) : y[i];
        }
        double[] rate = new double[y.length];
        field.evaluate(t, moved, rate);
        return rate;
    }

    @Override
    public void jacobian(double t, double[] y, double[][] jacobian) {
        field.jacobian(t, y, jacobian);
    }
}
