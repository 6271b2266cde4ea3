package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.separatrix.algebra.Couplings;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Trait;

/** A model's rates with the value of every parameter put in, but for those that vary. Immutable. */
final class ModelRates {
    private final Model model;
    private final Map<String, ExactInterval> varied;
    private final Map<String, Expr> values;
    private final Map<String, Expr> rates = new LinkedHashMap<>();
    private final Set<String> populations = new LinkedHashSet<>();

    private final Lazy<Map<String, List<String>>> users = new Lazy<>(this::findUsers);

    ModelRates(Model model, Map<String, ExactInterval> varied) {
        model.requireWithin(Trait.ORDINARY, "an analysis of differential equations");
        this.model = model;
        this.varied = varied;
        values = model.values(varied.keySet());
        for (int i = 0; i < model.states().size(); i++) {
            rates.put(model.states().get(i).name(), model.rates().get(i).substitute(values));
        }
        model.states().stream().filter(Quantity::isPopulation).forEach(state -> populations.add(state.name()));
    }

    Model model() {
        return model;
    }

    /** The names of the states, in order. */
    Set<String> states() {
        return Collections.unmodifiableSet(rates.keySet());
    }

    Expr rate(String state) {
        return Objects.requireNonNull(rates.get(state), state);
    }

    /** The states in whose rates a name stands. */
    List<String> users(String name) {
        return users.get().getOrDefault(name, List.of());
    }

    private Map<String, List<String>> findUsers() {
        Map<String, List<String>> found = new HashMap<>();
        rates.forEach((state, rate) -> rate.symbols()
                .forEach(name ->
                        found.computeIfAbsent(name, key -> new ArrayList<>()).add(state)));
        return found;
    }

    /** The groups of states that stand in each other's rates, each after all that drive it. */
    List<Set<String>> parts() {
        List<String> states = List.copyOf(rates.keySet());
        List<Set<String>> drivers = rates.values().stream().map(Expr::symbols).toList();
        List<Set<String>> parts = new ArrayList<>();
        for (int[] part : Couplings.partsDriversFirst(
                states.size(), (i, j) -> drivers.get(i).contains(states.get(j)))) {
            parts.add(Collections.unmodifiableSet(new LinkedHashSet<>(
                    Arrays.stream(part).mapToObj(states::get).toList())));
        }
        return List.copyOf(parts);
    }

    /** The ranges of the parameters that vary. */
    Map<String, ExactInterval> varied() {
        return varied;
    }

    /** Any formula of the model, in states, time and the parameters that vary. */
    Expr valued(Expr formula) {
        return model.expand(formula).substitute(values);
    }

    /** A state's start, if it has one, in the parameters that vary. */
    Optional<Expr> start(String state) {
        return model.quantity(state).flatMap(Quantity::start).map(this::valued);
    }

    /** The rate of change of a sum of states. */
    Expr rate(Map<String, Expr> weights) {
        List<Expr> terms = new ArrayList<>();
        weights.forEach((state, weight) -> terms.add(weight.times(rate(state))));
        return Expr.sum(terms);
    }

    /** The parameters' ranges, with these states not negative and the others free. */
    RangeBox orthant(Collection<String> populations) {
        Map<String, ExactInterval> box = new HashMap<>(varied);
        populations.forEach(name -> box.put(name, ExactInterval.NOT_NEGATIVE));
        return new RangeBox(box);
    }

    /** Whether a state's rate, as it is written, is not negative on the face of a box where that state is zero. */
    boolean isPlainlyKept(String state, RangeBox box) {
        return box.with(state, ExactInterval.ZERO).of(rate(state)).isNotNegative();
    }

    /** The states that the model calls populations. */
    Set<String> populations() {
        return Collections.unmodifiableSet(populations);
    }

    /** A value for each parameter that varies: the middle of its range if that is bounded, else the model's own. */
    Map<String, Double> typical() {
        Map<String, Double> typical = new HashMap<>();
        varied.forEach((name, range) -> {
            double middle = range.min() / 2 + range.max() / 2;
            typical.put(
                    name,
                    Double.isFinite(middle)
                            ? middle
                            : Evaluation.parameters(model).get(name));
        });
        return typical;
    }
}
