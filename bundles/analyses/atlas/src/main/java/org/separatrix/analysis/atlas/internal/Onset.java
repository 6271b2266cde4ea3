package org.separatrix.analysis.atlas.internal;

import java.util.Optional;

/**
 * How oscillations set in on a piece of a Hopf curve.
 *
 * @param supercritical whether the first Lyapunov coefficient is negative
 * @param feasible whether the equilibrium is
 * @param attracting whether all its other eigenvalues have negative real parts
 */
record Onset(boolean supercritical, boolean feasible, boolean attracting) {

    /** The word in results. */
    String id() {
        return supercritical ? "supercritical" : "subcritical";
    }

    /** The stability of the cycle that is born, if it is feasible. */
    Optional<String> cycle() {
        return feasible ? Optional.of(supercritical && attracting ? "stable" : "unstable") : Optional.empty();
    }
}
