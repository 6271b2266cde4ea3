package org.separatrix.numerics.continuation;

import org.jspecify.annotations.Nullable;

/** The solutions of F(u) = 0, where there is one unknown more than there are equations. Immutable. */
public interface ImplicitCurve {
    /** Branches that miss each other by this weighted length are less than a pixel apart in a diagram. */
    double CROSSING = 1e-4;

    /** The solutions of F(u) + F'(u) d = 0, or null where F is not defined. */
    @Nullable
    Linearization linearize(double[] u);

    /** One over the natural size of each unknown near u. Lengths and angles are measured after multiplying by these. */
    double[] weights(double[] u);

    /** Coordinates that tell points of the curve apart and do not depend on how it is discretised. */
    default double[] position(double[] u) {
        return u;
    }

    /** One over the natural size of each coordinate of {@link #position}. */
    default double[] positionWeights(double[] u) {
        return weights(u);
    }

    /**
     * How many times further the tangent may turn in a step than the position's does. A front that moves through a
     * profile turns the tangent all the time, although nothing happens to the curve.
     */
    default double slack() {
        return 1;
    }

    /**
     * The longest step across which the orientation may flip. It flips at a branch point, and also in a jump across a
     * near miss, so branches that miss each other by less than this are taken to cross.
     */
    default double crossing() {
        return CROSSING;
    }

    /** A bound on the step from u, for a curve that knows of a singular point nearby. */
    default double longestStep(double[] u, double[] tangent) {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether these equations still describe the true curve well at u, the end of a step. */
    default boolean isFaithfulAt(double[] u) {
        return true;
    }

    /** The same curve, point and direction in the equations that are best for the next step, such as on a new mesh. */
    default Heading recenter(double[] u, double[] tangent) {
        return new Heading(this, u, tangent);
    }
}
