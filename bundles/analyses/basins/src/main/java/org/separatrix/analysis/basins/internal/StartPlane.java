package org.separatrix.analysis.basins.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.ensemble.Grid;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.ensemble.InitialState;
import org.separatrix.language.Suggestions;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.portrayal.Portrait;

/**
 * A plane of starts, or a line, cut into cells. Each start is the middle of its cell, so that none lies on an axis,
 * where a population is absent.
 *
 * @param model the model on the level set of its conserved totals
 * @param grid the corners of the cells
 */
record StartPlane(Model model, Grid grid, List<Expr> starts, Kernel kernel) {
    private static final int MOST_STARTS = 4_200_000;

    /** Refuses what is wrong whatever the portrait will show. */
    static void check(Request request) {
        List<String> states = request.model().stateNames();
        Map<String, Range> varied = request.get(BasinsAnalysis.VARY);
        for (String name : varied.keySet()) {
            if (!states.contains(name)) {
                throw new InputException("--vary: " + name + " is no state" + Suggestions.hint(name, states)
                        + (request.model().quantity(name).isPresent() ? "; sweep varies parameters" : ""));
            }
        }
        if (varied.size() > 2) {
            throw new InputException("--vary: a plane has two states; give the others with --from");
        }
    }

    static StartPlane of(Request request, Portrait portrait, Consumer<String> warnings) {
        Conservation conservation = portrait.inventory().conservation();
        Model model = conservation.reduced();
        Stream.concat(
                        request.get(BasinsAnalysis.VARY).keySet().stream(),
                        request.get(BasinsAnalysis.FROM).keySet().stream())
                .filter(name -> request.model().stateNames().contains(name)
                        && !model.stateNames().contains(name))
                .forEach(name -> {
                    throw new InputException(name + " follows from a conserved total, which --set " + name
                            + "=… changes; choose among " + String.join(", ", model.stateNames()));
                });
        Map<String, Range> ranges = new LinkedHashMap<>(request.get(BasinsAnalysis.VARY));
        StateRegion region = portrait.attractors().space().region();
        for (int i = 0; i < model.states().size() && ranges.size() < 2; i++) {
            Quantity state = model.states().get(i);
            if (!request.get(BasinsAnalysis.FROM).containsKey(state.name())) {
                Range around = Range.of(region.low(i), region.high(i));
                ranges.putIfAbsent(state.name(), state.range().orElse(around));
            }
        }
        if (ranges.isEmpty()) {
            throw new InputException("--from fixes every state, so none is left to vary");
        }
        Grid cells = Grid.of(ranges, request.get(BasinsAnalysis.GRID), request.get(BasinsAnalysis.LOG));
        if (cells.size() > MOST_STARTS) {
            throw new InputException("--grid: basins takes at most " + MOST_STARTS + " starts");
        }
        Grid corners = new Grid(cells.axes().stream()
                .map(scale -> new GridAxis(scale.name(), scale.range(), scale.count() + 1, scale.isLogarithmic()))
                .toList());
        List<Expr> starts = InitialState.of(model, request.get(BasinsAnalysis.FROM), corners.names(), warnings);
        return new StartPlane(model, corners, starts, CompiledSystem.of(model).compile(starts));
    }

    int columns() {
        return grid.axes().get(0).count() - 1;
    }

    int rows() {
        return grid.axes().size() < 2 ? 1 : grid.axes().get(1).count() - 1;
    }

    int size() {
        return columns() * rows();
    }

    /** The values of the varied states in a cell; the last runs fastest. */
    double[] point(int cell) {
        double[] point = new double[grid.axes().size()];
        for (int k = 0; k < point.length; k++) {
            point[k] = grid.axes().get(k).value((k == 0 ? cell / rows() : cell % rows()) + 0.5);
        }
        return point;
    }

    /** The places of the varied states among the states. */
    int[] places() {
        return grid.names().stream().mapToInt(model.stateNames()::indexOf).toArray();
    }

    double[] start(int cell, int[] places) {
        double[] point = point(cell);
        double[] varied = new double[starts.size()];
        for (int k = 0; k < places.length; k++) {
            varied[places[k]] = point[k];
        }
        double[] start = new double[varied.length];
        kernel.evaluate(0, varied, new double[0], start);
        return start;
    }
}
