package org.separatrix.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.separatrix.api.model.Rational;

/** The interval from low/scale to high/scale, in which a polynomial has one root; a point if that is rational. */
record IsolatingInterval(BigInteger low, BigInteger high, BigInteger scale) {
    /**
     * The brackets of all real roots of an irreducible polynomial of degree 2 or more, by Descartes' rule: the sign
     * changes of (x + 1)^n p(1/(x + 1)) bound the roots in (0, 1), and count them when there are fewer than two.
     */
    static List<IsolatingInterval> isolate(IntegerPolynomial polynomial) {
        int degree = polynomial.degree();
        int bound = 0;
        for (int i = 0; i < degree; i++) {
            int excess =
                    polynomial.coefficient(i).bitLength() - polynomial.leading().bitLength() + 2;
            bound = Math.max(bound, excess / (degree - i) + 2);
        }
        List<IsolatingInterval> found = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            BigInteger[] scaled = new BigInteger[degree + 1];
            for (int i = 0; i <= degree; i++) {
                BigInteger coefficient = polynomial.coefficient(i).shiftLeft(bound * i);
                scaled[i] = side < 0 && i % 2 == 1 ? coefficient.negate() : coefficient;
            }
            bisect(scaled, BigInteger.valueOf(side).shiftLeft(bound), found);
        }
        return found;
    }

    private static void bisect(BigInteger[] whole, BigInteger reach, List<IsolatingInterval> found) {
        Deque<Piece> open = new ArrayDeque<>(List.of(new Piece(List.of(whole), BigInteger.ZERO, 0)));
        while (!open.isEmpty()) {
            Piece piece = open.pop();
            List<BigInteger> reversed = new ArrayList<>(piece.coefficients());
            Collections.reverse(reversed);
            int changes = signChanges(shifted(reversed));
            if (changes == 1) {
                BigInteger near = piece.index().multiply(reach);
                BigInteger far = near.add(reach);
                found.add(new IsolatingInterval(near.min(far), near.max(far), BigInteger.ONE.shiftLeft(piece.depth())));
            } else if (changes > 1) {
                List<BigInteger> left = new ArrayList<>();
                for (BigInteger coefficient : piece.coefficients()) {
                    left.add(coefficient.shiftLeft(whole.length - 1 - left.size()));
                }
                BigInteger index = piece.index().shiftLeft(1);
                open.push(new Piece(left, index, piece.depth() + 1));
                open.push(new Piece(shifted(left), index.add(BigInteger.ONE), piece.depth() + 1));
            }
        }
    }

    /** p(x + 1). */
    private static List<BigInteger> shifted(List<BigInteger> coefficients) {
        BigInteger[] shifted = coefficients.toArray(new BigInteger[0]);
        for (int i = 0; i < shifted.length - 1; i++) {
            Budget.check();
            for (int j = shifted.length - 2; j >= i; j--) {
                shifted[j] = shifted[j].add(shifted[j + 1]);
            }
        }
        return List.of(shifted);
    }

    private static int signChanges(List<BigInteger> coefficients) {
        int changes = 0;
        int last = 0;
        for (BigInteger coefficient : coefficients) {
            changes += coefficient.signum() * last < 0 ? 1 : 0;
            last = coefficient.signum() == 0 ? last : coefficient.signum();
        }
        return changes;
    }

    Rational lower() {
        return new Rational(low, scale);
    }

    Rational upper() {
        return new Rational(high, scale);
    }

    /** How many binary digits both ends share; 0 if the bracket reaches zero. */
    int bits() {
        if (low.signum() * high.signum() <= 0) {
            return 0;
        }
        return Math.max(
                0, low.abs().min(high.abs()).bitLength() - high.subtract(low).bitLength() - 1);
    }

    /** Abbott's quadratic refinement: the secant picks one of 2^k parts, and k doubles as long as it picks well. */
    IsolatingInterval refined(IntegerPolynomial polynomial, int bits) {
        IsolatingInterval current = this;
        int k = 1;
        while (polynomial.degree() > 1 && current.bits() < bits) {
            BigInteger atLow = polynomial.scaledValue(current.low, current.scale);
            BigInteger atHigh = polynomial.scaledValue(current.high, current.scale);
            BigInteger width = current.high.subtract(current.low);
            BigInteger part = atLow.shiftLeft(k).divide(atLow.subtract(atHigh));
            BigInteger start = current.low.shiftLeft(k).add(part.multiply(width));
            BigInteger finer = current.scale.shiftLeft(k);
            boolean before = polynomial.scaledValue(start, finer).signum() != atLow.signum();
            boolean after = polynomial.scaledValue(start.add(width), finer).signum() == atLow.signum();
            if (!before && !after) {
                current = new IsolatingInterval(start, start.add(width), finer);
                k = Math.max(1, Math.min(2 * k, bits + 2 - current.bits()));
            } else if (k == 1) {
                start = before ? start.subtract(width) : start.add(width);
                current = new IsolatingInterval(start, start.add(width), finer);
            } else {
                k /= 2;
            }
        }
        return current;
    }

    private record Piece(List<BigInteger> coefficients, BigInteger index, int depth) {}
}
