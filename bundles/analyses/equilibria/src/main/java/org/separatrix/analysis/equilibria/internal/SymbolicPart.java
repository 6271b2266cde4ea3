package org.separatrix.analysis.equilibria.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.equilibria.symbolic.EquilibriumFamily;
import org.separatrix.dynamics.equilibria.symbolic.GeneralSolution;

/** What {@code --symbolic} adds to a result. */
final class SymbolicPart {

    /** A longer assumption stands in the JSON alone. */
    private static final int LONGEST_SHOWN = 160;

    private final GeneralSolution solution;
    private final List<FamilyEntry> entries = new ArrayList<>();
    private final List<List<EquilibriumFamily>> through;
    private List<List<Expr>> jacobian = List.of();

    private SymbolicPart(Inventory inventory, Monitor monitor) {
        solution = GeneralSolution.of(inventory.conservation().model(), monitor);
        through = inventory.points().stream().map(solution::through).toList();
    }

    /** Adds formulas to the data of each equilibrium, and the field {@code symbolic} and a section to the result. */
    static void add(
            Inventory inventory, List<Map<String, @Nullable Object>> points, Result.Builder result, Monitor monitor) {
        points.forEach(point -> List.of("formulas", "trace", "determinant").forEach(key -> point.put(key, null)));
        SymbolicPart part;
        try {
            part = new SymbolicPart(inventory, monitor);
        } catch (Budget.Exceeded spent) {
            result.put("symbolic", null)
                    .warn("no formulas were found, as " + spent.getMessage() + ": fix some parameters with --set");
            return;
        }
        part.solution
                .obstacle()
                .ifPresent(reason -> result.warn("only equilibria on the boundary have formulas, as " + reason
                        + ": fix some parameters with --set"));
        part.work(result::warn, monitor);
        for (int i = 0; i < points.size(); i++) {
            List<EquilibriumFamily> families = part.through.get(i);
            Map<String, @Nullable Object> point = points.get(i);
            part.entries.stream()
                    .filter(entry -> families.contains(entry.family()))
                    .findFirst()
                    .ifPresent(entry -> point.putAll(entry.data()));
            if (families.isEmpty() && part.solution.obstacle().isEmpty()) {
                result.warn("E" + (i + 1) + " has no formula: "
                        + (part.solution.isComplete()
                                ? "it is isolated, or there at all, only at special parameter values"
                                : "its equations could not be solved in closed form"));
            }
        }
        result.put("symbolic", part.data()).addLater(part::blocks);
    }

    private void work(Consumer<String> warn, Monitor monitor) {
        try {
            Budget.run(ExactSeconds.ALL_JACOBIANS, monitor, () -> {
                for (EquilibriumFamily family : solution.families()) {
                    Budget.check();
                    entries.add(new FamilyEntry("F" + (entries.size() + 1), solution, family));
                }
                jacobian = solution.jacobian();
                entries.forEach(entry -> linearise(entry, warn, monitor));
                return entries;
            });
        } catch (Budget.Exceeded spent) {
            warn.accept("some formulas are left out, as " + spent.getMessage() + ": fix some parameters with --set");
        }
    }

    private void linearise(FamilyEntry entry, Consumer<String> warn, Monitor monitor) {
        monitor.progress("formulas", (double) entries.indexOf(entry) / entries.size());
        try {
            Budget.run(ExactSeconds.JACOBIAN, monitor, () -> {
                entry.linearise(solution);
                return entry;
            });
        } catch (Budget.Exceeded spent) {
            Budget.check();
            warn.accept("some formulas of " + entry.name() + " are left out, as " + spent.getMessage());
        } catch (ArithmeticException undefined) {
            warn.accept("some formulas of " + entry.name() + " are left out, as the rates have no derivative there");
        }
    }

    private Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("parameters", solution.parameters());
        data.put("positive", solution.positive());
        data.put("nonzero", solution.assumptions());
        data.put(
                "complete",
                solution.isComplete() && entries.size() == solution.families().size());
        data.put("states", solution.conservation().reduced().stateNames());
        data.put("jacobian", jacobian);
        data.put("families", entries.stream().map(FamilyEntry::data).toList());
        data.put("continua", solution.continua().stream().map(Continuum::data).toList());
        return data;
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<Object> terms = new ArrayList<>();
        if (!solution.positive().isEmpty()) {
            List<Expr> symbols = solution.positive().stream().map(Expr::symbol).toList();
            terms.add(Text.of("The conditions take ", listed(symbols, ""), " as positive."));
        }
        List<Expr> assumed = solution.assumptions().stream()
                .filter(formula -> formula.toString().length() <= LONGEST_SHOWN)
                .toList();
        if (!assumed.isEmpty()) {
            terms.add(Text.of(
                    terms.isEmpty() ? "" : " ",
                    "The formulas assume ",
                    listed(assumed, " ≠ 0"),
                    assumed.size() < solution.assumptions().size() ? ", and more that the JSON lists." : "."));
        }
        if (!solution.isComplete()) {
            terms.add(Text.of(terms.isEmpty() ? "" : " ", "Some equations were not solved in closed form."));
        }
        if (!terms.isEmpty()) {
            blocks.add(Block.paragraph(terms.toArray()));
        }
        if (!jacobian.isEmpty()) {
            blocks.add(new Block.Matrix(Text.of("Jacobian"), jacobian));
        }
        for (Continuum continuum : solution.continua()) {
            blocks.add(Block.paragraph(
                    "Equilibria at all parameter values: ", listed(continuum.equations(), " = 0"), "."));
        }
        for (FamilyEntry entry : entries) {
            List<String> members = new ArrayList<>();
            for (int i = 0; i < through.size(); i++) {
                if (through.get(i).contains(entry.family())) {
                    members.add("E" + (i + 1));
                }
            }
            blocks.add(entry.section(members));
        }
        return List.of(new Block.Section(Text.of("As formulas in the parameters"), blocks));
    }

    private static Text listed(List<Expr> formulas, String relation) {
        List<Object> parts = new ArrayList<>();
        formulas.forEach(formula -> parts.addAll(List.of(parts.isEmpty() ? "" : ", ", formula, relation)));
        return Text.of(parts.toArray());
    }
}
