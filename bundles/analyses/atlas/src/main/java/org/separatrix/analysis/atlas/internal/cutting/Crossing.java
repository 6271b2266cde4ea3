package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A point where two chords cross, away from any junction that their polylines share. */
record Crossing(Coordinate at, Chords.Chord first, Chords.Chord second) {
    /** Chords that cross at fewer radians than this may belong to curves that only run side by side. */
    private static final double SHALLOW = 0.02;

    static List<Crossing> all(Chords chords) {
        List<Crossing> crossings = new ArrayList<>();
        LineIntersector intersector = new RobustLineIntersector();
        for (Chords.Chord a : chords.all()) {
            for (Chords.Chord b : chords.near(new Envelope(a.from().at, a.to().at), 0)) {
                if (b.number() <= a.number() || a.to() == b.from()) {
                    continue;
                }
                intersector.computeIntersection(a.from().at, a.to().at, b.from().at, b.to().at);
                if (intersector.getIntersectionNum() == LineIntersector.POINT_INTERSECTION) {
                    Coordinate point = intersector.getIntersection(0).copy();
                    if (!stopsAt(a, point) || !stopsAt(b, point)) {
                        crossings.add(new Crossing(point, a, b));
                    }
                }
            }
        }
        return crossings;
    }

    private static boolean stopsAt(Chords.Chord chord, Coordinate point) {
        return chord.from().stop && chord.from().at.distance(point) < ArcPolyline.SAME_POINT
                || chord.to().stop && chord.to().at.distance(point) < ArcPolyline.SAME_POINT;
    }

    /** Whether both curves are exact. All their true crossings are junctions, so this one is an artefact. */
    boolean isBetweenExactCurves() {
        return first.polyline().isExact() && second.polyline().isExact();
    }

    boolean isShallow() {
        return Math.abs(Math.sin(first.segment().angle() - second.segment().angle())) < SHALLOW;
    }

    /** Cuts both polylines here. */
    void pin() {
        second.polyline().pin(second.position(at), first.polyline().pin(first.position(at), at));
    }
}
