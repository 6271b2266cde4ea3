package org.separatrix.integrator.hipparchus.internal;

import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;

/** An integrator of Hipparchus as a service. Those hold state, so each problem gets new ones. */
abstract class HipparchusIntegrator implements SteppingIntegrator {
    private final String id;
    private final String title;
    final Factory factory;

    /** Makes a new integrator with these bounds on its step and these tolerances by state. */
    interface Factory {
        AdaptiveStepsizeIntegrator create(double shortest, double longest, double[] absolute, double[] relative);
    }

    HipparchusIntegrator(String id, String title, Factory factory) {
        this.id = id;
        this.title = title;
        this.factory = factory;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Ending integrate(InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        Integration integration = new Integration(this, problem, observer, monitor);
        Ending ending = integration.run();
        observer.report(integration.statistics());
        return ending;
    }

    @Override
    public Stepper start(InitialValueProblem problem) {
        return new BufferedStepper(this, problem);
    }
}
