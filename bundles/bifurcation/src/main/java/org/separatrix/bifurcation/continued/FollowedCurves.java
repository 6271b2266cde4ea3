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
    private final List<CurveContinuation.Followed> followed = new ArrayList<>();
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
            if (!monitor.isOutOfTime() && isNew(start)) {
                CurveContinuation.Followed result = start.follow(problem.threads(), monitor);
                followed.add(result);
                result.followed().points().forEach(this::list);
                result.followed().doubts().forEach(this::doubt);
            }
        }
    }

    private boolean isNew(CurveContinuation start) {
        return followed.stream().noneMatch(curve -> curve.covers(start));
    }

    private void list(SpecialPoint point) {
        if (points.stream()
                .noneMatch(old -> old.kind() == point.kind()
                        && problem.box().distance(old.parameters(), point.parameters()) < FollowedCurve.SAME)) {
            points.add(point);
        }
    }

    /** Adds a doubt, unless the same one stands close by. */
    private void doubt(UnresolvedPlace doubt) {
        if (doubts.stream()
                .noneMatch(old -> old.reason().equals(doubt.reason())
                        && problem.box().distance(old.parameters(), doubt.parameters()) < SAME_DOUBT)) {
            doubts.add(doubt);
        }
    }

    /** Notes a point from which no curve could be started. It is a doubt unless one is followed past it in the end. */
    void miss(CurveKind kind, double[] place) {
        missed.add(new UnresolvedPlace(
                place[0],
                place[1],
                "A " + kind.id() + " curve passes here, but could not be followed.",
                Optional.of(kind)));
    }

    /** The special points, those known beforehand first. */
    List<SpecialPoint> points() {
        return List.copyOf(points);
    }

    /** What is new. */
    CurveSet result() {
        List<BifurcationCurve> curves = followed.stream()
                .flatMap(curve -> curve.followed().curves(points, problem.box()).stream())
                .toList();
        for (UnresolvedPlace miss : missed) {
            if (curves.stream()
                    .noneMatch(curve -> miss.looseEnd().equals(Optional.of(curve.kind()))
                            && curve.passes(miss.parameters(), problem.box()))) {
                doubt(miss);
            }
        }
        return new CurveSet(curves, points.subList(known, points.size()), doubts);
    }
}
