package org.separatrix.bifurcation.continued;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.SmallSystem;

/** The equilibria that meet a condition. Only the condition is differentiated numerically. */
record ConditionCurve(ContinuationSpace space, InvariantSubspace face, EquilibriumCondition condition)
        implements LocalCurve {
    /** A rare population counts in so many times itself, so that the longest step leaves it a part of what it is. */
    private static final double RARE_SCALE = 20;

    /** But in no less than this share of its size, or its rounding would exceed the corrector's tolerance. */
    private static final double FINEST_SCALE = 1e-5;

    @Override
    public @Nullable DenseLinearization linearize(double[] u) {
        double[] weights = weights(u);
        SmallSystem test = v -> new double[] {condition.value(state(v), parameters(v))};
        int n = face().dimension();
        double[][] rows = Arrays.copyOf(face().jet(u, parameters(u)), n + 1);
        rows[n] = Arrays.copyOf(test.derivative(u, weights, SmallSystem.DIFFERENCE)[0], n + 3);
        rows[n][n + 2] = test.residual(u)[0];
        return DenseLinearization.of(rows, weights);
    }

    /**
     * Where hosts live far longer than an infection, an equilibrium spirals almost as soon as it has invaded. Its twin with
     * negative populations meets the same condition close by, and only the relative sizes of the rare states keep the two apart.
     */
    @Override
    public double[] weights(double[] u) {
        double[] weights = positionWeights(u);
        for (int k = 0; k < face().dimension() && condition instanceof NodeFocusCondition; k++) {
            int state = face().state(k);
            if (!space().field().isSigned(state)) {
                weights[k] =
                        Math.max(weights[k], 1 / (RARE_SCALE * Math.abs(u[k]) + FINEST_SCALE * space().size(state)));
            }
        }
        return weights;
    }

    @Override
    public Heading recenter(double[] u, double[] tangent) {
        EquilibriumCondition moved = condition.moved(state(u), parameters(u));
        return new Heading(moved == condition ? this : new ConditionCurve(space, face, moved), u, tangent);
    }
}
