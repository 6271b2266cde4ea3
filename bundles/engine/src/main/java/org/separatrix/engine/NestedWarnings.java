package org.separatrix.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Digits;
import org.separatrix.api.model.Model;

/**
 * The warnings of the work that an analysis has asked for, each with the parameter values at which it arose, as far as they
 * are not the analysis's own. The order does not depend on threads.
 */
final class NestedWarnings {
    /** A scan may meet one warning at thousands of values, and a line should stay readable. */
    private static final int MOST_PLACES = 5;

    private final Map<String, Set<String>> places = new TreeMap<>();
    private @Nullable Model outer;

    /** Names the model of the asking analysis. */
    synchronized void within(Model model) {
        outer = model;
    }

    synchronized void add(Model model, String warning) {
        if (outer == null || !outer.notes().contains(warning)) {
            places.computeIfAbsent(warning, first -> new TreeSet<>()).add(place(model));
        }
    }

    private String place(Model model) {
        Map<String, Double> own = outer == null ? Map.of() : Settings.numbers(outer);
        return Settings.numbers(model).entrySet().stream()
                .filter(value -> !value.getValue().equals(own.get(value.getKey())))
                .map(value -> value.getKey() + " = " + Digits.of(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    synchronized List<String> lines() {
        List<String> lines = new ArrayList<>();
        places.forEach((warning, all) -> {
            List<String> elsewhere =
                    all.stream().filter(place -> !place.isEmpty()).toList();
            if (elsewhere.size() < all.size()) {
                lines.add(warning);
            }
            if (!elsewhere.isEmpty()) {
                int shown = Math.min(MOST_PLACES, elsewhere.size());
                String more = shown < elsewhere.size() ? "; and " + (elsewhere.size() - shown) + " more" : "";
                lines.add(warning + " (at " + String.join("; ", elsewhere.subList(0, shown)) + more + ")");
            }
        });
        return lines;
    }
}
