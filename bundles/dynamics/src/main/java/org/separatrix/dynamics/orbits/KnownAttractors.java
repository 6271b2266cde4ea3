package org.separatrix.dynamics.orbits;

import java.util.List;

/** The cycles and other attractors of a space, which grow as orbits are followed to their ends. For one thread. */
public interface KnownAttractors {
    /** Where the forward orbit from a state ends. */
    LimitSet follow(double[] state);

    /** Where the orbit from a state, or one that it comes to run beside, ends. Cheaper, and enough for a search. */
    default LimitSet followBriefly(double[] state) {
        return follow(state);
    }

    /** Where the orbit from a state ends, at a tighter tolerance: the second look at a limit set that is in doubt. */
    default LimitSet followWithCare(double[] state) {
        return follow(state);
    }

    /** The isolated cycles found so far, by the indices that limit sets name. */
    List<Cycle> cycles();

    /** The same for attractors that are neither points nor cycles. */
    default List<Aperiodic> aperiodic() {
        return List.of();
    }

    /** The limit sets that open sets of orbits are known to meet, besides attracting equilibria and cycles. */
    default List<LimitSet> otherOutcomes() {
        return List.of();
    }

    /** Whether the search for cycles gave up somewhere. */
    default boolean isInDoubt() {
        return false;
    }
}
