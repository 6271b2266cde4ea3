package org.separatrix.analysis.equilibria.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.IntegerPolynomial;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;

/** What this command tells of each equilibrium beyond the list that other analyses share. */
final class PointDetails {
    /** A longer exact value is no help to a reader, and stands in the JSON alone. */
    private static final int LONGEST_SHOWN = 60;

    private PointDetails() {}

    static Map<String, @Nullable Object> data(EquilibriumPoint point, List<String> states) {
        Map<String, @Nullable Object> data = point.data();
        Map<String, @Nullable Object> formulas = new LinkedHashMap<>();
        Map<String, Object> roots = new LinkedHashMap<>();
        List<Expr> exact = point.exactState().orElse(List.of());
        for (int i = 0; i < exact.size(); i++) {
            formulas.put(states.get(i), exact.get(i) instanceof Expr.Root ? null : exact.get(i));
            if (exact.get(i) instanceof Expr.Root root) {
                Map<String, Object> entry = new LinkedHashMap<>();
                entry.put("polynomial", polynomial(root, states.get(i)));
                entry.put("between", List.of(root.low(), root.high()));
                roots.put(states.get(i), entry);
            }
        }
        data.put("exact", exact.isEmpty() ? null : formulas);
        data.put("minimalPolynomials", roots);
        return data;
    }

    private static Expr polynomial(Expr.Root root, String state) {
        return IntegerPolynomial.of(root.coefficients()).expr(Expr.symbol(state));
    }

    /** Exact coordinates that the table rounds, slow directions, and the reasons for types that need one. */
    static List<Block> blocks(Inventory inventory) {
        List<String> states = inventory.conservation().model().stateNames();
        List<Text> items = new ArrayList<>();
        for (int i = 0; i < inventory.points().size(); i++) {
            EquilibriumPoint point = inventory.points().get(i);
            List<Object> parts = new ArrayList<>(exact(point, states));
            Optional<double[]> slow = point.slowDirection();
            if (slow.isPresent()) {
                String joint = " Slow direction (";
                for (double entry : point.inAllStates(slow.get())) {
                    parts.add(Text.of(joint, entry));
                    joint = ", ";
                }
                parts.add(").");
            }
            if (!isPlain(point)) {
                parts.add(Text.of(" ", point.classification().reason()));
            }
            if (!parts.isEmpty()) {
                items.add(Text.of("E", String.valueOf(i + 1), ":", Text.of(parts.toArray())));
            }
        }
        List<Block> blocks = new ArrayList<>(items.isEmpty() ? List.of() : List.of(new Block.Items(items)));
        blocks.add(rows(inventory, states));
        return blocks;
    }

    private static boolean isPlain(EquilibriumPoint point) {
        return point.eigenvalues().stream()
                .noneMatch(value -> value.realSign() == Sign.ZERO
                        || value.realSign() == Sign.UNDECIDED
                        || value.imaginarySign() == Sign.UNDECIDED);
    }

    private static List<Object> exact(EquilibriumPoint point, List<String> states) {
        List<Object> parts = new ArrayList<>();
        List<Expr> exact = point.exactState().orElse(List.of());
        for (int i = 0; i < exact.size(); i++) {
            Expr value = exact.get(i);
            Expr shown = value instanceof Expr.Root root ? polynomial(root, states.get(i)) : value;
            boolean inTable = value instanceof Rational number
                    && (number.isInteger() || !number.toString().contains("/"))
                    && number.toString().replace("0", "").length() <= 6;
            if (!inTable && shown.toString().length() <= LONGEST_SHOWN) {
                parts.add(parts.isEmpty() ? " Exactly, " : ", ");
                parts.add(
                        value instanceof Expr.Root
                                ? Text.of(shown, " = 0")
                                : Text.of(Expr.symbol(states.get(i)), " = ", shown));
            }
        }
        if (!parts.isEmpty()) {
            parts.add(".");
        }
        return parts;
    }

    private static Block rows(Inventory inventory, List<String> states) {
        List<String> columns = new ArrayList<>(states);
        columns.addAll(List.of("feasible", "type"));
        for (int k = 1; k <= inventory.conservation().reduced().states().size(); k++) {
            columns.addAll(List.of("eigenvalue" + k + "_re", "eigenvalue" + k + "_im"));
        }
        columns.add("inside");
        List<List<Object>> rows = new ArrayList<>();
        for (EquilibriumPoint point : inventory.points()) {
            List<Object> row = new ArrayList<>();
            Arrays.stream(point.state()).forEach(row::add);
            row.addAll(List.of(String.valueOf(point.isFeasible()), point.type()));
            for (Eigenvalue eigenvalue : point.eigenvalues()) {
                row.addAll(
                        List.of(eigenvalue.value().getReal(), eigenvalue.value().getImaginary()));
            }
            row.add(String.valueOf(point.isInside()));
            rows.add(row);
        }
        return new Block.DataSet(columns, rows);
    }
}
