package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.separatrix.api.model.Expr;

/**
 * A sum of states that keeps the value it has at the start.
 *
 * @param weights by state, as formulas in the parameters that vary
 * @param value the sum at the start, as a formula in the parameters; a state without a start counts as zero
 * @param unstarted the states of the sum that have no start
 * @param dependent the state that is best worked out from the others
 * @param solved that state, as a formula in the parameters and the states that depend on none
 * @param everyLevel whether the sum is conserved at any value, or this level alone is an invariant plane
 */
public record Total(
        Map<String, Expr> weights,
        Expr value,
        List<String> unstarted,
        String dependent,
        Expr solved,
        boolean everyLevel) {
    /** The sum as a linear formula. */
    public Expr sum() {
        List<Expr> terms = new ArrayList<>();
        weights.forEach((state, weight) -> terms.add(weight.times(Expr.symbol(state))));
        return Expr.sum(terms);
    }

    /** Whether a start says at which level the sum stays. */
    public boolean hasLevel() {
        return unstarted.size() < weights.size();
    }
}
