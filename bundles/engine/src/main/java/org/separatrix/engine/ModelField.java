package org.separatrix.engine;

import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Compiler;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Trait;

/** A model's rates as bytecode, for a plug-in that has the API alone. */
final class ModelField implements VectorField {
    private final double[] parameters;
    private final Kernel rates;
    private final List<Kernel> jacobianRows;

    ModelField(Model model) {
        model.requireWithin(Trait.ORDINARY, "a vector field");
        Map<String, Double> values = Evaluation.parameters(model);
        List<String> names = List.copyOf(values.keySet());
        parameters = names.stream().mapToDouble(values::get).toArray();
        rates = Compiler.compile(model.rates(), model.stateNames(), names);
        jacobianRows = Derivatives.jacobian(model.rates(), model.stateNames()).stream()
                .map(row -> Compiler.compile(row, model.stateNames(), names))
                .toList();
    }

    @Override
    public int dimension() {
        return jacobianRows.size();
    }

    @Override
    public void evaluate(double t, double[] y, double[] rate) {
        rates.evaluate(t, y, parameters, rate);
    }

    @Override
    public void jacobian(double t, double[] y, double[][] jacobian) {
        for (int i = 0; i < dimension(); i++) {
            jacobianRows.get(i).evaluate(t, y, parameters, jacobian[i]);
        }
    }
}
