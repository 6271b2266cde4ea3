package org.separatrix.toolbox.scalar;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Numbers;

/**
 * A polynomial with whole coefficients, and its value at one fixed point of large coordinates. A divisor's value
 * divides the value, so nearly every hopeless division is refused by one remainder of integers.
 */
record FingerprintedPolynomial(MultivariatePolynomial<BigInteger> polynomial, BigInteger fingerprint) {
    static FingerprintedPolynomial of(MultivariatePolynomial<BigInteger> polynomial) {
        BigInteger value = BigInteger.ZERO;
        for (var term : polynomial) {
            BigInteger product = term.coefficient;
            for (int i = 0; i < term.exponents.length; i++) {
                product = product.multiply(coordinate(i).pow(term.exponents[i]));
            }
            value = value.add(product);
        }
        return new FingerprintedPolynomial(polynomial, value);
    }

    /** Scattered, so that no short polynomial is small at the point. */
    private static BigInteger coordinate(int variable) {
        return BigInteger.valueOf(1_000_003L
                + Math.floorMod((variable + 3L) * (variable + 5L) * (variable + 7L) * 2_654_435_761L, 7_368_787L));
    }

    FingerprintedPolynomial plus(FingerprintedPolynomial other) {
        return new FingerprintedPolynomial(
                polynomial.clone().add(other.polynomial), fingerprint.add(other.fingerprint));
    }

    FingerprintedPolynomial times(FingerprintedPolynomial other) {
        if (polynomial.isOne() || other.polynomial.isOne()) {
            return polynomial.isOne() ? other : this;
        }
        Budget.check();
        return new FingerprintedPolynomial(
                polynomial.clone().multiply(other.polynomial), fingerprint.multiply(other.fingerprint));
    }

    FingerprintedPolynomial times(java.math.BigInteger number) {
        BigInteger factor = Numbers.toRings(number);
        return factor.isOne()
                ? this
                : new FingerprintedPolynomial(polynomial.clone().multiply(factor), fingerprint.multiply(factor));
    }

    /** The common factor of the coefficients, with the sign of the leading one. */
    BigInteger content() {
        BigInteger content = polynomial.content().abs();
        return polynomial.lc().signum() < 0 ? content.negate() : content;
    }

    FingerprintedPolynomial over(BigInteger divisor) {
        return divisor.isOne()
                ? this
                : new FingerprintedPolynomial(polynomial.clone().divideExact(divisor), fingerprint.divide(divisor));
    }

    /** The quotient, if the division leaves nothing over. */
    @Nullable
    FingerprintedPolynomial over(FingerprintedPolynomial divisor) {
        if (polynomial.isConstant()
                || !divisor.fingerprint.isZero()
                        && !fingerprint.remainder(divisor.fingerprint).isZero()) {
            return null;
        }
        var quotient = MultivariateDivision.divideOrNull(polynomial, divisor.polynomial);
        if (quotient == null) {
            return null;
        }
        return divisor.fingerprint.isZero()
                ? of(quotient)
                : new FingerprintedPolynomial(quotient, fingerprint.divide(divisor.fingerprint));
    }
}
