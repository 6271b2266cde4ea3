package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;

/** An inventory in words and a table. The equilibria are called E1, E2, … in the order of the list. */
public final class InventoryReport {
    private InventoryReport() {}

    /** The conserved totals, a table of the equilibria, the continua, and what is proved. */
    public static List<Block> blocks(Inventory inventory) {
        List<Block> blocks = new ArrayList<>(totals(inventory.conservation()));
        if (!inventory.points().isEmpty()) {
            blocks.add(table(inventory));
        }
        for (Continuum continuum : inventory.continua()) {
            blocks.add(sentence(continuum));
        }
        blocks.add(verdict(inventory));
        return blocks;
    }

    /** The conserved totals; nothing if there are none. */
    public static List<Block> totals(Conservation conservation) {
        List<Text> items = conservation.laws().stream()
                .map(law -> Text.of(law.sum(), " = ", conservation.level(law)))
                .toList();
        return items.isEmpty()
                ? List.of()
                : List.of(
                        Block.paragraph("These totals stay as they start, and the analysis keeps them so."),
                        new Block.Items(items));
    }

    private static Block table(Inventory inventory) {
        List<Object> header = new ArrayList<>(List.of(""));
        for (String name : inventory.conservation().model().stateNames()) {
            header.add(Expr.symbol(name));
        }
        header.addAll(List.of("feasible", "type", "eigenvalues"));
        List<List<Text>> rows = new ArrayList<>();
        for (EquilibriumPoint point : inventory.points()) {
            List<Object> cells = new ArrayList<>(List.of("E" + (rows.size() + 1)));
            for (double value : point.state()) {
                cells.add(value);
            }
            cells.addAll(List.of(
                    point.isInside() ? "yes" : point.isFeasible() ? "outside the walls" : "no",
                    point.type(),
                    eigenvalues(point)));
            rows.add(Block.row(cells.toArray()));
        }
        return new Block.Table(Text.of("Equilibria"), Block.row(header.toArray()), rows);
    }

    private static Text eigenvalues(EquilibriumPoint point) {
        List<Object> parts = new ArrayList<>();
        for (Eigenvalue eigenvalue : point.eigenvalues()) {
            Complex value = eigenvalue.value();
            if (value.getImaginary() >= 0) {
                parts.add(parts.isEmpty() ? "" : ", ");
                parts.add(
                        value.getImaginary() == 0
                                ? Text.of(value.getReal())
                                : Text.of(value.getReal(), " ± ", value.getImaginary(), "i"));
            }
        }
        return parts.isEmpty() ? Text.of("none") : Text.of(parts.toArray());
    }

    private static Block sentence(Continuum continuum) {
        if (continuum.equations().isEmpty()) {
            return Block.paragraph("Every point is an equilibrium.");
        }
        String shape = switch (continuum.dimension()) {
            case 1 -> "A curve of equilibria: ";
            case 2 -> "A surface of equilibria: ";
            default -> "A set of equilibria of dimension " + continuum.dimension() + ": ";
        };
        List<Object> parts = new ArrayList<>();
        for (Expr equation : continuum.equations()) {
            parts.addAll(List.of(parts.isEmpty() ? shape : ", ", equation, " = 0"));
        }
        parts.add(".");
        return Block.paragraph(parts.toArray());
    }

    private static Block verdict(Inventory inventory) {
        boolean none = inventory.points().isEmpty() && inventory.continua().isEmpty();
        List<Object> parts = new ArrayList<>();
        if (inventory.isCompleteInBox()) {
            parts.add(none ? "Proved: there is no equilibrium" : "Proved: there is no other equilibrium");
        } else {
            parts.add(none ? "None was found, but it is not proved that there is none" : "There may be others");
        }
        String joint = inventory.isCompleteInBox() ? " with " : ". The search covered ";
        for (var side : inventory.box().orElse(Map.of()).entrySet()) {
            Range range = side.getValue();
            parts.addAll(List.of(joint, Expr.symbol(side.getKey()), " from ", range.min(), " to ", range.max()));
            joint = ", ";
        }
        parts.add(".");
        return Block.paragraph(parts.toArray());
    }
}
