package org.separatrix.algebra.account;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;

/**
 * Holds the proofs of accounts to the time limit of one run. An account is asked from deep within an analysis, where no
 * monitor is at hand, so the allowance belongs to the thread, as a {@link Budget} does. Threads may share one.
 */
public final class ProofAllowance {
    /** The proofs get this long in all whatever the limit is, so that it changes nothing about a small model. */
    private static final long LEAST_NANOSECONDS = 1_000_000_000;

    private static final ThreadLocal<@Nullable ProofAllowance> CURRENT = new ThreadLocal<>();

    private final Monitor run;
    private final long least;
    private final AtomicLong used = new AtomicLong();
    private volatile boolean cut;

    /** The allowance of the run that this monitor watches. */
    public ProofAllowance(Monitor run) {
        this(run, LEAST_NANOSECONDS);
    }

    ProofAllowance(Monitor run, long leastNanoseconds) {
        this.run = run;
        least = leastNanoseconds;
    }

    /** Does work on this thread, with all accounts that it asks held to the allowance. */
    public <T> T during(Supplier<T> work) {
        ProofAllowance outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Whether some fact went unproved for the time limit. */
    public boolean wasCut() {
        return cut;
    }

    /** The allowance of this thread, for handing to the threads that work for it. */
    public static ProofAllowance current() {
        ProofAllowance current = CURRENT.get();
        return current == null ? new ProofAllowance(Monitor.NONE) : current;
    }

    /** The same as {@link Account#attempt}, within what is left. */
    <T> T attempt(double seconds, Supplier<T> work, T otherwise) {
        long before = used.get();
        long started = System.nanoTime();
        Monitor left = new Monitor() {
            @Override
            public boolean isCancelled() {
                return run.isCancelled();
            }

            @Override
            public boolean isOutOfTime() {
                return before + (System.nanoTime() - started) >= least && run.isOutOfTime();
            }
        };
        T result = left.isOutOfTime() ? otherwise : Account.attempt(seconds, left, work, otherwise);
        used.accumulateAndGet(before + (System.nanoTime() - started), Math::max);
        if (left.isOutOfTime()) {
            cut = true;
        }
        return result;
    }
}
