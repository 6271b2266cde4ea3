package org.separatrix.integrator.hipparchus.internal;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.ode.sampling.ODEStepHandler;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.stepping.Method;
import org.separatrix.numerics.stepping.StallDiagnosis;
import org.separatrix.numerics.stepping.TangentStep;

/**
 * One problem in the hands of Hipparchus, which gives up when a trial step leaves the domain of the field. It is then
 * started again from the last accepted step, with a shorter one.
 */
final class Integration implements OrdinaryDifferentialEquation, ODEStepHandler {
    private static final double SHORTEST_IN_ULPS = 8;

    /** Hipparchus refuses a span of less than 1000 units in the last place; one Euler step crosses it. */
    private static final double SHORTEST_SPAN_IN_ULPS = 2000;

    private final HipparchusIntegrator method;
    private final InitialValueProblem problem;
    private final StepObserver observer;
    private final Monitor monitor;
    private final StallDiagnosis singularity;
    private double time;
    private double[] state;
    private double reach;
    private long steps;
    private @Nullable Ending ending;

    /** Leaves Hipparchus's loop, which has no other way out between events. */
    private static final class Leave extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Leave() {
            super(null, null, false, false);
        }
    }

    Integration(HipparchusIntegrator method, InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        this.method = method;
        this.problem = problem;
        this.observer = observer;
        this.monitor = monitor;
        time = problem.from();
        state = problem.start();
        singularity = new StallDiagnosis(state.length);
    }

    Ending run() {
        double first = Double.NaN;
        while (ending == null && time != problem.until()) {
            double before = time;
            try {
                proceed(first);
            } catch (Leave | MathRuntimeException interrupted) {
                first = (time == before && first < reach ? first : reach) / 4;
                if (ending == null && !(first > shortest())) {
                    ending = new Ending(singularity.verdict(), time);
                }
            }
        }
        return ending != null ? ending : new Ending(Ending.Reason.TIME, time);
    }

    private double shortest() {
        return Math.max(SHORTEST_IN_ULPS * Math.ulp(time), Double.MIN_NORMAL);
    }

    private void proceed(double first) {
        double until = problem.until();
        if (Math.abs(until - time) < SHORTEST_SPAN_IN_ULPS * Math.ulp(time)) {
            accept(new TangentStep(time, until, state, computeDerivatives(time, state)));
            return;
        }
        double[] absolute = new double[state.length];
        double[] relative = new double[state.length];
        for (int i = 0; i < state.length; i++) {
            absolute[i] = Math.max(problem.absoluteTolerance(i), Double.MIN_NORMAL);
            relative[i] = problem.relativeTolerance(i);
        }
        double longest = Math.min(problem.longestStep(), Math.abs(until - time));
        AdaptiveStepsizeIntegrator integrator = method.create(shortest(), longest, absolute, relative);
        if (first > 0) {
            integrator.setInitialStepSize(Math.min(first, longest));
        }
        integrator.addStepHandler(this);
        integrator.integrate(this, new ODEState(time, state), until);
    }

    @Override
    public int getDimension() {
        return state.length;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
        monitor.checkCancelled();
        double[] rate = new double[y.length];
        problem.field().evaluate(t, y, rate);
        reach = Math.abs(t - time);
        if (!LinearAlgebra.isFinite(rate) || !LinearAlgebra.isFinite(y)) {
            throw new Leave();
        }
        return rate;
    }

    @Override
    public void handleStep(ODEStateInterpolator interpolator) {
        Step step = new Dense(interpolator);
        if (step.until() != problem.until() && Math.abs(step.until() - time) < shortest()) {
            ending = new Ending(singularity.verdict(), time);
            throw new Leave();
        }
        accept(step);
    }

    private void accept(Step step) {
        time = step.until();
        state = new double[state.length];
        step.interpolate(time, state);
        singularity.see(step);
        boolean wanted = observer.accept(step);
        if (!wanted || ++steps >= Method.MOST_STEPS) {
            ending = new Ending(wanted ? Ending.Reason.OUT_OF_BUDGET : Ending.Reason.STOPPED, time);
            throw new Leave();
        }
    }

    private record Dense(ODEStateInterpolator interpolator) implements Step {
        @Override
        public double from() {
            return interpolator.getPreviousState().getTime();
        }

        @Override
        public double until() {
            return interpolator.getCurrentState().getTime();
        }

        @Override
        public void interpolate(double time, double[] state) {
            ODEState found = time == until() ? interpolator.getCurrentState() : interpolator.getInterpolatedState(time);
            System.arraycopy(found.getPrimaryState(), 0, state, 0, found.getPrimaryStateDimension());
        }
    }
}
