package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.ParameterBox;

/** Turns a curve found numerically into polylines that lie in the box. */
final class Clipping {
    private Clipping() {}

    /** One polyline for each stretch of the curve that lies in the box. */
    static List<ArcPolyline> polylines(BifurcationCurve curve, ParameterBox box) {
        List<ArcPolyline> polylines = new ArrayList<>();
        List<Coordinate> stretch = new ArrayList<>();
        Coordinate previous = null;
        for (double[] point : curve.points()) {
            double[] unit = box.toUnit(point);
            Coordinate here = new Coordinate(snapped(unit[0]), snapped(unit[1]));
            if (!here.isValid()) {
                continue;
            }
            boolean inside = ArcPolyline.fromEdge(here) >= 0;
            if (previous != null && inside != (ArcPolyline.fromEdge(previous) >= 0)) {
                append(stretch, inside ? exit(here, previous) : exit(previous, here));
            }
            if (inside) {
                append(stretch, here);
            } else {
                close(stretch, curve, box, polylines);
            }
            previous = here;
        }
        close(stretch, curve, box, polylines);
        return polylines;
    }

    private static double snapped(double value) {
        return Math.abs(value) < ArcPolyline.SAME_POINT ? 0 : Math.abs(value - 1) < ArcPolyline.SAME_POINT ? 1 : value;
    }

    private static void append(List<Coordinate> stretch, Coordinate point) {
        if (stretch.size() > 1 && stretch.get(stretch.size() - 1).distance(point) < ArcPolyline.SAME_POINT) {
            stretch.set(stretch.size() - 1, point);
        } else if (stretch.isEmpty() || stretch.get(stretch.size() - 1).distance(point) >= ArcPolyline.SAME_POINT) {
            stretch.add(point);
        }
    }

    private static void close(
            List<Coordinate> stretch, BifurcationCurve curve, ParameterBox box, List<ArcPolyline> polylines) {
        if (stretch.size() > 1) {
            polylines.add(new ArcPolyline(new Interpolant(curve.kind(), box, stretch), box));
        }
        stretch.clear();
    }

    /** Where the chord from a point inside to one outside leaves the box. */
    private static Coordinate exit(Coordinate inside, Coordinate outside) {
        double share = Math.min(share(inside.x, outside.x), share(inside.y, outside.y));
        Coordinate point = new LineSegment(inside, outside).pointAlong(share);
        return new Coordinate(snapped(point.x), snapped(point.y));
    }

    private static double share(double from, double to) {
        return to < 0 ? from / (from - to) : to > 1 ? (1 - from) / (to - from) : 1;
    }
}
