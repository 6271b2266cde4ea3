package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.ensemble.IntegrationOptions;
import org.separatrix.language.Suggestions;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.SolverOption;

/** What all runs of one simulation share: the flow, the span of time, and the quantities that are reported. */
final class Experiment {
    private static final double[] NONE = {};

    private final Model model;
    private final Flow flow;
    private final double until;
    private final List<Quantity> quantities = new ArrayList<>();
    private final Kernel values;

    Experiment(Request request) {
        model = request.model();
        until = request.get(Simulate.UNTIL);
        if (until == 0) {
            throw new InputException("--until must not be 0, the first time");
        }
        CompiledSystem system = CompiledSystem.of(model);
        flow = Flow.of(system, NONE, request.solvers().integrator(request.get(SolverOption.SOLVER)))
                .withTolerances(request.get(IntegrationOptions.RTOL), IntegrationOptions.absoluteTolerance(request))
                .withLongestStep(request.find(Simulate.LONGEST_STEP).orElse(Double.POSITIVE_INFINITY));
        Set<String> names = new LinkedHashSet<>(model.stateNames());
        names.addAll(request.get(Simulate.SHOW).isEmpty() ? model.outputs() : request.get(Simulate.SHOW));
        List<Expr> formulas = new ArrayList<>();
        for (String name : names) {
            quantities.add(model.quantity(name).orElseThrow(() -> unknown(name)));
            formulas.add(model.expand(Expr.symbol(name)));
        }
        values = system.compile(system.withLimits(formulas));
    }

    private InputException unknown(String name) {
        List<String> known = Stream.of(model.definitions(), model.states(), model.parameters())
                .flatMap(List::stream)
                .map(Quantity::name)
                .toList();
        return new InputException("--show: the model has nothing named " + name + Suggestions.hint(name, known));
    }

    Model model() {
        return model;
    }

    Flow flow() {
        return flow;
    }

    double until() {
        return until;
    }

    /** The states, then what is shown besides. */
    List<Quantity> quantities() {
        return quantities;
    }

    List<String> names() {
        return quantities.stream().map(Quantity::name).toList();
    }

    /** The value of each quantity. */
    double[] values(double time, double[] state) {
        double[] row = new double[quantities.size()];
        values.evaluate(time, state, NONE, row);
        return row;
    }

    /** The numbers of a start, at which the equations must be defined. */
    double[] start(List<Expr> formulas) {
        Map<String, Double> parameters = Evaluation.parameters(model);
        double[] start = new double[formulas.size()];
        for (int i = 0; i < start.length; i++) {
            start[i] = Evaluation.of(formulas.get(i), parameters);
            if (!Double.isFinite(start[i])) {
                throw new InputException("the start of " + quantities.get(i) + " is not a finite number");
            }
        }
        double[] rates = flow.ratesAtStart(start);
        for (int i = 0; i < rates.length; i++) {
            if (!Double.isFinite(rates[i])) {
                throw new InputException("the rate of " + quantities.get(i) + " is not defined at the start:"
                        + " look for a division by zero, or a root or a logarithm of a negative number");
            }
        }
        return start;
    }
}
