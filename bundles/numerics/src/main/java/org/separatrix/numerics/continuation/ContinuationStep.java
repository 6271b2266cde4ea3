package org.separatrix.numerics.continuation;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One step along a curve, between two solutions of the same equations. Its points are named by the fraction of the
 * chord at which a plane across the chord cuts it.
 */
public record ContinuationStep(CurvePoint from, CurvePoint to, double tolerance) {
    /** A zero is located to this weighted length, which is near rounding. */
    private static final double SHARPNESS = 1e-13;

    /** False position takes about ten steps; this ends it on a function that jumps. */
    private static final int BUDGET = 60;

    /** Two solutions this close in their weighted positions are one. */
    private static final double SAME = 1e-6;

    /** Beyond the angle with this cosine between tangent and chord, a cubic would be a worse guess than the chord. */
    private static final double LEAST_COSINE = 0.5;

    /** What Newton's method leaves is less than this share of its last step, so a zero is located that finely. */
    private static final double LEFT_OVER = 1e-3;

    /** False position can creep, so every so many steps one halves the bracket. */
    private static final int HALVING_PERIOD = 6;

    /** An Anderson-Björck factor below this would lose the old end; the Illinois rule's half takes its place. */
    private static final double LEAST_SHRINK = 0.01;

    /** An arc stays within this many chords of the middle of its chord: a half, and room for its bend. */
    private static final double REACH = 0.75;

    /** Solutions of noisy equations are one within so many tolerances. */
    private static final double SAME_TOLERANCES = 100;

    /** A point of an arc, with the fraction at which it lies. */
    public record Place(double fraction, CurvePoint point) {}

    /** The weighted length of the chord. */
    public double length() {
        return Vectors.distance(from.u(), to.u(), from.weights());
    }

    /** The same arc, travelled the other way. */
    public ContinuationStep reversed() {
        return new ContinuationStep(to.reversed(), from.reversed(), tolerance);
    }

    /** The point at a fraction from 0 to 1, or null if Newton's method fails, as it may at a branch point. */
    public @Nullable CurvePoint at(double fraction) {
        if (fraction <= 0 || fraction >= 1) {
            return fraction <= 0 ? from : to;
        }
        double[] chord = Vectors.along(to.u(), -1, from.u());
        double[] guess = Vectors.along(from.u(), fraction, chord);
        double rest = 1 - fraction;
        guess = Vectors.along(guess, fraction * rest * rest, bend(from, chord));
        guess = Vectors.along(guess, -fraction * fraction * rest, bend(to, chord));
        return Corrector.correct(new Heading(from.curve(), guess, chord), from.weights(), tolerance);
    }

    /** How the tangent at an end leaves the chord: the terms of Hermite's cubic. */
    private double[] bend(CurvePoint end, double[] chord) {
        double[] weights = from.weights();
        double along = Vectors.dot(end.tangent(), chord, weights);
        double square = Vectors.dot(chord, chord, weights);
        boolean smooth = along > LEAST_COSINE * Math.sqrt(square);
        return smooth
                ? Vectors.along(Vectors.times(square / along, end.tangent()), -1, chord)
                : new double[chord.length];
    }

    /** The zero of a function whose signs differ at the ends. If they do not, the end where it is smaller. */
    public Place zero(ToDoubleFunction<CurvePoint> test) {
        return zero(test, new Place(0, from), new Place(1, to));
    }

    /** The zero between two places, by the Anderson-Björck rule of false position. */
    public Place zero(ToDoubleFunction<CurvePoint> test, Place first, Place second) {
        Place old = first;
        Place latest = second;
        double atOld = test.applyAsDouble(old.point());
        double atLatest = test.applyAsDouble(latest.point());
        Place best = Math.abs(atOld) < Math.abs(atLatest) ? old : latest;
        double least = Math.min(Math.abs(atOld), Math.abs(atLatest));
        double resolution = Math.max(SHARPNESS, tolerance * LEFT_OVER) / length();
        for (int i = 0; i < BUDGET && Math.signum(atOld) * Math.signum(atLatest) < 0; i++) {
            double gap = old.fraction() - latest.fraction();
            double move = (i + 1) % HALVING_PERIOD == 0 ? gap / 2 : gap * atLatest / (atLatest - atOld);
            CurvePoint point = Math.abs(move) < resolution ? null : at(latest.fraction() + move);
            double value = point == null ? Double.NaN : test.applyAsDouble(point);
            if (point == null || Double.isNaN(value)) {
                break;
            }
            if (Math.signum(value) == Math.signum(atLatest)) {
                double shrink = 1 - value / atLatest;
                atOld *= shrink > LEAST_SHRINK ? shrink : 0.5;
            } else {
                old = latest;
                atOld = atLatest;
            }
            latest = new Place(latest.fraction() + move, point);
            atLatest = value;
            if (Math.abs(value) <= least) {
                least = Math.abs(value);
                best = latest;
            }
        }
        return best;
    }

    /** The place where the arc passes through a {@linkplain ImplicitCurve#position position}, or null if it does not. */
    public @Nullable Place passing(double[] position) {
        double[] start = from.position();
        double[] weights = from.curve().positionWeights(from.u());
        double[] chord = Vectors.along(to.position(), -1, start);
        double length = Vectors.norm(chord, weights);
        double[] middle = Vectors.along(start, 0.5, chord);
        if (!(Vectors.distance(position, middle, weights) <= REACH * length + SAME)) {
            return null;
        }
        Place place = zero(point -> Vectors.dot(Vectors.along(point.position(), -1, position), chord, weights));
        double miss = Vectors.distance(place.point().position(), position, weights);
        return miss <= Math.max(SAME, SAME_TOLERANCES * tolerance) ? place : null;
    }
}
