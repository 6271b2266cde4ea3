package org.separatrix.integrator.batch.internal;

import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.ensemble.Batch;
import org.separatrix.ensemble.Ensemble;
import org.separatrix.ensemble.Span;
import org.separatrix.numerics.field.CompiledSystem;

/** Solves a batch in the lanes, with a scalar integrator that gives up at once. */
final class LanesAlone implements Integrator {
    static void solve(CompiledSystem system, Batch batch, Span span) {
        new Ensemble(system, new LanesAlone(), new LaneIntegrator()).solve(batch, span, Monitor.NONE);
    }

    /** Whether the lanes left a trajectory to the scalar integrator. */
    static boolean isLeft(Batch batch, int index) {
        return Double.isNaN(batch.summary(index)[0]);
    }

    @Override
    public String id() {
        return "none";
    }

    @Override
    public String title() {
        return "Takes no step";
    }

    @Override
    public Ending integrate(InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        return new Ending(Ending.Reason.OUT_OF_BUDGET, problem.from());
    }
}
