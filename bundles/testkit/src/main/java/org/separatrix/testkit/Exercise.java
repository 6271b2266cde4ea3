package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.VectorField;

/** An initial value problem for the integrator contracts, with one tolerance for everything. */
record Exercise(Rates rates, double[] first, double from, double until, double tolerance, double longestStep)
        implements InitialValueProblem, VectorField {
    static final double TOLERANCE = 1e-8;

    /** Errors add up over the steps, and an interpolant may be of lower order than its method. */
    static final double ALLOWED = 1000 * TOLERANCE;

    /** Far more steps than any exercise needs. */
    static final int MOST_STEPS = 1_000_000;

    /** Its solution is {@link #circle}. */
    static final Rates ROTATION = (t, y) -> new double[] {y[1], -y[0]};

    /** The length of a step is a difference of two times, and so is rounded. */
    private static final double LENGTH_ROUNDING = 1e-9;

    /** Near the cube root of the rounding, where a central difference is best. */
    private static final double DIFFERENCE = 1e-5;

    /** A right-hand side. */
    interface Rates {
        double[] at(double t, double[] y);
    }

    static double[] circle(double t) {
        return new double[] {Math.sin(t), Math.cos(t)};
    }

    static Exercise of(Rates rates, double until, double tolerance, double... start) {
        return new Exercise(rates, start, 0, until, tolerance, Double.POSITIVE_INFINITY);
    }

    /** How far an integration strayed from the solution, at the ends of its steps and inside them. */
    record Marks(double error, int steps) {}

    /** Integrates to the end, and checks that the steps cover the span without a gap. */
    Marks mark(Integrator integrator, DoubleFunction<double[]> solution) {
        double[] reached = {from};
        double[] error = {0};
        int[] steps = {0};
        double[] state = new double[first.length];
        Ending ending = integrator.integrate(
                this,
                step -> {
                    assertEquals(reached[0], step.from(), "a step begins where the last one ended");
                    double length = (step.until() - step.from()) * Math.signum(until - from);
                    assertTrue(
                            length > 0 && length <= longestStep * (1 + LENGTH_ROUNDING), "a step of length " + length);
                    for (int k = 0; k <= 4; k++) {
                        double time = k == 4 ? step.until() : step.from() + (step.until() - step.from()) * k / 4;
                        step.interpolate(time, state);
                        double[] exact = solution.apply(time);
                        for (int i = 0; i < state.length; i++) {
                            error[0] = Math.max(error[0], Math.abs(state[i] - exact[i]));
                        }
                    }
                    reached[0] = step.until();
                    return ++steps[0] < MOST_STEPS;
                },
                Monitor.NONE);
        assertEquals(new Ending(Ending.Reason.TIME, until), ending);
        assertEquals(until, reached[0], "the last step ends at the last time");
        return new Marks(error[0], steps[0]);
    }

    @Override
    public VectorField field() {
        return this;
    }

    @Override
    public double[] start() {
        return first.clone();
    }

    @Override
    public double relativeTolerance(int state) {
        return tolerance;
    }

    @Override
    public double absoluteTolerance(int state) {
        return tolerance;
    }

    @Override
    public int dimension() {
        return first.length;
    }

    @Override
    public void evaluate(double t, double[] y, double[] rate) {
        System.arraycopy(rates.at(t, y), 0, rate, 0, first.length);
    }

    /** Central differences, which are exact to rounding for the quadratic fields of the stiff exercises. */
    @Override
    public void jacobian(double t, double[] y, double[][] jacobian) {
        for (int j = 0; j < first.length; j++) {
            double[] above = y.clone();
            double[] below = y.clone();
            above[j] += DIFFERENCE * (1 + Math.abs(y[j]));
            below[j] -= DIFFERENCE * (1 + Math.abs(y[j]));
            double[] high = rates.at(t, above);
            double[] low = rates.at(t, below);
            for (int i = 0; i < first.length; i++) {
                jacobian[i][j] = (high[i] - low[i]) / (above[j] - below[j]);
            }
        }
    }
}
