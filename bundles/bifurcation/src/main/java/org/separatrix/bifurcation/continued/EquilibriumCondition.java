package org.separatrix.bifurcation.continued;

import org.separatrix.numerics.continuation.Corrector;

/** The one equation g(x, p) = 0 that makes an equilibrium special. Each kind of curve of equilibria has one. Immutable. */
interface EquilibriumCondition {
    /** g, which is smooth and changes its sign on the curve. It is differentiated numerically. */
    double value(double[] x, double[] p);

    /** The same condition, for use near another point of its curve. */
    default EquilibriumCondition moved(double[] x, double[] p) {
        return this;
    }

    /** Positive while a zero of g is still of this kind, and about 1 where the curve starts. */
    default double margin(double[] x, double[] p) {
        return 1;
    }

    /** Whether g depends on the Jacobian matrix, which jumps at a kink, so that the curve ends there. */
    default boolean endsAtKinks() {
        return false;
    }

    /** The size of the last Newton step at a point of the curve. */
    default double tolerance() {
        return Corrector.TOLERANCE;
    }
}
