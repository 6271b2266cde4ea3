package org.separatrix.engine;

import java.util.Optional;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.batch.BatchSystem;

/** A batch integrator whose faults name it. It counts as used once it has taken a system. */
record GuardedBatchIntegrator(Offer<BatchIntegrator> offer, RecordingSolvers run) implements BatchIntegrator, Guarded {
    @Override
    public Optional<Prepared> prepare(BatchSystem system) {
        return offer.call(service -> service.prepare(system)).map(this::guarded);
    }

    private Prepared guarded(Prepared prepared) {
        run.note(offer);
        return (problems, monitor) -> offer.call(service -> {
            prepared.solve(problems, monitor);
            return problems;
        });
    }
}
