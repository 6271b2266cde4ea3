package org.separatrix.dynamics.diagram;

import java.util.concurrent.atomic.AtomicLong;
import org.separatrix.api.Monitor;

/** A monitor whose time is out a moment after another's, so that what has been followed can still be examined. */
final class Grace implements Monitor {
    private static final long NANOSECONDS = 400_000_000;
    private static final long NOT_YET = Long.MIN_VALUE;

    private final Monitor monitor;
    private final AtomicLong since = new AtomicLong(NOT_YET);

    Grace(Monitor monitor) {
        this.monitor = monitor;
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
        return System.nanoTime() - since.get() > NANOSECONDS;
    }
}
