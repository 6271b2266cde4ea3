package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.api.Monitor;

/**
 * Makes polylines lie to one another as their curves do. A chord is halved while it sags from its arc by more than a
 * quarter of its distance to another polyline. Chords of tangent curves then no longer cross, a true crossing is located
 * to {@link #FINEST}, and the middle of a thin polygon lies in the thin region itself.
 */
final class PolylineRefinement {
    /** No sag below this is removed: curves found numerically are not known much better. */
    static final double FINEST = 2e-9;

    /** The sag next to a knot that was moved onto a junction does not shrink, so such a chord stops at this length. */
    private static final double SHORTEST = 1e-6;

    /** A chord keeps so many sags from any other, so that two that sag towards each other still leave room between them. */
    private static final double CLEARANCE = 4;

    /** Crowded places are the ones that get enlarged, so a sag above this keeps a wider clearance. */
    private static final double SMOOTH = 1e-6;

    /** That wider clearance, in sags, at which no corner shows in an inset. */
    private static final double SMOOTH_CLEARANCE = 300;

    /** Each round quarters the sags, so half as many reach {@link #FINEST}. */
    private static final int MOST_ROUNDS = 20;

    /** Bounds the memory and time where curves run together for a long way. */
    private static final int MOST_CHORDS = 100_000;

    private PolylineRefinement() {}

    static void refine(List<ArcPolyline> polylines, Monitor monitor) {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            monitor.checkCancelled();
            Chords chords = new Chords(polylines);
            if (chords.all().size() > MOST_CHORDS) {
                return;
            }
            // A chord that was clear may be no more, once a neighbour has moved towards its own arc.
            for (Chords.Chord chord : chords.all()) {
                chord.from().settled = isClear(chord, chords);
            }
            changed = false;
            for (ArcPolyline polyline : polylines) {
                changed |= halve(polyline);
            }
        }
    }

    private static boolean isClear(Chords.Chord chord, Chords chords) {
        LineSegment segment = chord.segment();
        if (segment.getLength() < SHORTEST) {
            return true;
        }
        Coordinate halfway = chord.from().halfway != null
                ? chord.from().halfway
                : chord.polyline().at((chord.from().position + chord.to().position) / 2);
        chord.from().halfway = halfway;
        double sag = segment.distance(halfway);
        if (sag < Math.max(FINEST, chord.polyline().arc().error(chord.position(halfway)) / CLEARANCE)) {
            return true;
        }
        double room = (sag > SMOOTH ? SMOOTH_CLEARANCE : CLEARANCE) * sag;
        if (ArcPolyline.fromEdge(halfway) < room) {
            return false;
        }
        for (Chords.Chord other : chords.near(new Envelope(segment.p0, segment.p1), room)) {
            if (!followsOn(chord, other) && other.segment().distance(segment) < room) {
                return false;
            }
        }
        return true;
    }

    /** Whether two chords are near each other only because they belong to one stretch of a polyline. */
    private static boolean followsOn(Chords.Chord a, Chords.Chord b) {
        return a.polyline() == b.polyline()
                && Math.abs(Angle.diff(a.segment().angle(), b.segment().angle())) < Math.PI / 2;
    }

    private static boolean halve(ArcPolyline polyline) {
        List<Knot> old = new ArrayList<>(polyline.knots());
        polyline.knots().clear();
        for (int i = 0; i < old.size(); i++) {
            Knot knot = old.get(i);
            polyline.knots().add(knot);
            if (i + 1 < old.size() && !knot.settled && knot.halfway != null) {
                Knot added = new Knot((knot.position + old.get(i + 1).position) / 2, knot.halfway);
                added.auxiliary = true;
                polyline.knots().add(added);
                knot.unsettle();
            }
        }
        return polyline.knots().size() > old.size();
    }
}
