package org.separatrix.api.local;

/** How well the point of a {@link NormalFormProblem} is known, and so how its coefficients are to be computed. */
public enum Precision {
    /**
     * The point was located numerically, and is taken to be critical although rounding has moved it off. Answer in
     * floating point and quickly: a curve asks thousands of times. The problem's free symbols are the parameters that
     * were located with the point.
     */
    LOCATED,

    /** The point is critical, and floating point with error bounds will do. The caller may ask again, exactly. */
    ENCLOSED,

    /** The point is critical, and the answer is to be as exact as its coordinates allow, even if that is slow. */
    EXACT;

    /** The relative error of a {@link #LOCATED} point and its parameters: what Newton's method leaves, with a margin. */
    public static final double LOCATION_ERROR = 1e-12;
}
