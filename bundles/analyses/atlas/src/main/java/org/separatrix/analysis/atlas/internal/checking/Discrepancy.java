package org.separatrix.analysis.atlas.internal.checking;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.bifurcation.plane.CurveKind;

/**
 * Two points whose tallies differ in a way that no known curve explains.
 *
 * @param from one point
 * @param to the other; the same point where no straight line joins it to one of the other sort
 * @param subject what differs, and how
 * @param across the kind of the one known curve between the points, if there is one
 */
public record Discrepancy(Coordinate from, Coordinate to, String subject, Optional<CurveKind> across) {
    /** The subject where one point of a region has chaos. */
    static final String CHAOS = "chaos";

    /** The point halfway. */
    public Coordinate place() {
        return new LineSegment(from, to).midPoint();
    }

    /** Why the picture is not settled here. */
    public String reason() {
        if (subject.equals(CHAOS)) {
            return "There is chaos here. Its borders and its periodic windows are not traced, so this region holds"
                    + " more than one sort of behaviour.";
        }
        return across.map(kind -> "The " + subject + " on the two sides of the " + kind.id()
                        + " curve do not differ as that curve alone would have them; another may run close beside it.")
                .orElse("The " + subject + " change here, but no curve was found that accounts for it.");
    }
}
