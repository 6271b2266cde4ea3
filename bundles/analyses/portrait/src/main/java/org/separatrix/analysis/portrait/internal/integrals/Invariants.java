package org.separatrix.analysis.portrait.internal.integrals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.integrals.FirstIntegral;
import org.separatrix.dynamics.integrals.Hyperplanes;
import org.separatrix.dynamics.integrals.IntegralSearch;
import org.separatrix.dynamics.integrals.SymbolicRates;

/**
 * The first integrals and the invariant lines or hyperplanes of a model at its parameter values.
 *
 * @param formal the integrals as the algebra gives them, with no regard to signs under logarithms
 */
public record Invariants(Conservation conservation, List<FirstIntegral> formal, Hyperplanes hyperplanes) {

    /** Larger systems have too many monomials to try. */
    private static final int MOST_STATES = 12;

    /** Searches on the level set of the conserved totals. Past its budget it tries the coordinate hyperplanes alone. */
    public static Invariants of(Conservation conservation, Monitor monitor) {
        Model model = conservation.reduced();
        Invariants none = new Invariants(conservation, List.of(), new Hyperplanes(List.of(), false, false));
        if (model.states().size() < 2 || model.states().size() > MOST_STATES || !model.isAutonomous()) {
            return none;
        }
        SymbolicRates equations = SymbolicRates.at(model.stateNames(), model.rates(), model.values(Set.of()));
        return bounded(monitor, () -> found(conservation, new IntegralSearch(equations, false)))
                .or(() -> bounded(monitor, () -> found(conservation, new IntegralSearch(equations, true))))
                .map(found -> found.inParameters(monitor))
                .orElse(none);
    }

    private static Invariants found(Conservation conservation, IntegralSearch search) {
        return new Invariants(conservation, search.integrals(), search.hyperplanes());
    }

    private static <T> Optional<T> bounded(Monitor monitor, Supplier<T> work) {
        return Budget.attempt(ExactSeconds.FIRST_INTEGRALS, monitor, () -> Optional.of(work.get()), Optional.empty());
    }

    /** As many integrals with the parameters as symbols, if they exist for all values of those that are not zero. */
    private Invariants inParameters(Monitor monitor) {
        Model model = conservation.reduced();
        Map<String, Double> values = new LinkedHashMap<>(Evaluation.parameters(model));
        for (Quantity parameter : model.parameters()) {
            if (!parameter.formula().symbols().isEmpty()) {
                values.remove(parameter.name());
            }
        }
        values.values().removeIf(value -> value == 0);
        if (formal.isEmpty() || values.isEmpty()) {
            return this;
        }
        List<Expr> rates = SymbolicRates.at(model.stateNames(), model.rates(), model.values(values.keySet()))
                .rates();
        return bounded(
                        monitor,
                        () -> new IntegralSearch(new SymbolicRates(model.stateNames(), rates, values), true)
                                .integrals())
                .filter(general -> general.size() == formal.size())
                .map(general -> new Invariants(conservation, general, hyperplanes))
                .orElse(this);
    }

    /** Independent first integrals of the reduced model, in its states and parameters. */
    public List<FirstIntegral> integrals() {
        List<String> populations = conservation.reduced().states().stream()
                .filter(Quantity::isPopulation)
                .map(Quantity::name)
                .toList();
        return formal.stream()
                .map(h -> new FirstIntegral(h.kind(), IntegralSearch.withAbsoluteValues(h.formula(), populations)))
                .toList();
    }

    /** For each invariant line or hyperplane, a formula in the reduced states that is zero on it. */
    public List<Expr> lines() {
        return hyperplanes.found().stream().map(Hyperplanes.Hyperplane::formula).toList();
    }
}
