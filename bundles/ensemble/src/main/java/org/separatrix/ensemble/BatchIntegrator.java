package org.separatrix.ensemble;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.field.CompiledSystem;

/** The service that follows many trajectories of one system faster than an integrator can one by one. */
public interface BatchIntegrator {
    /** A system made ready. Safe for threads. */
    interface Prepared {
        /**
         * Solves the trajectories that suit it, and leaves the others unsolved. Neither a summary nor the choice to
         * leave one depends on what else is in the batch.
         */
        void solve(Batch batch, Span span, Monitor monitor);
    }

    /** The system made ready, or empty if it does not suit this integrator. */
    Optional<Prepared> prepare(CompiledSystem system);
}
