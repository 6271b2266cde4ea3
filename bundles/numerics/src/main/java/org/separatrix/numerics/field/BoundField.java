package org.separatrix.numerics.field;

import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.integration.VectorField;

/** A system at fixed values of its free parameters. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
public record BoundField(CompiledSystem system, double[] parameters, Kernel kernel) implements VectorField {
    /** The part of the size of its terms that rounding may leave of a long formula. */
    private static final double ROUNDING = 1e-13;

    @Override
    public int dimension() {
        return system.dimension();
    }

    @Override
    public void evaluate(double t, double[] y, double[] rate) {
        kernel.evaluate(t, y, parameters, rate);
    }

    @Override
    public void jacobian(double t, double[] y, double[][] jacobian) {
        system.jacobian(t, y, parameters, jacobian);
    }

    /** Whether the terms of one rate cancel so nearly, at a point and all around it, that rounding decides its sign. */
    public boolean isLostInRounding(int state, double[] y) {
        double[] terms = new double[y.length];
        system.termSizes().evaluate(0, y, parameters, terms);
        double[] slopes = system.jacobian(y, parameters)[state];
        double response = 0;
        for (int j = 0; j < y.length; j++) {
            response += Math.abs(slopes[j] * y[j]);
        }
        return response < ROUNDING * terms[state];
    }
}
