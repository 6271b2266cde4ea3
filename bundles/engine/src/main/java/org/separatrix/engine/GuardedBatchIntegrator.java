package org.separatrix.engine;

import java.util.Optional;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.batch.BatchSystem;

/** A batch integrator whose faults name it. It counts as used once it has taken a system. */
record GuardedBatchIntegrator(Offer<BatchIntegrator> offer, Runnable used) implements BatchIntegrator {
    static final String KIND = Kinds.name(BatchIntegrator.class);

    @Override
    public String id() {
        return offer.id();
    }

    @Override
    public String title() {
        return offer.service().title();
    }

    @Override
    public Optional<Prepared> prepare(BatchSystem system) {
        return Faults.guard(KIND, offer, () -> offer.service().prepare(system).map(this::guarded));
    }

    private Prepared guarded(Prepared prepared) {
        used.run();
        return (problems, monitor) -> Faults.guard(KIND, offer, () -> {
            prepared.solve(problems, monitor);
            return problems;
        });
    }
}
