package org.separatrix.analysis.portrait.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.analysis.portrait.internal.cycles.NoCycle;
import org.separatrix.analysis.portrait.internal.infinity.InfinityReport;
import org.separatrix.analysis.portrait.internal.integrals.Invariants;
import org.separatrix.analysis.portrait.internal.integrals.InvariantsReport;
import org.separatrix.analysis.portrait.internal.integrals.PeriodFunction;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.numerics.flow.SolverOption;
import org.separatrix.portrayal.Portrait;
import org.separatrix.portrayal.PortraitView;

/** The phase portrait of a model, and what it says about the populations. */
@Component(service = Analysis.class)
public final class PortraitAnalysis implements Analysis {
    /** The part of the progress that the search for attractors stands for. */
    private static final double SEARCH_PROGRESS = 0.8;

    static final Option<Map<String, Range>> WINDOW =
            Option.ranges("window", "what to show, as x=0:10,y=0:5; by default the model's ranges");
    static final Option<Map<String, Expr>> FROM =
            Option.values("from", "also draw the orbit from this start, as x=1,y=2, and say where it ends");
    static final Option<Boolean> FIT = Option.flag("fit", "narrow the model's ranges to what there is to see");
    static final Option<Boolean> LOG = Option.flag("log", "draw populations on logarithmic axes");
    static final Option<Boolean> ALL = Option.flag("all-equilibria", "widen the window to the infeasible equilibria");
    static final Option<Boolean> POINCARE =
            Option.flag("poincare", "draw the whole plane on the Poincaré disc, for a planar polynomial model");

    @Override
    public String id() {
        return "portrait";
    }

    @Override
    public String title() {
        return "The phase portrait: cycles, separatrices, basins and outcomes";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WINDOW, FROM, FIT, LOG, ALL, POINCARE, SolverOption.SOLVER);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "portrait allee-harvest --out portrait.svg",
                "portrait bazykin-polynomial --set eps=0.02 --log --out deep.png",
                "portrait hastings-powell --window y=0:0.6,z=7:11 --out chaos.html");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        SteppingIntegrator integrator = SolverOption.stepping(request);
        Portrait portrait =
                Portrait.of(request.model(), request.solvers(), integrator, monitor.part(0, SEARCH_PROGRESS));
        PortraitView view = portrait.view(
                new PortraitView.Choice(request.get(WINDOW), request.get(FIT), request.get(ALL), request.get(LOG)));
        Optional<ChosenStart> start = ChosenStart.of(portrait, request.get(FROM));
        Optional<NoCycle> noCycle = NoCycle.of(portrait, monitor);
        Result.Builder result =
                Result.builder("Phase portrait of " + request.model().title());
        portrait.inventory().warnings().forEach(result::warn);
        portrait.doubts().forEach(result::warn);
        monitor.progress("tracing nullclines and basins", SEARCH_PROGRESS);
        WindowData shown = new WindowData(portrait, view);
        shown.doubts().forEach(result::warn);
        Inventory inventory = portrait.inventory();

        PhaseSpace space = portrait.attractors().space();
        InvariantsReport invariants = new InvariantsReport(Invariants.of(inventory.conservation(), monitor));
        PeriodFunction periods = PeriodFunction.of(inventory, space, monitor.quiet());
        InfinityReport infinity = new InfinityReport(inventory.conservation().reduced(), request.solvers(), monitor);
        List<Block> disc = request.get(POINCARE) ? List.of(infinity.disc(portrait)) : List.of();
        result.putAll(inventory.data())
                .putAll(portrait.data())
                .put("noCycle", noCycle.map(NoCycle::data).orElse(null))
                .putAll(shown.data())
                .putAll(invariants.data())
                .putAll(periods.data())
                .putAll(infinity.data())
                .add(Block.paragraph(portrait.reading()));
        start.ifPresent(given -> result.put("orbit", given.data()).add(Block.paragraph(given.sentence())));
        result.addLater(() -> disc)
                .addLater(() -> new PortraitPictures(portrait, view)
                        .pictures(start.map(ChosenStart::marks).orElse(List.of())))
                .addLater(portrait::tables);
        noCycle.ifPresent(verdict -> result.add(new Block.Paragraph(verdict.sentence())));
        return result.addLater(invariants::blocks)
                .addLater(() -> invariants.levelSets(view.axes(), space))
                .addLater(periods::blocks)
                .addLater(infinity::blocks)
                .build();
    }
}
