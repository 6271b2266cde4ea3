package org.separatrix.bifurcation.plane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.equilibria.Conservation;

/**
 * What a search for curves is asked.
 *
 * @param conservation an autonomous model, and the level set of any conserved totals
 * @param box the two parameters that vary, and their ranges
 * @param allEquilibria whether every real equilibrium counts, not only the feasible ones
 * @param solvers the installed solvers
 * @param integrator what follows every orbit
 * @param threads how many threads may be kept busy; the result does not depend on it
 * @param search gives the same {@link #attractorSearch} each time
 */
public record CurveProblem(
        Conservation conservation,
        ParameterBox box,
        boolean allEquilibria,
        Solvers solvers,
        SteppingIntegrator integrator,
        int threads,
        Supplier<AttractorSearch> search) {
    /** A problem whose search for attractors is compiled when it is first needed. */
    public CurveProblem(
            Conservation conservation,
            ParameterBox box,
            boolean allEquilibria,
            Solvers solvers,
            SteppingIntegrator integrator,
            int threads) {
        this(
                conservation,
                box,
                allEquilibria,
                solvers,
                integrator,
                threads,
                new Lazy<>(() -> AttractorSearch.of(conservation, box.names(), integrator)));
    }

    /** A problem for a model that has no conserved totals. */
    public CurveProblem(
            Model model,
            ParameterBox box,
            boolean allEquilibria,
            Solvers solvers,
            SteppingIntegrator integrator,
            int threads) {
        this(Conservation.none(model), box, allEquilibria, solvers, integrator, threads);
    }

    /** What is positive inside the walls of a model, as formulas in its reduced states and its parameters. */
    public static List<Expr> slacks(Conservation conservation) {
        Model whole = conservation.model();
        Map<String, Expr> states = new HashMap<>();
        for (int i = 0; i < whole.states().size(); i++) {
            states.put(whole.stateNames().get(i), conservation.fullState().get(i));
        }
        return conservation.account().walls().stream()
                .map(wall -> whole.expand(wall.slack()).substitute(states))
                .toList();
    }

    /** The search for the attractors at points of the box. */
    public AttractorSearch attractorSearch() {
        return search.get();
    }

    /** The model on the level set. */
    public Model model() {
        return conservation.reduced();
    }
}
