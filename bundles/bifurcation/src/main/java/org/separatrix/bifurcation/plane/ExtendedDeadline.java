package org.separatrix.bifurcation.plane;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;

/** A monitor whose time is out a moment after another's, so that what has been followed can still be examined. */
public final class ExtendedDeadline implements Monitor {
    /** Time enough to locate the special points of a branch, and too short for a user to mind. */
    private static final double MOMENT = 0.4;

    private static final long NOT_YET = Long.MIN_VALUE;

    private final Monitor monitor;
    private final double seconds;
    private final AtomicLong since = new AtomicLong(NOT_YET);

    /** Extends by a moment. */
    public ExtendedDeadline(Monitor monitor) {
        this(monitor, MOMENT);
    }

    /** Extends by so many seconds, which begin when this is first asked after the other's time is out. */
    public ExtendedDeadline(Monitor monitor, double seconds) {
        this.monitor = monitor;
        this.seconds = seconds;
    }

    /** The result of work that asks no monitor, if it ends in time and fits in memory. */
    public <T> Optional<T> allow(Supplier<T> work) {
        try {
            return isOutOfTime() ? Optional.empty() : Optional.of(Budget.run(Double.MAX_VALUE, this, work));
        } catch (Budget.Exceeded stopped) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCancelled();
    }

    @Override
    public boolean isOutOfTime() {
        if (!monitor.isOutOfTime()) {
            return false;
        }
        since.compareAndSet(NOT_YET, System.nanoTime());
        return (System.nanoTime() - since.get()) / 1e9 > seconds;
    }
}
