package org.separatrix.analysis.atlas.internal.cutting;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A vertex of a {@link ArcPolyline}, with what is known of the chord that starts at it. */
final class Knot {
    /** The position on the arc. */
    final double position;

    /** Where it lies in the unit square. */
    Coordinate at;

    /** Whether the polyline is cut here. */
    boolean stop;

    /** Whether the knot was added only to tell close curves apart, so that results can leave it out. */
    boolean auxiliary;

    /** The arc's point halfway to the next knot, once it has been computed. */
    @Nullable
    Coordinate halfway;

    /** Whether the chord to the next knot is known to be close enough to the arc. */
    boolean settled;

    Knot(double position, Coordinate at) {
        this.position = position;
        this.at = at;
    }

    /** Forgets what was known of the chord, after one of its ends has changed. */
    void unsettle() {
        halfway = null;
        settled = false;
    }
}
