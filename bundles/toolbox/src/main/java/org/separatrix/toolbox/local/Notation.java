package org.separatrix.toolbox.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.scalar.Matrix;

/** The variables and displayed equations in which the reports of calculators are written. */
public final class Notation {
    private Notation() {}

    /** New variables such as n1, n2, …. The letter is repeated if a free symbol or a state has one of those names.
     * Only the letter n may shadow states: it is for equations in which those do not stand. */
    public static List<Expr> variables(String letter, int count, NormalFormProblem problem) {
        Set<String> taken = new HashSet<>(problem.freeSymbols().keySet());
        if (!letter.equals("n")) {
            taken.addAll(problem.equilibrium().states());
        }
        String stem = letter;
        while (!Collections.disjoint(names(stem, count), taken)) {
            stem += letter;
        }
        return names(stem, count).stream().map(Expr::symbol).toList();
    }

    private static List<String> names(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
    }

    /** The rates of these variables. */
    public static List<Expr> rates(List<Expr> variables) {
        return variables.stream().map(variable -> Expr.symbol(variable + "'")).toList();
    }

    /** Displayed equations with these sides. */
    public static Block equations(List<Expr> left, List<Expr> right) {
        return new Block.Equations(IntStream.range(0, left.size())
                .mapToObj(i -> new Block.Equation(left.get(i), right.get(i)))
                .toList());
    }

    /** The equations u = x - x₀. */
    public static Block shift(Germ germ, List<Expr> u) {
        return equations(
                u,
                IntStream.range(0, germ.size())
                        .mapToObj(i -> Expr.symbol(germ.states().get(i))
                                .plus(germ.tower().spell(germ.location().get(i).negate())))
                        .toList());
    }

    /** Formulas in a row, with commas between them. */
    public static Text listed(List<Expr> formulas) {
        List<Object> parts = new ArrayList<>();
        formulas.forEach(formula -> parts.addAll(parts.isEmpty() ? List.of(formula) : List.of(", ", formula)));
        return Text.of(parts.toArray());
    }

    /** The entries of a vector as formulas to read. */
    public static List<Expr> entries(Germ germ, Matrix vector) {
        return vector.entries().stream().map(germ.tower()::spell).toList();
    }
}
