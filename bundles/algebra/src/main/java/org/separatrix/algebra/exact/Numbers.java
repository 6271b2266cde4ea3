package org.separatrix.algebra.exact;

import java.math.BigInteger;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Exact numbers: conversion between the JDK's integers and those of Rings, plain radicals, and simple fractions. */
public final class Numbers {

    /** Whole powers are taken out of a root for primes below this; larger ones are rare and dear to find. */
    private static final int LARGEST_PRIME = 1000;

    /** Under a higher root, the power of the denominator that clears it would be longer than what is taken out. */
    private static final int HIGHEST_ROOT = 64;

    private Numbers() {}

    /** The same integer for Rings. */
    public static cc.redberry.rings.bigint.BigInteger toRings(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? cc.redberry.rings.bigint.BigInteger.valueOf(value.longValue())
                : new cc.redberry.rings.bigint.BigInteger(value.toByteArray());
    }

    /** The same integer for the JDK. */
    public static BigInteger toJava(cc.redberry.rings.bigint.BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? BigInteger.valueOf(value.longValue())
                : new BigInteger(value.toByteArray());
    }

    /** The same integer as a formula. */
    public static Rational rational(cc.redberry.rings.bigint.BigInteger value) {
        return Rational.of(toJava(value));
    }

    /** A rational to a fractional power, with whole powers taken out of the root. */
    public static Expr root(Rational base, Rational exponent) {
        if (base.signum() == 0 && exponent.signum() > 0) {
            return base;
        }
        if (base.signum() <= 0 || exponent.denominator().compareTo(BigInteger.valueOf(HIGHEST_ROOT)) > 0) {
            return base.pow(exponent);
        }
        int degree = exponent.denominator().intValue();
        BigInteger inside = base.numerator().multiply(base.denominator().pow(degree - 1));
        BigInteger outside = wholePart(inside, degree, LARGEST_PRIME);
        Expr whole = new Rational(outside, base.denominator()).pow(Rational.of(exponent.numerator()));
        return whole.times(Rational.of(inside.divide(outside.pow(degree))).pow(exponent));
    }

    /** The factor that comes out of a root of a positive number: that of the primes below a bound, and a square rest. */
    public static BigInteger wholePart(BigInteger number, int degree, int bound) {
        BigInteger inside = number;
        BigInteger outside = BigInteger.ONE;
        for (int p = 2; p < bound; p++) {
            BigInteger power = BigInteger.valueOf(p).pow(degree);
            if (power.compareTo(inside) > 0) {
                break;
            }
            while (inside.mod(power).signum() == 0) {
                inside = inside.divide(power);
                outside = outside.multiply(BigInteger.valueOf(p));
            }
        }
        return degree == 2 && inside.sqrt().pow(2).equals(inside) ? outside.multiply(inside.sqrt()) : outside;
    }

    /** The least common multiple of two positive numbers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    /** The fraction with the smallest denominator from low to high, ends included, by continued fractions. */
    public static Rational simplest(Rational low, Rational high) {
        if (low.signum() <= 0) {
            return high.signum() >= 0
                    ? Rational.ZERO
                    : simplest(high.negate(), low.negate()).negate();
        }
        Rational whole = Rational.of(low.numerator().divide(low.denominator()));
        if (low.isInteger() || whole.add(Rational.ONE).compareTo(high) <= 0) {
            return low.isInteger() ? low : whole.add(Rational.ONE);
        }
        return whole.add(
                simplest(high.subtract(whole).raise(-1), low.subtract(whole).raise(-1))
                        .raise(-1));
    }
}
