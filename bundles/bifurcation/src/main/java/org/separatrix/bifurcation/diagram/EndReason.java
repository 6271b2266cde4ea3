package org.separatrix.bifurcation.diagram;

import java.util.Locale;
import org.separatrix.numerics.continuation.Trace;

/** Why a branch ends where it does. */
public enum EndReason {
    /** It leaves the range of the parameter. */
    RANGE,
    /** It is a closed curve. */
    CLOSED,
    /** A population turns negative or dies out. */
    EXTINCTION,
    /** It grows without bound. */
    ESCAPE,
    /** The cycles shrink to an equilibrium. */
    HOPF,
    /** The cycles become those of half the period. */
    PERIOD_DOUBLING,
    /** The cycles meet another branch of cycles. */
    BRANCH_POINT,
    /** The period grows without bound at a loop through one saddle. */
    HOMOCLINIC,
    /** The same, through several saddles. */
    HETEROCLINIC,
    /** The same, through a saddle-node. */
    SNIC,
    /** The computation could not go on, and the diagram says why. */
    UNRESOLVED;

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Why a trace that had no reason to end did so, as the end of a sentence. */
    public static String failure(Trace.End end) {
        return switch (end) {
            case OUT_OF_TIME -> "the time limit was reached";
            case OUT_OF_BUDGET -> "its budget of steps ran out";
            default -> "no step succeeds, as where the equations are not smooth or the solutions not isolated";
        };
    }
}
