package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Vectors;

/** Where a curve of loops ends: at a Bogdanov-Takens point, on a fold, on another curve or on the edge of the box. */
final class LoopEnds {
    /** An end this near to a curve, a point or the edge of the box lies on it: two widths of a drawn line. */
    static final double TOUCHING = 2e-3;

    /** This near to where a saddle folds, orbits creep, and the tangent leads the rest of the way. */
    private static final double LAST_STRETCH = 1e-3;

    /** A curve may stall a few steps before that, and is led on from as far as this. */
    private static final double STALLED_STRETCH = 3 * LAST_STRETCH;

    /** This near to a Bogdanov-Takens point the loop is so thin that its gap is lost to rounding; a chord leads on. */
    private static final double TINY_LOOP = 4e-3;

    /** It is so only if it also reaches less far than this from its saddle, in the chart. */
    private static final double TINY_SIZE = 0.06;

    /** A curve that was stopped there, or at the fold beside the point, is led to the point from as far as this. */
    private static final double STOPPED_SHORT = 2 * TINY_LOOP;

    /** In a small box or a slow system, the gap may be lost as far away as this. */
    private static final double SHRUNK = 0.03;

    /** The edge of the box is located to about the corrector's tolerance, so a point this near lies on it. */
    private static final double ON_EDGE = 1e-7;

    /** A special point that has been to the unit square and back is within this of itself. */
    private static final double ROUNDING = 1e-9;

    private final ParameterBox box;
    private final CurveSet known;
    private final List<BifurcationCurve> curves;
    private final List<UnresolvedPlace> unresolved = new ArrayList<>();

    /** Among what is known, and the curves of loops in a list that may still grow. */
    LoopEnds(ParameterBox box, CurveSet known, List<BifurcationCurve> curves) {
        this.box = box;
        this.known = known;
        this.curves = curves;
    }

    /** The ends that have no reason. */
    List<UnresolvedPlace> unresolved() {
        return unresolved;
    }

    private static double remaining(CurvePoint point) {
        return ConnectionCurve.at(point).remaining(point.u(), point.tangent());
    }

    /** The parameters of a point: those of a special point, or a side of the box, where it is one up to rounding. */
    double[] exactly(EquilibriumManifold manifold, double[] u) {
        double[] snapped = u.clone();
        for (int i = 2; i < 4; i++) {
            snapped[i] = u[i] < ON_EDGE ? 0 : u[i] > 1 - ON_EDGE ? 1 : u[i];
        }
        double[] at = manifold.parameters(snapped);
        return known.points().stream()
                .map(SpecialPoint::parameters)
                .filter(point -> box.distance(point, at) < ROUNDING)
                .findFirst()
                .orElse(at);
    }

    /** The Bogdanov-Takens point to which a loop shrinks within a distance ahead, if there is one. */
    private Optional<double[]> takens(CurvePoint near, double distance) {
        return known.points(SpecialPoint.Kind.BOGDANOV_TAKENS).stream()
                .filter(point ->
                        point.state().size() == 2 && ConnectionCurve.at(near).shrinksTo(point.location()))
                .map(point -> ConnectionCurve.at(near).manifold().point(point.location(), point.parameters()))
                .filter(u -> Vectors.distance(u, near.u(), near.weights()) < distance)
                .filter(u -> Vectors.dot(Vectors.along(u, -1, near.u()), near.tangent(), near.weights()) > 0)
                .findFirst();
    }

    /** Whether a point lies on the edge of the box or on another curve. */
    boolean touches(CurvePoint point) {
        double[] at = ConnectionCurve.at(point).manifold().parameters(point.u());
        return EquilibriumManifold.margin(point.u()) < TOUCHING
                || Stream.concat(known.curves().stream(), curves.stream())
                        .anyMatch(curve -> curve.distance(at, box) < TOUCHING);
    }

    boolean isLast(ContinuationStep arc) {
        return remaining(arc.to()) < LAST_STRETCH || isTiny(arc.to());
    }

    boolean isTiny(CurvePoint point) {
        return ConnectionCurve.at(point).size() < TINY_SIZE
                && takens(point, TINY_LOOP).isPresent();
    }

    /** The true end of a curve whose trace stopped short of it. An end without a reason is unresolved. */
    Optional<double[]> beyond(CurvePoint last, Trace.End end) {
        if (end == Trace.End.EDGE || end == Trace.End.CLOSED) {
            return Optional.empty();
        }
        EquilibriumManifold manifold = ConnectionCurve.at(last).manifold();
        Optional<double[]> takens = takens(last, end == Trace.End.STOPPED ? STOPPED_SHORT : SHRUNK);
        double remaining = remaining(last);
        if (takens.isPresent() || remaining < STALLED_STRETCH) {
            return takens.or(() -> {
                        double[] guess = Vectors.along(last.u(), remaining, last.tangent());
                        return manifold.ontoFold(guess)
                                .filter(u -> Vectors.distance(u, guess, last.weights()) < remaining)
                                .or(() -> Optional.of(guess));
                    })
                    .filter(u -> EquilibriumManifold.margin(u) >= 0);
        }
        double[] at = manifold.parameters(last.u());
        if (!touches(last)) {
            String kind = ConnectionCurve.at(last).kind().id();
            unresolved.add(new UnresolvedPlace(
                    at[0], at[1], "A curve of " + kind + " loops could not be followed any further."));
        }
        return Optional.empty();
    }
}
