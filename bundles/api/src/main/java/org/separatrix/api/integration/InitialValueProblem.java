package org.separatrix.api.integration;

import java.util.Arrays;
import org.osgi.annotation.versioning.ProviderType;

/** A vector field, a start, a span of time and the accuracy wanted. */
@ProviderType
public interface InitialValueProblem {
    /**
     * A problem with the same tolerances for every state, and no limit on the step.
     *
     * @throws IllegalArgumentException as the other factory does
     */
    static InitialValueProblem of(
            VectorField field, double[] start, double from, double until, double relative, double absolute) {
        double[] relatives = new double[start.length];
        double[] absolutes = new double[start.length];
        Arrays.fill(relatives, relative);
        Arrays.fill(absolutes, absolute);
        return of(field, start, from, until, relatives, absolutes, Double.POSITIVE_INFINITY);
    }

    /**
     * A problem with tolerances by state. The arrays are copied.
     *
     * @param until the last time, which may be infinite for {@link SteppingIntegrator#start}
     * @throws IllegalArgumentException if an array's length is not the field's dimension, a tolerance is negative or NaN, the
     *     first time is not finite, the last is NaN, or the longest step is not positive
     */
    static InitialValueProblem of(
            VectorField field,
            double[] start,
            double from,
            double until,
            double[] relative,
            double[] absolute,
            double longestStep) {
        return new PosedProblem(field, start.clone(), from, until, relative.clone(), absolute.clone(), longestStep);
    }

    /** The right-hand side. */
    VectorField field();

    /** The state at {@link #from}, as a new array. */
    double[] start();

    /** The first time. */
    double from();

    /** The last time; before the first, to go backwards. */
    double until();

    /** The error allowed in a step for one state, as a fraction of that state. */
    double relativeTolerance(int state);

    /** The error allowed in a step for one state, on top of the relative one. */
    double absoluteTolerance(int state);

    /** The length that no step may exceed; infinite if any will do. */
    double longestStep();
}
