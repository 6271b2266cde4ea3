package org.separatrix.numerics.periodic;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.ImplicitCurve;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;

/**
 * The cycles in two parameters on which a condition τ is zero, such as a curve of folds. The cycles form a surface, so
 * τ is differentiated in three directions only: the two along it, and that of Newton's step towards it.
 *
 * @param problem the equations of the cycles, with two free parameters
 * @param condition τ, which must be smooth also a little way off the surface
 */
public record CycleConditionCurve(Collocation problem, ToDoubleFunction<PeriodicOrbit> condition)
        implements ImplicitCurve {

    /** A curve near a cycle, in its first two parameters. */
    public static CycleConditionCurve near(PeriodicOrbit orbit, ToDoubleFunction<PeriodicOrbit> condition) {
        return new CycleConditionCurve(orbit.problem().withFree(2), condition);
    }

    @SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
    private record Solutions(double[] correction, double[] tangent) implements Linearization {
        @Override
        public double[][] kernel(int count) {
            return new double[][] {tangent};
        }
    }

    @Override
    public @Nullable Linearization linearize(double[] u) {
        Linearization surface = problem.linearize(u);
        if (surface == null) {
            return null;
        }
        double[] weights = weights(u);
        double value = condition.applyAsDouble(problem.orbit(u, surface));
        double[][] plane = surface.kernel(2);
        double[] first = Vectors.unit(plane[0], weights);
        double[] second = Vectors.unit(Vectors.along(plane[1], -Vectors.dot(plane[1], first, weights), first), weights);
        double[] correction = surface.correction();
        correction = Vectors.along(correction, -Vectors.dot(correction, first, weights), first);
        correction = Vectors.along(correction, -Vectors.dot(correction, second, weights), second);
        double length = Vectors.norm(correction, weights);
        double a = slope(u, first, value);
        double b = slope(u, second, value);
        double remaining = value + (length > 0 ? length * slope(u, Vectors.times(1 / length, correction), value) : 0);
        double[] gradient = Vectors.along(Vectors.times(a, first), b, second);
        double factor = -remaining / (a * a + b * b);
        return Double.isFinite(factor)
                ? new Solutions(
                        Vectors.along(correction, factor, gradient), Vectors.along(Vectors.times(b, first), -a, second))
                : null;
    }

    private double slope(double[] u, double[] direction, double value) {
        PeriodicOrbit moved = problem.orbit(Vectors.along(u, Collocation.DIFFERENCE, direction), null);
        return (condition.applyAsDouble(moved) - value) / Collocation.DIFFERENCE;
    }

    @Override
    public double[] weights(double[] u) {
        return problem.weights(u);
    }

    @Override
    public double[] position(double[] u) {
        return problem.position(u);
    }

    @Override
    public double[] positionWeights(double[] u) {
        return problem.positionWeights(u);
    }

    @Override
    public double slack() {
        return problem.slack();
    }

    @Override
    public double longestStep(double[] u, double[] tangent) {
        return problem.longestStep(u, tangent);
    }

    @Override
    public boolean isFaithfulAt(double[] u) {
        return problem.isFaithfulAt(u);
    }

    @Override
    public Heading recenter(double[] u, double[] tangent) {
        Heading heading = problem.recenter(u, tangent);
        return new Heading(
                new CycleConditionCurve((Collocation) heading.curve(), condition), heading.u(), heading.direction());
    }
}
