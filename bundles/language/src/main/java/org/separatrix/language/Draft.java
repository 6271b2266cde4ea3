package org.separatrix.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/**
 * The quantities that a reader has found, each with its place. It checks them as a whole, for circles, values that are
 * not constant and the {@link ModelLimits}, so that every such fault is reported at its line in every format.
 */
public final class Draft {
    /** What a name stands for. */
    public enum Role {
        STATE,
        PARAMETER,
        DEFINITION
    }

    private record Entry(Role role, Quantity quantity, Place place) {}

    private final String file;
    private final Arithmetic arithmetic;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Expr> writtenOut = new HashMap<>();
    private int states;

    /** An empty draft, whose checks draw on the budget of the file's arithmetic. */
    public Draft(String file, Arithmetic arithmetic) {
        this.file = file;
        this.arithmetic = arithmetic;
    }

    /** Adds a quantity; a name may be used once. */
    public void add(Role role, Quantity quantity, Place place) {
        Entry earlier = entries.put(quantity.name(), new Entry(role, quantity, place));
        if (earlier != null) {
            throw place.fault(quantity.name() + " is already defined on line " + earlier.place.line());
        }
        states += role == Role.STATE ? 1 : 0;
        if (states > ModelLimits.STATES) {
            throw place.fault("too many equations: the limit is " + ModelLimits.STATES + " states");
        }
        if (entries.size() > ModelLimits.NAMES) {
            throw place.fault("too many names: the limit is " + ModelLimits.NAMES);
        }
    }

    /** Whether a quantity of this name was added. */
    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** Whether this is a state or a parameter. */
    public boolean isSettable(String name) {
        Entry entry = entries.get(name);
        return entry != null && entry.role != Role.DEFINITION;
    }

    /** Changes the label, range or start of a quantity that was added. */
    public void replace(Quantity quantity) {
        Entry entry = Objects.requireNonNull(entries.get(quantity.name()));
        entries.put(quantity.name(), new Entry(entry.role, quantity, entry.place));
    }

    /** A formula in states and time alone: definitions are written out and parameters have their values. */
    public Expr writeOut(Expr formula, Place place) {
        return writeOut(formula, place, new ArrayList<>());
    }

    /** The value of a formula that may use only numbers and parameters; {@code what} names it in the message. */
    public Expr constant(Expr formula, Place place, String what) {
        Expr value = writeOut(formula, place);
        if (value.usesTime()) {
            throw place.fault(what + " depends on time t, but may use only numbers and parameters");
        }
        if (!value.symbols().isEmpty()) {
            throw place.fault(what + " depends on the state "
                    + value.symbols().iterator().next() + ", but may use only numbers and parameters");
        }
        return value;
    }

    /** Checks the quantities, adds them to the builder and builds the model. */
    public Model build(Model.Builder builder) {
        if (states == 0) {
            throw new InputException(file, 0, 0, "there is no differential equation, such as x' = r*x*(1 - x)");
        }
        for (Entry entry : entries.values()) {
            Quantity quantity = entry.quantity;
            check(entry);
            switch (entry.role) {
                case STATE -> builder.state(quantity);
                case PARAMETER -> builder.parameter(quantity);
                case DEFINITION -> builder.definition(quantity);
            }
        }
        try {
            return builder.build();
        } catch (InputException error) {
            throw new Place(file, 0, 0).claim(error);
        }
    }

    private void check(Entry entry) {
        Quantity quantity = entry.quantity;
        Expr self = Expr.symbol(quantity.name());
        if (entry.role == Role.PARAMETER) {
            Expr value = constant(self, entry.place, "the parameter " + quantity);
            if (value instanceof Rational number && Double.isInfinite(number.doubleValue())) {
                throw entry.place.fault("the value of " + quantity + " is out of range: the limit is 1e308");
            }
            return;
        }
        if (degree(writeOut(entry.role == Role.STATE ? quantity.formula() : self, entry.place)) > ModelLimits.DEGREE) {
            throw entry.place.fault(
                    "the degree of the formula for " + quantity + " is too high: the limit is " + ModelLimits.DEGREE);
        }
        if (quantity.start().isPresent()) {
            constant(quantity.start().get(), entry.place, "the start of " + quantity);
        }
    }

    private Expr writeOut(Expr formula, Place place, List<String> path) {
        try {
            for (String name : arithmetic.checked(formula).symbols()) {
                Entry entry = entries.get(name);
                if (entry == null) {
                    throw place.fault(name + " is not defined" + Suggestions.hint(name, entries.keySet()));
                }
                if (entry.role != Role.STATE && !writtenOut.containsKey(name)) {
                    writtenOut.put(name, resolve(name, entry, path));
                }
            }
            return arithmetic.substitute(formula, writtenOut);
        } catch (InputException error) {
            throw place.claim(error);
        }
    }

    private Expr resolve(String name, Entry entry, List<String> path) {
        if (path.contains(name)) {
            String circle = String.join(" needs ", path.subList(path.indexOf(name), path.size()));
            throw entry.place.fault("these are defined in a circle: " + circle + " needs " + name);
        }
        if (path.size() >= ModelLimits.DEPTH) {
            throw entry.place.fault("definitions are nested too deep: the limit is " + ModelLimits.DEPTH);
        }
        path.add(name);
        Expr value = writeOut(entry.quantity.formula(), entry.place, path);
        path.remove(path.size() - 1);
        return value;
    }

    private static double degree(Expr formula) {
        if (formula instanceof Expr.Power power && power.exponent() instanceof Rational exponent) {
            double base = degree(power.base());
            return base == 0 ? 0 : base * Math.abs(exponent.doubleValue());
        }
        double degree = formula instanceof Expr.Symbol ? 1 : 0;
        for (Expr operand : formula.operands()) {
            degree = formula instanceof Expr.Product ? degree + degree(operand) : Math.max(degree, degree(operand));
        }
        return degree;
    }
}
