package org.separatrix.integrator.batch.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.batch.BatchSystem;
import org.separatrix.toolbox.lanes.LaneRates;

/** Follows each trajectory in one lane of the vector unit, with its own adaptive step. */
@Component(service = BatchIntegrator.class)
public final class LaneIntegrator implements BatchIntegrator {
    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String title() {
        return "Dormand-Prince 8(5,3) on many trajectories at once, in vector instructions";
    }

    @Override
    public Optional<Prepared> prepare(BatchSystem system) {
        return LaneRates.of(system)
                .map(rates -> (problems, monitor) -> new LaneSchedule(system, rates, problems).run(monitor));
    }
}
