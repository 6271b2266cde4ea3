package org.separatrix.dynamics.attractors;

import java.util.List;
import java.util.Locale;
import org.separatrix.dynamics.orbits.LimitSet;

/**
 * The limit set of a set of positive starts that has interior.
 *
 * @param kind its name in results
 * @param limitSet the equilibrium, cycle or other end that the orbits share
 * @param survivors the populations that neither die out nor collapse
 */
public record Outcome(Kind kind, LimitSet limitSet, List<String> survivors) {
    /** What becomes of the populations. */
    public enum Kind {
        EQUILIBRIUM,
        /** A cycle, a loop of separatrices that orbits circle ever more slowly, or quasi-periodic motion. */
        CYCLE,
        NEUTRAL_CYCLES,
        CONTINUUM,
        CHAOS,
        UNBOUNDED,
        /** A population hits zero in finite time. */
        COLLAPSE;

        /** The name in results, such as {@code neutral-cycles}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
