package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The strongly connected parts of the graph in which a state points to those in its rate. */
final class StrongComponents {
    private StrongComponents() {}

    /** A part comes after all that drive it. */
    static List<Set<String>> of(ModelRates equations) {
        List<String> states = List.copyOf(equations.states());
        List<BitSet> drivers = new ArrayList<>();
        for (String state : states) {
            Set<String> names = equations.rate(state).symbols();
            BitSet direct = new BitSet();
            IntStream.range(0, states.size())
                    .filter(i -> names.contains(states.get(i)) || i == drivers.size())
                    .forEach(direct::set);
            drivers.add(direct);
        }
        for (int through = 0; through < states.size(); through++) {
            for (BitSet known : drivers) {
                if (known.get(through)) {
                    known.or(drivers.get(through));
                }
            }
        }
        // States with the same drivers, themselves included, form a part; a driven part has more of them.
        Map<BitSet, Set<String>> parts = new LinkedHashMap<>();
        for (int i = 0; i < states.size(); i++) {
            parts.computeIfAbsent(drivers.get(i), key -> new LinkedHashSet<>()).add(states.get(i));
        }
        return parts.entrySet().stream()
                .sorted(Comparator.comparingInt(part -> part.getKey().cardinality()))
                .map(part -> Collections.unmodifiableSet(part.getValue()))
                .toList();
    }
}
