package org.separatrix.bifurcation.exact;

import java.math.BigInteger;
import org.separatrix.api.model.Rational;

/** The number {@code numerator / 2^bits}. Polynomials are evaluated at such numbers with no gcd and no rounding. */
record Dyadic(BigInteger numerator, int bits) {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
    static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

    /** The bits of a double after its first. */
    private static final int MANTISSA = 52;

    /** The greatest one with so many bits that does not exceed a rational from zero up. */
    static Dyadic below(Rational value, int bits) {
        return new Dyadic(value.numerator().shiftLeft(bits).divide(value.denominator()), bits);
    }

    static Dyadic of(double value) {
        int bits = value == 0 ? 0 : MANTISSA - Math.getExponent(value);
        return new Dyadic(BigInteger.valueOf((long) Math.scalb(value, bits)), bits);
    }

    /** ±2^-bits. */
    static Dyadic step(int sign, int bits) {
        return new Dyadic(BigInteger.valueOf(sign), bits);
    }

    Dyadic plus(Dyadic other) {
        int common = Math.max(bits, other.bits);
        return new Dyadic(at(common).add(other.at(common)), common);
    }

    Dyadic minus(Dyadic other) {
        return plus(new Dyadic(other.numerator.negate(), other.bits));
    }

    Dyadic times(Dyadic other) {
        return new Dyadic(numerator.multiply(other.numerator), bits + other.bits);
    }

    /** This number cut to at most so many bits after the point. */
    Dyadic cut(int most) {
        return bits <= most ? this : new Dyadic(at(most), most);
    }

    /** The binary logarithm of the absolute value, to within one; very low for zero. */
    int magnitude() {
        return numerator.signum() == 0 ? Integer.MIN_VALUE / 2 : numerator.abs().bitLength() - bits;
    }

    Rational rational() {
        return new Rational(numerator, BigInteger.ONE.shiftLeft(bits));
    }

    double doubleValue() {
        int excess = Math.max(0, numerator.bitLength() - Long.SIZE);
        return Math.scalb(numerator.shiftRight(excess).doubleValue(), excess - bits);
    }

    private BigInteger at(int precision) {
        return numerator.shiftLeft(precision - bits);
    }
}
