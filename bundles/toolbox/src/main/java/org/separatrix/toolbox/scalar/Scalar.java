package org.separatrix.toolbox.scalar;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * An element of a tower of fields: fractions; algebraic numbers or rational functions of symbols; square roots over
 * those; floating point with an error bound; and complex pairs of any of them. An operation lifts the simpler operand,
 * and a result falls back to the simplest kind that holds it. So one algorithm serves every kind of coefficient, and
 * stays exact for as long as its input is. Immutable; scalars of different {@link FieldTower}s must not be mixed. {@code equals} is
 * identity: two scalars are the same number if their difference {@link #vanishes}.
 */
public abstract sealed class Scalar permits Fraction, Algebraic, RationalFunction, Surd, Ball, ComplexPair {
    static final int FRACTION = 0;
    static final int GROUND = 1;
    static final int FIRST_SURD = 2;
    static final int BALL = 100;
    static final int COMPLEX = 101;

    Scalar() {}

    /** A whole number. */
    public static Scalar of(long value) {
        return new Fraction(Rational.of(value));
    }

    /** A fraction. */
    public static Scalar of(Rational value) {
        return new Fraction(value);
    }

    /** The number 0. */
    public static Scalar zero() {
        return Fraction.ZERO;
    }

    /** The number 1. */
    public static Scalar one() {
        return Fraction.ONE;
    }

    /** A real number known to lie within {@code error} of {@code value}. */
    public static Scalar near(double value, double error) {
        return Ball.of(value, error);
    }

    /** The complex number with these real scalars for its parts. */
    public static Scalar complex(Scalar real, Scalar imaginary) {
        return imaginary.isZero() ? real : new ComplexPair(real, imaginary);
    }

    /** The place of this kind in the tower. */
    abstract int rank();

    /** The sum with a scalar of no higher rank. */
    abstract Scalar add(Scalar lower);

    /** The product with a scalar of no higher rank. */
    abstract Scalar multiply(Scalar lower);

    /** An enclosure of the real part, with every symbol at its value. */
    abstract Ball ball();

    /** Minus this. */
    public abstract Scalar negate();

    /** One over this; an {@link ArithmeticException} where this may be zero. */
    public abstract Scalar inverse();

    /** This as a formula: factored if it is exact, a decimal if it is not. */
    public abstract Expr formula();

    /** This plus another. */
    public final Scalar plus(Scalar other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return rank() >= other.rank() ? add(other) : other.add(this);
    }

    /** This minus another. */
    public final Scalar minus(Scalar other) {
        return plus(other.negate());
    }

    /** This times another. */
    public final Scalar times(Scalar other) {
        if (isZero() || other.isOne()) {
            return this;
        }
        if (other.isZero() || isOne()) {
            return other;
        }
        return rank() >= other.rank() ? multiply(other) : other.multiply(this);
    }

    /** This times a whole number. */
    public final Scalar times(long factor) {
        return times(of(factor));
    }

    /** This over another. */
    public final Scalar over(Scalar other) {
        return times(other.inverse());
    }

    /** This over a whole number. */
    public final Scalar over(long divisor) {
        return times(of(Rational.of(1, divisor)));
    }

    /** A whole power, of either sign. */
    public final Scalar pow(int exponent) {
        if (exponent < 0) {
            return inverse().pow(-exponent);
        }
        if (exponent < 2) {
            return exponent == 0 ? one() : this;
        }
        Scalar half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** Whether this is exactly zero, whatever values its symbols take. */
    public boolean isZero() {
        return false;
    }

    /** Whether this is proved to be zero, by its form or by its sign. */
    public final boolean vanishes() {
        return isZero()
                || !isSymbolic() && real().sign() == Sign.ZERO && imaginary().sign() == Sign.ZERO;
    }

    /** Whether this is exactly one. */
    public boolean isOne() {
        return false;
    }

    /** Whether this is zero or within its error of zero. A formula in symbols is taken to be at a generic point. */
    public boolean mayBeZero() {
        if (isZero() || isSymbolic()) {
            return isZero();
        }
        Sign sign = sign();
        return sign == Sign.ZERO || sign == Sign.UNDECIDED;
    }

    /** The sign of the real part, with every symbol at its value. */
    public Sign sign() {
        return ball().sign();
    }

    /** Whether no rounding went into this. */
    public boolean isExact() {
        return true;
    }

    /** Whether this depends on a symbol. */
    public boolean isSymbolic() {
        return false;
    }

    /** This as a fraction, if it is one. */
    public Optional<Rational> rational() {
        return Optional.empty();
    }

    /** What this must be multiplied by to lose its fraction bar, where that is known; else 1. */
    Scalar denominator() {
        return one();
    }

    /** The real part; symbols are real. */
    public Scalar real() {
        return this;
    }

    /** The imaginary part. */
    public Scalar imaginary() {
        return zero();
    }

    /** The complex conjugate. */
    public final Scalar conjugate() {
        return complex(real(), imaginary().negate());
    }

    /** The square of the modulus. */
    final Scalar norm() {
        return real().times(real()).plus(imaginary().times(imaginary()));
    }

    /** This in floating point, with every symbol at its value. Zero stays exact. */
    public final Scalar approximate() {
        return complex(
                real().isZero() ? real() : ball(),
                imaginary().isZero() ? zero() : imaginary().ball());
    }

    /** The real part as a double, with every symbol at its value. */
    public final double value() {
        return ball().middle();
    }

    /** This as a pair of doubles. */
    public final Complex complexValue() {
        return new Complex(value(), imaginary().value());
    }

    /** The modulus as a double. */
    public final double magnitude() {
        return Math.hypot(value(), imaginary().value());
    }

    /** A bound on the distance of {@link #complexValue} from the true value. */
    public final double error() {
        return ball().radius() + imaginary().ball().radius();
    }

    /** A measure of how long the formula is, by which the simplest of several pivots is chosen. */
    int size() {
        return 1;
    }

    @Override
    public final String toString() {
        return formula().toString();
    }
}
