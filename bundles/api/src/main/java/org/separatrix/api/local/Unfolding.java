package org.separatrix.api.local;

import java.util.Locale;

/** What a change α of one parameter does to an equilibrium with a simple zero eigenvalue. */
public enum Unfolding {
    /** w' = d α + a w²: two equilibria meet and vanish. */
    FOLD,
    /** w' = b α w + a w²: two branches cross. */
    TRANSCRITICAL,
    /** w' = b α w + c w³: a branch turns where it crosses another. */
    PITCHFORK,
    /** The point is not moved off its bifurcation, to second order in α. */
    NONE,
    /** Something else, such as the birth of an isola or a passage through a cusp. */
    DEGENERATE,
    /** A coefficient is within its error of zero. */
    UNDECIDED;

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
