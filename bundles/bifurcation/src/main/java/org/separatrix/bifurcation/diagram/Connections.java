package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Model;
import org.separatrix.bifurcation.connections.LineOfLoops;

/**
 * The connections between saddles that the gaps between separatrices reveal: in a planar model, and in each planar part
 * of a larger one that drives the rest and feels nothing in return.
 */
record Connections(EquilibriumBranches equilibria, Solvers solvers, SteppingIntegrator integrator, int threads) {
    /** The error of a connection that is located so, as a share of the range. */
    private static final double GAP_ERROR = 1e-8;

    /** An equilibrium lies over a saddle of a part if their states agree to this, in their scales. */
    private static final double OVER = 1e-4;

    /** Those that are not among the known points, as the separatrices at these values foretell them. */
    List<Bifurcation> near(List<Double> values, List<Bifurcation> known, Monitor monitor) {
        ParameterLine line = equilibria.line();
        List<Bifurcation> found = new ArrayList<>();
        for (Model plane : planes(line.field())) {
            int[] states = plane.stateNames().stream()
                    .mapToInt(line.field().system().stateNames()::indexOf)
                    .toArray();
            List<LineOfLoops.Loop> loops = known.stream()
                    .filter(Bifurcation::isConnection)
                    .map(point -> new LineOfLoops.Loop(point.kind(), point.value(), new double[] {
                        point.state()[states[0]], point.state()[states[1]]
                    }))
                    .toList();
            double error = GAP_ERROR * line.side().range().width();
            for (LineOfLoops.Loop loop : new LineOfLoops(plane, line.side(), solvers, integrator, threads)
                    .near(values, loops, monitor.quiet())) {
                over(loop, states)
                        .ifPresent(saddle -> found.add(new Bifurcation(
                                loop.kind(), loop.value(), List.of(saddle), error, Optional.empty(), !loop.closed())));
            }
        }
        return found;
    }

    private static List<Model> planes(ContinuationField field) {
        Model model = field.conservation().reduced();
        if (field.dimension() == 2) {
            return List.of(model);
        }
        List<Model> planes = new ArrayList<>();
        for (Set<String> part : field.parts()) {
            Model.Builder plane = Model.builder(model.id());
            model.parameters().forEach(plane::parameter);
            boolean alone = part.size() == 2;
            for (int i = 0; i < field.dimension() && alone; i++) {
                if (part.contains(field.name(i))) {
                    var rate = model.rates().get(i);
                    alone = model.stateNames().stream()
                            .noneMatch(name ->
                                    !part.contains(name) && rate.symbols().contains(name));
                    plane.state(model.states().get(i).withFormula(rate));
                }
            }
            if (alone) {
                planes.add(plane.build());
            }
        }
        return planes;
    }

    /** The saddle in all the states: of the equilibria over it, the one at which the driven states are most stable. */
    private Optional<double[]> over(LineOfLoops.Loop loop, int[] states) {
        ContinuationSpace space = equilibria.line().space();
        if (space.field().dimension() == 2) {
            return Optional.of(loop.saddle());
        }
        return equilibria.at(loop.value()).stream()
                .filter(rest -> {
                    double[] x = rest.state().clone();
                    x[states[0]] = loop.saddle()[0];
                    x[states[1]] = loop.saddle()[1];
                    return rest.feasible() && space.distance(rest.state(), x) < OVER;
                })
                .min(Comparator.comparingInt(rest -> rest.spectrum().unstable()))
                .map(BranchEquilibrium::state);
    }
}
