package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Writes polynomials as formulas: the terms that are added before those that are taken away, low degrees first. */
record PolynomialPrinter(List<Expr> variables) {

    Expr sum(MultivariatePolynomial<BigInteger> polynomial) {
        return sum(polynomial, Rational.ONE);
    }

    private Expr sum(MultivariatePolynomial<BigInteger> polynomial, Rational scale) {
        List<Expr> terms = new ArrayList<>();
        int positive = 0;
        for (Monomial<BigInteger> term : ordered(polynomial)) {
            Rational coefficient = Numbers.rational(term.coefficient).multiply(scale);
            List<Expr> factors = new ArrayList<>(List.of(coefficient));
            for (int i = 0; i < variables.size(); i++) {
                factors.add(power(variables.get(i), term.exponents[i]));
            }
            terms.add(coefficient.signum() > 0 ? positive++ : terms.size(), Expr.product(factors));
        }
        return Expr.sum(terms);
    }

    private static Expr power(Expr base, int exponent) {
        if (base instanceof Expr.Power root && root.exponent() instanceof Rational fraction) {
            return root.base().pow(fraction.multiply(Rational.of(exponent)));
        }
        return base.pow(Rational.of(exponent));
    }

    private static List<Monomial<BigInteger>> ordered(MultivariatePolynomial<BigInteger> polynomial) {
        List<Monomial<BigInteger>> terms = new ArrayList<>(polynomial.collection());
        terms.sort((a, b) -> a.totalDegree != b.totalDegree
                ? a.totalDegree - b.totalDegree
                : Arrays.compare(b.exponents, a.exponents));
        return terms;
    }

    Expr quotient(MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
        if (below.isConstant()) {
            return sum(above, Rational.ONE.divide(Numbers.rational(below.cc())));
        }
        Rational sign = Rational.of(ordered(below).get(0).coefficient.signum());
        return sum(above, sign).over(sum(below, sign));
    }

    Expr factored(MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
        if (above.isZero()) {
            return Rational.ZERO;
        }
        List<Factor> factors = new ArrayList<>();
        Rational number = split(above, 1, factors).divide(split(below, -1, factors));
        factors.sort(Comparator.comparingInt(factor -> factor.base().size()));
        // A minus sign goes into a difference, and rather into a - c than into 1 - c.
        int flipped = -1;
        for (int i = 0; i < factors.size() && number.signum() < 0; i++) {
            var base = factors.get(i).base();
            if (factors.get(i).exponent() % 2 != 0
                    && hasBothSigns(base)
                    && (flipped < 0
                            || (base.cc().isZero()
                                    && !factors.get(flipped).base().cc().isZero()))) {
                flipped = i;
            }
        }
        List<Expr> parts = new ArrayList<>();
        for (Factor factor : factors) {
            parts.add(power(sum(factor.base(), Rational.of(parts.size() == flipped ? -1 : 1)), factor.exponent()));
        }
        number = flipped < 0 ? number : number.negate();
        return number.times(Expr.product(parts));
    }

    /** Adds the factors of a polynomial, each with a positive first term, and returns the number that is left. */
    private static Rational split(MultivariatePolynomial<BigInteger> polynomial, int side, List<Factor> factors) {
        Rational number = Numbers.rational(polynomial.lc());
        for (var entry : Polynomials.factorisation(polynomial).entrySet()) {
            var base = entry.getKey().clone();
            if (ordered(base).get(0).coefficient.signum() < 0) {
                base.negate();
            }
            number = number.divide(Numbers.rational(base.lc()).raise(entry.getValue()));
            factors.add(new Factor(base, side * entry.getValue()));
        }
        return number;
    }

    private static boolean hasBothSigns(MultivariatePolynomial<BigInteger> polynomial) {
        for (Monomial<BigInteger> term : polynomial) {
            if (term.coefficient.signum() != polynomial.lc().signum()) {
                return true;
            }
        }
        return false;
    }

    private record Factor(MultivariatePolynomial<BigInteger> base, int exponent) {}
}
