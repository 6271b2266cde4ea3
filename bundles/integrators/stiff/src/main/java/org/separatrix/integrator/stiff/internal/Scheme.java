package org.separatrix.integrator.stiff.internal;

/** A one-step method with an estimate of its error, working on a {@link Position}. */
interface Scheme {
    /** Tries a step of signed length h. If it is accurate enough, its end is left in the position's other arrays. */
    boolean attempt(double h);

    /** The length to try next, as a multiple of the last one tried. */
    double growth();

    /** The last accepted step's length times the fastest rate of the problem. */
    double stiffness();

    /** The solution at a fraction of the last accepted step, after the position has moved to its end. */
    void interpolate(double fraction, double[] state);
}
