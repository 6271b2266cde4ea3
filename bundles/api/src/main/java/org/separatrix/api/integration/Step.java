package org.separatrix.api.integration;

import org.osgi.annotation.versioning.ConsumerType;

/** One accepted step, with the solution across it. */
@ConsumerType
public interface Step {
    /** The time at which the step begins. */
    double from();

    /** The time at which it ends. */
    double until();

    /** Writes the solution at a time within the step into {@code state}. */
    void interpolate(double time, double[] state);

    /**
     * A copy of a step with so many states, which stays valid for ever and is safe for threads. It holds the solution at
     * eight Chebyshev points, and so reproduces an interpolant of degree 7 or less to rounding, and both ends exactly.
     */
    static Step copyOf(Step step, int dimension) {
        return new ChebyshevStep(step, dimension);
    }
}
