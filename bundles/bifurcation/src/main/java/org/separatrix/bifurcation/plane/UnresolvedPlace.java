package org.separatrix.bifurcation.plane;

import java.util.List;
import java.util.Optional;

/**
 * A place in the parameter plane where the picture could not be settled, and one sentence on why.
 *
 * @param looseEnd the kind of the curve that could not be followed from here, if that is the doubt
 */
public record UnresolvedPlace(double p, double q, String reason, Optional<CurveKind> looseEnd) {
    /** A doubt that concerns no one curve. */
    public UnresolvedPlace(double p, double q, String reason) {
        this(p, q, reason, Optional.empty());
    }
    /** Such a doubt at a point {p, q}. */
    public static UnresolvedPlace at(double[] point, String reason) {
        return new UnresolvedPlace(point[0], point[1], reason);
    }

    /** A loose end of a curve at a point {p, q}; the predicate says what the curve does there. */
    public static UnresolvedPlace onCurve(CurveKind kind, double[] point, String predicate) {
        return new UnresolvedPlace(
                point[0], point[1], "A " + kind.id() + " curve " + predicate + ".", Optional.of(kind));
    }

    /** Adds this to a list, unless one with the same reason lies within a distance in the unit square. */
    public void addTo(List<UnresolvedPlace> doubts, ParameterBox box, double distance) {
        if (doubts.stream()
                .noneMatch(
                        old -> old.reason.equals(reason) && box.distance(old.parameters(), parameters()) < distance)) {
            doubts.add(this);
        }
    }

    /** The parameters {p, q}. */
    public double[] parameters() {
        return new double[] {p, q};
    }
}
