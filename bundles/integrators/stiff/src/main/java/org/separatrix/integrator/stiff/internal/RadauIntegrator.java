package org.separatrix.integrator.stiff.internal;

import org.osgi.service.component.annotations.Component;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;

/** The integrator that is implicit throughout. */
@Component(service = Integrator.class)
public final class RadauIntegrator implements SteppingIntegrator {
    @Override
    public String id() {
        return "radau";
    }

    @Override
    public String title() {
        return "Radau IIA of order 5 with exact Jacobians, for stiff problems";
    }

    @Override
    public Stepper start(InitialValueProblem problem) {
        return new SwitchingStepper(problem, false);
    }
}
