package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Notation;
import org.separatrix.toolbox.scalar.Scalar;

/** The normal form on the centre manifold in a few lines, for the curves and points of a parameter plane. */
final class CriticalForms {
    /** A point on a curve that was found numerically is good for at least this many digits of a coefficient. */
    private static final int DIGITS = 3;

    private static final Expr W = Expr.symbol("w");
    private static final Expr RADIUS = Expr.symbol("ρ");

    /** The form that a curve or point calls for, with the degree of its first term. */
    enum Kind {
        FOLD(2),
        CUSP(3),
        HOPF(3),
        BAUTIN(5),
        BOGDANOV_TAKENS(2);

        private final int degree;

        Kind(int degree) {
            this.degree = degree;
        }

        static Optional<Kind> of(Stratum stratum) {
            if (stratum instanceof Stratum.Border border) {
                return switch (border.piece().kinds().get(0)) {
                    case FOLD, SNIC, TRANSCRITICAL -> Optional.of(FOLD);
                    case PITCHFORK -> Optional.of(CUSP);
                    case HOPF -> Optional.of(HOPF);
                    default -> Optional.empty();
                };
            }

            return !(stratum instanceof Stratum.Corner corner)
                    ? Optional.empty()
                    : switch (corner.kind()) {
                        case CUSP -> Optional.of(CUSP);
                        case BAUTIN -> Optional.of(BAUTIN);
                        case BOGDANOV_TAKENS -> Optional.of(BOGDANOV_TAKENS);
                        case ZERO_HOPF, DOUBLE_HOPF, CROSSING -> Optional.empty();
                    };
        }
    }

    private CriticalForms() {}

    /** The forms at the critical equilibria of an inventory, or at the feasible ones alone. */
    static List<Block> of(Inventory inventory, boolean feasibleAlone, CoefficientCalculator calculators) {
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < inventory.points().size(); k++) {
            EquilibriumPoint point = inventory.points().get(k);
            if (Criticality.of(point).dimension() > 0 && (point.isFeasible() || !feasibleAlone)) {
                Optional<Block> form = point.classification()
                        .form()
                        .or(() -> ask(calculators, point))
                        .flatMap(CriticalForms::firstTerm);
                blocks.add(Block.paragraph(
                        "E" + (k + 1) + ": " + point.classification().reason()
                                + (form.isPresent() ? " The normal form on the centre manifold starts with" : "")));
                form.ifPresent(blocks::add);
            }
        }
        return blocks;
    }

    /** The form to degree 3 at a point whose classifier asked for none. */
    private static Optional<? extends NormalForm> ask(CoefficientCalculator calculators, Equilibrium point) {
        Criticality spectrum = Criticality.of(point);
        NormalFormProblem problem = NormalFormProblem.of(point, 3).withPrecision(Precision.ENCLOSED);
        try {
            if (spectrum.is(0, 1)) {
                return calculators.hopf(problem, spectrum.frequencies().get(0), Monitor.NONE);
            } else if (spectrum.is(1, 0)) {
                return calculators.fold(problem, Monitor.NONE);
            }
            return spectrum.is(2, 0) ? calculators.bogdanovTakens(problem, Monitor.NONE) : Optional.empty();
        } catch (ArithmeticException noForm) {
            return Optional.empty();
        }
    }

    /** The first term of a form, if it is certain that it is the first. */
    private static Optional<Block> firstTerm(NormalForm form) {
        if (form instanceof NormalForm.Hopf hopf) {
            int k = hopf.leadingIndex();
            double omega = hopf.frequency().value();
            return clear(hopf.lyapunov(k)).map(l -> hopf(omega, 2 * k + 1, omega * l));
        } else if (form instanceof NormalForm.Fold fold) {
            return clear(fold.coefficient(fold.leadingDegree())).map(g -> zero(fold.leadingDegree(), g));
        } else if (form instanceof NormalForm.BogdanovTakens takens) {
            return clear(takens.a()).flatMap(a -> clear(takens.b()).map(b -> takens(a, b)));
        }
        return Optional.empty();
    }

    /**
     * The form at parameter values that were located numerically.
     *
     * @param points the equilibria there, with the critical one as the continuation found it
     */
    static List<Block> near(Coefficients coefficients, List<EquilibriumPoint> points, double[] values, Kind kind) {
        Sign imaginary = kind == Kind.HOPF || kind == Kind.BAUTIN ? Sign.POSITIVE : Sign.ZERO;
        List<EquilibriumPoint> feasibleFirst = new ArrayList<>(points);
        feasibleFirst.sort(Comparator.comparing(point -> !point.isFeasible()));
        for (EquilibriumPoint point : feasibleFirst) {
            for (var value : point.eigenvalues()) {
                if (value.realSign() == Sign.ZERO && value.imaginarySign() == imaginary) {
                    Block lead = Block.paragraph("To three digits, the normal form on the centre manifold starts with");
                    return rounded(coefficients, point.location(), value.value().getImaginary(), values, kind)
                            .map(form -> List.of(lead, form))
                            .orElse(List.of());
                }
            }
        }
        return List.of();
    }

    private static Optional<Block> rounded(
            Coefficients coefficients, double[] state, double omega, double[] values, Kind kind) {
        return switch (kind) {
            case FOLD, CUSP ->
                coefficients
                        .fold(state, values, kind.degree)
                        .flatMap(CriticalForms::clear)
                        .map(g -> zero(kind.degree, round(g)));
            case HOPF, BAUTIN ->
                coefficients
                        .lyapunov(state, values, omega, kind.degree / 2)
                        .flatMap(CriticalForms::clear)
                        .map(l -> hopf(round(omega), kind.degree, round(l * omega)));
            case BOGDANOV_TAKENS ->
                coefficients
                        .bogdanovTakens(state, values)
                        .filter(form -> form.a().isClear() && form.b().isClear())
                        .map(form ->
                                takens(round(form.a().value()), round(form.b().value())));
        };
    }

    private static Optional<Double> clear(Coefficient coefficient) {
        return Optional.of(coefficient).filter(Coefficient::isClear).map(Coefficient::value);
    }

    private static double round(double value) {
        return Double.parseDouble(Digits.of(value, DIGITS));
    }

    private static Expr number(double value) {
        return Scalar.near(value, 0).formula();
    }

    private static Block zero(int degree, double coefficient) {
        return Notation.equations(
                Notation.rates(List.of(W)), List.of(number(coefficient).times(W.pow(Rational.of(degree)))));
    }

    private static Block hopf(double frequency, int degree, double coefficient) {
        return Notation.equations(
                Notation.rates(List.of(RADIUS, Expr.symbol("θ"))),
                List.of(number(coefficient).times(RADIUS.pow(Rational.of(degree))), number(frequency)));
    }

    private static Block takens(double a, double b) {
        List<Expr> w = List.of(Expr.symbol("w1"), Expr.symbol("w2"));
        Expr second = number(a)
                .times(w.get(0).pow(Rational.of(2)))
                .plus(number(b).times(w.get(0)).times(w.get(1)));
        return Notation.equations(Notation.rates(w), List.of(w.get(1), second));
    }
}
