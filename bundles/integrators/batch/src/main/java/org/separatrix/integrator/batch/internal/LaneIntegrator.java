package org.separatrix.integrator.batch.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.compile.Program;
import org.separatrix.ensemble.BatchIntegrator;
import org.separatrix.numerics.field.CompiledSystem;

/** Follows each trajectory in one lane of the vector unit, with its own adaptive step. */
@Component(service = BatchIntegrator.class)
public final class LaneIntegrator implements BatchIntegrator {
    /** The loops of a longer program would take the JIT longer to compile than they could save. */
    private static final int LONGEST_PROGRAM = 5000;

    @Override
    public Optional<Prepared> prepare(CompiledSystem system) {
        Program program = system.program(system.carefulFormulas());
        if (system.hasJumps()
                || system.landmarks().hasMovingPulses()
                || program.lines().size() > LONGEST_PROGRAM) {
            return Optional.empty();
        }
        Rates rates = Rates.of(program, system.freeNames().size());
        return Optional.of((batch, span, monitor) -> new LaneSchedule(system, rates, batch, span).run(monitor));
    }
}
