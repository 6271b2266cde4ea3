package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.planar.SingularOrigin;
import org.separatrix.portrayal.Portrait;

/**
 * What the model does at the sample of a stratum.
 *
 * @param sample the point
 * @param portrait the portrait there, unless the model is undefined
 * @param failure why there is no portrait or no whole one, or the empty string
 * @param regime the outcomes in a few words, which give a region its colour
 */
record Behaviour(Sample sample, Optional<Portrait> portrait, String failure, String regime) {
    private static final String SLOW =
            "Orbits settle too slowly here to be followed to their ends, so cycles and outcomes may be missing.";

    /** Within this share of the scales of a singular origin, the leading terms of the rates decide. */
    private static final double CORNER = 1e-9;

    /** Takes the portrait, with so many steps for all its orbits. */
    static Behaviour at(
            Sample sample, Supplier<Inventory> inventory, CurveProblem problem, long steps, Monitor monitor) {
        if (monitor.isOutOfTime()) {
            return late(sample);
        }
        try {
            StepAllowance allowance = new StepAllowance(monitor, steps);
            Portrait portrait =
                    Portrait.of(inventory.get(), problem.solvers().coefficients(), problem.integrator(), allowance);

            // A search that was cut short may have missed an equilibrium, and then misnames the orbits that go there.
            if (monitor.isOutOfTime()) {
                return late(sample);
            }
            String failure = allowance.lift() ? SLOW : "";
            return new Behaviour(sample, Optional.of(portrait), failure, Regimes.of(portrait.attractors()));
        } catch (InputException | ComputationException cause) {
            return new Behaviour(
                    sample, Optional.empty(), "There is no portrait here: " + cause.getMessage() + ".", "undefined");
        }
    }

    /** The stand-in for a portrait that there was no time for. */
    static Behaviour late(Sample sample) {
        return new Behaviour(
                sample, Optional.empty(), "The time limit left no time for a portrait here.", "not examined");
    }

    /** The isolated equilibria, feasible or not. */
    List<EquilibriumPoint> points() {
        return portrait.map(found -> found.inventory().points()).orElse(List.of());
    }

    List<Cycle> cycles() {
        return portrait.map(found -> found.attractors().cycles()).orElse(List.of());
    }

    /** What could not be settled at the sample. */
    List<String> doubts() {
        if (portrait.isEmpty()) {
            return List.of(failure);
        }
        List<String> doubts = new ArrayList<>(failure.isEmpty() ? portrait.get().doubts() : List.of(failure));
        Inventory inventory = portrait.get().inventory();
        boolean open = !inventory.isCompleteInBox() && !inventory.isOnlySearched();
        if (sample.exact() && open && !isOpenOnlyAtOrigin(portrait.get())) {
            doubts.add("The list of equilibria is not proved complete.");
        }
        return doubts;
    }

    /** Intervals cannot close in on an origin where a rate is 0/0, but its blow-up accounts for that corner. */
    private static boolean isOpenOnlyAtOrigin(Portrait portrait) {
        PhaseSpace space = portrait.attractors().space();
        return portrait.inventory()
                .reachOfDoubts()
                .filter(reach -> IntStream.range(0, reach.length).allMatch(i -> reach[i] < CORNER * space.scale(i)))
                .filter(reach -> reach.length == 2 && SingularOrigin.of(space).isPresent())
                .isPresent();
    }

    Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        Stream.of("equilibria", "continua", "cycles", "outcomes").forEach(field -> data.put(field, List.of()));
        data.put("reading", failure);
        portrait.ifPresent(found -> data.putAll(found.data()));
        data.put("doubts", doubts());
        return data;
    }
}
