package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.analysis.atlas.internal.checking.Tally;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.PhaseSpaces;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.RestPoint;

/** Takes the tally of the model at any point of the box. */
final class Tallies {
    /** A probe moves by this much to get short decimals, which keep exact algebra quick. */
    private static final double ROUNDING = 1e-10;

    private final ParameterBox box;
    private final CurveProblem problem;
    private final Monitor monitor;
    private final boolean exactLocal;
    private final @Nullable AttractorSearch survey;

    /** Where the algebra has solved the model for all parameters it solves it at any, and finds far equilibria too. */
    Tallies(CurveProblem problem, KnownCurves curves, Monitor monitor) {
        this.problem = problem;
        box = problem.box();
        this.monitor = monitor;
        exactLocal = curves.missing().isEmpty();
        survey = curves.exact().isPresent() ? null : problem.attractorSearch();
    }

    /** Nothing where the search for cycles and outcomes is not conclusive. */
    Optional<Tally> at(Coordinate point, boolean spiralsCount) {
        if (monitor.isOutOfTime()) {
            return Optional.empty();
        }
        Sample sample = Places.sample(point, ROUNDING, box);
        AttractorSet census;
        try {
            census = survey != null
                    ? survey.at(sample.parameters(), monitor)
                    : PhaseSpaces.attractors(
                            Inventory.locate(problem.conservation().with(sample.values(box)), monitor),
                            problem.integrator(),
                            monitor);
        } catch (InputException | ComputationException undefined) {
            return Optional.empty();
        }
        List<String> equilibria = census.space().points().stream()
                .filter(rest -> !exactLocal && census.space().isFeasible(rest.state()))
                .map(RestPoint::likelyType)
                .map(type -> spiralsCount ? type : type.replace("-focus", "").replace("-node", ""))
                .sorted()
                .toList();
        List<String> cycles = census.cycles().stream()
                .map(cycle -> cycle.stability().name().toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
        List<String> outcomes = census.outcomes().stream()
                .map(outcome -> outcome.kind().id() + " " + outcome.survivors())
                .sorted()
                .toList();
        return census.doubts().isEmpty() && (!outcomes.isEmpty() || census.meetsSingularity()) && !monitor.isOutOfTime()
                ? Optional.of(new Tally(equilibria, cycles, outcomes))
                : Optional.empty();
    }
}
