package org.separatrix.classifier.degenerate.internal;

import java.util.List;
import org.separatrix.api.local.Classification;

/** A classification, and whether exact arithmetic could add nothing to it. */
record Verdict(Classification classification, boolean settled) {
    static final String NONHYPERBOLIC = "nonhyperbolic";

    /** No type, for a reason that exact arithmetic would not remove. */
    static Verdict beyond(String reason) {
        return new Verdict(Classification.of(NONHYPERBOLIC, reason), true);
    }

    /** No type, since a sign was lost in rounding. */
    static Verdict open(String reason) {
        return new Verdict(Classification.of(NONHYPERBOLIC, reason), false);
    }

    Verdict with(String key, Object value) {
        return new Verdict(classification.with(key, value), settled);
    }

    /** This verdict with the eigenvector of zero. */
    Verdict along(List<Double> direction) {
        return with(
                "centreDirection",
                direction.stream().mapToDouble(Double::doubleValue).toArray());
    }

    boolean hasType() {
        return !classification.type().equals(NONHYPERBOLIC);
    }
}
