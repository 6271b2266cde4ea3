package org.separatrix.integrator.stiff.internal;

import org.osgi.service.component.annotations.Component;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;

/** The default integrator, which notices stiffness. */
@Component(service = Integrator.class)
public final class AutoIntegrator implements SteppingIntegrator {
    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String title() {
        return "Dormand-Prince 8(5,3), changing to Radau IIA wherever the problem is stiff";
    }

    @Override
    public Stepper start(InitialValueProblem problem) {
        return new SwitchingStepper(problem, true);
    }
}
