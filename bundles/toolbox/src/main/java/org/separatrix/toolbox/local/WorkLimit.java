package org.separatrix.toolbox.local;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CoefficientCalculator;

/**
 * Bounds the processor time and the memory of work, and makes it cancellable. A limit belongs to its thread, so the
 * arithmetic of scalars and series obeys it without being handed a monitor. Limits nest, and work stops when any of them
 * is reached. It is stopped by an unchecked exception, which nothing in between may swallow.
 */
public final class WorkLimit {
    private WorkLimit() {}

    /**
     * Does work on this thread, unless it takes more processor time than this, fills the heap, or passes the user's time limit.
     *
     * @param givenUp gives the result in that case, from a clause such as "it needed more than 20 s"
     * @throws CancellationException if the monitor is cancelled
     */
    public static <T> T run(double seconds, Monitor monitor, Supplier<T> work, Function<String, T> givenUp) {
        try {
            return Budget.run(seconds, monitor, work);
        } catch (Budget.Exceeded spent) {
            return givenUp.apply(String.valueOf(spent.getMessage()));
        }
    }

    /**
     * Does work whose time the caller limits, as that of a {@link CoefficientCalculator} is.
     *
     * @throws CancellationException if the monitor is cancelled
     */
    public static <T> T cancellable(Monitor monitor, Supplier<T> work) {
        return Budget.run(Double.POSITIVE_INFINITY, monitor::isCancelled, work);
    }

    /** Stops the work of this thread if it is cancelled or at its limit. Cheap enough for any loop. */
    public static void check() {
        Budget.check();
    }

    /** What to throw inside {@link #run} to give up work that is plainly too large, with a clause that says why. */
    public static RuntimeException exceeded(String reason) {
        return new Budget.Exceeded(reason);
    }
}
