package org.separatrix.engine;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;

/** A plug-in's integrator, whose faults name it. */
class GuardedIntegrator implements Integrator {
    private final Offer<Integrator> offer;

    private GuardedIntegrator(Offer<Integrator> offer) {
        this.offer = offer;
    }

    /** It can step if the plug-in's can. */
    static Integrator of(Offer<Integrator> offer) {
        return offer.service() instanceof SteppingIntegrator service
                ? new Stepping(offer, service)
                : new GuardedIntegrator(offer);
    }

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
        return guard(() -> offer.service().integrate(problem, observer, monitor));
    }

    <T> T guard(Supplier<T> call) {
        return Faults.guard("integrator", offer, () -> Objects.requireNonNull(call.get(), "it returned null"));
    }

    private static final class Stepping extends GuardedIntegrator implements SteppingIntegrator {
        private final SteppingIntegrator service;

        Stepping(Offer<Integrator> offer, SteppingIntegrator service) {
            super(offer);
            this.service = service;
        }

        @Override
        public Stepper start(InitialValueProblem problem) {
            return new GuardedStepper(this, guard(() -> service.start(problem)));
        }
    }

    private record GuardedStep(GuardedIntegrator owner, Step step) implements Step {
        @Override
        public double from() {
            return owner.guard(step::from);
        }

        @Override
        public double until() {
            return owner.guard(step::until);
        }

        @Override
        public void interpolate(double time, double[] state) {
            owner.guard(() -> {
                step.interpolate(time, state);
                return state;
            });
        }
    }

    private record GuardedStepper(GuardedIntegrator owner, Stepper stepper) implements Stepper {
        @Override
        public boolean advance() {
            return owner.guard(stepper::advance);
        }

        @Override
        public Ending ending() {
            return owner.guard(stepper::ending);
        }

        @Override
        public double[] state() {
            return owner.guard(stepper::state);
        }

        @Override
        public double[] rate() {
            return owner.guard(stepper::rate);
        }

        @Override
        public Step keep() {
            return new GuardedStep(owner, owner.guard(stepper::keep));
        }

        @Override
        public Map<String, Long> statistics() {
            return owner.guard(stepper::statistics);
        }

        @Override
        public double from() {
            return owner.guard(stepper::from);
        }

        @Override
        public double until() {
            return owner.guard(stepper::until);
        }

        @Override
        public void interpolate(double time, double[] state) {
            new GuardedStep(owner, stepper).interpolate(time, state);
        }
    }
}
