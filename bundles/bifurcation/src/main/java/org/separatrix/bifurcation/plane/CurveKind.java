package org.separatrix.bifurcation.plane;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What happens on a curve of the parameter plane. Of the local kinds, the more telling come first. */
public enum CurveKind {
    /** Two equilibria meet and vanish. */
    FOLD,
    /** Two equilibria pass through each other. */
    TRANSCRITICAL,
    /** One equilibrium splits into three. */
    PITCHFORK,
    /** A pair of eigenvalues crosses the imaginary axis. */
    HOPF,
    /** An equilibrium leaves for infinity. */
    ESCAPE,
    /** An equilibrium stops being feasible without meeting another. */
    BOUNDARY,
    /** Eigenvalues pass from real to complex. */
    NODE_FOCUS,
    /** Two real eigenvalues add up to zero. */
    NEUTRAL_SADDLE,
    /** Two cycles meet and vanish. */
    CYCLE_FOLD,
    /** A multiplier of a cycle passes through -1. */
    PERIOD_DOUBLING,
    /** A pair of multipliers of a cycle crosses the unit circle. */
    TORUS,
    /** An orbit leaves a saddle and returns to it. */
    HOMOCLINIC,
    /** An orbit joins two saddles. */
    HETEROCLINIC,
    /** A fold whose saddle-node lies on a closed invariant curve. */
    SNIC,
    /** The sectors of a singular origin change, and it begins to attract. */
    SECTORS,
    /** A loop of saddles on the boundary turns from attracting to repelling. */
    NEUTRAL_LOOP,
    /** An equilibrium lies where a min, a max or an abs in the rates changes its branch. */
    KINK;

    /** The kinds that the equilibria and their eigenvalues reveal. */
    public static Set<CurveKind> local() {
        return EnumSet.range(FOLD, NEUTRAL_SADDLE);
    }

    /** The name in results, such as {@code node-focus}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether an orbit on the curve leads from a saddle to a saddle. */
    public boolean isLoop() {
        return this == HOMOCLINIC || this == HETEROCLINIC;
    }

    /** Whether the curve concerns cycles or connections, which no equilibrium's eigenvalues reveal. */
    public boolean isGlobal() {
        return compareTo(CYCLE_FOLD) >= 0 && this != KINK;
    }
}
