package org.separatrix.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** Progress out of, and cancellation into, a running computation. Safe to call from any thread. */
@ConsumerType
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor NONE = () -> false;

    /** Whether the result is no longer wanted. Cheap enough to ask in every loop. */
    boolean isCancelled();

    /** Whether the user's time limit has passed: finish soon with what is known, and mark the result partial. */
    default boolean isOutOfTime() {
        return false;
    }

    /** The seconds until the time is out, by which stages can share it; infinite if that is not known. */
    default double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    /** A monitor whose time is also out so many seconds from now. */
    default Monitor within(double seconds) {
        return new DeadlineMonitor(this, System.nanoTime(), seconds);
    }

    /** Reports the current stage and the fraction of the whole work that is done, from 0 to 1. */
    default void progress(String stage, double fraction) {}

    /** Throws {@link CancellationException} if the result is no longer wanted. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** A monitor for a step that takes this one from the fraction {@code from} to the fraction {@code to}. */
    default Monitor part(double from, double to) {
        return new PartMonitor(this, from, to, true);
    }

    /** A monitor that is cancelled with this one and reports no progress, for steps that run many times. */
    default Monitor quiet() {
        return new PartMonitor(this, 0, 0, false);
    }
}
