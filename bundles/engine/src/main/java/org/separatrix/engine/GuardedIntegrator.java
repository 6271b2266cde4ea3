package org.separatrix.engine;

import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.StepObserver;

/** A plug-in's integrator, whose faults name it. */
record GuardedIntegrator(Offer<Integrator> offer) implements Integrator {
    @Override
    public String id() {
        return offer.id();
    }

    @Override
    public String title() {
        return offer.service().title();
    }

    @Override
    public Ending integrate(InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        return Faults.guard("integrator", offer, () -> offer.service().integrate(problem, observer, monitor));
    }
}
