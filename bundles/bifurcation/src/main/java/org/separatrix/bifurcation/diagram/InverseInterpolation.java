package org.separatrix.bifurcation.diagram;

/**
 * The parameter at which a test is zero, from Lagrange's polynomial that gives the parameter by the value of the test.
 *
 * @param error how far the value moves if the first or the last sample is left out. That is the error of one degree
 *     less, so it exceeds the true one where the polynomials converge
 */
record InverseInterpolation(double value, double error) {
    /** A polynomial that leaves its chord by more than this share of the scale does not describe the test. */
    private static final double STRAY = 1e-3;

    /** The samples themselves solve the equations of a mesh, whose parameters are good to this share of the scale. */
    private static final double MESH = 1e-9;

    /**
     * Interpolates samples between two of which the test changes sign. Where that cannot be trusted, all that is known
     * is that the zero lies in their step, whose reach is then the error.
     *
     * @param before the first of the two
     * @param located a value in that step at which the test is nearly zero
     */
    static InverseInterpolation of(double[] values, double[] tests, int before, double located, double scale) {
        int n = values.length;
        double value = zero(values, tests, 0, n);
        boolean trusted = Math.abs(value - zero(values, tests, before, before + 2)) < STRAY * scale;
        value = trusted ? value : located;
        double error = trusted && n > 2
                ? farther(value, zero(values, tests, 1, n), zero(values, tests, 0, n - 1))
                : farther(value, values[before], values[before + 1]);
        return new InverseInterpolation(value, Math.max(error, MESH * scale));
    }

    private static double farther(double value, double first, double second) {
        return Math.max(Math.abs(value - first), Math.abs(value - second));
    }

    private static double zero(double[] values, double[] tests, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double term = values[i];
            for (int j = from; j < to; j++) {
                term *= i == j ? 1 : tests[j] / (tests[j] - tests[i]);
            }
            sum += term;
        }
        return sum;
    }
}
