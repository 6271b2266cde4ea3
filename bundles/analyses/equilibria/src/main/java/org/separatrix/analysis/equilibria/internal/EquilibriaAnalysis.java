package org.separatrix.analysis.equilibria.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.portrayal.InventoryReport;

/** Lists every equilibrium of a model, with its type. */
@Component(service = Analysis.class)
public final class EquilibriaAnalysis implements Analysis {
    static final Option<Boolean> SYMBOLIC =
            Option.flag("symbolic", "Also give formulas in the parameters that no --set fixed");
    static final Option<Map<String, Range>> BOX =
            Option.ranges("box", "Where to search when exact algebra cannot take the model, as x=0:10,y=0:5");
    static final Option<Double> EXACT_SECONDS = Option.number(
                    "exact-seconds", "The processor time that exact algebra gets before a box is searched", 0, 86_400)
            .orElse(ExactSeconds.INVENTORY);
    static final Option<Boolean> ALL_LEVELS =
            Option.flag("all-levels", "Do not keep conserved totals at their start values");

    @Override
    public String id() {
        return "equilibria";
    }

    @Override
    public String title() {
        return "Every equilibrium, with its type and eigenvalues";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SYMBOLIC, BOX, EXACT_SECONDS, ALL_LEVELS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "equilibria bazykin",
                "equilibria competition --set p12=0.8 --set p21=1.25",
                "equilibria allee-harvest --set d=0 --symbolic");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        Model model = request.model();
        Conservation conservation = request.get(ALL_LEVELS) ? Conservation.none(model) : Conservation.of(model);
        Inventory inventory = Inventory.locate(conservation, request.get(BOX), request.get(EXACT_SECONDS), monitor)
                .classified(request.solvers(), monitor);
        boolean spelled = Budget.run(ExactSeconds.ALL_MINIMAL_POLYNOMIALS, monitor, () -> spell(inventory));
        List<Map<String, @Nullable Object>> points = new ArrayList<>();
        for (EquilibriumPoint point : inventory.points()) {
            monitor.checkCancelled();
            points.add(PointDetails.data(point, model.stateNames()));
        }
        Result.Builder result = Result.builder("Equilibria: " + model.title())
                .putAll(inventory.data())
                .put("equilibria", points)
                .put("method", inventory.method())
                .put("tolerances", Map.of("exactSeconds", request.get(EXACT_SECONDS)))
                .addLater(() -> report(inventory));
        inventory.warnings().forEach(result::warn);
        if (!spelled) {
            result.warn("the minimal polynomials of some coordinates take too long to find, and are left out");
        }
        if (!request.get(BOX).isEmpty() && inventory.box().isEmpty()) {
            result.warn("--box was not needed: the list holds all real equilibria");
        }
        if (request.get(SYMBOLIC)) {
            SymbolicPart.add(inventory, points, result, monitor);
        }
        return result.build();
    }

    /** Has the points work out their exact coordinates; false if one that has them ran out of time. */
    private static boolean spell(Inventory inventory) {
        boolean all = true;
        for (EquilibriumPoint point : inventory.points()) {
            all &= point.exactState().isPresent() || point.algebraicLocation().isEmpty();
        }
        return all;
    }

    private static List<Block> report(Inventory inventory) {
        List<Block> blocks = new ArrayList<>(InventoryReport.blocks(inventory));
        blocks.addAll(PointDetails.blocks(inventory));
        return blocks;
    }
}
