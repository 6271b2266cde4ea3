package org.separatrix.shell.server.internal.jobs;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A job as it is stored.
 *
 * @param number its place in the order of submission
 * @param model the model's id, or the empty string for one given as text
 * @param attempts how often it has been started and not put back in good order
 * @param problem for a failed job, why, as JSON
 */
public record StoredJob(
        long number,
        String id,
        String analysis,
        String model,
        State state,
        int attempts,
        Instant submitted,
        @Nullable Instant finished,
        @Nullable String problem) {
    /** Where a job stands. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        /** The name in the store and in JSON. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isFinal() {
            return this != QUEUED && this != RUNNING;
        }
    }

    /** This job as those who follow it see it once it has been deleted. */
    public StoredJob cancelled() {
        return new StoredJob(number, id, analysis, model, State.CANCELLED, attempts, submitted, Instant.now(), null);
    }

    StoredJob failed(String why) {
        return new StoredJob(number, id, analysis, model, State.FAILED, attempts, submitted, Instant.now(), why);
    }
}
