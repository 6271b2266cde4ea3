package org.separatrix.analysis.atlas.internal.cutting;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;

/**
 * A fold of cycles that ends on a curve of loops nears it faster than any power, and for a long way no computation can
 * part the two. There they are taken as one curve, on which both things happen.
 */
final class CoincidentCurves {
    /** Curves that two different methods find are told apart from this distance on. */
    static final double APART = 1e-5;

    private CoincidentCurves() {}

    /** Ends each fold of cycles where it joins a curve of loops, and hands the rest of it over as a stretch. */
    static void fuse(List<ArcPolyline> polylines, Stretches stretches) {
        List<ArcPolyline> loops =
                polylines.stream().filter(polyline -> polyline.kind().isLoop()).toList();
        for (ArcPolyline fold : List.copyOf(polylines)) {
            if (fold.arc().kinds().contains(CurveKind.CYCLE_FOLD) && !loops.isEmpty()) {
                // The two may stay together to the very end of the loops, where the fold then needs a knot.
                loops.stream()
                        .flatMap(loop -> Stream.of(loop.first().at, loop.last().at))
                        .forEach(end -> fold.foot(end, APART).ifPresent(foot -> fold.pin(foot.position(), end)));
                List<Coordinate> points =
                        fold.knots().stream().map(knot -> knot.at).toList();
                int first = 0;
                while (first < points.size() && runsAlong(points.get(first), loops)) {
                    first++;
                }
                int last = points.size() - 1;
                while (last > first && runsAlong(points.get(last), loops)) {
                    last--;
                }
                int from = Math.max(0, first - 1);
                int to = Math.min(points.size() - 1, last + 1);
                int place = polylines.indexOf(fold);
                polylines.remove(place);
                fold.part(from, to).ifPresent(part -> polylines.add(place, part));
                fold.part(0, from).ifPresent(stretches::add);
                fold.part(to, points.size() - 1).ifPresent(stretches::add);
            }
        }
    }

    private static boolean runsAlong(Coordinate point, List<ArcPolyline> loops) {
        return loops.stream()
                .flatMap(loop -> loop.foot(point, ParameterBox.CHORD).stream())
                .filter(foot -> foot.distance() == 0 || foot.isInside())
                .anyMatch(
                        foot -> foot.distance() < APART + foot.polyline().arc().error(foot.position()));
    }
}
