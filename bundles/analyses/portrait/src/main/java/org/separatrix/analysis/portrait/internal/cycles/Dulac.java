package org.separatrix.analysis.portrait.internal.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.algebra.Decimals;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * Proofs that a planar model has no closed orbit where its populations are positive.
 *
 * <p>By Bendixson and Dulac there is none if div(B f) keeps its sign. With B = x^a y^b D^c, where D is the common
 * denominator of the rates, div(B f)/B = div f + a x'/x + b y'/y + c D'/D is linear in the exponents. Samples propose
 * exponents, and exact algebra proves the sign.
 */
public final class Dulac {
    private static final int SAMPLES = 33;

    /** The whole exponents that are tried: 1/(xy) is the classical choice. */
    private static final int[] PREFERRED = {-1, 0, -2};

    /** The samples of a population centre on this part of its scale, and reach e⁸ times above and below it. */
    private static final double MIDDLE = 0.3;

    /** The exponents that are put to the exact test, which is dear. */
    private static final int MOST_CANDIDATES = 8;

    /** Bounds the range of an exponent that no sample does. */
    private static final double LARGEST_EXPONENT = 1000;

    /** A sum that is exactly zero may be sampled as this part of its terms, with either sign. */
    private static final double ROUNDING = 1e-9;

    private final List<String> states;
    private final List<Expr> rates;
    private final List<String> populations;
    private final StateRegion region;
    private final SignProof signs;

    /** Takes a model of two states at its parameter values. The caller sets a budget for the exact work. */
    public Dulac(Model model, StateRegion region) {
        Map<String, Expr> values = model.values(Set.of());
        this.region = region;
        states = model.stateNames();
        rates = model.rates().stream().map(rate -> rate.substitute(values)).toList();
        populations = model.states().stream()
                .filter(Quantity::isPopulation)
                .map(Quantity::name)
                .toList();
        signs = new SignProof(Set.copyOf(populations));
    }

    /** The states that every proof takes to be positive. */
    public List<String> populations() {
        return populations;
    }

    /** Whether the rates are proved to be analytic wherever the populations are positive, as every proof needs. */
    public boolean isSmooth() {
        return rates.stream().allMatch(signs::isSmooth);
    }

    /** Whether the Jacobian's determinant is proved negative within these errors of a state. */
    public boolean isSaddle(double[] state, double[] error) {
        List<List<Expr>> j = Derivatives.jacobian(rates, states);
        List<Expr> upper = j.get(0);
        List<Expr> lower = j.get(1);
        Expr determinant = upper.get(0).times(lower.get(1)).minus(upper.get(1).times(lower.get(0)));
        return new IntervalProgram(List.of(determinant), states)
                        .over(
                                Interval.of(state[0]).widen(error[0]),
                                Interval.of(state[1]).widen(error[1]))
                        .get(0)
                        .high()
                < 0;
    }

    /** Whether the states always help or always harm each other. Then every bounded orbit is in the end monotone. */
    public boolean isMonotone() {
        Expr first = Derivatives.of(rates.get(0), states.get(1));
        Expr second = Derivatives.of(rates.get(1), states.get(0));
        return Formulas.isZero(first)
                || Formulas.isZero(second)
                || signs.sign(first, false) * signs.sign(second, false) > 0;
    }

    /** A function B for which div(B f) is proved to keep its sign. */
    public Optional<Expr> function() {
        PolynomialRing ring = PolynomialRing.covering(states, rates);
        Expr denominator = ring.expr(ring.polynomials()
                .lcm(
                        ring.fraction(rates.get(0)).denominator(),
                        ring.fraction(rates.get(1)).denominator()));
        List<Expr> bases = List.of(Expr.symbol(states.get(0)), Expr.symbol(states.get(1)), denominator);
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            boolean usable = i < 2 ? region.isPopulation(i) : signs.sign(denominator, true) > 0;
            terms.add(usable ? change(bases.get(i)).over(bases.get(i)) : Rational.of(0));
        }
        terms.add(Derivatives.of(rates.get(0), states.get(0)).plus(Derivatives.of(rates.get(1), states.get(1))));
        List<double[]> samples =
                samples(CompiledSystem.of(rates, states, List.of()).compile(terms));
        for (List<Rational> exponents : candidates(samples)) {
            List<Expr> sum = new ArrayList<>(List.of(terms.get(3)));
            List<Expr> product = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                sum.add(exponents.get(i).times(terms.get(i)));
                product.add(
                        terms.get(i).equals(Rational.of(0))
                                ? Rational.of(1)
                                : bases.get(i).pow(exponents.get(i)));
            }
            if (signs.sign(Expr.sum(sum), false) != 0) {
                return Optional.of(Expr.product(product));
            }
        }
        return Optional.empty();
    }

    private Expr change(Expr formula) {
        return Derivatives.of(formula, states.get(0))
                .times(rates.get(0))
                .plus(Derivatives.of(formula, states.get(1)).times(rates.get(1)));
    }

    /** The four terms on a grid that reaches far beyond the box. */
    private List<double[]> samples(Kernel terms) {
        List<double[]> samples = new ArrayList<>();
        for (int k = 0; k < SAMPLES * SAMPLES; k++) {
            double[] x = new double[2];
            for (int i = 0; i < 2; i++) {
                double t = 2.0 * (i == 0 ? k % SAMPLES : Math.floorDiv(k, SAMPLES)) / (SAMPLES - 1) - 1;
                double stretched = 2 * t + 6 * t * t * t;
                x[i] = region.isPopulation(i)
                        ? MIDDLE * region.scale(i) * Math.exp(stretched)
                        : region.low(i) + region.scale(i) * (0.5 + stretched / 2);
            }
            double[] values = new double[4];
            terms.evaluate(0, x, new double[0], values);
            if (Double.isFinite(values[0] + values[1] + values[2] + values[3])) {
                samples.add(values);
            }
        }
        return samples;
    }

    /** Exponents {a, b, c} for which all samples have one sign: whole ones first, then with a or b fitted. */
    private static List<List<Rational>> candidates(List<double[]> samples) {
        List<List<Rational>> whole = new ArrayList<>();
        List<List<Rational>> fitted = new ArrayList<>();
        for (int k = 0; k < 3 * 3 * 2 * 2; k++) {
            int free = k % 2;
            int sign = k / 2 % 2 == 0 ? 1 : -1;
            double[] exponents = {0, 0, new int[] {0, 1, -1}[k / 12]};
            exponents[1 - free] = PREFERRED[k / 4 % 3];
            double[] range = range(samples, exponents, free, sign);
            for (int value : PREFERRED) {
                if (value >= range[0] && value <= range[1]) {
                    whole.add(with(exponents, free, Rational.of(value)));
                }
            }
            double third = (range[1] - range[0]) / 3;
            if (third > 0) {
                fitted.add(with(exponents, free, Decimals.shortest(range[0] + third, range[1] - third)));
            }
        }
        whole.addAll(fitted);
        return whole.stream().distinct().limit(MOST_CANDIDATES).toList();
    }

    private static List<Rational> with(double[] exponents, int free, Rational value) {
        List<Rational> all = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            all.add(i == free ? value : Rational.of(Math.round(exponents[i])));
        }
        return all;
    }

    /** The values of one exponent for which the sum has a sign at every sample. */
    private static double[] range(List<double[]> samples, double[] exponents, int free, int sign) {
        double[] range = {-LARGEST_EXPONENT, LARGEST_EXPONENT};
        for (double[] terms : samples) {
            double rest = sign * (terms[3] + exponents[1 - free] * terms[1 - free] + exponents[2] * terms[2]);
            double slope = sign * terms[free];
            double slack = ROUNDING * (Math.abs(terms[3]) + Math.abs(slope));
            if (slope > 0) {
                range[0] = Math.max(range[0], -(rest + slack) / slope);
            } else if (slope < 0) {
                range[1] = Math.min(range[1], -(rest + slack) / slope);
            } else if (rest < -slack) {
                range[1] = Double.NEGATIVE_INFINITY;
            }
        }
        return range;
    }
}
