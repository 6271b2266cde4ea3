package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.connections.GlobalCurves;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.equilibria.Conservation;

/**
 * A face of a larger model on which two states are left and oscillate. Its loops are those of a planar model, which the
 * gaps between separatrices follow far more surely than ever longer cycles do.
 */
record InvariantPlane(InvariantSubspace face, CurveProblem problem) {
    /** The planes that hold a Hopf curve. */
    static List<InvariantPlane> of(CurveProblem whole, CurveSet known) {
        if (whole.model().states().size() <= 2 || known.curves(CurveKind.HOPF).isEmpty()) {
            return List.of();
        }
        ContinuationField field =
                new ContinuationField(whole.conservation(), whole.box().names());
        return known.curves(CurveKind.HOPF).stream()
                .filter(hopf -> !hopf.states().isEmpty())
                .map(hopf -> hopf.states().get(hopf.states().size() / 2))
                .filter(state -> state.length > 0)
                .map(state -> InvariantSubspace.of(field, state))
                .filter(face -> face.dimension() == 2)
                .distinct()
                .map(face -> new InvariantPlane(face, restricted(whole, face)))
                .filter(plane -> plane.problem.conservation().isTrivial())
                .toList();
    }

    private static CurveProblem restricted(CurveProblem whole, InvariantSubspace face) {
        Model model = whole.model();
        Model.Builder builder = model.toBuilder();
        List<String> present = new ArrayList<>();
        for (int i = 0; i < model.states().size(); i++) {
            Quantity state = model.states().get(i);
            if (face.has(i)) {
                present.add(state.name());
            } else {
                builder.remove(state.name()).definition(state.withFormula(Rational.ZERO));
            }
        }
        List<Expr> walls = model.walls().stream()
                .filter(slack -> !Collections.disjoint(model.expand(slack).symbols(), present))
                .toList();
        Model plane = builder.walls(walls).parameterSets(Map.of()).build();
        Conservation conservation =
                Conservation.of(Account.of(plane, whole.box().ranges()));
        return new CurveProblem(
                conservation, whole.box(), whole.allEquilibria(), whole.solvers(), whole.integrator(), whole.threads());
    }

    /** The curves of loops in the plane that are not yet known. */
    CurveSet loops(CurveSet known, Monitor monitor) {
        return embedded(GlobalCurves.find(problem, within(known), monitor));
    }

    /** Those that pass between two close points {p, q}. */
    CurveSet loopsAcross(CurveSet known, double[] a, double[] b, Monitor monitor) {
        return embedded(GlobalCurves.across(problem, within(known), a, b, monitor));
    }

    /** The curves and points of the equilibria in the plane, and the curves that name no equilibrium. */
    private CurveSet within(CurveSet known) {
        return new CurveSet(
                known.curves().stream()
                        .filter(curve -> curve.states().stream().allMatch(this::holds))
                        .map(curve -> withStates(curve, face::restrict))
                        .toList(),
                known.points().stream()
                        .filter(point -> !point.state().isEmpty() && holds(point.location()))
                        .map(point ->
                                SpecialPoint.of(point.kind(), point.parameters(), face.restrict(point.location())))
                        .toList(),
                List.of());
    }

    private boolean holds(double[] state) {
        return IntStream.range(0, state.length).allMatch(i -> face.has(i) || state[i] == 0);
    }

    private CurveSet embedded(CurveSet found) {
        List<BifurcationCurve> curves = found.curves().stream()
                .map(curve -> withStates(curve, face::embed))
                .toList();
        return new CurveSet(curves, List.of(), found.doubts());
    }

    private static BifurcationCurve withStates(BifurcationCurve curve, UnaryOperator<double[]> map) {
        List<double[]> states = curve.states().stream()
                .map(state -> state.length == 0 ? state : map.apply(state))
                .toList();
        return new BifurcationCurve(curve.kind(), curve.points(), states, curve.equation());
    }
}
