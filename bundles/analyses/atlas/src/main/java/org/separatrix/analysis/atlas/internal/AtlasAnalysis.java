package org.separatrix.analysis.atlas.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.numerics.flow.SolverOption;
import org.separatrix.portrayal.Portrait;

/** Cuts a plane of two parameters into the strata on which a model behaves alike. */
@Component(service = Analysis.class)
public final class AtlasAnalysis implements Analysis {
    static final Option<Map<String, Range>> VARY =
            Option.ranges("vary", "the two parameters and their ranges; by default those that the model names");
    static final Option<Boolean> ALL_EQUILIBRIA =
            Option.flag("all-equilibria", "follow every real equilibrium, not only the feasible ones");
    static final Option<List<String>> CUT =
            Option.names("cut", "let curves of this kind cut strata too", CurveKind.NEUTRAL_SADDLE.id());
    static final Option<List<String>> UNCUT =
            Option.names("uncut", "draw curves of this kind, but let them cut no strata", CurveKind.NODE_FOCUS.id());
    static final Option<List<String>> LOG = Option.names("log", "the parameters whose axes are logarithmic");

    /** The time limit beyond the plane unless one is given: around chaos, the curves would never come to an end. */
    private static final double SECONDS_IN_SPACE = 300;

    @Override
    public String id() {
        return "atlas";
    }

    @Override
    public String title() {
        return "The plane of two parameters, cut into regions that behave alike";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARY, ALL_EQUILIBRIA, CUT, UNCUT, LOG, SolverOption.SOLVER);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "atlas bazykin --out atlas.html",
                "atlas bazykin --log delta --uncut node-focus --out atlas.svg",
                "atlas competition --vary p12=0:2 --vary p21=0:2.5",
                "atlas bazykin-polynomial --all-equilibria --json");
    }

    @Override
    public Map<String, Range> varied(Request request) {
        return BoxChoice.choose(request.model(), request.get(VARY), request.get(LOG), warning -> {})
                .ranges();
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        SteppingIntegrator integrator = SolverOption.stepping(request);
        Model model = request.model();
        double usual = model.states().size() > 2 ? SECONDS_IN_SPACE : Double.POSITIVE_INFINITY;
        TimeShares shares =
                new TimeShares(monitor, Double.isFinite(monitor.secondsLeft()) ? monitor.secondsLeft() : usual);
        if (!model.isAutonomous()) {
            throw new InputException("the rates depend on time, so the model has no equilibria to make an atlas of;"
                    + " simulate and sweep can take it");
        }
        if (model.states().size() > Portrait.MOST_STATES) {
            throw new InputException("an atlas takes at most " + Portrait.MOST_STATES + " states, and this model has "
                    + model.states().size());
        }
        Result.Builder result = Result.builder("Atlas of " + model.title());
        ParameterBox box = BoxChoice.choose(model, request.get(VARY), request.get(LOG), result::warn);
        Set<CurveKind> aside = EnumSet.noneOf(CurveKind.class);
        if (request.get(CUT).isEmpty()) {
            aside.add(CurveKind.NEUTRAL_SADDLE);
        }
        if (!request.get(UNCUT).isEmpty()) {
            aside.add(CurveKind.NODE_FOCUS);
        }
        Conservation conservation = Conservation.of(Account.of(model, box.ranges()));
        CurveProblem problem = new CurveProblem(
                conservation, box, request.get(ALL_EQUILIBRIA), request.solvers(), integrator, request.threads());
        Atlas atlas = Atlas.of(problem, aside, shares);
        atlas.warnings().forEach(result::warn);
        return result.putAll(AtlasData.of(atlas))
                .addLater(() -> new AtlasReport(atlas).blocks())
                .build();
    }
}
