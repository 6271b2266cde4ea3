package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.bifurcation.plane.Arc;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;

/** An arc as a polyline in the unit square, which gains knots while the box is cut. */
final class ArcPolyline {
    /** Points nearer than this are one point: ten times the error that curves found numerically are located to. */
    static final double SAME_POINT = 1e-7;

    /** A coordinate this near to an edge of the box is on it; the rest is rounding. */
    private static final double ON_EDGE = 1e-11;

    /** So many halvings of a chord bring a foot well within {@link #SAME_POINT}. */
    private static final int PROJECTION_STEPS = 24;

    private final Arc arc;
    private final ParameterBox box;
    private final List<Knot> knots = new ArrayList<>();

    /** The nearest point of a polyline to some other point. */
    record Foot(ArcPolyline polyline, double position, Coordinate at, double distance) {
        /** Whether the point lies beside the polyline, and not beyond an end. */
        boolean isInside() {
            return position > polyline.first().position && position < polyline.last().position;
        }
    }

    ArcPolyline(Arc arc, ParameterBox box) {
        this.arc = arc;
        this.box = box;
        for (double position : arc.knots()) {
            knots.add(new Knot(position, at(position)));
        }
        first().stop = true;
        last().stop = true;
    }

    /** A point {p, q} in the unit square, moved onto the box if it lies outside. */
    static Coordinate unit(ParameterBox box, double[] point) {
        double[] unit = box.toUnit(point);
        return new Coordinate(ontoBox(unit[0]), ontoBox(unit[1]));
    }

    private static double ontoBox(double value) {
        return value < ON_EDGE ? 0 : value > 1 - ON_EDGE ? 1 : value;
    }

    /** The distance of a point from the nearest edge of the box. */
    static double fromEdge(Coordinate point) {
        return ParameterBox.margin(point.x, point.y);
    }

    Arc arc() {
        return arc;
    }

    /** The most telling of its kinds. */
    CurveKind kind() {
        return arc.kinds().get(0);
    }

    boolean isExact() {
        return arc.equation().isPresent();
    }

    /** The knots by rising position. The list is the polyline's own. */
    List<Knot> knots() {
        return knots;
    }

    Knot first() {
        return knots.get(0);
    }

    Knot last() {
        return knots.get(knots.size() - 1);
    }

    /** The arc's own point at a position. */
    Coordinate at(double position) {
        return unit(box, arc.at(position));
    }

    LineSegment chord(int index) {
        return new LineSegment(knots.get(index).at, knots.get(index + 1).at);
    }

    /** The foot of a point on the arc itself, or none if the arc is not within reach. */
    Optional<Foot> foot(Coordinate point, double reach) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < knots.size(); i++) {
            double distance = Distance.pointToSegment(point, knots.get(i).at, knots.get(i + 1).at);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        if (least > reach + Cutting.ON_CHORD) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(Math.max(0, nearest - 1), Math.min(knots.size() - 2, nearest + 1))
                .mapToObj(chord -> project(point, knots.get(chord), knots.get(chord + 1)))
                .min(Comparator.comparingDouble(Foot::distance))
                .filter(foot -> foot.distance() <= reach);
    }

    /** Halves the chord towards the point until the arc is straight, then drops a perpendicular. */
    private Foot project(Coordinate point, Knot from, Knot to) {
        Knot low = from;
        Knot high = to;
        double share = new LineSegment(low.at, high.at).segmentFraction(point);
        for (int step = 0; step < PROJECTION_STEPS && share > 0 && share < 1; step++) {
            double position = (low.position + high.position) / 2;
            Knot middle = new Knot(position, at(position));
            if (new LineSegment(low.at, high.at).segmentFraction(middle.at) < share) {
                low = middle;
            } else {
                high = middle;
            }
            share = new LineSegment(low.at, high.at).segmentFraction(point);
        }
        Knot foot = share > 0.5 ? high : low;
        return new Foot(this, foot.position, foot.at, foot.at.distance(point));
    }

    /**
     * Cuts the polyline at a position, and makes it pass through a point there.
     *
     * @return where it is cut: at that point, or at a stop that was there before
     */
    Coordinate pin(double position, Coordinate point) {
        int next = 0;
        while (next < knots.size() - 1 && knots.get(next).position < position) {
            next++;
        }
        for (int i : new int[] {next, Math.max(0, next - 1)}) {
            Knot knot = knots.get(i);
            if (knot.position == position || knot.at.distance(point) < SAME_POINT) {
                if (!knot.stop) {
                    move(i, point);
                }
                return knot.at;
            }
        }
        knots.add(next, new Knot(position, point));
        move(next, point);
        return point;
    }

    /** Moves a knot to a point, and cuts the polyline there. */
    void move(int index, Coordinate point) {
        Knot knot = knots.get(index);
        knot.at = point;
        knot.stop = true;
        knot.auxiliary = false;
        knot.unsettle();
        knots.get(Math.max(0, index - 1)).unsettle();
    }

    /** Moves one end to a point, and drops the knots that lie beyond that point. */
    void extend(boolean atStart, Coordinate point) {
        int inward = atStart ? 1 : -1;
        int end = atStart ? 0 : knots.size() - 1;
        while (knots.size() > 2
                && !knots.get(end + inward).stop
                && (isBehind(point, end + inward, end)
                        || knots.get(end + inward).at.distance(point) < SAME_POINT)) {
            knots.remove(end);
            end = atStart ? 0 : knots.size() - 1;
        }
        move(end, point);
    }

    /** The knots of a polyline found numerically from one index to another, as a polyline of their own. */
    Optional<ArcPolyline> part(int from, int to) {
        List<Coordinate> points =
                knots.subList(from, to + 1).stream().map(knot -> knot.at).toList();
        return from < to ? Optional.of(new ArcPolyline(new Interpolant(kind(), box, points), box)) : Optional.empty();
    }

    /** A polyline found numerically, interpolated anew through its knots as they lie now. */
    ArcPolyline refitted() {
        ArcPolyline fitted = part(0, knots.size() - 1).orElseThrow();
        for (int i = 0; i < knots.size(); i++) {
            fitted.knots.get(i).at = knots.get(i).at;
            fitted.knots.get(i).stop = knots.get(i).stop;
        }
        return fitted;
    }

    /** Whether a point lies behind one knot as seen from another. */
    private boolean isBehind(Coordinate point, int knot, int from) {
        return new LineSegment(knots.get(from).at, knots.get(knot).at).projectionFactor(point) >= 1;
    }
}
