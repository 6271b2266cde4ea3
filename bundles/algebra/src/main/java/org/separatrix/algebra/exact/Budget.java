package org.separatrix.algebra.exact;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;

/**
 * Bounds the processor time and the memory of exact work, and makes it cancellable.
 *
 * <p>Polynomial arithmetic cannot pass a monitor down every call, so the budget belongs to the thread. Loops call
 * {@link #check}, which reads one field until a watchdog finds some budget spent or cancelled. {@link ExactSeconds}
 * says how long each kind of work gets.
 */
public final class Budget {
    private static final ThreadLocal<@Nullable Budget> CURRENT = new ThreadLocal<>();

    private final Thread thread = Thread.currentThread();
    private final @Nullable Budget outer = CURRENT.get();
    private final long started = System.nanoTime();
    private final double seconds;
    private final Monitor monitor;
    private final boolean untimed;
    private volatile @Nullable String spent;
    private long processorBaseline = -1;

    private Budget(double seconds, Monitor monitor, boolean untimed) {
        this.untimed = untimed || outer != null && outer.untimed;
        this.seconds = seconds;
        this.monitor = monitor;
    }

    /**
     * Does work on this thread. Budgets nest, and the work stops when any of them does.
     *
     * @throws Exceeded if the work takes more processor time than this, fills the heap, or passes the user's time limit
     * @throws CancellationException if the monitor is cancelled
     */
    public static <T> T run(double seconds, Monitor monitor, Supplier<T> work) {
        return within(new Budget(seconds, monitor, false), work);
    }

    /**
     * The same for work that may fail: another result stands in if it is given up, or divides by zero. If it is a budget
     * further out that is spent, that one still ends at its next check.
     */
    public static <T> T attempt(double seconds, Monitor monitor, Supplier<T> work, T otherwise) {
        try {
            return run(seconds, monitor, work);
        } catch (Exceeded | ArithmeticException failed) {
            return otherwise;
        }
    }

    /** Does work whose result must not depend on the machine's speed: no budget within it counts its seconds. */
    public static <T> T untimed(Supplier<T> work) {
        return within(new Budget(0, Monitor.NONE, true), work);
    }

    private static <T> T within(Budget budget, Supplier<T> work) {
        budget.monitor.checkCancelled();
        CURRENT.set(budget);
        Watchdog.watch(budget);
        try {
            return work.get();
        } catch (OutOfMemoryError | StackOverflowError full) {
            throw new Exceeded("it needed too much memory");
        } finally {
            Watchdog.release(budget);
            CURRENT.set(budget.outer);
        }
    }

    /** Stops the work of this thread if its budget is spent. Cheap enough for any loop. */
    public static void check() {
        if (Watchdog.isAlarmed()) {
            stopIfSpent();
        }
    }

    private static void stopIfSpent() {
        for (Budget budget = CURRENT.get(); budget != null; budget = budget.outer) {
            String reason = budget.spent;
            if (reason != null && !isInitialisingClass()) {
                budget.monitor.checkCancelled();
                throw new Exceeded(reason);
            }
        }
    }

    /** A class whose initialiser is left by an exception can never be used again. */
    private static boolean isInitialisingClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }

    /** Called by the watchdog alone: whether this budget is spent by now. */
    boolean review() {
        if (spent == null) {
            double elapsed = (System.nanoTime() - started) / 1e9;
            if (monitor.isCancelled() || monitor.isOutOfTime()) {
                spent = "the time limit was reached";
            } else if (!untimed && elapsed > Watchdog.GRACE_SECONDS && processorSeconds() > seconds) {
                spent = "it needed more than "
                        + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
            } else if (elapsed > Watchdog.GRACE_SECONDS && Watchdog.isHeapFull()) {
                spent = "it needed too much memory";
            }
        }
        return spent != null;
    }

    private double processorSeconds() {
        long now = Watchdog.processorTime(thread);
        processorBaseline = processorBaseline < 0 ? now : processorBaseline;
        return (now - processorBaseline) / 1e9;
    }

    /** Exact work was given up. The message is a clause that says why, such as "it needed more than 20 s". */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** Gives up for this reason. */
        public Exceeded(String reason) {
            super(reason, null, false, false);
        }
    }
}
