package org.separatrix.integrator.stiff.internal;

import java.util.Arrays;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.VectorField;

/** Where an integration stands: what the schemes read, and the place for the step that they propose. */
final class Position {
    /** A state or a rate below this many tolerances says nothing of the time scale. */
    private static final double NEGLIGIBLE = 1e-5;

    /** The trial step is then a guess; the estimate that follows corrects it. */
    private static final double BLIND_TRIAL = 1e-6;

    /** A trial step changes the state by this part, and the first step aims at this part of the tolerance. */
    private static final double CAUTION = 0.01;

    /** A second derivative that was measured over a trial step is trusted for so many of them. */
    private static final double MOST_TRIALS = 100;

    // A first step is no shorter than these, so that it moves the time and can still be cut a few times.
    private static final double SHORTEST_FIRST = 1e-100;
    private static final double SHORTEST_FIRST_IN_ULPS = 100;

    private final VectorField field;
    final int dimension;
    private final double[] relative;
    private final double[] absolute;

    double time;
    double[] state;
    double[] rate;

    /** During an attempt the proposed end; once the step is accepted, its beginning. */
    double[] otherState;

    double[] otherRate;

    long evaluations;
    long jacobians;

    Position(InitialValueProblem problem) {
        field = problem.field();
        time = problem.from();
        state = problem.start();
        dimension = state.length;
        relative = new double[dimension];
        absolute = new double[dimension];
        Arrays.setAll(relative, problem::relativeTolerance);
        Arrays.setAll(absolute, problem::absoluteTolerance);
        rate = new double[dimension];
        otherState = state.clone();
        otherRate = new double[dimension];
        evaluate(time, state, rate);
    }

    void evaluate(double t, double[] y, double[] out) {
        evaluations++;
        field.evaluate(t, y, out);
    }

    /** Writes the Jacobian matrix at the present state. */
    void jacobian(double[][] out) {
        jacobians++;
        field.jacobian(time, state, out);
    }

    /** The error allowed in a state that moves from its present value to another. */
    double tolerance(int i, double other) {
        double here = Math.abs(state[i]);
        double there = Math.abs(other);
        return absolute[i] + relative[i] * (there > here ? there : here) + Double.MIN_NORMAL;
    }

    /** The largest entry of a vector, in units of the tolerance; NaN if one is. */
    double norm(double[] vector, double[] other) {
        double largest = 0;
        for (int i = 0; i < dimension; i++) {
            largest = Math.max(largest, Math.abs(vector[i]) / tolerance(i, other[i]));
        }
        return largest;
    }

    void moveTo(double end) {
        double[] oldState = state;
        double[] oldRate = rate;
        state = otherState;
        rate = otherRate;
        otherState = oldState;
        otherRate = oldRate;
        time = end;
    }

    /** Hairer's estimate of a first step, from the sizes of the state and of its first two derivatives. */
    double firstStep(double direction, double longest, int order) {
        double size = norm(state, state);
        double speed = norm(rate, state);
        double trial =
                Math.min(longest, size < NEGLIGIBLE || speed < NEGLIGIBLE ? BLIND_TRIAL : CAUTION * size / speed);
        double[] ahead = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            ahead[i] = state[i] + direction * trial * rate[i];
        }
        evaluate(time + direction * trial, ahead, otherRate);
        for (int i = 0; i < dimension; i++) {
            ahead[i] = (otherRate[i] - rate[i]) / trial;
        }
        double change = Math.max(speed, norm(ahead, state));
        double step = Math.min(MOST_TRIALS * trial, Math.pow(CAUTION / change, 1.0 / order));
        return Math.max(step > 0 ? step : trial, SHORTEST_FIRST + SHORTEST_FIRST_IN_ULPS * Math.ulp(time));
    }
}
