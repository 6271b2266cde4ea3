package org.separatrix.analysis.equilibria.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.equilibria.symbolic.EquilibriumFamily;

/**
 * The coordinates of a family as a paper would print them: a long sum that comes back gets a name, and a long root is
 * given by its quadratic.
 */
final class FamilyText {
    /** A shorter sum is easier to read again than to look up. */
    private static final int SHORTEST_NAMED = 48;

    private static final Expr DISCRIMINANT = Expr.symbol("discriminant");

    private final EquilibriumFamily family;
    private final Map<String, Expr> state;
    private final Map<Expr, Expr> names = new LinkedHashMap<>();

    FamilyText(EquilibriumFamily family, Map<String, Expr> state, Set<String> taken) {
        this.family = family;
        this.state = state;
        Map<Expr, Integer> counts = new LinkedHashMap<>();
        state.values().forEach(formula -> count(formula, counts));
        Set<String> used = new HashSet<>(taken);
        used.addAll(family.forces().keySet());
        counts.forEach((sum, count) -> {
            if (count > 1) {
                int number = 1;
                while (!used.add("D" + number)) {
                    number++;
                }
                names.put(sum, Expr.symbol("D" + number));
            }
        });
    }

    /** Counts the long sums that are factors of a formula, above or below the line. */
    private static void count(Expr formula, Map<Expr, Integer> counts) {
        if (formula instanceof Expr.Product || formula instanceof Expr.Power) {
            formula.operands().forEach(operand -> count(operand, counts));
        } else if (formula instanceof Expr.Sum && formula.toString().length() >= SHORTEST_NAMED) {
            counts.merge(formula, 1, Integer::sum);
        }
    }

    /** A formula with the names that {@link #blocks} explains. */
    Expr abbreviated(Expr formula) {
        if (family.hasLongRoot() && family.radicands().contains(formula)) {
            return DISCRIMINANT;
        }
        Expr name = names.get(formula);
        return name != null ? name : formula.map(this::abbreviated);
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<Block.Equation> lines = new ArrayList<>();
        family.implicit().values().forEach(polynomial -> lines.add(new Block.Equation(Rational.ZERO, polynomial)));
        family.forces()
                .forEach((name, force) ->
                        blocks.add(Block.paragraph(Expr.symbol(name), " stands for ", force.definition(), ".")));
        family.radicals().forEach((name, value) -> {
            EquilibriumFamily.Quadratic quadratic = family.quadratics().get(name);
            if (quadratic != null && family.hasLongRoot()) {
                blocks.add(Block.paragraph(
                        Expr.symbol(name),
                        " is the root of the quadratic that has a ",
                        quadratic.plus() ? "plus" : "minus",
                        " sign before the root of its discriminant."));
                lines.add(new Block.Equation(Rational.ZERO, quadratic.polynomial()));
            } else {
                lines.add(new Block.Equation(Expr.symbol(name), value));
            }
        });
        family.forces().forEach((name, force) -> add(name, force.value(), lines));
        state.forEach((name, formula) -> add(name, formula, lines));
        names.forEach((sum, name) -> lines.add(new Block.Equation(name, sum)));
        blocks.add(new Block.Equations(lines));
        return blocks;
    }

    private void add(String name, Expr formula, List<Block.Equation> lines) {
        if (!formula.equals(Expr.symbol(name))) {
            lines.add(new Block.Equation(Expr.symbol(name), abbreviated(formula)));
        }
    }
}
