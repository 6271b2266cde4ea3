package org.separatrix.analysis.portrait.internal.integrals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.integrals.FirstIntegral;
import org.separatrix.dynamics.integrals.Hyperplanes;
import org.separatrix.dynamics.integrals.IntegralSearch;
import org.separatrix.dynamics.integrals.SymbolicRates;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.portrayal.picture.Window;

/** The first integrals and the invariant lines or hyperplanes of a model at its parameter values. Immutable. */
public final class Invariants {
    /** The processor time for the search, and again for putting the parameters back in. */
    private static final double SECONDS = 3;

    /** Larger systems have too many monomials to try. */
    private static final int MOST_STATES = 12;

    private final Conservation conservation;
    private final List<FirstIntegral> integrals;
    private final Hyperplanes hyperplanes;

    private Invariants(Conservation conservation, List<FirstIntegral> integrals, Hyperplanes hyperplanes) {
        this.conservation = conservation;
        this.integrals = integrals;
        this.hyperplanes = hyperplanes;
    }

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
        try {
            return Optional.of(Budget.run(SECONDS, monitor, work));
        } catch (Budget.Exceeded | ArithmeticException givenUp) {
            return Optional.empty();
        }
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
        if (integrals.isEmpty() || values.isEmpty()) {
            return this;
        }
        List<Expr> rates = SymbolicRates.at(model.stateNames(), model.rates(), model.values(values.keySet()))
                .rates();
        return bounded(
                        monitor,
                        () -> new IntegralSearch(new SymbolicRates(model.stateNames(), rates, values), true)
                                .integrals())
                .filter(general -> general.size() == integrals.size())
                .map(general -> new Invariants(conservation, general, hyperplanes))
                .orElse(this);
    }

    /** Independent first integrals of the reduced model, in its states and parameters. */
    public List<FirstIntegral> integrals() {
        List<String> populations = conservation.reduced().states().stream()
                .filter(Quantity::isPopulation)
                .map(Quantity::name)
                .toList();
        return integrals.stream()
                .map(h -> new FirstIntegral(h.kind(), IntegralSearch.withAbsoluteValues(h.formula(), populations)))
                .toList();
    }

    /** For each invariant line or hyperplane, a formula in the reduced states that is zero on it. */
    public List<Expr> lines() {
        return hyperplanes.found().stream().map(Hyperplanes.Hyperplane::formula).toList();
    }

    /** The JSON fields {@code firstIntegral}, {@code firstIntegrals} and {@code invariantLines}. */
    public Map<String, @Nullable Object> data() {
        List<FirstIntegral> all = new ArrayList<>(integrals());
        conservation.laws().forEach(law -> all.add(new FirstIntegral("linear", law.sum())));
        List<Map<String, Object>> entries = new ArrayList<>();
        all.forEach(h -> entries.add(new TreeMap<>(Map.of("kind", h.kind(), "formula", h.formula()))));
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("firstIntegral", all.isEmpty() ? null : all.get(0).formula());
        data.put("firstIntegrals", entries);
        data.put("invariantLines", lines());
        return data;
    }

    /** What was found, in words and formulas. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<FirstIntegral> found = integrals();
        if (!found.isEmpty()) {
            blocks.add(Block.paragraph((found.size() == 1 ? "This first integral is" : "These first integrals are")
                    + " proved to be constant along every orbit:"));
            blocks.add(new Block.Equations(IntStream.range(0, found.size())
                    .mapToObj(k -> new Block.Equation(
                            Expr.symbol(found.size() == 1 ? "H" : "H" + (k + 1)),
                            found.get(k).formula()))
                    .toList()));
        }
        int size = conservation.reduced().states().size();
        String name = size == 2 ? "lines" : size == 3 ? "planes" : "hyperplanes";
        List<Object> parts = new ArrayList<>();
        for (Hyperplanes.Hyperplane plane : hyperplanes.found()) {
            parts.add(parts.isEmpty() ? "Invariant " + name + ", which no orbit crosses: " : "; ");
            parts.addAll(List.of(Expr.symbol(plane.state()), " = ", plane.value()));
        }
        if (!parts.isEmpty()) {
            parts.add(
                    hyperplanes.family()
                            ? "; and infinitely many more."
                            : hyperplanes.complete() ? ". There is no other." : ".");
            blocks.add(Block.paragraph(parts.toArray()));
        }
        return blocks;
    }

    /** The picture {@code levels} of a planar model that has a first integral; otherwise nothing. */
    public List<Block> levelSets(List<Axis> axes, PhaseSpace space) {
        if (integrals.isEmpty() || conservation.reduced().states().size() != 2) {
            return List.of();
        }
        Window window = new Window(axes.get(0), axes.get(1));
        return List.of(new Block.Picture(
                "levels",
                Text.of("Level sets of the first integral. Every orbit stays on one."),
                () -> new LevelSets(conservation.reduced(), integrals().get(0).formula(), window).figure(space)));
    }
}
