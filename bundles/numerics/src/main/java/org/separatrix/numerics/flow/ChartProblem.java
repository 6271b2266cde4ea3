package org.separatrix.numerics.flow;

import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.VectorField;

/** A stretch of a {@link PiecewiseRun} as it is posed to an integrator, in the coordinates of a chart. */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record ChartProblem(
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
