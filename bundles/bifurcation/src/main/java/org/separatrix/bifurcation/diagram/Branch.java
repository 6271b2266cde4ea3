package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A connected piece of a branch.
 *
 * @param samples its points in order, the special ones among them
 * @param beginning why it reaches no further back
 * @param ending why it goes no further
 * @param <T> {@link BranchEquilibrium} or {@link BranchCycle}
 */
public record Branch<T>(List<T> samples, EndReason beginning, EndReason ending) {
    /** Copies the samples. */
    public Branch {
        samples = List.copyOf(samples);
    }

    /** Whether the branch passes a value of the parameter beside a sample of some sort. */
    boolean has(double value, ToDoubleFunction<T> parameter, Predicate<T> sort) {
        return IntStream.range(1, samples.size())
                .mapToObj(i -> samples.subList(i - 1, i + 1))
                .filter(step ->
                        parameter.applyAsDouble(step.get(0)) < value != parameter.applyAsDouble(step.get(1)) < value)
                .anyMatch(step -> step.stream().anyMatch(sort));
    }

    Branch<T> reversed() {
        List<T> back = new ArrayList<>(samples);
        Collections.reverse(back);
        return new Branch<>(back, ending, beginning);
    }
}
