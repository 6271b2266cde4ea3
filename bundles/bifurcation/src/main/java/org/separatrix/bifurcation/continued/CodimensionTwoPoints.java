package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.continued.CodimensionTwoTests.Others;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Zeros;

/** The points of codimension two along a continued curve of folds or of Hopf points. */
final class CodimensionTwoPoints {
    record Found(SpecialPoint.Kind kind, Zeros.Zero zero) {}

    /** Further out than this many sizes, coefficients are mostly rounding. */
    private static final double FAR = 1e4;

    /** The length of curve, in the scales of the states and the box, between two Lyapunov coefficients. */
    private static final double LYAPUNOV_SPACING = 0.04;

    /** At a cusp the parameters have less than this share of the tangent; at a mere sharp bend they have more. */
    private static final double STILL = 1e-6;

    /** A Lyapunov coefficient below this share of those at the ends of its step is a zero, and not a pole. */
    private static final double VANISHED = 1e-4;

    /** Where ω² has fallen to this share of its first value, the pair is all but a double zero, and l₁ is noise. */
    private static final double AT_TAKENS = 1e-8;

    private final Trace trace;
    private final ConditionCurve curve;
    private final CodimensionTwoTests tests;
    private final Map<double[], Others> others = new IdentityHashMap<>();

    private final List<Found> found = new ArrayList<>();

    CodimensionTwoPoints(Trace trace, CodimensionTwoTests tests) {
        this.trace = trace;
        this.tests = tests;
        curve = (ConditionCurve) trace.first().curve();
    }

    List<Found> find() {
        boolean fold = curve.condition() instanceof FoldCondition;
        for (int i = 0; i < curve.face().dimension() - (fold ? 1 : 2); i++) {
            int k = i;
            for (Zeros.Zero zero : zeros(point -> others(point).test(k))) {
                double[] u = zero.point().u();
                if (curve.space().shows(curve.state(u), curve.parameters(u))) {
                    double rate = others(trace.first()).spectrum().radius();
                    found.add(new Found(others(zero.point()).kind(k, rate), zero));
                }
            }
        }
        if (fold) {
            findCusps();
        } else {
            findInvasions();
            findBautin();
        }
        return found;
    }

    private List<Zeros.Zero> zeros(ToDoubleFunction<CurvePoint> test) {
        return Zeros.along(trace, point -> isNear(point) ? test.applyAsDouble(point) : Double.NaN, 0);
    }

    private boolean isNear(CurvePoint point) {
        return curve.space().magnitude(curve.state(point.u())) < FAR;
    }

    private Others others(CurvePoint point) {
        return others.computeIfAbsent(point.u(), u -> {
            double[] x = curve.state(u);
            double[] p = curve.parameters(u);
            BranchSpectrum all = BranchSpectrum.of(
                    curve.face().restrict(curve.space().field().jacobian(x, p)));
            return curve.condition() instanceof FoldCondition
                    ? Others.atFold(all)
                    : Others.atHopf(all, pair(point).among(all));
        });
    }

    private static EigenvaluePair pair(CurvePoint point) {
        return ((HopfCondition) ((ConditionCurve) point.curve()).condition()).pair();
    }

    /** At a cusp the curve moves in the states alone, and comes back the way it went in the parameters. */
    private void findCusps() {
        int n = curve.face().dimension();
        for (int i = 0; i < trace.arcs().size(); i++) {
            ContinuationStep arc = trace.arcs().get(i);
            ToDoubleFunction<CurvePoint> onwards =
                    point -> point.slope(n) * arc.from().slope(n)
                            + point.slope(n + 1) * arc.from().slope(n + 1);
            if (onwards.applyAsDouble(arc.to()) < 0 && isNear(arc.to())) {
                ContinuationStep.Place place = arc.zero(onwards);
                if (Math.hypot(place.point().slope(n), place.point().slope(n + 1)) < STILL) {
                    found.add(new Found(SpecialPoint.Kind.CUSP, new Zeros.Zero(i + place.fraction(), place.point())));
                }
            }
        }
    }

    /** An absent species that begins to invade adds a zero eigenvalue. */
    private void findInvasions() {
        ContinuationField field = curve.space().field();
        for (int i = 0; i < field.dimension(); i++) {
            int species = i;
            if (!curve.face().has(i)) {
                zeros(point -> field.jacobian(curve.state(point.u()), curve.parameters(point.u()))[species][species])
                        .forEach(zero -> found.add(new Found(SpecialPoint.Kind.ZERO_HOPF, zero)));
            }
        }
    }

    /** A change of sign counts only if the test is small there, and so has no pole. */
    private void findBautin() {
        Map<double[], Double> samples = lyapunovAtSteps();
        for (Zeros.Zero zero :
                zeros(point -> samples.containsKey(point.u()) ? samples.get(point.u()) : lyapunov(point, false))) {
            ContinuationStep arc = trace.arcs().get(Math.min(trace.arcs().size() - 1, (int) zero.place()));
            double ends = Math.abs(lyapunov(arc.from(), true)) + Math.abs(lyapunov(arc.to(), true));
            if (Math.abs(lyapunov(zero.point(), false)) < VANISHED * ends) {
                found.add(new Found(SpecialPoint.Kind.BAUTIN, zero));
            }
        }
    }

    /** The coefficient is dear, so between two values of one sign a few steps apart it is taken to keep that sign. */
    private Map<double[], Double> lyapunovAtSteps() {
        List<CurvePoint> points = trace.points();
        Map<double[], Double> values = new IdentityHashMap<>();
        double first = lyapunov(points.get(0), true);
        values.put(points.get(0).u(), first);
        for (int from = 0, to; from < points.size() - 1; from = to) {
            double length = 0;
            for (to = from; to < points.size() - 1 && length < LYAPUNOV_SPACING; to++) {
                length += trace.arcs().get(to).length();
            }
            double last = lyapunov(points.get(to), true);
            for (int i = from + 1; i < to; i++) {
                double between = first + (last - first) * (i - from) / (to - from);
                values.put(points.get(i).u(), first * last > 0 ? between : lyapunov(points.get(i), true));
            }
            values.put(points.get(to).u(), last);
            first = last;
        }
        return values;
    }

    /** The test for a Bautin point; if strict, zero where its sign is not certain. */
    private double lyapunov(CurvePoint point, boolean strict) {
        double[] x = curve.state(point.u());
        double[] p = curve.parameters(point.u());
        BranchSpectrum.Pair pair = pair(point).at(x, p);
        if (!(pair.product() > AT_TAKENS * pair(trace.first()).last().product())) {
            return Double.NaN;
        }
        Coefficient test = tests.bautin(x, p, pair);
        return test.isClear() || !strict ? test.value() : 0 * test.value();
    }
}
