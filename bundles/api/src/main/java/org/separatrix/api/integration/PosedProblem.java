package org.separatrix.api.integration;

/** What the factories of {@link InitialValueProblem} make. */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record PosedProblem(
        VectorField field,
        double[] first,
        double from,
        double until,
        double[] relative,
        double[] absolute,
        double longestStep)
        implements InitialValueProblem {
    PosedProblem {
        int n = field.dimension();
        if (first.length != n || relative.length != n || absolute.length != n) {
            throw new IllegalArgumentException(
                    "the start and the tolerances need a value for each of " + n + " states");
        } else if (!Double.isFinite(from) || Double.isNaN(until)) {
            throw new IllegalArgumentException("a problem cannot run from " + from + " to " + until);
        } else if (!(longestStep > 0)) {
            throw new IllegalArgumentException("the longest step must be positive, not " + longestStep);
        }
        for (int i = 0; i < n; i++) {
            if (!(relative[i] >= 0 && absolute[i] >= 0)) {
                throw new IllegalArgumentException("a tolerance of state " + i + " is negative or NaN");
            }
        }
    }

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
