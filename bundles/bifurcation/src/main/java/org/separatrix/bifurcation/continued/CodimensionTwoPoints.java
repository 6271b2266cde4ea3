package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.plane.BautinIndicator;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Zeros;

/** The points of codimension two along a curve of folds or of Hopf points. */
final class CodimensionTwoPoints {
    record Found(SpecialPoint.Kind kind, Zeros.Zero zero) {}

    /** The eigenvalues other than the critical ones, and the sum of the critical ones, which is rounding. */
    private record Others(BranchSpectrum spectrum, double critical) {}

    /** Further out than this many sizes, coefficients are mostly rounding. */
    private static final double FAR = 1e4;

    /** The length of curve, in the scales of the states and the box, between two Lyapunov coefficients. */
    private static final double LYAPUNOV_SPACING = 0.04;

    /** A frequency below this share of the spectral radius is a real double eigenvalue that rounding has split. */
    private static final double TURNING = 1e-5;

    /** At a cusp the parameters have less than this share of the tangent; at a mere sharp bend they have more. */
    private static final double STILL = 1e-6;

    /** A Lyapunov coefficient below this share of those at the ends of its step is a zero, and not a pole. */
    private static final double VANISHED = 1e-4;

    /** Where ω² has fallen to this share of its first value, the pair is all but a double zero, and l₁ is noise. */
    private static final double AT_TAKENS = 1e-8;

    private final Trace trace;
    private final ConditionCurve curve;
    private final Coefficients coefficients;
    private final Map<double[], Others> others = new IdentityHashMap<>();
    private final BautinIndicator indicator = new BautinIndicator();
    private final List<Found> found = new ArrayList<>();

    CodimensionTwoPoints(Trace trace, Coefficients coefficients) {
        this.trace = trace;
        this.coefficients = coefficients;
        curve = (ConditionCurve) trace.first().curve();
    }

    List<Found> find() {
        boolean fold = curve.condition().kind() == CurveKind.FOLD;
        for (int i = 0; i < curve.face().dimension() - (fold ? 1 : 2); i++) {
            int k = i;
            for (Zeros.Zero zero : zeros(point ->
                    others(point).spectrum().realPart(k) + others(point).critical())) {
                boolean turning = others(zero.point()).spectrum().frequency(k)
                        > TURNING * others(trace.first()).spectrum().radius();
                SpecialPoint.Kind real = fold ? SpecialPoint.Kind.BOGDANOV_TAKENS : SpecialPoint.Kind.ZERO_HOPF;
                SpecialPoint.Kind complex = fold ? SpecialPoint.Kind.ZERO_HOPF : SpecialPoint.Kind.DOUBLE_HOPF;
                if (curve.space()
                                        .feasibility(
                                                curve.state(zero.point().u()),
                                                curve.parameters(zero.point().u()))
                                > 0
                        || curve.space().allEquilibria()) {
                    found.add(new Found(turning ? complex : real, zero));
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

    /** What {@link #find} could not search for. */
    Optional<UnresolvedPlace> doubt() {
        return indicator.doubt();
    }

    private List<Zeros.Zero> zeros(ToDoubleFunction<CurvePoint> test) {
        return Zeros.along(
                trace,
                point -> curve.space().magnitude(curve.state(point.u())) < FAR ? test.applyAsDouble(point) : Double.NaN,
                0);
    }

    private Others others(CurvePoint point) {
        return others.computeIfAbsent(point.u(), u -> {
            EquilibriumCondition condition = ((ConditionCurve) point.curve()).condition();
            BranchSpectrum spectrum = condition.spectrum(curve.state(u), curve.parameters(u));
            if (condition.isOnPair() || spectrum.values().isEmpty()) {
                BranchSpectrum.Pair pair = condition.nearest(spectrum);
                return new Others(spectrum.without(pair.first(), pair.second()), 0);
            }
            int least = 0;
            for (int k = 1; k < spectrum.values().size(); k++) {
                least = spectrum.values().get(k).norm()
                                < spectrum.values().get(least).norm()
                        ? k
                        : least;
            }
            // Near a double zero each of the two is known to the root of the rounding, but their sum in full.
            return new Others(spectrum.without(least, least), spectrum.realPart(least));
        });
    }

    /** At a cusp the curve moves in the states alone, and comes back the way it went in the parameters. */
    private void findCusps() {
        int n = curve.face().dimension();
        for (int i = 0; i < trace.arcs().size(); i++) {
            ContinuationStep arc = trace.arcs().get(i);
            ToDoubleFunction<CurvePoint> onwards =
                    point -> point.slope(n) * arc.from().slope(n)
                            + point.slope(n + 1) * arc.from().slope(n + 1);
            if (onwards.applyAsDouble(arc.to()) < 0
                    && curve.space().magnitude(curve.state(arc.to().u())) < FAR) {
                ContinuationStep.Place place = arc.zero(onwards);
                if (Math.hypot(place.point().slope(n), place.point().slope(n + 1)) < STILL) {
                    found.add(new Found(SpecialPoint.Kind.CUSP, new Zeros.Zero(i + place.fraction(), place.point())));
                }
            }
        }
    }

    /** An absent species that begins to invade adds a zero eigenvalue. */
    private void findInvasions() {
        for (int i = 0; i < curve.space().field().dimension(); i++) {
            int species = i;
            if (!curve.face().has(i)) {
                zeros(point -> curve.space()
                                .field()
                                .jacobian(curve.state(point.u()), curve.parameters(point.u()))[species][species])
                        .forEach(zero -> found.add(new Found(SpecialPoint.Kind.ZERO_HOPF, zero)));
            }
        }
    }

    /** The first Lyapunov coefficient also changes sign through a pole, at a zero-Hopf point or a resonance. */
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
                values.put(
                        points.get(i).u(),
                        first * last > 0
                                ? first + (last - first) * (i - from) / (to - from)
                                : lyapunov(points.get(i), true));
            }
            values.put(points.get(to).u(), last);
            first = last;
        }
        return values;
    }

    /** l₁ω³, which stays finite towards a Bogdanov-Takens point; if strict, zero where its sign is not certain. */
    private double lyapunov(CurvePoint point, boolean strict) {
        EquilibriumCondition condition = ((ConditionCurve) point.curve()).condition();
        double[] x = curve.state(point.u());
        double[] p = curve.parameters(point.u());
        double product = condition.nearest(condition.spectrum(x, p)).product();
        if (!(product > AT_TAKENS * curve.condition().pair().product())) {
            return Double.NaN;
        }
        Coefficient first = indicator.noted(p, coefficients.lyapunov(x, p, Math.sqrt(product), 1));
        return first.isClear() || !strict ? first.value() * Math.pow(product, 1.5) : 0 * first.value();
    }
}
