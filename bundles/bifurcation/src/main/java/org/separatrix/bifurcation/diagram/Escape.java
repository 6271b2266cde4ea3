package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;

/**
 * The value at which an equilibrium reaches infinity, from the law p = p* + c·|x|^(-a) fitted to its far end. The error
 * is the change from the fit to the stretch before, at most the whole distance that is extrapolated, plus the
 * tolerance of the last point.
 */
final class Escape {
    /** With a smaller exponent a, the branch may as well be growing exponentially with the parameter. */
    private static final double SLOWEST = 0.1;

    /** A law is fitted to a growth by this factor: enough to show its exponent, and still far out all along. */
    private static final double STRETCH = 30;

    /** A drift below this share of the scale is the rounding of the tangent, to which no law can be fitted. */
    private static final double SETTLED = 1e-11;

    /** A fitted exponent is inexact, so a limit may pass an end of the range by this share of the extrapolation. */
    private static final double OVERSHOOT = 0.01;

    /** It may also pass it by this share of the scale, which is ten tolerances of the corrector. */
    private static final double ON_END = 1e-9;

    /** A state that tends to a limit of its own grows by less than this factor over the stretch. */
    private static final double GROWING = 1.1;

    private Escape() {}

    static Optional<Bifurcation> of(EquilibriumCurve curve, Trace trace) {
        ParameterLine line = curve.line();
        List<CurvePoint> points = trace.points();
        int last = points.size() - 1;
        int earlier = nearer(curve, points, last);
        double[] state = curve.state(trace.last().u());
        int leading = 0;
        for (int k = 0; k < curve.subspace().dimension(); k++) {
            int i = curve.subspace().state(k);
            leading = line.space().magnitude(i, state[i]) == line.space().magnitude(state) ? k : leading;
        }
        double reached = curve.value(trace.last().u());
        double drift = drift(trace.last(), leading);
        boolean settled = Math.abs(drift) < SETTLED * line.scale(reached);
        double remaining = settled ? 0 : remaining(points.get(earlier), trace.last(), leading);
        double limit = reached + remaining;
        double slack = Math.abs(settled ? drift : OVERSHOOT * remaining) + ON_END * line.scale(limit);
        if (!(line.margin(limit) * line.scale(limit) >= -slack)) {
            return Optional.empty();
        }
        double former = curve.value(points.get(earlier).u())
                + remaining(points.get(nearer(curve, points, earlier)), points.get(earlier), leading);
        double change = Double.isNaN(former) ? Math.abs(remaining) : Math.abs(limit - former);
        double value = line.space().rounded(line.index(), Math.max(line.min(), Math.min(line.max(), limit)));
        double error = Math.min(change, Math.abs(remaining))
                + Corrector.TOLERANCE * line.scale(reached)
                + Math.abs(value - limit);
        double[] before = curve.state(points.get(earlier).u());
        for (int i = 0; i < state.length; i++) {
            boolean grows = Math.abs(state[i]) > Math.max(line.space().size(i), GROWING * Math.abs(before[i]));
            state[i] = grows ? state[i] * Double.POSITIVE_INFINITY : state[i];
        }
        return Optional.of(new Bifurcation(CurveKind.ESCAPE, value, List.of(state), error, Optional.empty()));
    }

    /** Where the stretch of a fit begins that ends at a point. */
    private static int nearer(EquilibriumCurve curve, List<CurvePoint> points, int end) {
        IntToDoubleFunction magnitude =
                k -> curve.line().space().magnitude(curve.state(points.get(k).u()));
        int index = end;
        while (index > 0 && magnitude.applyAsDouble(index) > magnitude.applyAsDouble(end) / STRETCH) {
            index--;
        }
        return index;
    }

    /** p* - p at the end of a stretch, by the law fitted to it; NaN if it has no limit. */
    private static double remaining(CurvePoint from, CurvePoint to, int coordinate) {
        double drift = drift(to, coordinate);
        double exponent =
                Math.log(drift(from, coordinate) / drift) / Math.log(to.u()[coordinate] / from.u()[coordinate]);
        return exponent > SLOWEST ? drift / exponent : Double.NaN;
    }

    /** dp / d ln |x|. */
    private static double drift(CurvePoint point, int coordinate) {
        return point.tangent()[point.u().length - 1] / point.tangent()[coordinate] * point.u()[coordinate];
    }
}
