package org.separatrix.engine;

import java.util.Map;
import java.util.function.Supplier;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;

/** A plug-in's integrator, whose faults name it. Its steps and its ending pass a {@link StepAudit}. */
class GuardedIntegrator implements Integrator, Guarded {
    private final Offer<Integrator> offer;

    private GuardedIntegrator(Offer<Integrator> offer) {
        this.offer = offer;
    }

    /** It can step if the plug-in's can. */
    static Integrator of(Offer<Integrator> offer) {
        return offer.service() instanceof SteppingIntegrator ? new Stepping(offer) : new GuardedIntegrator(offer);
    }

    @Override
    public Offer<Integrator> offer() {
        return offer;
    }

    @Override
    public Ending integrate(InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        StepAudit audit = new StepAudit(problem);
        StepObserver audited = new StepObserver() {
            @Override
            public boolean accept(Step step) {
                return audit.advances(step)
                        ? observer.accept(new GuardedStep(offer, step, audit))
                        : !audit.hasStalled();
            }

            @Override
            public void report(Map<String, Long> statistics) {
                observer.report(statistics);
            }
        };
        Ending ending = offer.call(service -> service.integrate(problem, audited, monitor));
        return audit.hasStalled() ? audit.stall() : offer.call(service -> audit.checked(ending));
    }

    private static final class Stepping extends GuardedIntegrator implements SteppingIntegrator {
        Stepping(Offer<Integrator> offer) {
            super(offer);
        }

        @Override
        public Stepper start(InitialValueProblem problem) {
            Stepper stepper = offer().call(service -> ((SteppingIntegrator) service).start(problem));
            return new GuardedStepper(offer(), stepper, new StepAudit(problem));
        }
    }

    private static class GuardedStep implements Step {
        final StepAudit audit;
        private final Offer<?> owner;
        private final Step step;

        GuardedStep(Offer<?> owner, Step step, StepAudit audit) {
            this.audit = audit;
            this.owner = owner;
            this.step = step;
        }

        <T> T guard(Supplier<T> call) {
            return owner.call(service -> call.get());
        }

        Step guarded(Step other) {
            return new GuardedStep(owner, other, audit);
        }

        @Override
        public double from() {
            return guard(step::from);
        }

        @Override
        public double until() {
            return guard(step::until);
        }

        @Override
        public void interpolate(double time, double[] state) {
            guard(() -> {
                step.interpolate(time, state);
                return audit.see(state, time);
            });
        }
    }

    private static final class GuardedStepper extends GuardedStep implements Stepper {
        private final Stepper stepper;

        GuardedStepper(Offer<?> owner, Stepper stepper, StepAudit audit) {
            super(owner, stepper, audit);
            this.stepper = stepper;
        }

        @Override
        public boolean advance() {
            return guard(() -> {
                while (!audit.hasStalled() && stepper.advance()) {
                    if (audit.advances(stepper)) {
                        audit.see(state(), stepper.until());
                        audit.requireNumbers();
                        return true;
                    }
                }
                return false;
            });
        }

        @Override
        public Ending ending() {
            Ending ending = audit.hasStalled() ? audit.stall() : guard(stepper::ending);
            return guard(() -> audit.checked(ending));
        }

        @Override
        public double[] state() {
            double[] state = guard(stepper::state);
            return guard(() -> audit.sized(state));
        }

        @Override
        public double[] rate() {
            double[] rate = guard(stepper::rate);
            return guard(() -> audit.sized(rate));
        }

        @Override
        public Step keep() {
            return guarded(guard(stepper::keep));
        }

        @Override
        public Map<String, Long> statistics() {
            return guard(stepper::statistics);
        }
    }
}
