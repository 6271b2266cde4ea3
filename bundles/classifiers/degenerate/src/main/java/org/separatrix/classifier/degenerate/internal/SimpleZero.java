package org.separatrix.classifier.degenerate.internal;

import java.util.Map;
import java.util.OptionalInt;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.dynamics.local.Criticality;
import org.separatrix.dynamics.local.Germ;
import org.separatrix.dynamics.local.Unfolding;
import org.separatrix.dynamics.local.ZeroReduction;
import org.separatrix.toolbox.scalar.Scalar;

/** One zero eigenvalue: the first term w' = g wᵏ of the flow on the centre manifold decides. */
final class SimpleZero {
    /** A flow that is flat to this degree is all but surely a curve of equilibria, or not analytic. */
    static final int HIGHEST_DEGREE = 15;

    private SimpleZero() {}

    static Verdict judge(Equilibrium point, Germ germ, Criticality spectrum) {
        ZeroReduction reduction = new ZeroReduction(germ);
        return typed(point, reduction, spectrum)
                .with("centreDirection", reduction.direction().direction());
    }

    private static Verdict typed(Equilibrium point, ZeroReduction reduction, Criticality spectrum) {
        if (point.isOnContinuum()) {
            String reason = "One eigenvalue is zero, and the point lies on a curve of equilibria.";
            return new Verdict(Classification.of("degenerate-saddle-node", reason), true);
        }
        OptionalInt leading = reduction.leadingDegree(HIGHEST_DEGREE);
        if (leading.isEmpty()) {
            return Verdict.beyond("One eigenvalue is zero, and so is the flow on the centre manifold up to degree "
                    + HIGHEST_DEGREE + ".");
        }
        int degree = leading.getAsInt();
        Scalar coefficient = reduction.coefficient(degree);
        if (coefficient.mayBeZero()) {
            return Verdict.open("One eigenvalue is zero, and the term of degree " + degree
                    + " on the centre manifold is within its error of zero.");
        }
        boolean growing = coefficient.sign() == Sign.POSITIVE;
        Map<String, Unfolding> unfoldings = reduction.unfoldings(point);
        String reason = "One eigenvalue is zero, and the flow on the centre manifold starts at degree " + degree
                + (degree % 2 == 0
                        ? ": it comes in on one side and leaves on the other."
                        : growing ? " and repels." : " and attracts.")
                + Unfolding.describe(unfoldings);
        Classification found = Classification.of(type(degree, growing, spectrum), reason)
                .with("degree", degree)
                .with("coefficient", reduction.normalised(degree).value())
                .with("unfolding", Unfolding.ids(unfoldings));
        return new Verdict(
                degree % 2 == 0 ? found.with("attractingSide", growing ? -1 : 1) : found,
                !unfoldings.containsValue(Unfolding.UNDECIDED));
    }

    private static String type(int degree, boolean growing, Criticality spectrum) {
        if (degree % 2 == 0) {
            return "saddle-node";
        }
        if (growing) {
            return spectrum.stable() == 0 ? "unstable-weak-node" : "weak-saddle";
        }
        return spectrum.unstable() == 0 ? "stable-weak-node" : "weak-saddle";
    }
}
