package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;

/** The curves followed so far. Starts count in their order, so the result does not depend on the threads. */
final class FollowedCurves {

    /** Two curves that stall at one obstacle do so within this distance in the unit square. */
    private static final double SAME_DOUBT = 1e-3;

    private final CurveProblem problem;
    private final List<FollowedCurve> followed = new ArrayList<>();
    private final List<SpecialPoint> points;
    private final List<UnresolvedPlace> doubts = new ArrayList<>();
    private final List<UnresolvedPlace> missed = new ArrayList<>();
    private final int known;

    FollowedCurves(CurveProblem problem, List<SpecialPoint> known) {
        this.problem = problem;
        this.known = known.size();
        points = new ArrayList<>(known);
    }

    /** Follows the curves through those starts that none passes yet. */
    void follow(List<CurveContinuation> starts, Monitor monitor) {
        for (CurveContinuation start : starts) {
            if (!monitor.isOutOfTime()
                    && followed.stream().noneMatch(curve -> curve.covers().test(start))) {
                FollowedCurve curve = start.follow(problem.threads(), monitor);
                followed.add(curve);
                curve.points().forEach(this::list);
                curve.doubts().forEach(doubt -> doubt.addTo(doubts, problem.box(), SAME_DOUBT));
            }
        }
    }

    private void list(SpecialPoint point) {
        if (points.stream()
                .noneMatch(old -> old.kind() == point.kind()
                        && problem.box().distance(old.parameters(), point.parameters()) < FollowedCurve.SAME)) {
            points.add(point);
        }
    }

    /** Notes a point from which no curve could be started. It is a doubt unless one is followed past it in the end. */
    void miss(CurveKind kind, double[] place) {
        missed.add(UnresolvedPlace.onCurve(kind, place, "passes here, but could not be followed"));
    }

    /** The special points, those known beforehand first. */
    List<SpecialPoint> points() {
        return List.copyOf(points);
    }

    /** What is new. */
    CurveSet result() {
        List<BifurcationCurve> curves = followed.stream()
                .flatMap(curve -> curve.curves(points, problem.box()).stream())
                .toList();
        for (UnresolvedPlace miss : missed) {
            if (curves.stream()
                    .noneMatch(curve -> miss.looseEnd().equals(Optional.of(curve.kind()))
                            && curve.passes(miss.parameters(), problem.box()))) {
                miss.addTo(doubts, problem.box(), SAME_DOUBT);
            }
        }
        return new CurveSet(curves, points.subList(known, points.size()), doubts);
    }
}
