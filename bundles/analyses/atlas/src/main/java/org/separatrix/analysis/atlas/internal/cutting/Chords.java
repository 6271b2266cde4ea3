package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** The chords of all polylines as they are now, indexed by place. */
final class Chords {
    private final List<Chord> all = new ArrayList<>();
    private final STRtree index = new STRtree();

    /** The chord between two neighbouring knots; its number counts the chords of all polylines. */
    record Chord(int number, ArcPolyline polyline, Knot from, Knot to) {
        LineSegment segment() {
            return new LineSegment(from.at, to.at);
        }

        /** The position on the arc that a point of the chord stands for. */
        double position(Coordinate point) {
            return from.position + segment().segmentFraction(point) * (to.position - from.position);
        }
    }

    Chords(List<ArcPolyline> polylines) {
        for (ArcPolyline polyline : polylines) {
            List<Knot> knots = polyline.knots();
            for (int i = 0; i + 1 < knots.size(); i++) {
                Chord chord = new Chord(all.size(), polyline, knots.get(i), knots.get(i + 1));
                all.add(chord);
                index.insert(new Envelope(chord.from().at, chord.to().at), chord);
            }
        }
    }

    List<Chord> all() {
        return all;
    }

    /** The chords that may lie within a distance of a rectangle. */
    List<Chord> near(Envelope place, double distance) {
        Envelope wider = place.copy();
        wider.expandBy(distance);
        List<Chord> found = new ArrayList<>();
        index.query(wider, item -> found.add((Chord) item));
        return found;
    }
}
