package org.separatrix.bifurcation.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.RealAlgebraic;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;

/** The zeros of an irreducible polynomial in the two parameters. */
final class AlgebraicCurve {
    /** A gradient that cancels to so many bits is zero: the point is known far better than that. */
    private static final int CANCELLED_BITS = 70;

    /**
     * The most work that a decomposition may take on, as the square of the product of the two degrees times the bits of a
     * coefficient. That is about the length of the discriminant, whose factors then take some seconds.
     */
    private static final double LARGEST = 5e5;

    /** The same for node-focus curves, which change no outcome, and so are not worth as much. */
    private static final double LARGEST_MINOR = 1.5e5;

    /** The share of the box within which a point found by continuation lies on its curve. */
    private static final double ON_CURVE = 2e-7;

    private final ParameterRing plane;
    private final MultivariatePolynomial<BigInteger> polynomial;

    /** The coefficient of u^i v^j at [j][i], in the shares u and v. */
    private final java.math.BigInteger[][] rows;

    AlgebraicCurve(ParameterRing plane, MultivariatePolynomial<BigInteger> polynomial) {
        this.plane = plane;
        this.polynomial = polynomial;
        rows = new java.math.BigInteger[degree(1) + 1][degree(0) + 1];
        for (java.math.BigInteger[] row : rows) {
            Arrays.fill(row, java.math.BigInteger.ZERO);
        }
        for (Monomial<BigInteger> term : plane.inShares(polynomial)) {
            rows[term.exponents[plane.variable(1)]][term.exponents[plane.variable(0)]] =
                    Numbers.toJava(term.coefficient);
        }
    }

    ParameterRing plane() {
        return plane;
    }

    MultivariatePolynomial<BigInteger> polynomial() {
        return polynomial;
    }

    Expr equation() {
        return plane.ring().expr(polynomial);
    }

    int degree(int coordinate) {
        return polynomial.degree(plane.variable(coordinate));
    }

    /** Whether this consists of lines along which only one coordinate changes. */
    boolean runsAlong(int coordinate) {
        return degree(coordinate) == 0;
    }

    /** Whether the discriminant would be too long to be worth its time. */
    boolean isTooLarge(boolean minor) {
        return Math.pow(degree(0) * degree(1), 2)
                        * polynomial.maxAbsCoefficient().bitLength()
                > (minor ? LARGEST_MINOR : LARGEST);
    }

    /** Whether the equation changes its sign within {@link #ON_CURVE} of a point {p, q}. */
    boolean passes(double[] point) {
        Set<Integer> signs = new HashSet<>();
        for (int corner = 0; corner < 4; corner++) {
            Dyadic u = share(point, 0, corner % 2 == 0 ? -ON_CURVE : ON_CURVE);
            Dyadic v = share(point, 1, corner < 2 ? -ON_CURVE : ON_CURVE);
            signs.add(FibrePolynomial.value(coefficients(u), v.numerator(), v.bits())
                    .signum());
        }
        return signs.size() > 1;
    }

    private Dyadic share(double[] point, int coordinate, double shift) {
        Range range = plane.range(coordinate);
        return Dyadic.of((point[coordinate] - range.min()) / range.width() + shift);
    }

    /** The equation in v at one u. */
    FibrePolynomial fibre(Dyadic u) {
        return new FibrePolynomial(coefficients(u));
    }

    private java.math.BigInteger[] coefficients(Dyadic u) {
        java.math.BigInteger[] coefficients = new java.math.BigInteger[rows.length];
        Arrays.setAll(coefficients, j -> FibrePolynomial.value(rows[j], u.numerator(), u.bits()));
        return coefficients;
    }

    /** The values of the first parameter at which the zeros turn, meet, or reach the top or the bottom of the box. */
    List<RealAlgebraic> turns() {
        List<RealAlgebraic> turns = new ArrayList<>();
        if (degree(1) > 1) {
            turns.addAll(meets(polynomial.derivative(plane.variable(1))));
        }
        turns.addAll(plane.roots(plane.with(polynomial, 1, plane.range(1).low()), 0));
        turns.addAll(plane.roots(plane.with(polynomial, 1, plane.range(1).high()), 0));
        return turns;
    }

    /** The values of the first parameter at which another polynomial may have a zero in common with this one. */
    List<RealAlgebraic> meets(MultivariatePolynomial<BigInteger> other) {
        return plane.roots(Polynomials.resultant(polynomial, other, plane.variable(1)), 0);
    }

    /** Whether both partial derivatives vanish at a zero. */
    boolean isSingular(Dyadic u, Dyadic v) {
        return slopeCancels(u, v, 1, 0) && slopeCancels(u, v, 0, 1);
    }

    private boolean slopeCancels(Dyadic u, Dyadic v, int byU, int byV) {
        Dyadic sum = Dyadic.ZERO;
        int largest = 0;
        for (int j = rows.length - 1; j >= byV; j--) {
            Dyadic row = Dyadic.ZERO;
            for (int i = rows[j].length - 1; i >= byU; i--) {
                var coefficient = rows[j][i].multiply(java.math.BigInteger.valueOf((long) byU * i + (long) byV * j));
                row = row.times(u).plus(new Dyadic(coefficient, 0));
                largest = Math.max(largest, coefficient.bitLength());
            }
            sum = sum.times(v).plus(row);
        }
        return sum.magnitude() < largest - CANCELLED_BITS;
    }
}
