package org.separatrix.toolbox.scalar;

import java.math.BigInteger;
import java.util.Optional;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** A rational number. */
final class Fraction extends Scalar {
    static final Fraction ZERO = new Fraction(Rational.ZERO);
    static final Fraction ONE = new Fraction(Rational.ONE);

    /** Squares are taken out of a root for primes below this; larger ones are rare and dear to find. */
    private static final int LARGEST_PRIME = 500;

    private final Rational number;

    Fraction(Rational number) {
        this.number = number;
    }

    Rational number() {
        return number;
    }

    /** The largest fraction found whose square leaves a whole number when it is divided out of this one. */
    static Rational squarePart(Rational number) {
        BigInteger denominator = number.denominator();
        BigInteger below = Numbers.wholePart(denominator, 2, LARGEST_PRIME);
        BigInteger rest = denominator.divide(below.pow(2));
        return new Rational(Numbers.wholePart(number.numerator().abs(), 2, LARGEST_PRIME), below.multiply(rest));
    }

    @Override
    int rank() {
        return FRACTION;
    }

    @Override
    Scalar add(Scalar lower) {
        return new Fraction(number.add(((Fraction) lower).number));
    }

    @Override
    Scalar multiply(Scalar lower) {
        return new Fraction(number.multiply(((Fraction) lower).number));
    }

    @Override
    Ball ball() {
        double value = number.doubleValue();
        return new Ball(value, isZero() ? 0 : Math.ulp(value));
    }

    @Override
    public Scalar negate() {
        return isZero() ? this : new Fraction(number.negate());
    }

    @Override
    public Scalar inverse() {
        return new Fraction(Rational.ONE.divide(number));
    }

    @Override
    public Expr formula() {
        return number;
    }

    @Override
    public boolean isZero() {
        return number.signum() == 0;
    }

    @Override
    public boolean isOne() {
        return number.equals(Rational.ONE);
    }

    @Override
    public Sign sign() {
        return isZero() ? Sign.ZERO : number.signum() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }

    @Override
    public Optional<Rational> rational() {
        return Optional.of(number);
    }

    @Override
    Scalar denominator() {
        return of(Rational.of(number.denominator()));
    }

    @Override
    int size() {
        return 0;
    }
}
