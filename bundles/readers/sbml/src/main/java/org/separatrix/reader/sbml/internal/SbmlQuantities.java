package org.separatrix.reader.sbml.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Draft;
import org.separatrix.language.Draft.Role;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Place;

/**
 * The quantities of a model as SBML gives them. A value at time zero may use any other quantity; here it is reduced to
 * a formula in the parameters, so that it follows when they change.
 */
final class SbmlQuantities {
    /**
     * One quantity.
     *
     * @param formula a state's rate or a definition; a parameter has only its initial value
     */
    record Symbol(Role role, Expr formula, Optional<Expr> initial, String label, Place place) {}

    private final Arithmetic arithmetic;
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, Expr> starts = new HashMap<>();
    private final Set<String> resolving = new LinkedHashSet<>();

    SbmlQuantities(Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    void put(String name, Symbol symbol) {
        symbols.put(name, symbol);
    }

    Optional<Symbol> find(String name) {
        return Optional.ofNullable(symbols.get(name));
    }

    boolean hasState() {
        return symbols.values().stream().anyMatch(symbol -> symbol.role == Role.STATE);
    }

    /** Moves these to the end, in this order. */
    void moveLast(Iterable<String> names) {
        for (String name : names) {
            Optional.ofNullable(symbols.remove(name)).ifPresent(symbol -> symbols.put(name, symbol));
        }
    }

    /** The names that some formula uses. */
    Set<String> used() {
        Set<String> used = new HashSet<>();
        for (Symbol symbol : symbols.values()) {
            used.addAll(symbol.formula.symbols());
            symbol.initial.ifPresent(initial -> used.addAll(initial.symbols()));
        }
        return used;
    }

    /** The parameters that have no value. */
    List<String> valueless() {
        return symbols.keySet().stream()
                .filter(name -> find(name)
                        .filter(symbol -> symbol.role == Role.PARAMETER && symbol.initial.isEmpty())
                        .isPresent())
                .toList();
    }

    /** Adds all but the parameters with no value. */
    void addTo(Draft draft) {
        symbols.forEach((name, symbol) -> {
            Quantity quantity = Quantity.of(name, symbol.formula).withLabel(symbol.label);
            if (symbol.role == Role.STATE && symbol.initial.isPresent()) {
                quantity = quantity.withStart(start(name, symbol));
            } else if (symbol.role == Role.PARAMETER) {
                if (symbol.initial.isEmpty()) {
                    return;
                }
                quantity = quantity.withFormula(start(name, symbol));
            }
            draft.add(symbol.role, quantity, symbol.place);
        });
    }

    private Expr start(String name, Symbol symbol) {
        Expr known = starts.get(name);
        if (known != null) {
            return known;
        } else if (!resolving.add(name)) {
            throw symbol.place.fault(
                    "these are defined in a circle: " + String.join(" needs ", resolving) + " needs " + name);
        } else if (resolving.size() > ModelLimits.DEPTH) {
            throw symbol.place.fault("initial values are nested too deep: the limit is " + ModelLimits.DEPTH);
        }
        Expr formula = symbol.initial.orElseThrow(() -> symbol.place.fault(name + " needs an initial value"));
        Map<String, Expr> values = new HashMap<>();
        for (String used : formula.symbols()) {
            find(used)
                    .filter(other -> other.role != Role.PARAMETER)
                    .ifPresent(other -> values.put(used, start(used, other)));
        }
        resolving.remove(name);
        try {
            Expr start = arithmetic.substitute(formula, values, Rational.ZERO);
            starts.put(name, start);
            return start;
        } catch (InputException tooLarge) {
            throw symbol.place.claim(tooLarge);
        }
    }
}
