package org.separatrix.dynamics.equilibria;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.PlainValues;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;

/** A reduced model with its parameter values put in: the rates, and all states as formulas in the reduced ones. */
public record EquilibriumProblem(List<String> states, List<Expr> rates, List<Expr> fullState) {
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
