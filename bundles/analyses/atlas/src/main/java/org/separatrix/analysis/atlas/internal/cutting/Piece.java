package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.Arc;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.Sample;

/** A stretch of curve that no other curve meets: a stratum of dimension 1. */
public final class Piece {

    /** A sample lies within this share of the length from the middle: room for short numbers, yet far from the ends. */
    private static final double MIDDLE = 0.15;

    private final List<CurveKind> kinds;
    private final List<Knot> knots;

    /** The longest stretch of one arc in the piece, from which its sample is taken. */
    private final List<Knot> core;

    private final Arc arc;

    Piece(Arc arc, List<CurveKind> kinds, List<Knot> knots) {
        this(arc, kinds, knots, knots);
    }

    private Piece(Arc arc, List<CurveKind> kinds, List<Knot> knots, List<Knot> core) {
        this.arc = arc;
        this.kinds = List.copyOf(kinds);
        this.knots = List.copyOf(knots);
        this.core = List.copyOf(core);
    }

    /** What happens on the piece, the most telling kind first. */
    public List<CurveKind> kinds() {
        return kinds;
    }

    /** The irreducible polynomial that is zero on the piece, if it is known. */
    public Optional<Expr> equation() {
        return arc.equation();
    }

    /** The points that were computed on the true curve, and the piece's ends. */
    public List<Coordinate> points() {
        return knots.stream()
                .filter(knot -> !knot.auxiliary)
                .map(knot -> knot.at)
                .toList();
    }

    /** The polyline that the regions beside the piece have in their outlines. */
    public List<Coordinate> outline() {
        return knots.stream().map(knot -> knot.at).toList();
    }

    /** The length. */
    public double length() {
        return length(knots);
    }

    /** Whether the piece is a part of an edge of the box. */
    public boolean isOnEdge() {
        return ArcPolyline.fromEdge(chord(0.5).midPoint()) == 0;
    }

    /** A point near the middle. */
    public Sample sample() {
        return arc.sample(position(0.5 - MIDDLE), position(0.5 + MIDDLE));
    }

    /** The chord at a share of the piece's length. */
    public LineSegment chord(double share) {
        double left = share * length();
        int i = 0;
        while (i + 2 < knots.size() && left > knots.get(i).at.distance(knots.get(i + 1).at)) {
            left -= knots.get(i).at.distance(knots.get(i + 1).at);
            i++;
        }
        return new LineSegment(knots.get(i).at, knots.get(i + 1).at);
    }

    /** The parameters on the curve itself, not on a chord, at a share of the length. */
    public double[] at(double share) {
        return arc.at(position(share));
    }

    private double position(double share) {
        double left = share * length(core);
        for (int i = 0; i + 1 < core.size(); i++) {
            double chord = core.get(i).at.distance(core.get(i + 1).at);
            if (left < chord) {
                return core.get(i).position + left / chord * (core.get(i + 1).position - core.get(i).position);
            }
            left -= chord;
        }
        return core.get(core.size() - 1).position;
    }

    static double length(List<Knot> knots) {
        double length = 0;
        for (int i = 0; i + 1 < knots.size(); i++) {
            length += knots.get(i).at.distance(knots.get(i + 1).at);
        }
        return length;
    }

    /** One end of a piece. */
    record End(Piece piece, boolean atStart) {
        Coordinate at() {
            return knotsFromHere().get(0).at;
        }

        List<Knot> knotsFromHere() {
            List<Knot> knots = new ArrayList<>(piece.knots);
            if (!atStart) {
                Collections.reverse(knots);
            }
            return knots;
        }

        /** Whether another piece that ends here is the same curve going on. */
        boolean continuesAs(End other) {
            return piece.kinds.equals(other.piece.kinds)
                    && piece.equation().isEmpty()
                    && other.piece.equation().isEmpty();
        }

        /** The exact point, if this is the end of an exact arc. */
        Optional<Sample> sample() {
            double position = knotsFromHere().get(0).position;
            return piece.equation().map(equation -> piece.arc.sample(position, position));
        }

        /** The piece that runs through this end and on through another's. */
        Piece join(End other) {
            List<Knot> knots = knotsFromHere();
            Collections.reverse(knots);
            knots.addAll(other.knotsFromHere().subList(1, other.piece.knots.size()));
            Piece longer = length(piece.core) >= length(other.piece.core) ? piece : other.piece;
            return new Piece(longer.arc, piece.kinds, knots, longer.core);
        }
    }
}
