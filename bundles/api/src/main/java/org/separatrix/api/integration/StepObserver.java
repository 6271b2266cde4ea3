package org.separatrix.api.integration;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Watches an integration step by step. */
@ConsumerType
public interface StepObserver {
    /** Sees one accepted step, which is valid only during the call. Returns false to stop the integration. */
    boolean accept(Step step);

    /**
     * Learns what an integration has cost. An integrator may call this once, before it returns. The usual names are
     * {@code steps} (accepted), {@code rejections}, {@code evaluations} (of the field) and {@code jacobians}; it leaves out
     * what it does not count, and may add counts of its own. The host adds them up by name over the pieces of a run.
     */
    default void report(Map<String, Long> statistics) {}
}
