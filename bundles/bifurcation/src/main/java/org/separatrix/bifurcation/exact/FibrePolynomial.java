package org.separatrix.bifurcation.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.separatrix.algebra.exact.Budget;

/**
 * A polynomial on the unit interval: what is left of a curve's equation on one line across the box. Its roots inside
 * the interval must be simple. They are isolated by Descartes' rule of signs, and every sign is exact.
 */
final class FibrePolynomial {
    /** Roots that so many halvings do not part are not simple. */
    private static final int DEEPEST = 2000;

    private final BigInteger[] coefficients;
    private final List<Isolation> isolations = new ArrayList<>();

    /** The one root between index and index + 1 over 2^depth; for a sign of 0, the root at the lower end. */
    private record Isolation(BigInteger index, int depth, int lowerSign) {}

    /** Isolates the roots of the polynomial with these coefficients, from the constant term up. */
    FibrePolynomial(BigInteger[] coefficients) {
        this.coefficients = coefficients.clone();
        isolate(coefficients, BigInteger.ZERO, 0);
    }

    /** The number of roots strictly between 0 and 1. */
    int count() {
        return isolations.size();
    }

    /** The root of this rank, to 2^-bits. */
    Dyadic root(int rank, int bits) {
        Isolation isolation = isolations.get(rank);
        BigInteger low = isolation.index();
        int depth = isolation.depth();
        for (int gain = 1; isolation.lowerSign() != 0 && depth < bits; ) {
            // Abbott's refinement: the secant picks one of 2^gain parts, and the gain doubles while it picks well.
            BigInteger left = value(coefficients, low, depth);
            BigInteger right = value(coefficients, low.add(BigInteger.ONE), depth);
            boolean secant = gain > 1 && left.signum() * right.signum() < 0;
            int shift = secant ? gain : 1;
            BigInteger part = low.shiftLeft(shift)
                    .add(secant ? left.shiftLeft(shift).divide(left.subtract(right)) : BigInteger.ZERO);
            boolean early = secant && value(coefficients, part, depth + shift).signum() == -isolation.lowerSign();
            boolean late =
                    value(coefficients, part.add(BigInteger.ONE), depth + shift).signum() == isolation.lowerSign();
            if (secant && (early || late)) {
                gain /= 2;
            } else {
                low = late ? part.add(BigInteger.ONE) : part;
                depth += shift;
                gain = Math.max(1, Math.min(2 * shift, bits - depth));
            }
        }
        return new Dyadic(low, depth);
    }

    /** The value at numerator / 2^bits, times 2^bits to the degree. */
    static BigInteger value(BigInteger[] coefficients, BigInteger numerator, int bits) {
        int degree = coefficients.length - 1;
        BigInteger value = coefficients[degree];
        for (int i = degree - 1; i >= 0; i--) {
            value = value.multiply(numerator).add(coefficients[i].shiftLeft(bits * (degree - i)));
        }
        return value;
    }

    private void isolate(BigInteger[] part, BigInteger index, int depth) {
        Budget.check();
        BigInteger[] reversed = new BigInteger[part.length];
        Arrays.setAll(reversed, i -> part[part.length - 1 - i]);
        int changes = 0;
        int sign = 0;
        for (BigInteger coefficient : shifted(reversed)) {
            changes += coefficient.signum() * sign < 0 ? 1 : 0;
            sign = coefficient.signum() == 0 ? sign : coefficient.signum();
        }
        if (changes == 1) {
            isolations.add(new Isolation(index, depth, sign));
        } else if (changes > 1) {
            if (depth == DEEPEST) {
                throw new Budget.Exceeded("two of its curves could not be told apart");
            }
            BigInteger[] lower = new BigInteger[part.length];
            Arrays.setAll(lower, i -> part[i].shiftLeft(part.length - 1 - i));
            BigInteger[] upper = shifted(lower);
            BigInteger middle = index.shiftLeft(1).add(BigInteger.ONE);
            isolate(lower, index.shiftLeft(1), depth + 1);
            if (upper[0].signum() == 0) {
                isolations.add(new Isolation(middle, depth + 1, 0));
            }
            isolate(upper, middle, depth + 1);
        }
    }

    /** The coefficients of f(x + 1). */
    private static BigInteger[] shifted(BigInteger[] f) {
        BigInteger[] sums = f.clone();
        for (int i = 0; i < sums.length; i++) {
            for (int j = sums.length - 2; j >= i; j--) {
                sums[j] = sums[j].add(sums[j + 1]);
            }
        }
        return sums;
    }
}
