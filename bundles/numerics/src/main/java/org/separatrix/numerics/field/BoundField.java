package org.separatrix.numerics.field;

import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.integration.VectorField;

/** A system at fixed values of its free parameters. Immutable. */
public final class BoundField implements VectorField {
    private final CompiledSystem system;
    private final double[] parameters;
    private final Kernel kernel;

    BoundField(CompiledSystem system, double[] parameters) {
        this.system = system;
        this.parameters = parameters.clone();
        kernel = system.kernel();
    }

    public CompiledSystem system() {
        return system;
    }

    public double[] parameters() {
        return parameters;
    }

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
