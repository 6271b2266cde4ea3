package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Polylines;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.parallel.Parallel;
import org.separatrix.numerics.roots.Roots;

/**
 * The curves of homoclinic and heteroclinic loops and of saddle-nodes on invariant circles, in a planar model's feasible
 * region. Loops are sought from a grid, from along the Hopf curves, where their cycles are born, and from beside the
 * folds, where their saddles are.
 */
public final class GlobalCurves {

    /** Intervals of the grid on each side: no place is farther from a node than half as far as a loop is foretold. */
    private static final int GRID = 7;

    /** The spacing of the samples on a Hopf curve, half as far as a loop is foretold. */
    private static final double HOPF_SPACING = 0.1;

    /**
     * How far from a Bogdanov-Takens point its small loops are sought; which of these shows one depends on the model.
     */
    private static final double[] FROM_TAKENS = {3e-4, 0.0015, 0.006, 0.012, 0.03};

    /** Halvings of the way between two points, when no loop can be foretold from either. */
    private static final int HALVINGS = 14;

    /** Each round passes from a loop to a stretch and on to the next loop; chains are seldom longer than two. */
    private static final int MOST_ROUNDS = 5;

    /**
     * The grid keeps this far off the edges of the box, on which a parameter is often zero and the model degenerate.
     */
    private static final double INSET = 0.01;

    private GlobalCurves() {}

    /** The curves that are not yet known; none unless the model has two states. */
    public static CurveSet find(CurveProblem problem, CurveSet known, Monitor monitor) {
        if (problem.model().states().size() != 2) {
            return CurveSet.EMPTY;
        }
        ParameterBox box = problem.box();
        AttractorSearch search = problem.attractorSearch();
        monitor.progress("following separatrices", 0);
        List<SnicSearch> folds = withStates(known, CurveKind.FOLD)
                .map(curve -> new SnicSearch(search, box, curve, monitor))
                .toList();
        List<double[]> samples = new ArrayList<>();
        Parallel.map(folds, problem.threads(), SnicSearch::scan).forEach(samples::addAll);
        withStates(known, CurveKind.HOPF).forEach(hopf -> samples.addAll(along(search, box, hopf, known)));
        List<double[]> grid = new ArrayList<>();
        for (int k = 0; k < (GRID + 1) * (GRID + 1); k++) {
            grid.add(box.fromUnit(new double[] {inset(k % (GRID + 1)), inset(k / (GRID + 1))}));
        }
        samples.addAll(grid);
        CurveSet edges = edges(search, box, known, grid, monitor);
        monitor.progress("following loops of separatrices", 0.3);
        LoopCurves loops =
                new LoopCurves(problem, known.plus(edges), ConnectionSeeds.of(search, box, false, monitor), monitor);
        loops.seek(samples);
        return withStretches(folds, loops, known).plus(edges);
    }

    /** The curves on which the origin or a loop on the boundary begins to attract, between neighbours of the grid. */
    private static CurveSet edges(
            AttractorSearch search, ParameterBox box, CurveSet known, List<double[]> grid, Monitor monitor) {
        EdgeCurves edges = new EdgeCurves(search, box, known, monitor);
        for (int k = 0; k < grid.size() && !monitor.isOutOfTime(); k++) {
            double[] at = grid.get(k);
            List<double[]> neighbours = grid.stream()
                    .filter(other -> other != at && box.distance(at, other) < 1.0 / GRID)
                    .toList();
            edges.seek(search.space(at, monitor), at, neighbours);
        }
        return edges.result();
    }

    /** The curves of a kind whose equilibria are known. A point that lacks its state borrows a neighbour's, as a guess. */
    private static Stream<BifurcationCurve> withStates(CurveSet known, CurveKind kind) {
        List<BifurcationCurve> filled = new ArrayList<>();
        for (BifurcationCurve curve : known.curves(kind)) {
            List<double[]> states = new ArrayList<>(curve.states());
            curve.states().stream().filter(x -> x.length == 2).findFirst().ifPresent(first -> {
                for (int k = 0; k < states.size(); k++) {
                    states.set(k, states.get(k).length == 2 ? states.get(k) : k == 0 ? first : states.get(k - 1));
                }
                filled.add(new BifurcationCurve(kind, curve.points(), states, curve.equation()));
            });
        }
        return filled.stream();
    }

    /** Lets the loops and the stretches of folds find each other, until neither has anything new. */
    private static CurveSet withStretches(List<SnicSearch> folds, LoopCurves loops, CurveSet known) {
        for (int round = 0, count = -1;
                round < MOST_ROUNDS && count < loops.result().curves().size();
                round++) {
            count = loops.result().curves().size();
            List<BifurcationCurve> all = known.plus(loops.result()).curves(CurveKind.HOMOCLINIC);
            loops.seek(folds.stream().flatMap(fold -> fold.meet(all).stream()).toList());
        }
        List<BifurcationCurve> stretches =
                folds.stream().flatMap(fold -> fold.stretches().stream()).toList();
        return loops.result().plus(new CurveSet(stretches, List.of(), List.of()));
    }

    private static double inset(int line) {
        return INSET + (1 - 2 * INSET) * line / GRID;
    }

    /** Points on a Hopf curve itself, not on its chords: beside a Bogdanov-Takens point the saddle's region is thinner. */
    private static List<double[]> along(
            AttractorSearch search, ParameterBox box, BifurcationCurve hopf, CurveSet known) {
        EquilibriumManifold manifold = EquilibriumManifold.at(
                search, box, hopf.states().get(0), hopf.points().get(0));
        List<double[]> path = manifold.path(hopf);
        List<double[]> guesses = new ArrayList<>();
        Polylines.stations(box, hopf, HOPF_SPACING).forEach(at -> guesses.add(Polylines.at(path, at)));
        for (SpecialPoint point : known.points(SpecialPoint.Kind.BOGDANOV_TAKENS)) {
            for (int end : new int[] {0, path.size() - 1}) {
                if (box.distance(point.parameters(), hopf.points().get(end)) < ParameterBox.CHORD) {
                    double[] chord = Vectors.along(path.get(Math.abs(end - 1)), -1, path.get(end));
                    for (double distance : FROM_TAKENS) {
                        guesses.add(Vectors.along(path.get(end), distance, Vectors.unit(chord, manifold.weights())));
                    }
                }
            }
        }
        return guesses.stream()
                .flatMap(u -> manifold.ontoHopf(u).stream())
                .map(manifold::parameters)
                .toList();
    }

    /** The curves of loops, not yet known, that explain why the cycles differ between two points {p, q}. */
    public static CurveSet across(CurveProblem problem, CurveSet known, double[] a, double[] b, Monitor monitor) {
        if (problem.model().states().size() != 2) {
            return CurveSet.EMPTY;
        }
        AttractorSearch search = problem.attractorSearch();
        EdgeCurves edges = new EdgeCurves(search, problem.box(), known, monitor);
        edges.seek(search.space(a, monitor), a, List.of(b));
        if (!edges.result().curves().isEmpty()) {
            return edges.result();
        }
        LoopCurves loops =
                new LoopCurves(problem, known, ConnectionSeeds.of(search, problem.box(), false, monitor), monitor);
        loops.seek(List.of(a, b));
        ParameterBox box = problem.box();
        double apart = box.distance(a, b) + ParameterBox.CHORD;
        if (known.curves(CurveKind.SNIC).stream().noneMatch(curve -> curve.distance(a, box) < apart)) {
            List<SnicSearch> closed = withStates(known, CurveKind.FOLD)
                    .filter(curve -> curve.distance(a, box) < apart)
                    .map(curve -> new SnicSearch(search, box, curve, monitor))
                    .filter(fold -> fold.isClosedNear(a))
                    .toList();
            if (!closed.isEmpty()) {
                closed.forEach(SnicSearch::scan);
                CurveSet found = withStretches(closed, loops, known);
                List<BifurcationCurve> fresh = found.curves().stream()
                        .filter(curve -> curve.kind() != CurveKind.SNIC || curve.distance(a, box) < apart)
                        .toList();
                return new CurveSet(fresh, List.of(), found.doubts());
            }
        }
        if (loops.result().curves().isEmpty()) {
            loops.seek(bracket(search, box, a, b, monitor));
        }
        return loops.result();
    }

    /** Two points close together on the way from a to b, between which the attractors change. */
    private static List<double[]> bracket(
            AttractorSearch search, ParameterBox box, double[] a, double[] b, Monitor monitor) {
        DoubleFunction<double[]> way = share -> Polylines.at(List.of(a, b), share);
        String first = search.at(a, monitor).signature();
        Roots.Bracket ends = Roots.bisect(
                0,
                1,
                HALVINGS,
                bracket -> box.distance(way.apply(bracket.holds()), way.apply(bracket.fails())) <= ParameterBox.CHORD,
                share -> search.at(way.apply(share), monitor).signature().equals(first));
        return List.of(way.apply(ends.holds()), way.apply(ends.fails()));
    }
}
