package org.separatrix.numerics.continuation;

/** The solutions d of F(u) + F'(u) d = 0 at one point u. */
public interface Linearization {
    /** One solution, which vanishes with F(u). */
    double[] correction();

    /** The {@code count} directions on which F' is smallest. On a curve the first is its tangent. */
    double[][] kernel(int count);

    /** About the smallest singular value of the scaled F': near 0 where the equations depend on one another. */
    default double regularity() {
        return 1;
    }

    /** The same, in a form that is cheap to keep for every point of a long trace. */
    default Linearization light(ImplicitCurve curve, double[] u) {
        return this;
    }

    /** The sign of the determinant of F' with the tangent as its last row, or 0 if that is not tracked. */
    default int orientation() {
        return 0;
    }
}
