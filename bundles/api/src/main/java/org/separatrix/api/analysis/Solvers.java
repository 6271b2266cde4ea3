package org.separatrix.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.dynamics.Dynamics;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;

/** The services that an analysis may ask. The host notes which were used, and names them in the result. */
@ProviderType
public interface Solvers {
    /** The integrator of this id, or an {@link InputException} that lists the installed ones. */
    Integrator integrator(String id);

    /** The integrator of this id, which must be able to step; else an {@link InputException} that lists those that can. */
    default SteppingIntegrator steppingIntegrator(String id) {
        if (integrator(id) instanceof SteppingIntegrator stepping) {
            return stepping;
        }
        throw new InputException("the integrator '" + id + "' cannot hand out single steps");
    }

    /**
     * Asks the classifiers in order of rank and returns the first verdict; {@code nonhyperbolic}, with a reason, if
     * all pass.
     */
    Classification classify(Equilibrium equilibrium, Monitor monitor);

    /** The batch integrator that stands in for the integrator of this id, if one is installed. */
    default Optional<BatchIntegrator> batchIntegrator(String id) {
        return Optional.empty();
    }

    /** The normal-form calculators, in order of id. */
    List<NormalFormCalculator> normalFormCalculators();

    /**
     * The typed coefficients of the first calculator that gives them, those of plug-ins first. Where none does, the host
     * adds a warning to the result.
     */
    default CoefficientCalculator coefficients() {
        return CoefficientCalculator.firstOf(normalFormCalculators());
    }

    /**
     * Runs an installed analysis, such as {@code equilibria}. The result's data is the JSON of its command: maps, lists,
     * numbers, strings, booleans and null. Its warnings become warnings of the caller's result, and name the parameter values
     * at which it ran where these are not the caller's.
     *
     * @param options by the names of the flags, without dashes; a value is the flag's text, a number, a list or a map
     */
    default Result analyse(String id, Model model, Map<String, ?> options, Monitor monitor) {
        throw new UnsupportedOperationException("these solvers have no analyses");
    }

    /**
     * Typed equilibria, cycles, branches, trajectories and fields of a model. The host names the solvers that they use, and
     * their doubts become warnings as those of {@link #analyse} do.
     *
     * @throws InputException if the model is no system of ordinary differential equations
     */
    default Dynamics dynamics(Model model) {
        throw new UnsupportedOperationException("these solvers cannot analyse a model");
    }

    /** The partial derivative of a formula by a symbol. Other symbols are constant, so {@link Model#expand} it first. */
    default Expr derivative(Expr formula, String symbol) {
        throw new UnsupportedOperationException("these solvers cannot differentiate");
    }

    /**
     * The model's rates and their exact Jacobian, at its parameters' values. It is in all states: where a total is conserved,
     * stability is a matter of {@link Dynamics#levelSet}.
     */
    default VectorField field(Model model) {
        throw new UnsupportedOperationException("these solvers cannot evaluate a model");
    }
}
