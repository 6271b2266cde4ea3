package org.separatrix.numerics.periodic;

/**
 * Polynomials of degree 6 on [0, 1], given by their values at 0 and at the six Gauss-Legendre points. Collocation
 * there has order 12 at the ends of the interval, and never turns decay into growth.
 */
final class Gauss {
    static final int DEGREE = 6;
    static final int NODES = DEGREE + 1;

    static final double[] NODE = {
        0,
        (1 - 0.9324695142031520278) / 2,
        (1 - 0.6612093864662645137) / 2,
        (1 - 0.2386191860831969086) / 2,
        (1 + 0.2386191860831969086) / 2,
        (1 + 0.6612093864662645137) / 2,
        (1 + 0.9324695142031520278) / 2
    };

    /** The weights of quadrature, in which the node 0 takes no part. */
    static final double[] WEIGHT = {
        0,
        0.1713244923791703450 / 2,
        0.3607615730481386076 / 2,
        0.4679139345726910474 / 2,
        0.4679139345726910474 / 2,
        0.3607615730481386076 / 2,
        0.1713244923791703450 / 2
    };

    /** The leading coefficient of each node's Lagrange polynomial. */
    static final double[] LEADING = leading();

    /** The value at 1 of each node's Lagrange polynomial. */
    static final double[] END = basis(1);

    /** {@code SLOPE[k][l]}: the derivative at node k of the Lagrange polynomial of node l. */
    static final double[][] SLOPE = slopes();

    /** The derivative at 1 of each node's Lagrange polynomial. */
    static final double[] END_SLOPE = derivative(END);

    private Gauss() {}

    private static double[] leading() {
        double[] leading = new double[NODES];
        for (int k = 0; k < NODES; k++) {
            leading[k] = 1;
            for (int l = 0; l < NODES; l++) {
                leading[k] /= l == k ? 1 : NODE[k] - NODE[l];
            }
        }
        return leading;
    }

    /** The value at s of each node's Lagrange polynomial. */
    static double[] basis(double s) {
        double[] basis = new double[NODES];
        double before = 1;
        for (int k = 0; k < NODES; k++) {
            basis[k] = LEADING[k] * before;
            before *= s - NODE[k];
        }
        double after = 1;
        for (int k = DEGREE; k >= 0; k--) {
            basis[k] *= after;
            after *= s - NODE[k];
        }
        return basis;
    }

    /** The derivatives of the Lagrange polynomials at the place where they have these values. */
    static double[] derivative(double[] basis) {
        double[] derivative = new double[NODES];
        for (int l = 0; l < NODES; l++) {
            for (int k = 0; k < NODES; k++) {
                derivative[l] += basis[k] * SLOPE[k][l];
            }
        }
        return derivative;
    }

    private static double[][] slopes() {
        double[][] slopes = new double[NODES][NODES];
        for (int k = 0; k < NODES; k++) {
            for (int l = 0; l < NODES; l++) {
                if (l != k) {
                    slopes[k][l] = LEADING[l] / LEADING[k] / (NODE[k] - NODE[l]);
                    slopes[k][k] -= slopes[k][l];
                }
            }
        }
        return slopes;
    }
}
