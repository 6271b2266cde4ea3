package org.separatrix.analysis.portrait.internal.cycles;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.portrayal.Portrait;

/**
 * Why a portrait has no cycle: a proof, or only a search that found none.
 *
 * @param method {@code dimension}, {@code index}, {@code monotone}, {@code dulac} or {@code search}
 * @param function Dulac's function, for that method
 * @param positive the states that the proof takes to be positive
 */
public record NoCycle(String method, Optional<Expr> function, List<String> positive) {

    private static final NoCycle SEARCHED = new NoCycle("search", Optional.empty(), List.of());

    /** The verdict; nothing if there are cycles, isolated or not. */
    public static Optional<NoCycle> of(Portrait portrait, Monitor monitor) {
        PhaseSpace space = portrait.attractors().space();
        boolean neutral =
                portrait.attractors().outcomes().stream().anyMatch(o -> o.kind() == Outcome.Kind.NEUTRAL_CYCLES);
        if (neutral || !portrait.attractors().cycles().isEmpty()) {
            return Optional.empty();
        }
        if (IntStream.range(0, space.dimension()).anyMatch(i -> space.region().turn(i) > 0)) {
            // A cycle around a cylinder needs no equilibrium, and bounds no region.
            return Optional.of(SEARCHED);
        }
        if (space.dimension() != 2) {
            return Optional.of(
                    space.dimension() == 1 ? new NoCycle("dimension", Optional.empty(), List.of()) : SEARCHED);
        }
        return Optional.of(
                Budget.attempt(ExactSeconds.NO_CYCLE, monitor, () -> prove(portrait.inventory(), space), SEARCHED));
    }

    private static NoCycle prove(Inventory inventory, PhaseSpace space) {
        Dulac dulac = new Dulac(inventory.conservation().reduced(), space.region());
        if (!dulac.isSmooth()) {
            return SEARCHED;
        }
        List<String> positive = dulac.populations();
        boolean allKnown = inventory.isComplete()
                && inventory.box().isEmpty()
                && inventory.continua().isEmpty();
        if (allKnown
                && IntStream.range(0, space.points().size())
                        .noneMatch(k -> space.point(k).kind().mayHaveIndexOne()
                                && mayBeEncircled(space, inventory.points().get(k), dulac))) {
            return new NoCycle("index", Optional.empty(), positive);
        }
        Optional<Expr> function = dulac.function();
        if (function.isPresent()) {
            return new NoCycle("dulac", function, positive);
        }
        return dulac.isMonotone() ? new NoCycle("monotone", Optional.empty(), positive) : SEARCHED;
    }

    /** Wherever the populations are positive, also beyond walls and totals; and unless its determinant is proved negative. */
    private static boolean mayBeEncircled(PhaseSpace space, EquilibriumPoint point, Dulac dulac) {
        double[] x = point.location();
        return IntStream.range(0, 2).allMatch(i -> !space.region().isPopulation(i) || x[i] > 0)
                && !dulac.isSaddle(x, point.error());
    }

    /** Where the proof holds, in words. */
    private String where() {
        return positive.isEmpty() ? "anywhere" : "with " + String.join(" > 0 and ", positive) + " > 0";
    }

    /** Whether it is proved that there is no cycle. */
    public boolean isProved() {
        return !method.equals(SEARCHED.method);
    }

    /** The JSON field {@code noCycle}. */
    public Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("proved", isProved());
        data.put("method", method);
        function.ifPresent(formula -> data.put("function", formula));
        if (isProved()) {
            data.put("domain", positive.stream().map(name -> name + " > 0").toList());
        }
        return data;
    }

    /** The verdict in a sentence. */
    public Text sentence() {
        String proved = "Proved: there is no cycle " + where() + ", since ";
        return switch (method) {
            case "dimension" -> Text.of(proved, "a single state cannot turn back.");
            case "index" ->
                Text.of(proved, "a cycle would have to wind around a node or a focus there, and there is none.");
            case "monotone" -> Text.of(proved, "the states never act on each other in opposite ways.");
            case "dulac" ->
                Text.of(
                        proved,
                        "the rates times ",
                        function.orElseThrow(),
                        " have a divergence of one sign (Bendixson-Dulac).");
            default -> Text.of("No cycle was found by the search, but it is not proved that there is none.");
        };
    }
}
