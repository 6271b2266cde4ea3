package org.separatrix.numerics.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.field.StateSizes;
import org.separatrix.numerics.roots.Roots;

/**
 * The trajectories of a system at given parameter values, by any integrator. A factored or rare population is followed as its
 * logarithm, and callers see states, never the chart. Other populations that the equations keep non-negative never
 * come out negative. No step crosses a jump of the field. Immutable, and safe for threads.
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
public record Flow(
        CompiledSystem system, double[] parameters, Integrator integrator, Accuracy accuracy, InvariantPlanes planes) {
    /** The relative tolerance unless another is given. */
    public static final double RELATIVE_TOLERANCE = 1e-9;

    /** The absolute tolerance unless another is given, as a part of each state's {@linkplain StateSizes size}. */
    public static final double ABSOLUTE_TOLERANCE = 1e-12;

    /** A forced system takes at least so many steps, since a quiet start says nothing of what time will bring. */
    public static final int LEAST_FORCED_STEPS = 100;

    /** The budget unless another is given: some seconds for a small model. */
    private static final long STEPS = 20_000_000;

    /** The errors allowed in a step, its greatest length, and the budget of steps. */
    public record Accuracy(double relative, double absolute, double longestStep, long steps) {}

    /** The flow at these values of the free parameters. */
    public static Flow of(CompiledSystem system, double[] parameters, Integrator integrator) {
        var accuracy = new Accuracy(RELATIVE_TOLERANCE, Double.NaN, Double.POSITIVE_INFINITY, STEPS);
        return new Flow(system, parameters.clone(), integrator, accuracy, InvariantPlanes.NONE);
    }

    /**
     * A copy with other errors allowed in a step. The absolute one is in the states' own units, or NaN for a part of each
     * state's size. It takes no digits from a population that stays positive.
     */
    public Flow withTolerances(double relative, double absolute) {
        return with(new Accuracy(relative, absolute, accuracy.longestStep(), accuracy.steps()));
    }

    /** A copy that takes no step longer than this. */
    public Flow withLongestStep(double step) {
        return with(new Accuracy(accuracy.relative(), accuracy.absolute(), step, accuracy.steps()));
    }

    /** A copy whose trajectories end {@code OUT_OF_BUDGET} after so many steps. */
    public Flow withBudget(long steps) {
        return with(new Accuracy(accuracy.relative(), accuracy.absolute(), accuracy.longestStep(), steps));
    }

    private Flow with(Accuracy other) {
        return new Flow(system, parameters, integrator, other, planes);
    }

    /** A copy whose trajectories stay on those of these planes on which they start. */
    public Flow keepingTo(InvariantPlanes invariant) {
        return new Flow(system, parameters, integrator, accuracy, invariant);
    }

    /** The values of the free parameters. */
    @Override
    public double[] parameters() {
        return parameters.clone();
    }

    /** The rates at the start of a trajectory. One that is 0/0 where populations are zero has its limit, if any. */
    public double[] ratesAtStart(double[] start) {
        double[] rates = new double[start.length];
        Positivity.of(system, parameters, start, 1)
                .around(system.field(parameters), Chart.of(system, i -> false))
                .evaluate(0, start, rates);
        return rates;
    }

    /**
     * Follows a trajectory, forwards or backwards, and shows each step to the observer. The state at the end of a step
     * costs less than one inside it. The observer gets the statistics of each smooth piece.
     */
    public Ending run(double[] start, double from, double until, StepObserver observer, Monitor monitor) {
        return follow(start, from, until, observer::accept, observer, monitor);
    }

    private Ending follow(
            double[] start,
            double from,
            double until,
            Predicate<PiecewiseRun.View> observer,
            StepObserver reports,
            Monitor monitor) {
        Coordinates at = Coordinates.sparing(this, start, from, until);
        PiecewiseRun run = new PiecewiseRun(system, parameters, at, from, until, accuracy.longestStep());
        if (!planes.isEmpty()) {
            run.keepTo(planes.keeper(system, parameters, start, from, accuracy.relative()));
        }
        StepObserver seen = new StepObserver() {
            @Override
            public boolean accept(Step step) {
                return show(run.accept(step), run, observer);
            }

            @Override
            public void report(Map<String, Long> statistics) {
                reports.report(statistics);
            }
        };
        while (!run.isOver()) {
            Reason reason = integrator.integrate(run.pose(), seen, monitor).reason();
            // An integrator that stops unasked has given up.
            boolean asked = reason == Reason.STOPPED && run.isInterrupted();
            PiecewiseRun.View across =
                    asked ? null : run.afterProblem(reason == Reason.STOPPED ? Reason.STALLED : reason);
            if (across != null) {
                show(across, run, observer);
            }
        }
        return run.ending();
    }

    /** Returns whether the integrator should go on. */
    private boolean show(PiecewiseRun.View step, PiecewiseRun run, Predicate<PiecewiseRun.View> observer) {
        if (!observer.test(step)) {
            run.end(Reason.STOPPED);
        } else if (run.steps() >= accuracy.steps() && !run.isOver()) {
            run.end(Reason.OUT_OF_BUDGET);
        }
        return !run.isInterrupted();
    }

    /** A whole trajectory, kept so that it can be read at any time. */
    public Trajectory trajectory(double[] start, double from, double until, Monitor monitor) {
        return trajectory(start, from, until, step -> true, monitor);
    }

    /** A trajectory up to the end of the step at which the observer stops it. */
    public Trajectory trajectory(double[] start, double from, double until, StepObserver observer, Monitor monitor) {
        List<Step> pieces = new ArrayList<>();
        Predicate<PiecewiseRun.View> recording = step -> {
            pieces.add(Trajectory.kept(step, start.length));
            return observer.accept(step);
        };
        return new Trajectory(start.clone(), from, pieces, follow(start, from, until, recording, observer, monitor));
    }

    /** The time within a step at which a function of the state is zero, given that its sign differs at the ends. */
    public double crossing(Step step, ToDoubleFunction<double[]> function) {
        double[] x = new double[system.dimension()];
        return Roots.between(step.from(), step.until(), time -> {
            step.interpolate(time, x);
            return function.applyAsDouble(x);
        });
    }
}
