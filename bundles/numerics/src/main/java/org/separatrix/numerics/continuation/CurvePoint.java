package org.separatrix.numerics.continuation;

/**
 * A point on a curve.
 *
 * @param curve the equations that it solves
 * @param u its coordinates
 * @param tangent the direction of travel, of weighted length 1
 * @param weights the weights of the norm here
 * @param linearization the last one that Newton's method took
 * @param orientation changes sign from one side of a simple branch point to the other; 0 if not tracked
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record CurvePoint(
        ImplicitCurve curve,
        double[] u,
        double[] tangent,
        double[] weights,
        Linearization linearization,
        int orientation) {
    /** The same point, facing the other way. */
    public CurvePoint reversed() {
        return new CurvePoint(curve, u, Vectors.times(-1, tangent), weights, linearization, -orientation);
    }

    /** The same point with a {@linkplain Linearization#light light} linearisation. */
    public CurvePoint light() {
        Linearization light = linearization.light(curve, u);
        return light == linearization ? this : new CurvePoint(curve, u, tangent, weights, light, orientation);
    }

    /** The share of one unknown in the direction of travel, from -1 to 1. */
    public double slope(int index) {
        return tangent[index] * weights[index];
    }

    /** See {@link ImplicitCurve#position}. */
    public double[] position() {
        return curve.position(u);
    }
}
