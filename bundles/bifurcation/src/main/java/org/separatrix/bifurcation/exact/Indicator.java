package org.separatrix.bifurcation.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;

/**
 * A function of an equilibrium and the parameters that is zero where something happens to that equilibrium.
 *
 * @param role what it tells
 * @param formula the function on one family, with the states that are given by linear equations put in
 * @param block the states whose block of the Jacobian matrix it is taken from; empty if it is not of that kind
 */
record Indicator(Role role, Rational<MultivariatePolynomial<BigInteger>> formula, List<Integer> block) {
    /** What the zero of an indicator means. */
    enum Role {
        /** A population is zero. */
        POPULATION,
        /** A rate's denominator is zero. */
        POLE,
        /** An eigenvalue is zero. */
        DETERMINANT,
        /** Two eigenvalues add up to zero. */
        PAIR_SUM,
        /** Two eigenvalues are equal. */
        DISCRIMINANT
    }
}
