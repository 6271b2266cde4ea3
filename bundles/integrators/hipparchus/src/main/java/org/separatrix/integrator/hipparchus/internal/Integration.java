package org.separatrix.integrator.hipparchus.internal;

import java.util.Map;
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
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.stepping.StallDiagnosis;
import org.separatrix.toolbox.stepping.TangentStep;

/**
 * One problem in the hands of Hipparchus, which gives up when a trial step leaves the domain of the field. It is then
 * started again from the last accepted step, with a shorter one.
 */
final class Integration implements OrdinaryDifferentialEquation, ODEStepHandler {
    /** In a shorter step the stages would fall on the same time. */
    private static final double SHORTEST_IN_ULPS = 8;

    /** After a trial step has left the domain, the next is this much shorter than the stage that left it. */
    private static final double RETREAT = 4;

    /** Hipparchus needs a finite span, so an endless problem ends here. */
    private static final double LAST_TIME = 1e300;

    /** The budget of one integration: some minutes for a small model. */
    private static final long MOST_STEPS = 200_000_000;

    /** Hipparchus refuses a span of less than 1000 units in the last place; one Euler step crosses it. */
    private static final double SHORTEST_SPAN_IN_ULPS = 2000;

    private final HipparchusIntegrator method;
    private final InitialValueProblem problem;
    private final StepObserver observer;
    private final Monitor monitor;
    private final StallDiagnosis diagnosis;
    private final double until;
    private double time;
    private double[] state;
    private double reach;
    private double lastLength = Double.NaN;
    private long steps;
    private long evaluations;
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
        until = Math.max(-LAST_TIME, Math.min(LAST_TIME, problem.until()));
        state = problem.start();
        diagnosis = new StallDiagnosis(state.length);
    }

    /** Integrates until the observer or the problem ends it. After the observer has, another call goes on from there. */
    Ending run() {
        if (ending != null && ending.reason() == Ending.Reason.STOPPED) {
            ending = null;
        }
        double first = lastLength;
        while (ending == null && time != until) {
            double before = time;
            try {
                proceed(first);
            } catch (Leave | MathRuntimeException interrupted) {
                first = (time == before && first < reach ? first : reach) / RETREAT;
                if (ending == null && !(first > shortest())) {
                    ending = new Ending(diagnosis.verdict(), time);
                }
            }
        }
        return ending != null ? ending : new Ending(Ending.Reason.TIME, time);
    }

    /** Hipparchus does not tell of its rejections. */
    Map<String, Long> statistics() {
        return Map.of("steps", steps, "evaluations", evaluations);
    }

    private double shortest() {
        return Math.max(SHORTEST_IN_ULPS * Math.ulp(time), Double.MIN_NORMAL);
    }

    private void proceed(double first) {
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
        AdaptiveStepsizeIntegrator integrator = method.factory.create(shortest(), longest, absolute, relative);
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
        evaluations++;
        problem.field().evaluate(t, y, rate);
        reach = Math.abs(t - time);
        if (!Dense.isFinite(rate) || !Dense.isFinite(y)) {
            throw new Leave();
        }
        return rate;
    }

    @Override
    public void handleStep(ODEStateInterpolator interpolator) {
        Step step = new DenseStep(interpolator);
        if (step.until() != until && Math.abs(step.until() - time) < shortest()) {
            ending = new Ending(diagnosis.verdict(), time);
            throw new Leave();
        }
        accept(step);
    }

    private void accept(Step step) {
        lastLength = Math.abs(step.until() - time);
        time = step.until();
        state = new double[state.length];
        step.interpolate(time, state);
        diagnosis.see(step);
        boolean wanted = observer.accept(step);
        if (++steps >= MOST_STEPS || !wanted) {
            ending = new Ending(steps >= MOST_STEPS ? Ending.Reason.OUT_OF_BUDGET : Ending.Reason.STOPPED, time);
            throw new Leave();
        }
    }

    /** The interpolators of Hipparchus are immutable, so such a step stays valid. */
    private record DenseStep(ODEStateInterpolator interpolator) implements Step {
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
