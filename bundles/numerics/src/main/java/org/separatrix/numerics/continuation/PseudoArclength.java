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

    /** The share of a step over which the direction of the position is taken by a difference. */
    private static final double NUDGE = 1e-3;

    /** Each new mesh costs a correction; after so many the old equations are kept. */
    private static final int REFITS = 5;

    /** The first step is this share of the longest, as nothing is yet known of the curve. */
    private static final double FIRST = 0.125;

    /** A step that is taken back is tried again at this share of its length. */
    private static final double RETRY = 0.4;

    /** The next step aims at this share of the allowed strain, so that few are taken back. */
    private static final double AIM = 0.75;

    /** A step is at most so many times as long as the one before. */
    private static final double GROWTH = 2;

    /** A correction of more than so many steps has not turned a corner, but left the curve. */
    private static final double MOST_DRIFT = 100;

    private final StepControl control;
    private CurvePoint point;
    private double length;

    /** Starts at a point, in the direction of its tangent. */
    public PseudoArclength(CurvePoint start, StepControl control) {
        this.control = control;
        point = start;
        length = FIRST * control.longest();
    }

    /** The next step, or null if none succeeds, however short. */
    public @Nullable ContinuationStep next() {
        CurvePoint from = recentered();
        length = Math.min(length, from.curve().longestStep(from.u(), from.tangent()));
        for (; length >= SHORTEST * control.tolerance(); length *= RETRY) {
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
            boolean corner = length < CORNER * control.tolerance() && drift < MOST_DRIFT;
            if (strain <= 1 && !flipped || corner) {
                length = Math.min(control.longest(), length * (strain > 1 ? GROWTH : Math.min(GROWTH, AIM / strain)));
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
