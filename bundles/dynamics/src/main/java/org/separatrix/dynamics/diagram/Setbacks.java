package org.separatrix.dynamics.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.separatrix.api.ComputationException;

/** The searches that a numerical method gave up in. Each is unresolved, and the rest of the diagram goes on. Thread-safe. */
final class Setbacks {
    private final Queue<Unresolved> places = new ConcurrentLinkedQueue<>();

    /** The result of a search for something at a value of the parameter, or another result if it fails. */
    <T> T attempt(double value, String sought, Supplier<T> search, T otherwise) {
        try {
            return search.get();
        } catch (ComputationException | MathRuntimeException failure) {
            places.add(
                    new Unresolved(value, "The search for " + sought + " failed here: " + failure.getMessage() + "."));
            return otherwise;
        }
    }

    List<Unresolved> unresolved() {
        return places.stream()
                .sorted(Comparator.comparingDouble(Unresolved::value).thenComparing(Unresolved::reason))
                .toList();
    }
}
