package org.separatrix.api.dynamics;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The cycles that a numerical search found at the parameters' values. That none is missing is never proved. Immutable. */
@ProviderType
public interface Cycles {
    /** The isolated feasible cycles. */
    List<LimitCycle> found();

    /** Whether unstable cycles were sought too, as they are in the plane. Elsewhere only a diagram finds them. */
    boolean includesUnstable();

    /** Whether a family of closed orbits was met, as around a centre. Its members are not isolated, and not listed. */
    boolean hasFamily();

    /** What could not be settled, about the cycles or about the equilibria from which the search began. */
    List<String> doubts();
}
