package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A run of a branch that has one stability. It shares its ends, which are special points, with its neighbours. */
record Stretch<T>(List<T> samples, String stability) {
    /** Stands for the stability of what lies beyond a wall, where no orbit of interest goes. */
    static final String OUTSIDE = "outside";

    static <T> List<Stretch<T>> of(List<T> samples, Function<T, String> stability) {
        List<String> each = samples.stream().map(stability).toList();
        List<Stretch<T>> stretches = new ArrayList<>();
        int from = 0;
        String current = "neutral";
        for (int i = 1; i < samples.size(); i++) {
            boolean entering = each.get(i - 1).equals(OUTSIDE);
            String step = entering || each.get(i).equals("neutral") ? each.get(i - 1) : each.get(i);
            // A special point may be listed twice, and the step between its copies belongs to either side.
            boolean isolated = step.equals("neutral")
                    && !current.equals("neutral")
                    && each.subList(i, Math.min(i + 3, each.size())).stream().anyMatch(next -> !next.equals(step));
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
