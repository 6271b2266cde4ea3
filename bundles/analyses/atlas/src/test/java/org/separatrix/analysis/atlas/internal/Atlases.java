package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.language.ModelParser;
import org.separatrix.portrayal.Portrait;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;

/** Atlases of model texts in the parameters p and q, with the bundled solvers. */
final class Atlases {
    static final Solvers SOLVERS = Bundled.solvers();

    private Atlases() {}

    static Model model(String text) {
        return ModelParser.parse("test.model", text + "\nparam p = 1, q = 1");
    }

    static ParameterBox box(double left, double right, double bottom, double top) {
        return ParameterBox.of("p", Range.of(left, right), "q", Range.of(bottom, top));
    }

    static CurveProblem problem(Model model, ParameterBox box, int threads) {
        return new CurveProblem(
                Conservation.of(Account.of(model, box.ranges())), box, false, SOLVERS, Integrators.AUTO, threads);
    }

    static Atlas of(Model model, ParameterBox box, int threads, Monitor monitor) {
        return Atlas.of(
                problem(model, box, threads),
                EnumSet.of(CurveKind.NEUTRAL_SADDLE),
                new TimeShares(monitor, Double.POSITIVE_INFINITY));
    }

    static Atlas of(String text, ParameterBox box) {
        return of(model(text), box, 2, Monitor.NONE);
    }

    /** The types of the feasible equilibria, the cycles and the outcomes. */
    static String verdict(Portrait portrait) {
        PhaseSpace space = portrait.attractors().space();
        return space.points().stream()
                        .filter(point -> space.isFeasible(point.state()))
                        .map(point -> point.kind().id())
                        .sorted()
                        .toList()
                + portrait.attractors().signature();
    }

    /** The verdict of the one region that holds a point {p, q}. */
    static String verdictAt(Atlas atlas, double... point) {
        List<Stratum.Region> holders = atlas.strata(Stratum.Region.class).stream()
                .filter(region -> region.face().holds(Places.unit(point, atlas.box())))
                .toList();
        assertEquals(1, holders.size());
        return verdict(holders.get(0).behaviour().portrait().orElseThrow());
    }
}
