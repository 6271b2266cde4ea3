package org.separatrix.bifurcation.connections;

import java.util.List;
import java.util.Map;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;

/** The loops of a planar model along one parameter: the upright curves of a box whose second parameter does nothing. */
public final class LineOfLoops {
    /**
     * A connection at a value of the parameter.
     *
     * @param saddle the saddle that it leaves; the one that it reaches, if it leaves a singular origin
     * @param closed whether it is part of a loop; any other moves the border of a basin, and makes no cycle
     * @param error how far the error of the gap moves the value, as a share of the side, which may be logarithmic
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    public record Loop(CurveKind kind, double value, double[] saddle, boolean closed, double error) {}

    private final CurveProblem problem;

    /** For a reduced model of two states. */
    public LineOfLoops(
            Model model, ParameterBox.Side side, Solvers solvers, SteppingIntegrator integrator, int threads) {
        String idle = "idle";
        while (model.quantity(idle).isPresent()) {
            idle += "_";
        }
        ParameterBox box = new ParameterBox(side, new ParameterBox.Side(idle, Range.of(0, 1), false));
        Model padded =
                model.toBuilder().parameter(Quantity.of(idle, Rational.ONE)).build();
        Conservation walled = Conservation.of(Account.of(
                padded, Map.of(side.name(), side.range(), idle, box.second().range())));
        problem = new CurveProblem(
                walled.reduced().states().size() == 2 ? walled : Conservation.none(padded, box.names()),
                box,
                false,
                solvers,
                integrator,
                threads);
    }

    /** The curve that stands for a known loop. */
    public static BifurcationCurve upright(CurveKind kind, double value) {
        return BifurcationCurve.of(kind, List.of(new double[] {value, 0}, new double[] {value, 1}), List.of());
    }

    /** The connections, other than the known {@link #upright} ones, that the separatrices at these values foretell. */
    public List<Loop> near(List<Double> values, List<BifurcationCurve> known, Monitor monitor) {
        ConnectionSeeds seeds = ConnectionSeeds.of(problem.attractorSearch(), problem.box(), true, monitor);
        LoopCurves loops = new LoopCurves(problem, new CurveSet(known, List.of(), List.of()), seeds, monitor);
        loops.seek(values.stream().map(value -> new double[] {value, 0.5}).toList());
        return loops.result().curves().stream()
                .map(curve -> {
                    int middle = curve.points().size() / 2;
                    return new Loop(
                            curve.kind(),
                            curve.points().get(middle)[0],
                            curve.states().get(middle),
                            loops.closes(curve),
                            loops.error(curve));
                })
                .toList();
    }
}
