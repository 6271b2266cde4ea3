package org.separatrix.numerics;

import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.VectorField;

/** A stretch of a {@link Passage} as it is posed to an integrator, in the coordinates of a chart. */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record Problem(
        VectorField field,
        double[] first,
        double from,
        double until,
        double[] relative,
        double[] absolute,
        double longestStep)
        implements InitialValueProblem {
    @Override
    public double[] start() {
        return first.clone();
    }

    @Override
    public double relativeTolerance(int state) {
        return relative[state];
    }

    @Override
    public double absoluteTolerance(int state) {
        return absolute[state];
    }
}
