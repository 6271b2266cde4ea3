package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.separatrix.api.dynamics.Stability;

/**
 * A run of a branch that has one stability. It shares its ends, which are special points, with its neighbours.
 *
 * @param stability empty beyond a wall, where no orbit of interest goes
 */
record Stretch<T>(List<T> samples, Optional<Stability> stability) {
    private static final Optional<Stability> NEUTRAL = Optional.of(Stability.NEUTRAL);

    /** A special point may be listed twice, so only so many neutral samples in a row make a stretch of their own. */
    private static final int NEUTRAL_RUN = 3;

    boolean isStable() {
        return stability.equals(Optional.of(Stability.STABLE));
    }

    static <T> List<Stretch<T>> of(List<T> samples, Function<T, Optional<Stability>> stability) {
        List<Optional<Stability>> each = samples.stream().map(stability).toList();
        List<Stretch<T>> stretches = new ArrayList<>();
        int from = 0;
        Optional<Stability> current = NEUTRAL;
        for (int i = 1; i < samples.size(); i++) {
            boolean entering = each.get(i - 1).isEmpty();
            Optional<Stability> step = entering || each.get(i).equals(NEUTRAL) ? each.get(i - 1) : each.get(i);
            boolean isolated = step.equals(NEUTRAL)
                    && !current.equals(NEUTRAL)
                    && !each.subList(i, Math.min(i + NEUTRAL_RUN, each.size())).stream()
                            .allMatch(NEUTRAL::equals);
            if (!step.equals(current) && !isolated) {
                if (i - 1 > from) {
                    stretches.add(new Stretch<>(samples.subList(from, i), current));
                }
                from = i - 1;
                current = step;
            }
        }
        stretches.add(new Stretch<>(samples.subList(from, samples.size()), current));
        return stretches;
    }
}
