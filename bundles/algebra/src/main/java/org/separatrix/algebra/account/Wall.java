package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;

/**
 * A flat side of the region in which a model lives, other than the zero of a population.
 *
 * @param slack linear in the states; zero on the wall, and positive inside
 * @param origin why it is a wall
 */
public record Wall(Expr slack, Origin origin) {
    /** A point that a computation puts on a wall may lie beyond it by this part of the slack's terms. */
    private static final double ROUNDING = 1e-12;

    /** Where a wall comes from. */
    public enum Origin {
        /** A line {@code where}. */
        STATED,
        /** The end of a declared range, which no orbit crosses. */
        RANGE,
        /** The zero of a factor such as 1 - x, which the flow keeps positive. */
        SHARE
    }

    /** Whether a formula is linear in these states, and holds at least one of them. */
    public static boolean isLinear(Expr slack, Collection<String> states) {
        return !weights(slack, states).isEmpty();
    }

    /** The coefficient of each state in a linear formula; empty for any other formula. */
    static Map<String, Expr> weights(Expr slack, Collection<String> states) {
        Map<String, Expr> weights = new TreeMap<>();
        for (var term : Terms.of(slack).collected(states).entrySet()) {
            Expr monomial = Terms.expr(term.getKey());
            if (monomial instanceof Expr.Symbol state) {
                weights.put(state.name(), term.getValue());
            } else if (!term.getKey().isEmpty()) {
                return Map.of();
            }
        }
        return weights;
    }

    /** The value of a linear formula where all states are zero. */
    static Expr constant(Expr slack, Collection<String> states) {
        return Terms.of(slack).collected(states).getOrDefault(Map.of(), Rational.ZERO);
    }

    /** Whether a point, with the values of the parameters, lies inside. */
    boolean holds(Model model, Map<String, Double> values) {
        Expr formula = model.expand(slack);
        double size = formula.operands().stream()
                .mapToDouble(term -> Math.abs(Evaluation.of(term, values)))
                .sum();
        return Evaluation.of(formula, values) >= -ROUNDING * size;
    }

    /** The wall as an inequality between sums, such as {@code I + R <= 1}. */
    public String inequality() {
        List<Expr> lesser = new ArrayList<>();
        List<Expr> greater = new ArrayList<>();
        for (Expr term : slack instanceof Expr.Sum ? slack.operands() : List.of(slack)) {
            Expr first = term instanceof Expr.Product ? term.operands().get(0) : term;
            if (first instanceof Rational number && number.signum() < 0) {
                lesser.add(term.negate());
            } else {
                greater.add(term);
            }
        }
        return Expr.sum(lesser) + " <= " + Expr.sum(greater);
    }
}
