package org.separatrix.numerics.continuation;

import org.jspecify.annotations.Nullable;

/**
 * Keller's pseudo-arclength method, one step at a time: from u with tangent t, solve F(v) = 0, ⟨t, v - u⟩ = s. A step
 * is taken back if the curve turns too much within it, or if it may have jumped to a neighbouring curve.
 */
public final class PseudoArclength {
    /** Below this, in tolerances, a step no longer tells the curve from the noise of its equations. */
    private static final double SHORTEST = 10;

    /** A turn that persists in a step of so many tolerances is a corner of the curve, as min and abs make. */
    private static final double CORNER = 1e3;

    private static final double NUDGE = 1e-3;

    private static final int REFITS = 5;

    private final StepControl control;
    private CurvePoint point;
    private double length;

    /** Starts at a point, in the direction of its tangent. */
    public PseudoArclength(CurvePoint start, StepControl control) {
        this.control = control;
        point = start;
        length = control.longest() / 8;
    }

    /** The next step, or null if none succeeds, however short. */
    public @Nullable ContinuationStep next() {
        CurvePoint from = recentered();
        length = Math.min(length, from.curve().longestStep(from.u(), from.tangent()));
        for (; length >= SHORTEST * control.tolerance(); length *= 0.4) {
            double[] guess = Vectors.along(from.u(), length, from.tangent());
            Heading heading = new Heading(from.curve(), guess, from.tangent());
            CurvePoint to = Corrector.correct(heading, from.weights(), control.tolerance());
            if (to == null || !from.curve().isFaithfulAt(to.u())) {
                continue;
            }
            double drift = Vectors.distance(guess, to.u(), from.weights()) / length;
            double[] tangent = Vectors.unit(to.tangent(), from.weights());
            double turn = Math.max(2 * drift, Vectors.distance(from.tangent(), tangent, from.weights()));
            double bend = from.curve().slack() == 1 ? turn : 2 * miss(from, to) / length;
            double strain = Math.max(
                    Math.max(turn / from.curve().slack(), bend) / control.turn(),
                    Math.sqrt(bend * length / (8 * control.chord())));
            boolean flipped = from.orientation() * to.orientation() < 0
                    && length > from.curve().crossing();
            boolean corner = length < CORNER * control.tolerance() && drift < 100;
            if (strain <= 1 && !flipped || corner) {
                length = Math.min(control.longest(), length * (strain > 1 ? 2 : Math.min(2, 0.75 / strain)));
                point = to;
                return new ContinuationStep(from, to, control.tolerance());
            }
        }
        return null;
    }

    /** How far the position at the end of a step lies from the straight line that it set out on. */
    private double miss(CurvePoint from, CurvePoint to) {
        double[] start = from.position();
        double[] nudged = from.curve().position(Vectors.along(from.u(), NUDGE * length, from.tangent()));
        double[] straight = Vectors.along(start, 1 / NUDGE, Vectors.along(nudged, -1, start));
        return Vectors.distance(straight, to.position(), from.curve().positionWeights(from.u()));
    }

    /** The point in the equations that suit it best. A new mesh may miss a corner, and is then fitted again. */
    private CurvePoint recentered() {
        CurvePoint moved = point;
        for (int round = 0; round < REFITS; round++) {
            Heading heading = moved.curve().recenter(moved.u(), moved.tangent());
            if (heading.curve() == moved.curve()) {
                return moved;
            }
            moved = Corrector.correct(heading, heading.curve().weights(heading.u()), control.tolerance());
            if (moved == null) {
                return point;
            }
            if (moved.curve().isFaithfulAt(moved.u())) {
                return moved;
            }
        }
        return point;
    }
}
