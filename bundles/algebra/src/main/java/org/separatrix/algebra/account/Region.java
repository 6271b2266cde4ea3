package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** A box cut by walls, and proofs that a formula is not negative in it. Immutable. */
final class Region {
    /** The name of a wall's slack, where that takes the place of a state. No model can use it. */
    private static final String SLACK = "#slack";

    private final Set<String> states;
    private final RangeBox box;
    private final List<Expr> slacks = new ArrayList<>();

    /** The part of a box in which these linear formulas are not negative. */
    Region(Set<String> states, RangeBox box, List<Expr> walls) {
        this.states = states;
        RangeBox cut = box;
        for (Expr slack : walls) {
            Map<String, Expr> weights = Wall.weights(slack, states);
            for (var weight : weights.entrySet()) {
                ExactInterval slope = cut.of(weight.getValue());
                ExactInterval edge =
                        cut.of(Terms.of(onWall(slack, weight, Rational.ZERO)).expr());
                ExactInterval allowed = new ExactInterval(
                        slope.isPositive() ? edge.low() : null, slope.isNegative() ? edge.high() : null);
                cut = cut.with(weight.getKey(), cut.get(weight.getKey()).meet(allowed));
            }
            slacks.add(slack);
        }
        this.box = cut;
    }

    /** The value of a state at which a wall has this slack. */
    private static Expr onWall(Expr slack, Map.Entry<String, Expr> weight, Expr value) {
        Expr others = slack.minus(weight.getValue().times(Expr.symbol(weight.getKey())));
        return Terms.of(value.minus(others).over(weight.getValue())).expr();
    }

    /** The box, as far as the walls narrow it. */
    RangeBox box() {
        return box;
    }

    /** Whether a formula is proved not to be negative on the face where a state is zero. */
    boolean isNotNegativeAtZero(Expr formula, String state) {
        RangeBox face = box.with(state, ExactInterval.ZERO);
        if (isNotNegative(formula, face)) {
            return true;
        }
        return slacks.stream()
                .filter(slack -> !Collections.disjoint(slack.symbols(), formula.symbols()))
                .anyMatch(slack -> isNotNegative(formula, slack, ExactInterval.NOT_NEGATIVE, face));
    }

    /** Whether a formula is proved not to be negative where a linear formula lies in a range. */
    boolean isNotNegative(Expr formula, Expr slack, ExactInterval range) {
        return isNotNegative(formula, slack, range, box);
    }

    private boolean isNotNegative(Expr formula, Expr slack, ExactInterval range, RangeBox within) {
        RangeBox ranges = within.with(SLACK, range);
        Expr named = named(formula, Terms.of(slack));
        if (isNotNegative(named, ranges)) {
            return true;
        }
        for (var weight : Wall.weights(slack, states).entrySet()) {
            if (ranges.of(weight.getValue()).magnitude().isPositive()) {
                Map<String, Expr> solved = Map.of(weight.getKey(), onWall(slack, weight, Expr.symbol(SLACK)));
                if (isNotNegative(named.substitute(solved), ranges)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The formula with the slack's name for each sum that is a multiple of the slack. */
    private static Expr named(Expr formula, Terms slack) {
        if (formula instanceof Expr.Sum && formula.symbols().equals(slack.expr().symbols())) {
            Terms sum = Terms.of(formula);
            var first = slack.coefficients().entrySet().iterator().next();
            Rational ratio = sum.coefficients()
                    .getOrDefault(first.getKey(), Rational.ZERO)
                    .divide(first.getValue());
            if (sum.coefficients().equals(slack.times(Terms.of(ratio)).coefficients())) {
                return ratio.times(Expr.symbol(SLACK));
            }
        }
        return formula.map(operand -> named(operand, slack));
    }

    private static boolean isNotNegative(Expr formula, RangeBox ranges) {
        return ranges.of(formula).isNotNegative()
                || Terms.of(formula).over(ranges).isNotNegative();
    }
}
