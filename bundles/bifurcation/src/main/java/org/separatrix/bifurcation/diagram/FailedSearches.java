package org.separatrix.bifurcation.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ExtendedDeadline;

/** The searches that a numerical method gave up in. Each is unresolved, and the rest of the diagram goes on. Thread-safe. */
final class FailedSearches {
    private final Queue<Unresolved> places = new ConcurrentLinkedQueue<>();

    /** Ends a search in the middle of a step, which in many states takes seconds. It comes after the searches' own overtime. */
    private final Monitor last;

    FailedSearches(Monitor monitor) {
        last = new ExtendedDeadline(new ExtendedDeadline(monitor));
    }

    /** The result of a search for something at a value of the parameter, or another result if it fails. */
    <T> T attempt(double value, String sought, Supplier<T> search, T otherwise) {
        try {
            return Budget.run(Double.MAX_VALUE, last, search);
        } catch (Budget.Exceeded stopped) {
            places.add(
                    new Unresolved(value, "The search for " + sought + " was given up: " + stopped.getMessage() + "."));
            return otherwise;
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
