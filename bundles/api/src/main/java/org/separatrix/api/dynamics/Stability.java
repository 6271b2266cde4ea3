package org.separatrix.api.dynamics;

import java.util.Locale;

/** Whether an equilibrium or a cycle attracts. Later versions may add constants. */
public enum Stability {
    /** It attracts the orbits near it. */
    STABLE,
    /** Some orbits near it leave. */
    UNSTABLE,
    /** A cycle of the plane that attracts from one side only. */
    SEMISTABLE,
    /** The leading eigenvalue or multiplier is critical within its error, as at a bifurcation. */
    NEUTRAL,
    /** There are no eigenvalues or multipliers to tell by. */
    UNDECIDED;

    /** The name in results, such as {@code stable}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
