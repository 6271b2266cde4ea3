package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.api.model.Range;

/**
 * The outcome of one search for equilibria.
 *
 * @param box where it looked; empty for all real points
 * @param exhaustive whether it is proved that no equilibrium there was missed
 * @param doubted a box that holds all that is left in doubt, if there is doubt and it has a place
 */
record Findings(
        String method,
        List<LocatedEquilibrium> equilibria,
        List<Continuum> continua,
        Map<String, Range> box,
        boolean exhaustive,
        List<String> warnings,
        Optional<IntervalBox> doubted) {
    /** The same, for a box that is known to hold every real equilibrium. */
    Findings everywhere() {
        return new Findings(method, equilibria, continua, Map.of(), exhaustive, warnings, doubted);
    }

    /** The same with a warning in front. */
    Findings warning(String first) {
        List<String> all = new ArrayList<>(List.of(first));
        all.addAll(warnings);
        return new Findings(method, equilibria, continua, box, exhaustive, all, doubted);
    }
}
