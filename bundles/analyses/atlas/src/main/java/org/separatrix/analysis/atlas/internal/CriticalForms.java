package org.separatrix.analysis.atlas.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.local.Calculation;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.dynamics.local.Criticality;
import org.separatrix.dynamics.local.DoubleZero;
import org.separatrix.dynamics.local.Estimate;
import org.separatrix.toolbox.scalar.Scalar;

/** The normal form on the centre manifold in a few lines, for the curves and points of a parameter plane. */
public final class CriticalForms {
    /** A point on a curve that was found numerically is good for at least this many digits of a coefficient. */
    private static final MathContext DIGITS = new MathContext(3);

    private static final Expr W = Expr.symbol("w");
    private static final Expr RADIUS = Expr.symbol("ρ");

    private CriticalForms() {}

    /** The forms at the equilibria of an inventory whose types needed one, or at the feasible ones alone. */
    public static List<Block> of(Inventory inventory, boolean feasibleAlone) {
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < inventory.points().size(); k++) {
            EquilibriumPoint point = inventory.points().get(k);
            if (Criticality.of(point).dimension() > 0 && (point.isFeasible() || !feasibleAlone)) {
                Optional<Block> form = form(point.classification().details());
                blocks.add(Block.paragraph(
                        "E" + (k + 1) + ": " + point.classification().reason()
                                + (form.isPresent() ? " The normal form on the centre manifold starts with" : "")));
                form.ifPresent(blocks::add);
            }
        }
        return blocks;
    }

    private static Optional<Block> form(Map<String, Object> details) {
        if (details.get("a") instanceof Double a && details.get("b") instanceof Double b) {
            return Optional.of(takens(a, b));
        }
        if (details.get("degree") instanceof Integer degree && details.get("coefficient") instanceof Double value) {
            return Optional.of(
                    details.get("frequency") instanceof Double omega
                            ? hopf(omega, degree, value)
                            : zero(degree, value));
        }
        return Optional.empty();
    }

    /**
     * The form at parameter values that were located numerically.
     *
     * @param points the equilibria there, with the critical one as the continuation found it
     * @param kind {@code fold}, {@code transcritical}, {@code pitchfork}, {@code cusp}, {@code hopf}, {@code bautin} or
     *     {@code bogdanov-takens}; any other has no form
     */
    public static List<Block> near(
            Coefficients coefficients, List<EquilibriumPoint> points, double[] values, String kind) {
        boolean turning = kind.equals("hopf") || kind.equals("bautin");
        if (!turning
                && !List.of("fold", "transcritical", "pitchfork", "cusp", "bogdanov-takens")
                        .contains(kind)) {
            return List.of();
        }
        return points.stream()
                .sorted(Comparator.comparing(point -> !point.isFeasible()))
                .flatMap(point -> point.eigenvalues().stream()
                        .filter(value -> value.realSign() == Sign.ZERO
                                && value.imaginarySign() == (turning ? Sign.POSITIVE : Sign.ZERO))
                        .map(value ->
                                new Candidate(point.location(), value.value().getImaginary())))
                .findFirst()
                .flatMap(point -> form(coefficients, point, values, kind))
                .map(form -> List.of(
                        Block.paragraph("To three digits, the normal form on the centre manifold starts with"), form))
                .orElse(List.of());
    }

    @SuppressWarnings("ArrayRecordComponent") // a state that nobody changes
    private record Candidate(double[] state, double frequency) {}

    private static Optional<Block> form(Coefficients coefficients, Candidate point, double[] values, String kind) {
        if (kind.equals("bogdanov-takens")) {
            Coefficients.Takens form = coefficients.doubleZero(point.state(), values);
            return rounded(form.a()).flatMap(a -> rounded(form.b()).map(b -> takens(a, b)));
        }
        if (point.frequency() > 0) {
            int order = kind.equals("bautin") ? 2 : 1;
            Estimate l = coefficients
                    .lyapunov(point.state(), values, point.frequency(), order)
                    .get(order - 1);
            return rounded(new Estimate(l.value() * point.frequency(), l.error() * point.frequency()))
                    .map(value -> hopf(round(point.frequency()), 2 * order + 1, value));
        }
        Coefficients.Fold fold = coefficients.fold(point.state(), values);
        boolean cubic = kind.equals("cusp") || kind.equals("pitchfork");
        return rounded(cubic ? fold.cubic() : fold.quadratic()).map(value -> zero(cubic ? 3 : 2, value));
    }

    private static Optional<Double> rounded(Estimate estimate) {
        return Optional.of(estimate).filter(Estimate::isClear).map(clear -> round(clear.value()));
    }

    private static double round(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }

    private static Expr number(double value) {
        return Scalar.near(value, 0).formula();
    }

    private static Block zero(int degree, double coefficient) {
        return Calculation.equations(
                Calculation.rates(List.of(W)), List.of(number(coefficient).times(W.pow(Rational.of(degree)))));
    }

    private static Block hopf(double frequency, int degree, double coefficient) {
        return Calculation.equations(
                Calculation.rates(List.of(RADIUS, Expr.symbol("θ"))),
                List.of(number(coefficient).times(RADIUS.pow(Rational.of(degree))), number(frequency)));
    }

    private static Block takens(double a, double b) {
        List<Expr> w = List.of(Expr.symbol("w1"), Expr.symbol("w2"));
        return Calculation.equations(Calculation.rates(w), DoubleZero.rates(number(a), number(b), w));
    }
}
