package org.separatrix.analysis.atlas.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.analysis.atlas.internal.checking.Discrepancy;
import org.separatrix.analysis.atlas.internal.checking.SelfCheck;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.UnresolvedPlace;

/**
 * Cuts the box, checks the result, and follows the curves that the check comes upon, until nothing new turns up.
 *
 * @param curves all curves in the end
 * @param cutting the box as they cut it
 * @param doubts what the last check left unexplained
 */
record AtlasCompletion(KnownCurves curves, Cutting cutting, List<UnresolvedPlace> doubts) {

    /** Each round cuts and checks the whole box again, so there are few. */
    private static final int MOST_ROUNDS = 5;

    /** Searches in all rounds together. */
    private static final int MOST_SEARCHES = 16;

    /** The same with three or more states, where a cascade holds more curves than any number would find. */
    private static final int MOST_SEARCHES_IN_SPACE = 4;

    static AtlasCompletion of(KnownCurves start, CurveProblem problem, Set<CurveKind> aside, Monitor monitor) {
        ParameterBox box = problem.box();
        Monitor quiet = monitor.quiet();
        Tallies tallies = new Tallies(problem, start, quiet);
        boolean planar = problem.model().states().size() <= 2;
        SelfCheck check = new SelfCheck(
                point -> tallies.at(point, !aside.contains(CurveKind.NODE_FOCUS)), planar, problem.threads());
        Set<Discrepancy> searched = new HashSet<>();
        KnownCurves curves = start;
        CriticalStates criticals = new CriticalStates(problem, start.known());
        for (int round = 1; ; round++) {
            monitor.progress("checking the regions", 1 - 1.0 / round);
            Cutting cutting = curves.cut(box, aside, quiet);
            List<Discrepancy> open =
                    check.run(cutting, piece -> criticals.onset(piece).flatMap(Onset::cycle));
            KnownCurves before = curves;
            int count = before.found().curves().size();
            for (Discrepancy gap : round < MOST_ROUNDS ? open : List.<Discrepancy>of()) {

                if (searched.size() < (planar ? MOST_SEARCHES : MOST_SEARCHES_IN_SPACE)
                        && !gap.from().equals(gap.to())
                        && !monitor.isOutOfTime()
                        && curves.found().curves().stream().skip(count).noneMatch(curve -> crosses(curve, gap, box))
                        && searched.add(gap)) {
                    curves = curves.across(problem, Places.point(gap.from(), box), Places.point(gap.to(), box), quiet);
                }
            }
            if (curves.found().curves().size() == count) {
                List<UnresolvedPlace> doubts = open.stream()
                        .map(gap -> UnresolvedPlace.at(Places.point(gap.place(), box), gap.reason()))
                        .toList();
                return new AtlasCompletion(before, cutting, doubts);
            }
        }
    }

    private static boolean crosses(BifurcationCurve curve, Discrepancy gap, ParameterBox box) {
        List<Coordinate> path =
                curve.points().stream().map(point -> Places.unit(point, box)).toList();
        LineSegment between = new LineSegment(gap.from(), gap.to());
        return IntStream.range(1, path.size())
                .anyMatch(i -> between.distance(new LineSegment(path.get(i - 1), path.get(i))) < Cutting.ON_CHORD);
    }
}
