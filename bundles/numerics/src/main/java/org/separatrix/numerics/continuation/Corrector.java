package org.separatrix.numerics.continuation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.roots.Newton;

/** Newton's method for F(u) = 0 and ⟨n, u - guess⟩ = 0: the point where a curve meets a plane through the guess. */
public final class Corrector implements Newton.Equations {
    /** The last Newton step, in the weighted norm; what remains after it is about its square. */
    public static final double TOLERANCE = 1e-10;

    /** Steps that stop shrinking within this many tolerances are rounding noise of an ill-conditioned system. */
    private static final double NOISE = 1e3;

    /** Quadratic convergence takes half as many steps; a shorter continuation step is cheaper than more. */
    private static final int BUDGET = 12;

    /** The first so many corrections may still be outside the region of quadratic convergence. */
    private static final int EARLY = 3;

    /** They may grow by this factor; later ones must shrink. */
    private static final double EARLY_GROWTH = 2;

    private final Heading heading;
    private final double[] weights;
    private final double noise;
    private int iteration;
    private double previous = Double.POSITIVE_INFINITY;
    private @Nullable Linearization last;
    private double[] tangent;

    private Corrector(Heading heading, double[] weights, double noise) {
        this.heading = heading;
        this.weights = weights;
        this.noise = noise;
        tangent = heading.direction();
    }

    /** The point of the curve in the plane through the heading's point and across its direction, or null. */
    public static @Nullable CurvePoint correct(Heading heading) {
        return correct(heading, heading.curve().weights(heading.u()), TOLERANCE);
    }

    /** The same, with the weights that say what "across" means, and a tolerance. */
    public static @Nullable CurvePoint correct(Heading heading, double[] weights, double tolerance) {
        Corrector corrector = new Corrector(heading, weights, NOISE * tolerance);
        Newton method = Newton.to(tolerance, BUDGET).withNoise(corrector.noise);
        return method.solve(corrector, heading.u(), Monitor.NONE)
                .root()
                .map(corrector::point)
                .orElse(null);
    }

    @Override
    public Newton.@Nullable Correction at(double[] u) {
        last = heading.curve().linearize(u);
        if (last == null) {
            return null;
        }
        tangent = last.kernel(1)[0];
        double[] change = across(last.correction(), tangent, heading.direction(), weights);
        double size = Vectors.norm(change, weights);
        boolean diverges = size > noise && size > previous * (iteration < EARLY ? EARLY_GROWTH : Newton.SLOW);
        iteration++;
        previous = size;
        return diverges ? Newton.Correction.HOPELESS : new Newton.Correction(change, size);
    }

    private CurvePoint point(double[] u) {
        Linearization linear = Objects.requireNonNull(last);
        double[] here = heading.curve().weights(u);
        int sign = Vectors.dot(heading.direction(), tangent, weights) > 0 ? 1 : -1;
        double[] forward = Vectors.times(sign / Vectors.norm(tangent, here), tangent);
        return new CurvePoint(heading.curve(), u, forward, here, linear, sign * linear.orientation());
    }

    /** A correction, moved along the tangent into the plane across a normal. */
    public static double[] across(double[] change, double[] tangent, double[] normal, double[] weights) {
        return Vectors.along(
                change, -Vectors.dot(normal, change, weights) / Vectors.dot(normal, tangent, weights), tangent);
    }

    /** The point of the curve nearest to a guess, facing either way, or null. */
    public static @Nullable CurvePoint nearest(ImplicitCurve curve, double[] guess) {
        Linearization linear = curve.linearize(guess);
        return linear == null ? null : correct(new Heading(curve, guess, linear.kernel(1)[0]));
    }
}
