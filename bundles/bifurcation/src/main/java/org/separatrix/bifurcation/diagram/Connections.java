package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.bifurcation.connections.LineOfLoops;
import org.separatrix.bifurcation.plane.BifurcationCurve;

/**
 * The connections between saddles that the gaps between separatrices reveal: in a planar model, and in each planar part
 * of a larger one that drives the rest and feels nothing in return.
 */
record Connections(EquilibriumBranches equilibria, Solvers solvers, SteppingIntegrator integrator, int threads) {

    /** The least error given for a connection, as a share of the range: that of the separatrices at a steep gap. */
    private static final double GAP_ERROR = 1e-8;

    /** An equilibrium lies over a saddle of a part if their states agree to this, in their scales. */
    private static final double OVER = 1e-4;

    /** Those that are not among the known points, as the separatrices at these values foretell them. */
    List<Bifurcation> near(List<Double> values, List<Bifurcation> known, Monitor monitor) {
        ParameterLine line = equilibria.line();
        List<BifurcationCurve> loops = known.stream()
                .filter(Bifurcation::isConnection)
                .map(point -> LineOfLoops.upright(point.kind(), point.value()))
                .toList();
        List<Bifurcation> found = new ArrayList<>();
        for (Model plane : planes(line.field())) {
            int[] states = plane.stateNames().stream()
                    .mapToInt(line.field().system().stateNames()::indexOf)
                    .toArray();
            for (LineOfLoops.Loop loop : new LineOfLoops(plane, line.side(), solvers, integrator, threads)
                    .near(values, loops, monitor.quiet())) {
                double error = Math.max(
                        GAP_ERROR * line.side().range().width(),
                        loop.error() * line.side().scale(loop.value()));
                over(loop, states)
                        .ifPresent(saddle -> found.add(new Bifurcation(
                                loop.kind(), loop.value(), List.of(saddle), error, Optional.empty(), !loop.closed())));
            }
        }
        return found;
    }

    private static List<Model> planes(ContinuationField field) {
        Model model = field.conservation().reduced();
        return field.dimension() == 2
                ? List.of(model)
                : field.parts().stream()
                        .filter(part -> part.size() == 2)
                        .flatMap(part -> alone(model, part).stream())
                        .toList();
    }

    /** The model of some states, if no other state acts on them. */
    private static Optional<Model> alone(Model model, Set<String> part) {
        List<String> others =
                model.stateNames().stream().filter(name -> !part.contains(name)).toList();
        Predicate<Expr> feelsOthers =
                formula -> !Collections.disjoint(model.expand(formula).symbols(), others);
        Model.Builder plane = model.toBuilder().walls(List.of()).outputs(List.of());
        others.forEach(plane::remove);
        model.definitions().stream()
                .filter(each -> feelsOthers.test(each.formula()))
                .map(Quantity::name)
                .forEach(plane::remove);
        for (String name : part) {
            int i = model.stateNames().indexOf(name);
            if (feelsOthers.test(model.rates().get(i))) {
                return Optional.empty();
            }
            plane.state(model.states().get(i).withFormula(model.rates().get(i)));
        }
        return Optional.of(plane.build());
    }

    /** The saddle in all the states: of the equilibria over it, the one at which the driven states are most stable. */
    private Optional<double[]> over(LineOfLoops.Loop loop, int[] states) {
        ContinuationSpace space = equilibria.line().space();
        if (space.field().dimension() == 2) {
            return Optional.of(loop.saddle());
        }
        return equilibria.at(loop.value()).stream()
                .filter(sample -> {
                    double[] x = sample.state().clone();
                    x[states[0]] = loop.saddle()[0];
                    x[states[1]] = loop.saddle()[1];
                    return sample.feasible() && space.distance(sample.state(), x) < OVER;
                })
                .min(Comparator.comparingInt(sample -> sample.spectrum().unstable()))
                .map(BranchEquilibrium::state);
    }
}
