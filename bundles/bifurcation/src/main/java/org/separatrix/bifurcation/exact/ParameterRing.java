package org.separatrix.bifurcation.exact;

import cc.redberry.rings.Rationals;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import org.separatrix.algebra.exact.IntegerPolynomial;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.RealAlgebraic;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.plane.ParameterBox;

/**
 * The ring of a model's states and two parameters, and the box of those parameters. Coordinate 0 is the first
 * parameter and 1 the second; a share is a linear coordinate that runs from 0 to 1 across the box.
 */
record ParameterRing(PolynomialRing ring, ParameterBox box) {
    /** The place of a parameter among the ring's variables, of which the two are the last. */
    int variable(int coordinate) {
        return ring.variables().size() - 2 + coordinate;
    }

    Range range(int coordinate) {
        return (coordinate == 0 ? box.first() : box.second()).range();
    }

    Rationals<MultivariatePolynomial<BigInteger>> fractions() {
        return ring.fractions();
    }

    Rational width(int coordinate) {
        return range(coordinate).high().subtract(range(coordinate).low());
    }

    Rational value(int coordinate, Dyadic share) {
        return range(coordinate).low().add(width(coordinate).multiply(share.rational()));
    }

    Rational share(int coordinate, Rational value) {
        return value.subtract(range(coordinate).low()).divide(width(coordinate));
    }

    /** The parameters {p, q} at two shares. */
    double[] point(double u, double v) {
        return new double[] {value(0, u), value(1, v)};
    }

    private double value(int coordinate, double share) {
        Range range = range(coordinate);
        return share >= 1 ? range.max() : range.min() + share * (range.max() - range.min());
    }

    /** A polynomial with a number in place of one parameter, and its denominators cleared. */
    MultivariatePolynomial<BigInteger> with(MultivariatePolynomial<BigInteger> f, int coordinate, Rational value) {
        return Polynomials.substitute(f, variable(coordinate), whole(value.numerator()), whole(value.denominator()));
    }

    /** A polynomial in the shares in place of the parameters. */
    MultivariatePolynomial<BigInteger> inShares(MultivariatePolynomial<BigInteger> f) {
        var result = f;
        for (int coordinate = 0; coordinate < 2; coordinate++) {
            Expr share = ring.variables().get(variable(coordinate));
            var value =
                    ring.fraction(range(coordinate).low().plus(width(coordinate).times(share)));
            result = Polynomials.substitute(result, variable(coordinate), value.numerator(), value.denominator());
        }
        return Polynomials.normalised(result);
    }

    /** The roots in the box, edges included, of a polynomial in one parameter; none if it is zero. */
    List<RealAlgebraic> roots(MultivariatePolynomial<BigInteger> f, int coordinate) {
        if (f.isConstant()) {
            return List.of();
        }
        RealAlgebraic low = RealAlgebraic.of(range(coordinate).low());
        RealAlgebraic high = RealAlgebraic.of(range(coordinate).high());
        return RealAlgebraic.roots(IntegerPolynomial.of(f)).stream()
                .filter(root -> root.compareTo(low) >= 0 && root.compareTo(high) <= 0)
                .toList();
    }

    private MultivariatePolynomial<BigInteger> whole(java.math.BigInteger value) {
        return ring.polynomials().valueOfBigInteger(Numbers.toRings(value));
    }
}
