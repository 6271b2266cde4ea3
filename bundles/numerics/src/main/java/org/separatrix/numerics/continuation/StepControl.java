package org.separatrix.numerics.continuation;

/**
 * How finely a curve is followed. Lengths are in the curve's weighted norm.
 *
 * @param longest the longest step
 * @param turn the largest angle between the tangents at the ends of a step, in radians
 * @param chord how far a chord may lie from the curve
 * @param tolerance the last step of Newton's method
 * @param budget the most steps in one direction
 */
public record StepControl(double longest, double turn, double chord, double tolerance, int budget) {
    /** Fine enough for a drawing, when the weights are one over the sides of its box. */
    public static final StepControl DEFAULT = new StepControl(0.04, 0.15, 3e-4, Corrector.TOLERANCE, 5000);

    /** A copy for equations that are known only to this accuracy. */
    public StepControl withTolerance(double value) {
        return new StepControl(longest, turn, chord, value, budget);
    }
}
