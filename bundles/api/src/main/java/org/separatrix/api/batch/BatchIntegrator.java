package org.separatrix.api.batch;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.integration.Integrator;

/**
 * The service that follows many trajectories of one system faster than an integrator can one by one.
 *
 * <p>It stands in for the {@link Integrator} of the same id, in {@code sweep} and {@code basins}: a bundle offers both, and
 * the user picks them with {@code --solver}. That integrator follows whatever this one declines or leaves, so a batch
 * integrator need only do the easy cases, and must leave any that it cannot solve to the tolerances.
 */
@ConsumerType
public interface BatchIntegrator extends Plugin {
    /** Makes a system ready, as by compiling it, or declines it with an empty answer. */
    Optional<Prepared> prepare(BatchSystem system);

    /** A system made ready. It is called from many threads at once, each with problems of its own. */
    @ConsumerType
    interface Prepared {
        /**
         * Calls {@link BatchProblem#solved} for the problems that it can follow to their last time, and leaves the others,
         * such as those that are stiff or blow up. Neither an answer, to its last bit, nor the choice to leave a problem may
         * depend on what else is in the list, or sweeps would depend on threads and shards.
         *
         * @param problems at least one. They differ only in their parameters, their starts and what follows from those;
         *     they share the times, the longest step, the budget, and one relative tolerance for all states
         * @param monitor to be asked often whether the work is cancelled
         */
        void solve(List<? extends BatchProblem> problems, Monitor monitor);
    }
}
