package org.separatrix.analysis.atlas.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.analysis.atlas.internal.cutting.Piece;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.bifurcation.plane.CriticalCycle;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.planar.PlanarSkeleton;
import org.separatrix.portrayal.Portrait;

/**
 * The semi-stable cycle on a planar fold of cycles. A computed curve misses the true one a little, so a portrait on it
 * shows two cycles or none, and at a canard no rounded parameter comes close enough. So the portrait is taken on the
 * side that has none, and is given the cycle that the continuation found.
 */
record DoubleCycle(CriticalCycle cycle, Sample sample) {
    /** The true curve lies within this share of the box of a computed point. */
    private static final double ERROR = 2e-8;

    /** The cycle nearest the middle of a piece, if the piece is a plain fold of cycles that has one. */
    static Optional<DoubleCycle> on(Piece piece, CurveSet known, CurveProblem problem, Monitor monitor) {
        if (!piece.kinds().equals(List.of(CurveKind.CYCLE_FOLD))
                || problem.model().states().size() != 2
                || monitor.isOutOfTime()) {
            return Optional.empty();
        }
        ParameterBox box = problem.box();
        double[] middle = piece.at(0.5);
        List<Coordinate> points = piece.points();
        return known.curves(CurveKind.CYCLE_FOLD).stream()
                .flatMap(curve -> curve.cycles().stream())
                .filter(cycle -> points.subList(1, points.size() - 1).stream()
                        .anyMatch(point -> point.distance(Places.unit(cycle.parameters(), box)) < ERROR))
                .min(Comparator.comparingDouble(cycle -> box.distance(cycle.parameters(), middle)))
                .map(cycle -> new DoubleCycle(cycle, Sample.near(beside(cycle, piece, problem, monitor))));
    }

    private static double[] beside(CriticalCycle cycle, Piece piece, CurveProblem problem, Monitor monitor) {
        AttractorSearch search = problem.attractorSearch();
        Coordinate on = Places.unit(cycle.parameters(), problem.box());
        double normal = piece.chord(0.5).angle() + Math.PI / 2;
        return DoubleStream.of(-ERROR, ERROR)
                .mapToObj(offset -> new Coordinate(on.x + offset * Math.cos(normal), on.y + offset * Math.sin(normal)))
                .map(point -> Places.point(point, problem.box()))
                .min(Comparator.comparingInt(point -> PlanarSkeleton.of(search.space(point, monitor), monitor)
                        .cycles()
                        .size()))
                .orElseThrow();
    }

    /** A behaviour at the sample, with the cycle among its outcomes. */
    Behaviour addedTo(Behaviour behaviour) {
        Optional<AttractorSet> attractors = behaviour.portrait().map(Portrait::attractors);
        if (attractors.isEmpty()
                || behaviour.cycles().stream().anyMatch(known -> known.stability() == Stability.SEMISTABLE)) {
            return behaviour;
        }
        PhaseSpace space = attractors.get().space();
        List<double[]> points = cycle.path().stream().map(space::toChart).toList();
        attractors.get().include(Cycle.along(space, points, cycle.period(), Stability.SEMISTABLE, 1, 0));
        return new Behaviour(sample, behaviour.portrait(), behaviour.failure(), Regimes.of(attractors.get()));
    }
}
