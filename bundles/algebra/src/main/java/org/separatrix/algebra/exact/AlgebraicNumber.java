package org.separatrix.algebra.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * An immutable element of a {@link NumberField}: a polynomial in its generator over a positive whole number. Zero is
 * recognised by form, and any other sign by narrowing the generator. Both operands must be of the same field.
 */
public final class AlgebraicNumber {
    private static final int DOUBLE_DIGITS = 20;
    private static final int BITS_PER_DIGIT = 4;

    private final NumberField field;
    private final IntegerPolynomial numerator;
    private final BigInteger denominator;

    AlgebraicNumber(NumberField field, IntegerPolynomial numerator, BigInteger denominator) {
        IntegerPolynomial modulus = field.generator().polynomial();
        IntegerPolynomial above = numerator;
        BigInteger below = denominator;
        if (above.degree() >= modulus.degree()) {
            below = below.multiply(modulus.leading().pow(above.degree() - modulus.degree() + 1));
            above = above.pseudoDivide(modulus)[1];
        }
        BigInteger common = below.signum() < 0 ? above.content(below).negate() : above.content(below);
        this.field = field;
        this.numerator = common.equals(BigInteger.ONE) ? above : above.divide(common);
        this.denominator = below.divide(common);
    }

    /** The field that this number belongs to. */
    public NumberField field() {
        return field;
    }

    IntegerPolynomial numerator() {
        return numerator;
    }

    BigInteger denominator() {
        return denominator;
    }

    /** The least whole number that clears these numbers of their denominators. */
    static BigInteger commonDenominator(List<AlgebraicNumber> numbers) {
        BigInteger common = BigInteger.ONE;
        for (AlgebraicNumber number : numbers) {
            common = Numbers.lcm(common, number.denominator);
        }
        return common;
    }

    /** The coordinates of these numbers in turn, times their common denominator, and then zeros up to a length. */
    static BigInteger[] coordinates(List<AlgebraicNumber> numbers, int length) {
        BigInteger common = commonDenominator(numbers);
        BigInteger[] row = IntegerPolynomial.zeros(length);
        int place = 0;
        for (AlgebraicNumber number : numbers) {
            IntegerPolynomial scaled = number.numerator.multiply(common.divide(number.denominator));
            for (int i = 0; i < number.field.degree(); i++) {
                row[place++] = scaled.coefficient(i);
            }
        }
        return row;
    }

    private void checkField(AlgebraicNumber other) {
        if (field != other.field && other.field.degree() > 1) {
            throw new IllegalArgumentException("numbers of two fields: lift one into the other's first");
        }
    }

    /** The sum. */
    public AlgebraicNumber add(AlgebraicNumber other) {
        if (field.degree() < other.field.degree()) {
            return other.add(this);
        }
        checkField(other);
        if (denominator.equals(other.denominator)) {
            return new AlgebraicNumber(field, numerator.add(other.numerator), denominator);
        }
        return new AlgebraicNumber(
                field,
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    /** The difference. */
    public AlgebraicNumber subtract(AlgebraicNumber other) {
        return add(other.negate());
    }

    /** Minus this. */
    public AlgebraicNumber negate() {
        return new AlgebraicNumber(field, numerator, denominator.negate());
    }

    /** The product. */
    public AlgebraicNumber multiply(AlgebraicNumber other) {
        if (field.degree() < other.field.degree()) {
            return other.multiply(this);
        }
        checkField(other);
        return new AlgebraicNumber(field, numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The product with a rational. */
    public AlgebraicNumber multiply(Rational factor) {
        return new AlgebraicNumber(
                field, numerator.multiply(factor.numerator()), denominator.multiply(factor.denominator()));
    }

    /** The quotient; an {@link ArithmeticException} for a division by zero. */
    public AlgebraicNumber divide(AlgebraicNumber other) {
        return multiply(other.reciprocal());
    }

    /** One over this, from the subresultant sequence of the numerator and the field's polynomial. */
    public AlgebraicNumber reciprocal() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        IntegerPolynomial[] earlier = {field.generator().polynomial(), new IntegerPolynomial()};
        IntegerPolynomial[] later = {numerator, new IntegerPolynomial(BigInteger.ONE)};
        BigInteger g = BigInteger.ONE;
        BigInteger h = BigInteger.ONE;
        while (later[0].degree() > 0) {
            Budget.check();
            int gap = earlier[0].degree() - later[0].degree();
            IntegerPolynomial[] division = earlier[0].pseudoDivide(later[0]);
            IntegerPolynomial cofactor = earlier[1]
                    .multiply(later[0].leading().pow(gap + 1))
                    .add(division[0].multiply(later[1]).multiply(BigInteger.ONE.negate()));
            BigInteger known = g.multiply(h.pow(gap));
            earlier = later;
            later = new IntegerPolynomial[] {division[1].divide(known), cofactor.divide(known)};
            g = earlier[0].leading();
            h = g.pow(gap).divide(h.pow(gap - 1));
        }
        return new AlgebraicNumber(field, later[1].multiply(denominator), later[0].leading());
    }

    /** A whole power, of either sign. */
    public AlgebraicNumber pow(int exponent) {
        if (exponent < 0) {
            return reciprocal().pow(-exponent);
        } else if (exponent < 2) {
            return exponent == 0 ? field.one() : this;
        }
        AlgebraicNumber half = multiply(this).pow(exponent / 2);
        return exponent % 2 == 0 ? half : half.multiply(this);
    }

    /** Whether this is exactly zero. */
    public boolean isZero() {
        return numerator.degree() < 0;
    }

    /** This number as a rational, if it is one. */
    public Optional<Rational> rational() {
        return numerator.degree() > 0
                ? Optional.empty()
                : Optional.of(new Rational(numerator.coefficient(0), denominator));
    }

    /** -1, 0 or 1, exactly. */
    public int signum() {
        return numerator.degree() < 1 ? numerator.leading().signum() : approximation(1)[0].signum();
    }

    /** This number to the precision of a double, however small it is. */
    public double doubleValue() {
        return decimal(DOUBLE_DIGITS).doubleValue();
    }

    /** This number with a relative error below 10^-digits. */
    public BigDecimal decimal(int digits) {
        BigInteger[] fraction = approximation(BITS_PER_DIGIT * (digits + 2));
        return new BigDecimal(fraction[0]).divide(new BigDecimal(fraction[1]), new MathContext(digits + 2));
    }

    /** A fraction within a relative 2^-bits: the value at an end of a bracket, whose error the slope bounds. */
    private BigInteger[] approximation(int bits) {
        int degree = numerator.degree();
        if (degree < 1) {
            return new BigInteger[] {numerator.leading(), denominator};
        }
        BigInteger[] slopes = new BigInteger[degree];
        Arrays.setAll(slopes, i -> numerator.coefficient(i + 1).abs().multiply(BigInteger.valueOf(i + 1L)));
        IntegerPolynomial slope = new IntegerPolynomial(slopes);
        for (int precision = bits + Long.SIZE; ; precision *= 2) {
            IsolatingInterval at = field.generator().bracket(precision);
            BigInteger value = numerator.scaledValue(at.low(), at.scale());
            BigInteger error = slope.scaledValue(at.low().abs().max(at.high().abs()), at.scale())
                    .multiply(at.high().subtract(at.low()));
            if (error.shiftLeft(bits).compareTo(value.abs()) < 0) {
                return new BigInteger[] {value, at.scale().pow(degree).multiply(denominator)};
            }
        }
    }

    /** This number by its own minimal polynomial, which is the first relation among its powers. */
    public RealAlgebraic toRealAlgebraic() {
        if (numerator.degree() < 1) {
            return RealAlgebraic.of(rational().orElseThrow());
        } else if (equals(field.theta())) {
            return field.generator();
        }
        Dependence powers = new Dependence(field.degree());
        Optional<IntegerPolynomial> relation = Optional.empty();
        for (AlgebraicNumber power = field.one(); relation.isEmpty(); power = power.multiply(this)) {
            relation = powers.add(List.of(power));
        }
        for (RealAlgebraic root : RealAlgebraic.rootsOfIrreducible(relation.get())) {
            if (isWithin(root)) {
                return root;
            }
        }
        throw new IllegalStateException("a real number is no real root of its minimal polynomial");
    }

    /** Whether this number, known to be a conjugate of the irrational other, is that one. */
    boolean isWithin(RealAlgebraic other) {
        return subtract(field.of(other.lowerBound(0))).signum() > 0
                && subtract(field.of(other.upperBound(0))).signum() < 0;
    }

    /** This number as a polynomial in a formula that stands for the field's generator. */
    public Expr expr(Expr generator) {
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i <= numerator.degree(); i++) {
            terms.add(new Rational(numerator.coefficient(i), denominator).times(generator.pow(Rational.of(i))));
        }
        return Expr.sum(terms);
    }

    /** This number as a rational, as a + b*sqrt(d), or else as an {@link Expr.Root} of its own. */
    public Expr expr() {
        return toRealAlgebraic().expr();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AlgebraicNumber that
                && (field == that.field || numerator.degree() < 1)
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return expr().toString();
    }
}
