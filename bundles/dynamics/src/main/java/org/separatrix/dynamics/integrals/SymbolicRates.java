package org.separatrix.dynamics.integrals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.model.Expr;

/** Rates as formulas in the states and in some symbols, whose values choose branches and signs. */
public record SymbolicRates(List<String> states, List<Expr> rates, Map<String, Double> symbols) {
    /** The rates with a constant for every parameter. */
    public static SymbolicRates at(List<String> states, List<Expr> rates, Map<String, Expr> parameters) {
        return new SymbolicRates(
                states, rates.stream().map(rate -> rate.substitute(parameters)).toList(), Map.of());
    }

    int size() {
        return states.size();
    }

    /** The rate of change of a formula along the flow. */
    Expr rateOf(Expr formula) {
        return Expr.sum(IntStream.range(0, size())
                .mapToObj(i -> Derivatives.of(formula, states.get(i)).times(rates.get(i)))
                .toList());
    }

    /** Whether the field times a factor is proved to have no divergence. */
    boolean hasIntegratingFactor(Expr factor) {
        return Formulas.isZero(Expr.sum(IntStream.range(0, size())
                .mapToObj(i -> Derivatives.of(factor.times(rates.get(i)), states.get(i)))
                .toList()));
    }

    boolean isRational() {
        return rates.stream().allMatch(rate -> PolynomialRing.isRational(rate, states));
    }
}
