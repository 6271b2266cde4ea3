package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.Arc;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;

/**
 * The box cut into strata by exact arcs and by curves found numerically.
 *
 * <p>Exact arcs come with their junctions. The others are tied to the points and curves that they end on, all chords
 * are refined until they lie as their curves do, and the crossings that remain become junctions too. Where two curves
 * run closer than their error, their chords cross at shallow angles and enclose slivers; neither counts as a stratum.
 */
public final class Cutting {

    /** Two polylines of one curve may each be a chord error away from it, on opposite sides. */
    public static final double ON_CHORD = 2 * ParameterBox.CHORD;

    /** Two ends that were each taken for one point lie within this of each other. */
    private static final double SAME_VERTEX = 2 * ArcPolyline.SAME_POINT;

    /** A sliver with a shorter outline than this may come from moving the end of a curve, and hides no region. */
    private static final double LONGEST_SLIVER = 4 * Junctions.REACH;

    /** The search for the regions beside a chord widens by this factor, which is too little to leap over one. */
    private static final double WIDENING = 4;

    private final ParameterBox box;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<UnresolvedPlace> doubts = new ArrayList<>();
    private final List<Face> regions;

    /**
     * Cuts a box.
     *
     * @param arcs the exact arcs, which meet only at their ends
     * @param found the curves known only as polylines, and the special points of all curves
     */
    public Cutting(ParameterBox box, List<? extends Arc> arcs, CurveSet found, Monitor monitor) {
        this.box = box;
        List<ArcPolyline> polylines = new ArrayList<>();
        Stretches stretches = new Stretches(box);
        arcs.forEach(arc -> polylines.add(new ArcPolyline(arc, box)));
        List<ArcPolyline> numerical = new ArrayList<>();
        for (BifurcationCurve curve : found.curves()) {
            Clipping.polylines(curve, box).forEach(curve.kind() == CurveKind.SNIC ? stretches::add : numerical::add);
        }
        polylines.addAll(RepeatedCurves.without(numerical));
        CoincidentCurves.fuse(polylines, stretches);
        Junctions junctions = new Junctions(polylines);
        for (SpecialPoint point : found.points()) {
            junctions
                    .pin(point.kind(), ArcPolyline.unit(box, point.parameters()))
                    .ifPresent(place -> vertexAt(place).name(point.kind()));
        }
        junctions.tieEnds();
        PolylineRefinement.refine(polylines, monitor);
        Chords chords = new Chords(polylines);
        Faces faces = Faces.of(polylines, chords, monitor);
        regions = List.copyOf(faces.regions());
        cross(Crossing.all(chords), faces.slivers());
        stretches.cut(polylines);
        polylines.forEach(polyline -> split(polyline, stretches));
        joinPieces();
        dropIdleVertices();
    }

    /** The strata of dimension 2. */
    public List<Face> regions() {
        return regions;
    }

    /** The strata of dimension 1. */
    public List<Piece> pieces() {
        return Collections.unmodifiableList(pieces);
    }

    /** The strata of dimension 0. */
    public List<Vertex> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    /** Curves that end nowhere, and regions too thin to look into. */
    public List<UnresolvedPlace> doubts() {
        return Collections.unmodifiableList(doubts);
    }

    /** The regions on the two sides of a piece at a share of its length; one or none on an edge or beside a sliver. */
    public List<Face> beside(Piece piece, double share) {
        LineSegment chord = piece.chord(share);
        // A chord that was cut after the faces were made lies beside their outlines, by as much as it sagged.
        for (double offset = PolylineRefinement.FINEST; offset < ParameterBox.CHORD; offset *= WIDENING) {
            List<Face> sides = beside(chord, offset);
            if (sides.size() < 2 || !sides.get(0).equals(sides.get(1))) {
                return sides;
            }
        }
        return beside(chord, PolylineRefinement.FINEST);
    }

    private List<Face> beside(LineSegment chord, double offset) {
        List<Face> sides = new ArrayList<>();
        for (double side : new double[] {offset, -offset}) {
            if (chord.getLength() > 0) {
                Coordinate point = chord.pointAlongOffset(0.5, side);
                regions.stream().filter(face -> face.holds(point)).findFirst().ifPresent(sides::add);
            }
        }
        return sides;
    }

    private void cross(List<Crossing> crossings, List<Face> slivers) {
        Set<Face> explained = new HashSet<>();
        STRtree index = new STRtree();
        slivers.forEach(sliver -> index.insert(sliver.polygon().getEnvelopeInternal(), sliver));
        for (Crossing crossing : crossings) {
            Envelope place = new Envelope(crossing.at());
            place.expandBy(PolylineRefinement.FINEST);
            List<Face> beside = new ArrayList<>();
            index.query(place, sliver -> beside.add((Face) sliver));
            beside.removeIf(sliver -> sliver.clearance(crossing.at()) >= PolylineRefinement.FINEST);
            explained.addAll(beside);
            if (!crossing.isBetweenExactCurves() && (beside.isEmpty() || !crossing.isShallow())) {
                crossing.pin();
            }
        }
        for (Face sliver : slivers) {
            if (!explained.contains(sliver) && sliver.polygon().getLength() > LONGEST_SLIVER) {
                doubt(
                        sliver.widest().centre(),
                        "Two curves run too close together here to look between them;"
                                + " an atlas of a smaller box may part them.");
            }
        }
    }

    private void split(ArcPolyline polyline, Stretches stretches) {
        List<Knot> knots = polyline.knots();
        int start = 0;
        for (int i = 1; i < knots.size(); i++) {
            if (knots.get(i).stop) {
                Piece piece = new Piece(polyline.arc(), polyline.arc().kinds(), knots.subList(start, i + 1));
                if (piece.length() > SAME_VERTEX) {
                    attach(new Piece(polyline.arc(), stretches.kinds(piece), knots.subList(start, i + 1)));
                }
                start = i;
            }
        }
    }

    private void attach(Piece piece) {
        pieces.add(piece);
        for (Piece.End end : List.of(new Piece.End(piece, true), new Piece.End(piece, false))) {
            vertexAt(end.at()).ends().add(end);
        }
    }

    private Vertex vertexAt(Coordinate point) {
        for (Vertex vertex : vertices) {
            if (vertex.at().distance(point) <= SAME_VERTEX) {
                return vertex;
            }
        }
        Vertex vertex = new Vertex(point);
        vertices.add(vertex);
        return vertex;
    }

    /** Joins the parts in which one curve was found. */
    private void joinPieces() {
        for (Vertex vertex : List.copyOf(vertices)) {
            List<Piece.End> ends = List.copyOf(vertex.ends());
            if (vertex.kind() == SpecialPoint.Kind.CROSSING
                    && ends.size() == 2
                    && vertex.pieces().size() == 2
                    && ends.get(0).continuesAs(ends.get(1))) {
                List<Piece> parts = vertex.pieces();
                pieces.removeAll(parts);
                vertices.forEach(other -> other.ends().removeIf(end -> parts.contains(end.piece())));
                attach(ends.get(0).join(ends.get(1)));
            }
        }
    }

    /** Drops the points where a curve merely leaves the box or closes, and notes where one stops short. */
    private void dropIdleVertices() {
        for (Vertex vertex : List.copyOf(vertices)) {
            if (vertex.ends().isEmpty()
                    || vertex.kind() == SpecialPoint.Kind.CROSSING
                            && vertex.pieces().size() < 2) {
                vertices.remove(vertex);
                List<Piece> loose = vertex.pieces();
                if (vertex.ends().size() == 1
                        && ArcPolyline.fromEdge(vertex.at()) > 0
                        && loose.get(0).equation().isEmpty()) {
                    String kind = loose.get(0).kinds().get(0).id();
                    doubt(vertex.at(), "The " + kind + " curve could not be followed past this point.");
                }
            }
        }
    }

    private void doubt(Coordinate at, String reason) {
        doubts.add(UnresolvedPlace.at(box.fromUnit(new double[] {at.x, at.y}), reason));
    }
}
