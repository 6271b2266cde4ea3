package org.separatrix.ensemble;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Suggestions;

/** Where a trajectory begins: at what the user gave, else at what the model gives. */
public final class InitialState {
    private InitialState() {}

    /**
     * Each state's start as a formula in the parameters and the varied names. A varied state starts at its own symbol.
     * A start that had to be chosen is reported as a warning.
     */
    public static List<Expr> of(Model model, Map<String, Expr> given, List<String> varied, Consumer<String> warnings) {
        List<String> states = model.stateNames();
        Set<String> parameters = new HashSet<>(model.values(Set.of()).keySet());
        parameters.addAll(varied);
        given.forEach((name, value) -> {
            if (!states.contains(name)) {
                throw new InputException("the model has no state " + name
                        + (parameters.contains(name)
                                ? "; a parameter takes its value from --set"
                                : Suggestions.hint(name, states)));
            }
            Expr written = model.expand(value);
            if (written.usesTime() || !parameters.containsAll(written.symbols())) {
                throw new InputException(
                        "the start of " + name + " may use only numbers, parameters and what is varied, not " + value);
            }
        });
        List<Expr> starts = new ArrayList<>();
        List<String> chosen = new ArrayList<>();
        for (Quantity state : model.states()) {
            Expr start = given.getOrDefault(state.name(), state.start().orElse(null));
            if (varied.contains(state.name())) {
                start = Expr.symbol(state.name());
            } else if (start == null) {
                // Off the middle, which is often an equilibrium, and differently for each state.
                Rational part = Rational.of(3 + starts.size() % 2, 10);
                start = state.range()
                        .map(range -> range.low()
                                .add(range.high().subtract(range.low()).multiply(part)))
                        .orElse(part);
                chosen.add(state.name() + " = " + ((Rational) start).doubleValue());
            }
            starts.add(model.expand(start));
        }
        if (!chosen.isEmpty()) {
            warnings.accept("No start was given, so this was chosen: " + String.join(", ", chosen)
                    + ". Give your own with --from.");
        }
        return starts;
    }
}
