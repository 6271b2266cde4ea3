package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.connections.GlobalCurves;
import org.separatrix.bifurcation.continued.ContinuedCurves;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.exact.ExactCurves;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.numerics.parallel.Parallel;

/**
 * The curves that are known so far.
 *
 * @param exact the result of the algebra, if the model allows it
 * @param local the curves of that result as polylines
 * @param found the curves that were found numerically, and all special points
 * @param window the ranges that a {@link SearchWindow} puts in the place of the model's
 * @param notes why algebra did not give the local curves
 */
record KnownCurves(
        Optional<ExactCurves> exact, CurveSet local, CurveSet found, Map<String, Range> window, List<String> notes) {
    /** Two searches locate one special point within this distance of each other. */
    private static final double SAME_POINT = 1e-6;

    /** Two arms stall within this distance of each other at their corner. */
    private static final double SAME_CORNER = 1e-3;

    /** Finds the local curves, by algebra as far as it goes, and then those of cycles and connections. */
    static KnownCurves find(CurveProblem problem, TimeShares shares) {
        Monitor algebra = shares.of(TimeShares.Stage.ALGEBRA);
        algebra.progress("local curves", 0);
        Optional<ExactCurves> exact = Optional.empty();
        List<String> notes = new ArrayList<>();
        try {
            exact = ExactCurves.find(problem, algebra);
        } catch (Budget.Exceeded tooLarge) {
            notes.add("Exact algebra was given up because " + tooLarge.getMessage()
                    + ", so the local curves were found by continuation.");
        } catch (ArithmeticException nowhere) {
            throw new InputException("the rates divide by zero whatever the states and the two parameters are");
        }
        CurveSet local = exact.map(ExactCurves::curves).orElse(CurveSet.EMPTY);
        Map<String, Range> window = new HashMap<>();
        KnownCurves curves =
                new KnownCurves(exact, local, new CurveSet(List.of(), local.points(), local.doubts()), window, notes);
        ParameterBox box = problem.box();
        if (!curves.missing().isEmpty()) {
            Monitor scanning = shares.of(TimeShares.Stage.LOCAL_CURVES).part(0.1, 0.25);
            Consumer<List<Diagram>> widen = diagrams -> window.putAll(SearchWindow.of(problem, diagrams));
            curves = curves.plus(ContinuedCurves.find(problem, curves.known(), curves.missing(), widen, scanning), box);
        }
        Monitor monitor = shares.of(TimeShares.Stage.GLOBAL_CURVES).part(0.25, 0.45);
        int states = problem.model().states().size();
        for (InvariantPlane plane : InvariantPlane.of(problem, curves.known())) {
            curves = curves.plus(plane.loops(curves.known(), monitor.quiet()), box);
        }
        CurveSet known = curves.known();
        Set<CurveKind> ofCycles = states == 2
                ? EnumSet.of(CurveKind.CYCLE_FOLD)
                : EnumSet.range(CurveKind.CYCLE_FOLD, CurveKind.HETEROCLINIC);
        List<Supplier<CurveSet>> searches = List.of(
                () -> GlobalCurves.find(problem, known, monitor),
                () -> ContinuedCurves.find(problem, known, ofCycles, states == 2 ? monitor.quiet() : monitor));
        for (CurveSet found : Parallel.map(searches, problem.threads(), Supplier::get)) {
            curves = curves.plus(found, box);
        }
        return curves;
    }

    /** These curves and those that pass between two close points. */
    KnownCurves across(CurveProblem problem, double[] a, double[] b, Monitor monitor) {
        if (problem.model().states().size() == 2) {
            CurveSet connections = GlobalCurves.across(problem, known(), a, b, monitor);
            if (!connections.curves().isEmpty()) {
                return plus(connections, problem.box());
            }
        }
        for (InvariantPlane plane : InvariantPlane.of(problem, known())) {
            CurveSet connections = plane.loopsAcross(known(), a, b, monitor);
            if (!connections.curves().isEmpty()) {
                return plus(connections, problem.box());
            }
        }
        return plus(ContinuedCurves.across(problem, known(), a, b, monitor), problem.box());
    }

    /**
     * What the searches left open, but for the loose ends that leave nothing open: those of curves that cut nothing, those of
     * node-focus curves at a corner where another goes on, and that of a fold of cycles which has merged with a curve of loops.
     */
    List<UnresolvedPlace> doubts(ParameterBox box, Set<CurveKind> aside) {
        return found.doubts().stream()
                .filter(doubt -> doubt.looseEnd()
                        .filter(kind -> aside.contains(kind) || isTied(kind, doubt.parameters(), box))
                        .isEmpty())
                .toList();
    }

    private boolean isTied(CurveKind kind, double[] end, ParameterBox box) {
        return switch (kind) {
            case NODE_FOCUS ->
                found.curves(kind).stream()
                                .map(BifurcationCurve::points)
                                .flatMap(points -> Stream.of(points.get(0), points.get(points.size() - 1)))
                                .filter(other -> box.distance(other, end) < SAME_CORNER)
                                .count()
                        > 1;
            case CYCLE_FOLD ->
                found.curves().stream().anyMatch(curve -> curve.kind().isLoop() && curve.passes(end, box));
            default -> false;
        };
    }

    /** The local kinds that the algebra did not give. */
    Set<CurveKind> missing() {
        return exact.map(ExactCurves::missing).orElse(CurveKind.local());
    }

    /** Everything, for a search that goes on from it. */
    CurveSet known() {
        return new CurveSet(local.curves(), List.of(), List.of()).plus(found);
    }

    /** These curves and some more; a special point that is already known is not taken again. */
    KnownCurves plus(CurveSet more, ParameterBox box) {
        List<SpecialPoint> fresh = more.points().stream()
                .filter(point -> found.points(point.kind()).stream()
                        .allMatch(old -> box.distance(old.parameters(), point.parameters()) > SAME_POINT))
                .toList();
        return new KnownCurves(
                exact, local, found.plus(new CurveSet(more.curves(), fresh, more.doubts())), window, notes);
    }

    /** The box cut by all curves but those of some kinds. */
    Cutting cut(ParameterBox box, Set<CurveKind> aside, Monitor monitor) {
        Set<CurveKind> cutting = EnumSet.allOf(CurveKind.class);
        cutting.removeAll(aside);
        List<BifurcationCurve> numerical = found.curves().stream()
                .filter(curve -> cutting.contains(curve.kind()))
                .toList();
        return new Cutting(
                box,
                exact.map(algebra -> algebra.arcs(cutting)).orElse(List.of()),
                new CurveSet(numerical, found.points(), List.of()),
                monitor);
    }

    /** The equation of a curve found numerically, if the algebra got as far as that. */
    Optional<Expr> equationOf(CurveKind kind, List<double[]> points) {
        return kind.isGlobal() && kind != CurveKind.SNIC
                ? Optional.empty()
                : exact.flatMap(algebra -> algebra.equationThrough(points));
    }
}
