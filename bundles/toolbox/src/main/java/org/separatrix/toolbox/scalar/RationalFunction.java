package org.separatrix.toolbox.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * c · core · Π fᵢ^eᵢ, where the fᵢ are the irreducible polynomials known to the field and the exponents may be
 * negative. Whatever is divided by gets factored, once. So sums need no greatest common divisor, which is where
 * symbolic series otherwise spend their time, and denominators are factored as they come.
 */
final class RationalFunction extends Scalar {
    /** A numerator with more terms than this is printed as it is: factoring it is dear, and helps no reader. */
    private static final int LONGEST_FACTORED = 300;

    private final Indeterminates field;
    private final Rational scale;
    private final FingerprintedPolynomial core;
    private final int[] exponents;

    private RationalFunction(Indeterminates field, Rational scale, FingerprintedPolynomial core, int[] exponents) {
        this.field = field;
        this.scale = scale;
        this.core = core;
        this.exponents = exponents;
    }

    static RationalFunction factor(Indeterminates field, int index) {
        int[] exponents = new int[index + 1];
        exponents[index] = 1;
        return new RationalFunction(field, Rational.ONE, field.one(), exponents);
    }

    /** Moves the content and the known factors out of a polynomial. */
    private Scalar tidied(Rational number, FingerprintedPolynomial polynomial, int[] powers) {
        if (polynomial.polynomial().isZero()) {
            return zero();
        }
        var content = polynomial.content();
        FingerprintedPolynomial rest = polynomial.over(content);
        int[] all = Arrays.copyOf(powers, field.factorCount());
        boolean constant = true;
        for (int i = 0; i < all.length; i++) {
            for (FingerprintedPolynomial next = rest.over(field.factor(i));
                    next != null;
                    next = rest.over(field.factor(i))) {
                rest = next;
                all[i]++;
            }
            constant &= all[i] == 0;
        }
        Rational whole = number.multiply(Numbers.rational(content));
        return constant && rest.polynomial().isOne() ? of(whole) : new RationalFunction(field, whole, rest, all);
    }

    private RationalFunction lift(Scalar x) {
        return x instanceof Fraction fraction
                ? new RationalFunction(field, fraction.number(), field.one(), new int[0])
                : (RationalFunction) x;
    }

    private int exponent(int index) {
        return index < exponents.length ? exponents[index] : 0;
    }

    /** The same function with its core split into irreducible factors. */
    private RationalFunction factored() {
        RationalFunction known = lift(tidied(scale, core, exponents));
        if (known.core.polynomial().isOne()) {
            return known;
        }
        field.learnFactorsOf(known.core.polynomial());
        return lift(tidied(known.scale, known.core, known.exponents));
    }

    /** The largest function whose square leaves a square-free polynomial when it is divided out of this one. */
    Scalar squarePart() {
        RationalFunction whole = factored();
        int[] halves =
                Arrays.stream(whole.exponents).map(e -> Math.floorDiv(e, 2)).toArray();
        return tidied(Fraction.squarePart(whole.scale), field.one(), halves);
    }

    /** The distinct irreducible factors of the numerator that hold the unknown, as polynomials in it. */
    List<Polynomial> factorsInUnknown() {
        RationalFunction whole = factored();
        List<Polynomial> found = new ArrayList<>();
        for (int i = 0; i < whole.exponents.length; i++) {
            var factor = field.factor(i).polynomial();
            if (whole.exponents[i] > 0 && factor.degree(field.unknown()) > 0) {
                found.add(Polynomial.of(Polynomials.coefficients(factor, field.unknown()).stream()
                        .map(coefficient -> tidied(Rational.ONE, FingerprintedPolynomial.of(coefficient), new int[0]))
                        .toList()));
            }
        }
        return found;
    }

    Scalar unknown() {
        return factor(field, field.unknown());
    }

    /** Whether this rather than its negative is the one of the two that is written with a minus sign. */
    boolean looksNegative() {
        return scale.signum() < 0;
    }

    @Override
    int rank() {
        return GROUND;
    }

    @Override
    Scalar add(Scalar lower) {
        RationalFunction other = lift(lower);
        int[] shared = new int[field.factorCount()];
        Arrays.setAll(shared, i -> Math.min(exponent(i), other.exponent(i)));
        Rational unit = new Rational(
                scale.numerator().gcd(other.scale.numerator()),
                Numbers.lcm(scale.denominator(), other.scale.denominator()));
        return tidied(unit, cofactor(unit, shared).plus(other.cofactor(unit, shared)), shared);
    }

    private FingerprintedPolynomial cofactor(Rational unit, int[] shared) {
        FingerprintedPolynomial product = field.one().times(scale.divide(unit).numerator());
        for (int i = 0; i < shared.length; i++) {
            for (int k = shared[i]; k < exponent(i); k++) {
                product = product.times(field.factor(i));
            }
        }
        return product.times(core);
    }

    @Override
    Scalar multiply(Scalar lower) {
        if (lower instanceof Fraction fraction) {
            return new RationalFunction(field, scale.multiply(fraction.number()), core, exponents);
        }
        RationalFunction other = (RationalFunction) lower;
        int[] sum = new int[field.factorCount()];
        Arrays.setAll(sum, i -> exponent(i) + other.exponent(i));
        return tidied(scale.multiply(other.scale), core.times(other.core), sum);
    }

    @Override
    Ball ball() {
        Scalar product = field.value(core.polynomial()).times(of(scale));
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != 0) {
                Ball value = field.value(field.factor(i).polynomial());
                product = product.times((exponents[i] < 0 ? value.reciprocal() : value).pow(Math.abs(exponents[i])));
            }
        }
        return product.ball();
    }

    @Override
    public Scalar negate() {
        return new RationalFunction(field, scale.negate(), core, exponents);
    }

    @Override
    public Scalar inverse() {
        if (mayBeZero()) {
            throw new ArithmeticException("division by a number within its error of zero");
        }
        RationalFunction whole = factored();
        return tidied(
                Rational.ONE.divide(whole.scale),
                field.one(),
                Arrays.stream(whole.exponents).map(e -> -e).toArray());
    }

    /** Each factor is written so that it is positive at the symbols' values; the sign in front is then the true one. */
    @Override
    public Expr formula() {
        RationalFunction whole = core.polynomial().size() > LONGEST_FACTORED ? this : factored();
        List<Expr> parts = new ArrayList<>(List.of(whole.scale));
        for (int i = 0; i < whole.exponents.length; i++) {
            if (whole.exponents[i] != 0) {
                parts.add(written(field.factor(i), whole.exponents[i]));
            }
        }
        parts.add(written(whole.core, 1));
        return Expr.product(parts);
    }

    private Expr written(FingerprintedPolynomial factor, int exponent) {
        var polynomial = factor.polynomial();
        boolean turned = !polynomial.isMonomial() && field.value(polynomial).sign() == Sign.NEGATIVE;
        Expr power =
                field.formula(turned ? polynomial.clone().negate() : polynomial).pow(Rational.of(exponent));
        return turned && exponent % 2 != 0 ? power.negate() : power;
    }

    @Override
    public boolean isSymbolic() {
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != 0 && field.isSymbolic(field.factor(i).polynomial())) {
                return true;
            }
        }
        return field.isSymbolic(core.polynomial());
    }

    @Override
    Scalar denominator() {
        int[] below = Arrays.stream(exponents).map(e -> Math.max(0, -e)).toArray();
        return tidied(Rational.of(scale.denominator()), field.one(), below);
    }

    @Override
    int size() {
        int size = core.polynomial().size();
        for (int i = 0; i < exponents.length; i++) {
            size += exponents[i] == 0 ? 0 : field.factor(i).polynomial().size();
        }
        return size;
    }
}
