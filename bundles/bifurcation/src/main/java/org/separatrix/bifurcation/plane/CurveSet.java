package org.separatrix.bifurcation.plane;

import java.util.List;
import java.util.stream.Stream;

/** Curves in a box of parameters, the special points on them, and what their search left open. */
public record CurveSet(List<BifurcationCurve> curves, List<SpecialPoint> points, List<UnresolvedPlace> doubts) {
    /** Nothing. */
    public static final CurveSet EMPTY = new CurveSet(List.of(), List.of(), List.of());

    /** Copies the lists. */
    public CurveSet {
        curves = List.copyOf(curves);
        points = List.copyOf(points);
        doubts = List.copyOf(doubts);
    }

    /** This set followed by another. */
    public CurveSet plus(CurveSet other) {
        return new CurveSet(
                Stream.concat(curves.stream(), other.curves.stream()).toList(),
                Stream.concat(points.stream(), other.points.stream()).toList(),
                Stream.concat(doubts.stream(), other.doubts.stream()).toList());
    }

    /** The curves of one kind. */
    public List<BifurcationCurve> curves(CurveKind kind) {
        return curves.stream().filter(curve -> curve.kind() == kind).toList();
    }

    /** The points of one kind. */
    public List<SpecialPoint> points(SpecialPoint.Kind kind) {
        return points.stream().filter(point -> point.kind() == kind).toList();
    }
}
