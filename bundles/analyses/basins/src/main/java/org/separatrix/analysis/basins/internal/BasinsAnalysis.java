package org.separatrix.analysis.basins.internal;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.ensemble.Ensemble;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.SolverOption;
import org.separatrix.portrayal.Portrait;

/** The {@code basins} command: the outcome of each start on a plane, and the share of each outcome. */
@Component(service = Analysis.class)
public final class BasinsAnalysis implements Analysis {
    /** The part of the progress that the search for attractors stands for. */
    private static final double SEARCH_PROGRESS = 0.2;

    static final Option<Map<String, Range>> VARY =
            Option.ranges("vary", "the two states of the plane, with their ranges; the first two by default");
    static final Option<String> GRID =
            Option.text("grid", "how many starts along each, as in 400x400").orElse("200");
    static final Option<List<String>> LOG = Option.names("log", "varied states whose starts have equal ratios");
    static final Option<Map<String, Expr>> FROM =
            Option.values("from", "the starts of the other states, which may use the varied ones, as in z=1-x-y");

    @Override
    public String id() {
        return "basins";
    }

    @Override
    public String title() {
        return "Label a plane of starts by their outcomes, with the share of each";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARY, GRID, LOG, FROM, SolverOption.SOLVER);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "basins competition --set p12=1.5,p21=2 --grid 400x400 --out basins.png",
                "basins three-species.model --vary x=0:1 --vary y=0:1 --from z=1-x-y --out starts.csv");
    }

    @Override
    public Map<String, Range> varied(Request request) {
        return Map.of();
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        SteppingIntegrator integrator = SolverOption.stepping(request);
        Result.Builder result = Result.builder("Basins of " + request.model().title());
        StartPlane.check(request);
        Portrait portrait =
                Portrait.of(request.model(), request.solvers(), integrator, monitor.part(0, SEARCH_PROGRESS));
        StartPlane plane = StartPlane.of(request, portrait, result::warn);
        CompiledSystem system =
                CompiledSystem.of(portrait.inventory().conservation().reduced());
        Ensemble ensemble = new Ensemble(
                system,
                integrator,
                request.solvers().batchIntegrator(integrator.id()).orElse(null));
        Labelling labelling = new Labelling(plane, portrait.attractors(), ensemble);
        labelling.run(request.threads(), monitor.part(SEARCH_PROGRESS, 1));
        return new BasinsReport(plane, portrait, labelling).into(result);
    }
}
