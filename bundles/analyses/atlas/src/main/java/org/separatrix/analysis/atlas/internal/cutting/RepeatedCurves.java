package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * Mirror images in a symmetric model bifurcate at the same parameters, as do all equilibria over one state of a part
 * that drives the rest. Continuation follows each of them, and one that passes through a symmetric state comes back
 * along its own way. In the box they are one curve.
 */
final class RepeatedCurves {
    /** Two passes along one curve are no farther apart than this, beside the error of interpolation. */
    private static final double SAME_CURVE = 5 * ArcPolyline.SAME_POINT;

    /** The error of interpolation is an estimate, which may fall short by this factor. */
    private static final double MISJUDGED = 4;

    /** A polyline turns back where its chords meet at fewer radians than this. */
    private static final double HAIRPIN = 0.2;

    /** A leg may reach past the end of another by this share of its length, and still be a pass along it. */
    private static final double OVERHANG = 0.1;

    private RepeatedCurves() {}

    /** The polylines found numerically, without the legs that run wholly along longer ones of their kind. */
    static List<ArcPolyline> without(List<ArcPolyline> polylines) {
        List<List<ArcPolyline>> legs =
                polylines.stream().map(RepeatedCurves::legs).toList();
        List<ArcPolyline> kept = new ArrayList<>();
        legs.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble((ArcPolyline leg) -> Piece.length(leg.knots()))
                        .reversed())
                .forEachOrdered(leg -> {
                    if (!leg.knots().stream().allMatch(knot -> liesOn(knot.at, leg, kept))) {
                        kept.add(leg);
                    }
                });
        List<ArcPolyline> distinct = new ArrayList<>();
        for (int i = 0; i < polylines.size(); i++) {
            List<ArcPolyline> own = legs.get(i).stream().filter(kept::contains).toList();
            distinct.addAll(own.size() == legs.get(i).size() ? List.of(polylines.get(i)) : own);
        }
        return distinct;
    }

    private static List<ArcPolyline> legs(ArcPolyline polyline) {
        List<Knot> knots = polyline.knots();
        List<ArcPolyline> legs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < knots.size(); i++) {
            if (i == knots.size() - 1
                    || Angle.angleBetween(knots.get(i - 1).at, knots.get(i).at, knots.get(i + 1).at) < HAIRPIN) {
                polyline.part(start, i).ifPresent(legs::add);
                start = i;
            }
        }
        return legs;
    }

    /** Two passes stop at different distances from the end of their curve, so an end may reach a little past the other. */
    private static boolean liesOn(Coordinate point, ArcPolyline leg, List<ArcPolyline> others) {
        double overhang = Math.min(Junctions.REACH, OVERHANG * Piece.length(leg.knots()));
        return others.stream()
                .filter(other -> other.arc().kinds().equals(leg.arc().kinds()))
                .flatMap(other -> other.foot(point, Junctions.REACH).stream())
                .anyMatch(foot -> foot.distance()
                        < (foot.isInside()
                                ? SAME_CURVE + MISJUDGED * foot.polyline().arc().error(foot.position())
                                : Math.max(SAME_CURVE, overhang)));
    }
}
