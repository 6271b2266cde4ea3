package org.separatrix.integrator.hipparchus.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.VectorField;
import org.separatrix.toolbox.stepping.TangentStep;

/**
 * Steps on demand from an integrator that can only run. It runs a few steps ahead, is stopped, and later starts again with
 * the length of its last step. Each step is one that Hipparchus has accepted, so the tolerances hold as in one run.
 */
final class BufferedStepper implements Stepper {
    /** The first step of a run repeats the length of the last, so it takes two for the steps to grow. */
    private static final int FIRST_RUN = 2;

    /** Runs double up to this length, at which a restart costs little. So at most half of the steps go unused. */
    private static final int LONGEST_RUN = 32;

    private final VectorField field;
    private final Integration integration;
    private final Deque<Step> ahead = new ArrayDeque<>();
    private final double[] state;
    private final double[] rate;
    private int run = FIRST_RUN;
    private Step last;
    private Ending ending;

    BufferedStepper(HipparchusIntegrator method, InitialValueProblem problem) {
        field = problem.field();
        integration = new Integration(method, problem, this::buffer, Monitor.NONE);
        state = problem.start();
        rate = new double[state.length];
        last = new TangentStep(problem.from(), problem.from(), problem.start(), new double[state.length]);
        ending = new Ending(Ending.Reason.STOPPED, problem.from());
    }

    private boolean buffer(Step step) {
        ahead.add(step);
        return ahead.size() < run;
    }

    @Override
    public boolean advance() {
        if (ahead.isEmpty() && ending.reason() == Ending.Reason.STOPPED) {
            runAhead();
        }
        if (ahead.isEmpty()) {
            return false;
        }
        last = ahead.remove();
        last.interpolate(last.until(), state);
        return true;
    }

    /** A field in Java may refuse states that the caller will never ask for, so its failure waits until it is reached. */
    private void runAhead() {
        try {
            ending = integration.run();
            run = Math.min(2 * run, LONGEST_RUN);
        } catch (ComputationException failure) {
            if (ahead.isEmpty()) {
                throw failure;
            }
        }
    }

    @Override
    public Ending ending() {
        return ending;
    }

    @Override
    public double[] state() {
        return state;
    }

    @Override
    public double[] rate() {
        field.evaluate(last.until(), state, rate);
        return rate;
    }

    @Override
    public Step keep() {
        return last;
    }

    @Override
    public Map<String, Long> statistics() {
        return integration.statistics();
    }

    @Override
    public double from() {
        return last.from();
    }

    @Override
    public double until() {
        return last.until();
    }

    @Override
    public void interpolate(double time, double[] out) {
        last.interpolate(time, out);
    }
}
