package org.separatrix.numerics.field;

import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.integration.VectorField;

/** A system at fixed values of its free parameters. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
public record BoundField(CompiledSystem system, double[] parameters, Kernel kernel) implements VectorField {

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
}
