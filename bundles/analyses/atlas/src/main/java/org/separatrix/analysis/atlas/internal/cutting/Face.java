package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** A region of the unit square that no curve cuts. */
public final class Face {
    /** How many chords are tried as feet of the widest circle. */
    private static final int TRIED_CHORDS = 80;

    /** A circle fits if this share of its radius is clear. A sample needs no exact one. */
    private static final double FITS = 0.95;

    /** A circle with this share of the greatest radius counts as just as wide, since the radii are rough. */
    private static final double AS_WIDE = 0.9;

    /** A circle that does not fit after so many shrinkings lies in a corner, and is given up. */
    private static final int SHRINKINGS = 14;

    private final Polygon polygon;
    private final IndexedPointInAreaLocator locator;
    private final IndexedFacetDistance boundary;
    private final List<Circle> circles = new ArrayList<>();

    /** A circle that lies in the face, and touches its outline at a foot. */
    public record Circle(Coordinate centre, Coordinate foot, double radius) {
        Circle(Coordinate centre, Coordinate foot) {
            this(centre, foot, centre.distance(foot));
        }
    }

    Face(Polygon polygon) {
        this.polygon = polygon;
        locator = new IndexedPointInAreaLocator(polygon);
        boundary = new IndexedFacetDistance(polygon.getBoundary());
        Coordinate inside = polygon.getInteriorPoint().getCoordinate();
        circles.add(new Circle(inside, boundary.nearestPoints(point(inside))[0]));
        if (polygon.getArea() > PolylineRefinement.FINEST * polygon.getLength() / 2) {
            addCirclesAlong(polygon.getExteriorRing().getCoordinates());
        }
        circles.sort(Comparator.comparingDouble(circle -> -circle.radius()));
    }

    /** From evenly spaced points of the outline, the widest circles that touch it there. They mark the face's spine. */
    private void addCirclesAlong(Coordinate[] ring) {
        double spacing = polygon.getExteriorRing().getLength() / TRIED_CHORDS;
        double inward = Orientation.isCCWArea(ring) ? 1 : -1;
        double next = spacing / 2;
        for (int i = 0; i + 1 < ring.length && spacing > 0; i++) {
            LineSegment chord = new LineSegment(ring[i], ring[i + 1]);
            for (; next < chord.getLength(); next += spacing) {
                touching(chord, next / chord.getLength(), inward).ifPresent(circles::add);
            }
            next -= chord.getLength();
        }
    }

    /** Shrinks a circle that touches a chord: each time to the one through the nearest point of the outline. */
    private Optional<Circle> touching(LineSegment chord, double share, double inward) {
        Coordinate foot = chord.pointAlong(share);
        double radius = 0.5;
        for (int step = 0; step < SHRINKINGS && radius > 0; step++) {
            Coordinate centre = chord.pointAlongOffset(share, inward * radius);
            Coordinate nearest = boundary.nearestPoints(point(centre))[0];
            if (nearest.distance(centre) > FITS * radius) {
                return holds(centre) ? Optional.of(new Circle(centre, nearest)) : Optional.empty();
            }
            double height =
                    ((nearest.x - foot.x) * (centre.x - foot.x) + (nearest.y - foot.y) * (centre.y - foot.y)) / radius;
            radius = Math.min(FITS * radius, Math.pow(nearest.distance(foot), 2) / (2 * height));
        }
        return Optional.empty();
    }

    /** The polygon, with its holes. */
    public Polygon polygon() {
        return polygon;
    }

    /** About the widest circle in the face; of several as wide, the one nearest its centre of area. */
    public Circle widest() {
        Coordinate centroid = polygon.getCentroid().getCoordinate();
        return circles.stream()
                .filter(circle -> circle.radius() >= AS_WIDE * circles.get(0).radius())
                .min(Comparator.comparingDouble(circle -> circle.centre().distance(centroid)))
                .orElseThrow();
    }

    /** Circles along the spine of the face and into its corners, the widest first. */
    public List<Circle> circles() {
        return Collections.unmodifiableList(circles);
    }

    /** Whether a point lies inside. */
    public boolean holds(Coordinate point) {
        return locator.locate(point) == Location.INTERIOR;
    }

    /** The distance of a point from the outline. */
    public double clearance(Coordinate point) {
        return boundary.distance(point(point));
    }

    /** Whether the straight line between two points of the face stays inside it. */
    public boolean joins(Coordinate a, Coordinate b) {
        return boundary.distance(polygon.getFactory().createLineString(new Coordinate[] {a, b})) > 0;
    }

    private Point point(Coordinate at) {
        return polygon.getFactory().createPoint(at);
    }
}
