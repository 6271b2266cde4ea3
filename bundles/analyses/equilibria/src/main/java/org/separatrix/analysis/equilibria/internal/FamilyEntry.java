package org.separatrix.analysis.equilibria.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.equilibria.symbolic.EquilibriumFamily;
import org.separatrix.dynamics.equilibria.symbolic.GeneralSolution;
import org.separatrix.dynamics.equilibria.symbolic.Linearisation;

/** The formulas of one family of equilibria, as data and as a section of the report. */
final class FamilyEntry {
    private static final Expr TRACE = Expr.symbol("trace");
    private static final Expr DETERMINANT = Expr.symbol("determinant");

    /** Two eigenvalues that take more characters than this read better by trace and determinant. */
    private static final int LONGEST_PAIR = 120;

    private final String name;
    private final EquilibriumFamily family;
    private final Map<String, Expr> state;
    private final List<Expr> feasibility;
    private final Set<String> taken;
    private @Nullable Linearisation linear;
    private List<List<Expr>> eigenvectors = List.of();
    private @Nullable List<Expr> stability;

    FamilyEntry(String name, GeneralSolution solution, EquilibriumFamily family) {
        this.name = name;
        this.family = family;
        state = ByName.of(solution.conservation().model().stateNames(), solution.state(family)::get);
        taken = solution.names().keySet();
        feasibility = solution.feasibility(family);
    }

    /** Adds the costly part, as far as the budget reaches. */
    void linearise(GeneralSolution solution) {
        linear = solution.linearisation(family);
        eigenvectors = linear.eigenvectors();
        stability = linear.stability().orElse(null);
    }

    String name() {
        return name;
    }

    EquilibriumFamily family() {
        return family;
    }

    Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("family", name);
        data.put("formulas", mapped(state, family::explicit));
        data.put("rootOf", mapped(family.implicit(), family::explicit));
        data.put("quadratics", mapped(family.quadratics(), EquilibriumFamily.Quadratic::polynomial));
        data.put("forces", mapped(family.forces(), this::forceData));
        data.put("feasibleWhen", explicit(feasibility));
        Optional<Linearisation> known = Optional.ofNullable(linear);
        data.put(
                "jacobian",
                known.map(l -> l.jacobian().stream().map(this::explicit).toList())
                        .orElse(null));
        data.put("trace", known.map(l -> family.explicit(l.trace())).orElse(null));
        data.put("determinant", known.map(l -> family.explicit(l.determinant())).orElse(null));
        data.put("eigenvalueFormulas", known.map(l -> explicit(l.eigenvalues())).orElse(null));
        data.put(
                "eigenvectorFormulas", eigenvectors.stream().map(this::explicit).toList());
        data.put("characteristic", known.map(l -> explicit(l.characteristic())).orElse(null));
        data.put("stableWhen", stability == null ? null : explicit(stability));
        return data;
    }

    private static <T> Map<String, Object> mapped(Map<String, T> named, Function<T, Object> change) {
        Map<String, Object> changed = new LinkedHashMap<>();
        named.forEach((key, value) -> changed.put(key, change.apply(value)));
        return changed;
    }

    private Map<String, Expr> forceData(EquilibriumFamily.Force force) {
        Map<String, Expr> data = new LinkedHashMap<>();
        data.put("definition", force.definition());
        data.put("formula", family.explicit(force.value()));
        return data;
    }

    private List<Expr> explicit(List<Expr> formulas) {
        return formulas.stream().map(family::explicit).toList();
    }

    /** The section, given the names of the equilibria that the family has at the model's parameter values. */
    Block section(List<String> members) {
        FamilyText text = new FamilyText(family, state, taken);
        List<Block> blocks = new ArrayList<>(text.blocks());
        blocks.add(condition(
                "feasible", feasibility.stream().map(text::abbreviated).toList(), " ≥ 0"));
        if (linear != null) {
            blocks.addAll(linearBlocks(linear));
        }
        if (stability != null) {
            blocks.add(condition("linearly stable", stability, " > 0"));
        }
        String here = members.isEmpty()
                ? "not listed at these parameter values"
                : members.stream().collect(Collectors.joining(", ", "", " above"));
        return new Block.Section(Text.of(name, " (", here, ")"), blocks);
    }

    private List<Block> linearBlocks(Linearisation known) {
        List<Block> blocks = new ArrayList<>();
        if (known.jacobian().size() > 1) {
            blocks.add(new Block.Matrix(Text.of("Jacobian"), known.jacobian()));
            blocks.add(new Block.Equations(List.of(
                    new Block.Equation(TRACE, known.trace()), new Block.Equation(DETERMINANT, known.determinant()))));
        }
        List<Text> items = new ArrayList<>();
        if (known.jacobian().size() == 2
                && known.eigenvalues().toString().length() > LONGEST_PAIR
                && hasRoot(known.eigenvalues().get(0))
                && !known.eigenvalues().contains(known.jacobian().get(0).get(0))) {
            Expr discriminant = TRACE.pow(Rational.of(2)).minus(Rational.of(4).times(DETERMINANT));
            blocks.add(Block.paragraph(
                    "The eigenvalues are (", TRACE, " ± ", discriminant.pow(Rational.of(1, 2)), ")/2."));
            return blocks;
        }
        for (Expr value : known.eigenvalues()) {
            List<Expr> vector = eigenvectors.isEmpty() ? List.of() : eigenvectors.get(items.size());
            // An eigenvector with a root in it only repeats the eigenvalue at length.
            items.add(
                    vector.isEmpty() || hasRoot(vector.get(0))
                            ? Text.of("eigenvalue ", value)
                            : Text.of(
                                    "eigenvalue ", value, ", eigenvector (", vector.get(0), ", ", vector.get(1), ")"));
        }
        known.characteristic().forEach(polynomial -> items.add(Text.of("eigenvalues where ", polynomial, " = 0")));
        blocks.add(new Block.Items(items));
        return blocks;
    }

    private static boolean hasRoot(Expr formula) {
        return (formula instanceof Expr.Power power && power.exponent().equals(Rational.of(1, 2)))
                || formula.operands().stream().anyMatch(FamilyEntry::hasRoot);
    }

    private static Block condition(String property, List<Expr> conditions, String relation) {
        if (conditions.isEmpty() || conditions.get(0) instanceof Rational) {
            return Block.paragraph(conditions.isEmpty() ? "Always " : "Never ", property, ".");
        }
        List<Object> parts = new ArrayList<>();
        for (Expr condition : conditions) {
            parts.addAll(List.of(parts.isEmpty() ? "It is " + property + " when " : " and ", condition, relation));
        }
        parts.add(".");
        return Block.paragraph(parts.toArray());
    }
}
