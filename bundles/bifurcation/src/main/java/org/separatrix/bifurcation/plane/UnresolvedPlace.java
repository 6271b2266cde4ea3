package org.separatrix.bifurcation.plane;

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
    /** The parameters {p, q}. */
    public double[] parameters() {
        return new double[] {p, q};
    }
}
