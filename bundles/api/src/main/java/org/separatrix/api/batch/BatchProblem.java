package org.separatrix.api.batch;

import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.integration.InitialValueProblem;

/**
 * One trajectory of a batch, and the place for its answer. It runs forwards from time 0 and a finite start, to a finite
 * time. For one thread at a time.
 */
@ProviderType
public interface BatchProblem extends InitialValueProblem {
    /** The values of the system's {@linkplain BatchSystem#parameters parameters}, as a new array. */
    double[] parameters();

    /** The time from which extremes count; it lies before the last. */
    double extremesFrom();

    /** The steps that the trajectory may take. One that needs more is to be left. */
    long mostSteps();

    /**
     * The rising times at which a step must end, lest it pass over a narrow pulse of the forcing, as a new array. If there
     * are {@code most} or more, the list may be cut short, though not below that length.
     */
    double[] stops(int most);

    /** Whether the equations keep a state from being negative. Its answer must not be, even by rounding. */
    boolean isNonNegative(int state);

    /**
     * Whether a state is a population that others feed, as the infected are by the exposed. It can come back from any depth,
     * so it must keep its relative accuracy once it falls, or the trajectory is to be left.
     */
    boolean isFed(int state);

    /**
     * Gives the answer, by state; the arrays are copied. An answer with a value that is not finite counts as none.
     *
     * @param last the state at the last time
     * @param least the least value since {@link #extremesFrom}, inside the steps as well as at their ends
     * @param most the greatest, likewise
     * @throws IllegalArgumentException if an array does not have a value for each state
     */
    void solved(double[] last, double[] least, double[] most);
}
