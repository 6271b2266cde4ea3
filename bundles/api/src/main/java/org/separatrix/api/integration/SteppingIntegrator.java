package org.separatrix.api.integration;

import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.api.Monitor;

/**
 * An integrator that also hands out its steps on demand. Portraits, basins, diagrams and atlases take no other, since they
 * follow several orbits side by side. Register it as an {@link Integrator}; {@link #start} is all that it must write.
 */
@ConsumerType
public interface SteppingIntegrator extends Integrator {
    /**
     * Begins a problem, and takes no step yet. The problem's last time may be infinite: the caller then stops asking for
     * steps when it has seen enough. One analysis may start millions of short problems.
     */
    Stepper start(InitialValueProblem problem);

    /** Takes the steps of a new {@link Stepper}, and at the end reports its statistics to the observer. */
    @Override
    default Ending integrate(InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        Stepper stepper = start(problem);
        boolean wanted = true;
        monitor.checkCancelled();
        while (wanted && stepper.advance()) {
            wanted = observer.accept(stepper);
            monitor.checkCancelled();
        }
        observer.report(stepper.statistics());
        return wanted ? stepper.ending() : new Ending(Ending.Reason.STOPPED, stepper.until());
    }
}
