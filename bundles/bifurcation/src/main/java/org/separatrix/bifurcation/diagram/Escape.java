package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.Optional;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;

/** The value at which an equilibrium reaches infinity, from the law p = p* + c·|x|^(-a) fitted to its far end. */
final class Escape {
    /** With a smaller exponent a, the branch may as well be growing exponentially with the parameter. */
    private static final double SLOWEST = 0.1;

    private Escape() {}

    static Optional<Bifurcation> of(EquilibriumCurve curve, Trace trace) {
        ParameterLine line = curve.line();
        List<CurvePoint> points = trace.points();
        CurvePoint last = trace.last();
        double[] state = curve.state(last.u());
        double magnitude = line.space().magnitude(state);
        int index = points.size() - 1;
        while (index > 0 && line.space().magnitude(curve.state(points.get(index).u())) > magnitude / 30) {
            index--;
        }
        CurvePoint earlier = points.get(index);
        double[] before = curve.state(earlier.u());
        int leading = 0;
        for (int k = 0; k < curve.face().dimension(); k++) {
            int i = curve.face().state(k);
            leading = line.space().magnitude(i, state[i]) == magnitude ? k : leading;
        }
        double drift = drift(last, leading);
        double exponent =
                Math.log(drift(earlier, leading) / drift) / Math.log(last.u()[leading] / earlier.u()[leading]);
        double value = curve.value(last.u());
        boolean settled = Math.abs(drift) < 1e-11 * line.scale(value);
        if (!settled && !(exponent > SLOWEST)) {
            return Optional.empty();
        }
        double remaining = settled ? 0 : drift / exponent;
        double error = Math.abs(settled ? drift : remaining / 100);
        value += remaining;
        if (line.margin(value) * line.scale(value) < -error - 1e-9 * line.scale(value)) {
            return Optional.empty();
        }
        value = line.space()
                .rounded(
                        line.index(),
                        Math.max(
                                line.side().range().min(),
                                Math.min(line.side().range().max(), value)));
        for (int i = 0; i < state.length; i++) {
            boolean grows = Math.abs(state[i]) > Math.max(line.space().size(i), 1.1 * Math.abs(before[i]));
            state[i] = grows ? state[i] * Double.POSITIVE_INFINITY : state[i];
        }
        return Optional.of(new Bifurcation(CurveKind.ESCAPE, value, List.of(state), error, Optional.empty()));
    }

    /** dp / d ln |x|. */
    private static double drift(CurvePoint point, int coordinate) {
        return point.tangent()[point.u().length - 1] / point.tangent()[coordinate] * point.u()[coordinate];
    }
}
