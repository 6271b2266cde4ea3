package org.separatrix.dynamics.equilibria;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.PlainValues;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;

/** A reduced model with its parameter values put in: the rates, and all states as formulas in the reduced ones. */
public record EquilibriumProblem(List<String> states, List<Expr> rates, List<Expr> fullState) {
    private static final Set<Function> PERIODIC = Set.of(Function.SIN, Function.COS, Function.TAN, Function.MOD);

    /** Keeps the free parameters as symbols, and refuses rates that depend on time. */
    public static EquilibriumProblem of(Conservation conservation, Set<String> free) {
        Model model = conservation.reduced();
        requireAutonomous(model);
        Map<String, Expr> values = model.values(free);
        return new EquilibriumProblem(
                model.stateNames(), substituted(model.rates(), values), substituted(conservation.fullState(), values));
    }

    /** Refuses a model whose rates depend on time. */
    public static void requireAutonomous(Model model) {
        if (!model.isAutonomous()) {
            throw new InputException("the rates of " + model.id() + " depend on time, so it has no equilibria;"
                    + " simulate and sweep can take it");
        }
    }

    /** The formulas at these values, with plain values such as exp(0) put in. */
    public static List<Expr> substituted(List<Expr> formulas, Map<String, ? extends Expr> values) {
        return formulas.stream()
                .map(formula -> PlainValues.throughout(formula.substitute(values)))
                .toList();
    }

    /** The symbols that stand inside a periodic function, along which equilibria may repeat without end. */
    public static Set<String> inPeriodicFunctions(List<Expr> formulas) {
        Set<String> names = new HashSet<>();
        for (Expr formula : formulas) {
            boolean periodic = formula instanceof Expr.Call call && PERIODIC.contains(call.function());
            names.addAll(periodic ? formula.symbols() : inPeriodicFunctions(formula.operands()));
        }
        return names;
    }

    /** The rates where these states are absent. */
    public List<Expr> without(Set<String> absent) {
        return without(absent, rates);
    }

    static List<Expr> without(Set<String> absent, List<Expr> formulas) {
        return substituted(formulas, ByName.of(List.copyOf(absent), i -> Rational.ZERO));
    }

    /** Whether the rates are quotients of polynomials in the states. */
    public boolean isRational() {
        return rates.stream().allMatch(rate -> PolynomialRing.isRational(rate, states));
    }
}
