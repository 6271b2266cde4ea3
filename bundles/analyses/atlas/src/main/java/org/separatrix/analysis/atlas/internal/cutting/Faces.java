package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ParameterBox;

/** The faces into which polylines cut the unit square, apart from the slivers that only rounding makes. */
record Faces(List<Face> regions, List<Face> slivers) {
    /** No point can be placed safely in a face thinner than a few sags of its chords. */
    private static final double THINNEST = 4 * PolylineRefinement.FINEST;

    /** Beside a curve found numerically, a face thinner than this may be the error of its points. */
    private static final double THINNEST_BESIDE = ArcPolyline.SAME_POINT / 2;

    /** The same between two such curves, which different methods may have found. */
    private static final double THINNEST_BETWEEN = 5 * ArcPolyline.SAME_POINT;

    /** The curves within so many radii of its centre bound a circle, which is only about the widest. */
    private static final double TOUCHING = 2;

    static Faces of(List<ArcPolyline> polylines, Chords chords, Monitor monitor) {
        List<Face> regions = new ArrayList<>();
        List<Face> slivers = new ArrayList<>();
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(lines(polylines)));
        // The polygonizer's order, and where its rings start, change from run to run.
        Geometry polygons = polygonizer.getGeometry().norm();
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            monitor.checkCancelled();
            Face face = new Face((Polygon) polygons.getGeometryN(i));
            (face.circles().stream().anyMatch(circle -> isResolved(circle, chords)) ? regions : slivers).add(face);
        }
        return new Faces(regions, slivers);
    }

    private static Geometry lines(List<ArcPolyline> polylines) {
        GeometryFactory factory = new GeometryFactory();
        List<LineString> lines = new ArrayList<>();
        lines.add(((Polygon) factory.toGeometry(new Envelope(0, 1, 0, 1))).getExteriorRing());
        for (ArcPolyline polyline : polylines) {
            lines.add(factory.createLineString(
                    polyline.knots().stream().map(knot -> knot.at).toArray(Coordinate[]::new)));
        }
        return factory.createMultiLineString(lines.toArray(LineString[]::new));
    }

    /** Whether a circle is wider than the errors of the curves that it touches. */
    private static boolean isResolved(Face.Circle circle, Chords chords) {
        if (circle.radius() > ParameterBox.CHORD) {
            return true;
        }
        double least = THINNEST;
        Set<ArcPolyline> numerical = new HashSet<>();
        for (Chords.Chord chord : chords.near(new Envelope(circle.centre()), TOUCHING * circle.radius())) {
            if (!chord.polyline().isExact() && chord.segment().distance(circle.centre()) < TOUCHING * circle.radius()) {
                numerical.add(chord.polyline());
                double error = chord.polyline().arc().error((chord.from().position + chord.to().position) / 2);
                least = Math.max(least, Math.max(numerical.size() > 1 ? THINNEST_BETWEEN : THINNEST_BESIDE, error));
            }
        }
        return circle.radius() > least;
    }
}
