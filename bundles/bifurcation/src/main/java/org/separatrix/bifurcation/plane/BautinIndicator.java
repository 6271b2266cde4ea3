package org.separatrix.bifurcation.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.local.Coefficient;

/** The first Lyapunov coefficient along one Hopf curve, and the admission that is due if no calculator gives it. */
public final class BautinIndicator {
    private final List<double[]> unanswered = new ArrayList<>();

    /** The calculators' answer at the parameters {p, q}; {@link Coefficient#UNKNOWN} if there was none. */
    public Coefficient noted(double[] parameters, Optional<Coefficient> answer) {
        if (answer.isEmpty()) {
            unanswered.add(parameters);
        }
        return answer.orElse(Coefficient.UNKNOWN);
    }

    /** A place on the curve at which Bautin points could not be sought, if there was one. */
    public Optional<UnresolvedPlace> doubt() {
        if (unanswered.isEmpty()) {
            return Optional.empty();
        }
        double[] middle = unanswered.get(unanswered.size() / 2);
        return Optional.of(new UnresolvedPlace(
                middle[0],
                middle[1],
                "No calculator gave the Lyapunov coefficient on this Hopf curve, so Bautin points,"
                        + " and the folds of cycles that start at them, may be missing."));
    }
}
