package org.separatrix.engine.dynamics.internal;

import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.dynamics.ParametricField;
import org.separatrix.api.model.Model;
import org.separatrix.numerics.field.CompiledSystem;

/** A compiled system at some values of its free parameters. */
final class FieldAdapter implements ParametricField {
    private final CompiledSystem system;
    private final double[] values;

    private FieldAdapter(CompiledSystem system, double[] values) {
        this.system = system;
        this.values = values;
    }

    /** The field of a model at its own values of these free parameters. */
    static FieldAdapter of(Model model, List<String> free) {
        Map<String, Double> values = Evaluation.parameters(model);
        return new FieldAdapter(
                CompiledSystem.of(model, free),
                free.stream().mapToDouble(values::get).toArray());
    }

    CompiledSystem system() {
        return system;
    }

    @Override
    public int dimension() {
        return system.dimension();
    }

    @Override
    public List<String> parameters() {
        return system.freeNames();
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public ParametricField at(double... others) {
        if (others.length != values.length) {
            throw new IllegalArgumentException(others.length + " values for the free parameters " + parameters());
        }
        return new FieldAdapter(system, others.clone());
    }

    @Override
    public void evaluate(double t, double[] y, double[] rate) {
        system.rates(t, y, values, rate);
    }

    @Override
    public void jacobian(double t, double[] y, double[][] jacobian) {
        system.jacobian(t, y, values, jacobian);
    }

    @Override
    public void parameterJacobian(double t, double[] y, double[][] jacobian) {
        system.parameterJacobian(t, y, values, jacobian);
    }
}
