package org.separatrix.bifurcation.plane;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.model.Expr;

/**
 * An arc of a bifurcation curve, as a polyline whose chords stay within {@link ParameterBox#CHORD} of it.
 *
 * <p>An arc ends on the edge of the box, at a {@link SpecialPoint} (with that point's very coordinates), on another
 * curve, or where it began.
 *
 * @param kind what happens on it
 * @param points the points {p, q} in order, each on the true curve
 * @param states for each point, the equilibrium concerned (the saddle of a loop), in the states left by conservation
 *     laws; an empty array where there is none, or an empty list if there is none anywhere
 * @param equation an irreducible polynomial in the two parameters that is zero on the arc, where one is known
 * @param cycles on a fold of cycles in the plane, the double cycle at each computed point
 */
public record BifurcationCurve(
        CurveKind kind,
        List<double[]> points,
        List<double[]> states,
        Optional<Expr> equation,
        List<CriticalCycle> cycles) {

    /** The point may lie on a chord itself, so the errors of two chords add up. */
    private static final double PASSING = 2 * ParameterBox.CHORD;

    /** An arc that carries no cycles. */
    public BifurcationCurve(CurveKind kind, List<double[]> points, List<double[]> states, Optional<Expr> equation) {
        this(kind, points, states, equation, List.of());
    }

    /** Copies the lists. */
    public BifurcationCurve {
        points = List.copyOf(points);
        states = List.copyOf(states);
        cycles = List.copyOf(cycles);
        if (points.size() < 2 || !states.isEmpty() && states.size() != points.size()) {
            throw new IllegalArgumentException("a curve needs two points, and a state for all or none of them");
        }
    }

    /** Whether the curve passes within the error of its chords of a point {p, q}. */
    public boolean passes(double[] point, ParameterBox box) {
        return passes(points, point, box);
    }

    /** Whether a polyline passes within the error of its chords of a point. */
    public static boolean passes(List<double[]> line, double[] point, ParameterBox box) {
        return line.size() > 1 && Polylines.distance(box, line, point) < PASSING;
    }

    /** The distance from a point {p, q}, in the unit square. */
    public double distance(double[] point, ParameterBox box) {
        return Polylines.distance(box, points, point);
    }

    /** An arc found numerically. */
    public static BifurcationCurve of(CurveKind kind, List<double[]> points, List<double[]> states) {
        return new BifurcationCurve(kind, points, states, Optional.empty());
    }
}
