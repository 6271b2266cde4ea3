package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.analysis.atlas.internal.checking.Tally;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.EquilibriumKind;

/** Takes the tally of the model at any point of the box. */
final class Tallies {
    /** A probe moves by this much to get short decimals, which keep exact algebra quick. */
    private static final double ROUNDING = 1e-10;

    private final CurveProblem problem;
    private final Monitor monitor;
    private final boolean exactLocal;
    private final @Nullable AttractorSearch search;

    /** Where the algebra has solved the model for all parameters it solves it at any, and finds far equilibria too. */
    Tallies(CurveProblem problem, KnownCurves curves, Monitor monitor) {
        this.problem = problem;

        this.monitor = monitor;
        exactLocal = curves.missing().isEmpty();
        search = curves.exact().isPresent() ? null : problem.attractorSearch().within(curves.window());
    }

    /** Nothing where the search for cycles and outcomes is not conclusive. */
    Optional<Tally> at(Coordinate point, boolean spiralsCount) {
        if (monitor.isOutOfTime()) {
            return Optional.empty();
        }
        Sample sample = Places.sample(point, ROUNDING, problem.box());
        AttractorSet attractors;
        try {
            attractors = search != null
                    ? search.at(sample.parameters(), monitor)
                    : AttractorSearch.attractors(
                            Inventory.locate(problem.conservation().with(sample.values(problem.box())), monitor),
                            CoefficientCalculator.NONE,
                            problem.integrator(),
                            monitor);
        } catch (InputException undefined) {
            return Optional.empty();
        } catch (ComputationException failure) {
            // One with a cause is the fault of a service, which the user must hear of.
            if (failure.getCause() != null) {
                throw failure;
            }
            return Optional.empty();
        }
        List<String> equilibria = attractors.space().points().stream()
                .filter(rest -> !exactLocal && attractors.space().isFeasible(rest.state()))
                .map(rest -> spiralsCount ? rest.kind().id() : stability(rest.kind()))
                .sorted()
                .toList();
        List<String> cycles = attractors.cycles().stream()
                .map(cycle -> cycle.stability().id())
                .sorted()
                .toList();
        List<String> outcomes = attractors.outcomes().stream()
                .map(outcome -> outcome.kind().id() + " " + outcome.survivors())
                .sorted()
                .toList();
        return attractors.doubts().isEmpty()
                        && (!outcomes.isEmpty() || attractors.meetsSingularity())
                        && !monitor.isOutOfTime()
                ? Optional.of(new Tally(equilibria, cycles, outcomes))
                : Optional.empty();
    }

    /** A kind of equilibrium, with no regard to whether orbits spiral. */
    private static String stability(EquilibriumKind kind) {
        return switch (kind) {
            case STABLE_NODE, STABLE_DEGENERATE_NODE, STABLE_FOCUS -> "stable";
            case UNSTABLE_NODE, UNSTABLE_DEGENERATE_NODE, UNSTABLE_FOCUS -> "unstable";
            case SADDLE_FOCUS -> EquilibriumKind.SADDLE.id();
            default -> kind.id();
        };
    }
}
