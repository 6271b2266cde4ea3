package org.separatrix.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/** Gives a model the values that a user asked for, and refuses those that leave its equations undefined. */
public final class Settings {
    private Settings() {}

    /** The model after the options {@code parameter-set} and {@code set}, as given by a user. */
    public static Model apply(Model model, Map<String, ?> options) {
        Model result = model;
        Object named = options.get(CommonOptions.PARAMETER_SET.name());
        if (named != null) {
            String name = OptionValues.parse(CommonOptions.PARAMETER_SET, named, model);
            Map<String, Expr> values = model.parameterSets().get(name);
            if (values == null) {
                throw Names.unknown("parameter set", name, model.parameterSets().keySet());
            }
            result = set(result, values);
        }
        Object given = options.get(CommonOptions.SET.name());
        return given == null ? result : set(result, OptionValues.parse(CommonOptions.SET, given, model));
    }

    /** Sets parameters, and the starts of states. In its own new value a parameter stands for its old one. */
    public static Model set(Model model, Map<String, Expr> values) {
        Model.Builder starts = model.toBuilder();
        Map<String, Expr> parameters = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Quantity quantity =
                    model.quantity(name).orElseThrow(() -> Names.unknown("parameter", name, settable(model)));
            Expr formula = inParameters(model, name, value);
            if (model.parameters().contains(quantity)) {
                parameters.put(name, formula.substitute(Map.of(name, quantity.formula())));
            } else if (model.states().contains(quantity)) {
                starts.state(quantity.withStart(formula));
            } else {
                throw new InputException(name + " is defined as " + quantity.formula() + " and cannot be set");
            }
        });
        return starts.build().with(parameters);
    }

    private static Expr inParameters(Model model, String name, Expr value) {
        List<String> parameters =
                model.parameters().stream().map(Quantity::name).toList();
        for (String symbol : value.symbols()) {
            if (model.quantity(symbol).isEmpty()) {
                throw new InputException("the value of " + name + " names '" + symbol + "', which is no parameter"
                        + Names.hint(symbol, parameters));
            }
        }
        Expr formula = model.expand(value);
        if (formula.usesTime() || !parameters.containsAll(formula.symbols())) {
            throw new InputException("the value of " + name + " may name parameters, but no state and not time");
        }
        return formula;
    }

    static List<String> settable(Model model) {
        List<String> names = new ArrayList<>();
        model.parameters().forEach(parameter -> names.add(parameter.name()));
        names.addAll(model.stateNames());
        return names;
    }

    /** The value of every parameter. */
    public static Map<String, Double> numbers(Model model) {
        Map<String, Expr> values = model.values(Set.of());
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Quantity parameter : model.parameters()) {
            numbers.put(
                    parameter.name(),
                    Evaluation.of(values.getOrDefault(parameter.name(), parameter.formula()), Map.of()));
        }
        return numbers;
    }

    /** Refuses values with which a rate divides by zero or is no number, whatever the states and varied names are. */
    static void checkDefined(Model model, Set<String> varied) {
        Map<String, Expr> values = model.values(varied);
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Quantity parameter : model.parameters()) {
            Expr value = values.get(parameter.name());
            if (value != null
                    && isConstant(value)
                    && !Double.isFinite(Evaluation.of(value, Map.of()))
                    && matters(model, parameter.name())) {
                checkDivisors(parameter.formula(), "the value of " + parameter.name(), values, seen);
                throw new InputException(parameter.name() + " = " + parameter.formula() + " is not a finite number");
            }
        }
        for (int i = 0; i < model.rates().size(); i++) {
            checkDivisors(
                    model.rates().get(i),
                    "the equation of " + model.states().get(i).name(),
                    values,
                    seen);
        }
    }

    private static boolean matters(Model model, String parameter) {
        return model.fixed().contains(parameter)
                || model.rates().stream().anyMatch(rate -> rate.symbols().contains(parameter));
    }

    private static void checkDivisors(Expr formula, String place, Map<String, Expr> values, Set<Expr> seen) {
        if (!seen.add(formula)) {
            return;
        }
        // A branch that divides by zero may be the one that its test rules out.
        boolean branches = formula instanceof Expr.Call call && call.function() == Function.IF;
        for (Expr operand : branches ? formula.operands().subList(0, 1) : formula.operands()) {
            checkDivisors(operand, place, values, seen);
        }
        if (formula instanceof Expr.Power power && power.exponent() instanceof Rational n && n.signum() < 0) {
            if (power.base().substitute(values) instanceof Rational divisor && divisor.signum() == 0) {
                throw new InputException(place + " divides by " + power.base() + ", which is zero with these values");
            }
        }
    }

    private static boolean isConstant(Expr formula) {
        return formula.symbols().isEmpty() && !formula.usesTime();
    }
}
