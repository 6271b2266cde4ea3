package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.util.ArrayList;
import java.util.List;

/**
 * Resultants, by interpolation in up to two other variables and by subresultants beyond that. Rings' own modular
 * resultant fails when a variable of the ring is absent from its arguments, and cannot be cancelled.
 */
final class Resultants {
    private static final int MOST_INTERPOLATED = 2;

    private Resultants() {}

    static MultivariatePolynomial<BigInteger> of(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b, int variable) {
        Budget.check();
        if (a.isZero() || b.isZero()) {
            return a.createZero();
        }
        if (b.degree(variable) == 1) {
            var value = Polynomials.pseudoRemainder(a, b, variable).clone();
            return a.degree(variable) % 2 == 0 ? value : value.negate();
        }
        List<Integer> others = new ArrayList<>();
        for (int i = 0; i < a.nVariables; i++) {
            if (i != variable && a.degree(i) + b.degree(i) > 0) {
                others.add(i);
            }
        }
        if (others.isEmpty()) {
            return a.createConstant(UnivariateResultants.SubresultantPRS(a.asUnivariate(), b.asUnivariate())
                    .resultant());
        }
        if (others.size() > MOST_INTERPOLATED) {
            return UnivariateResultants.SubresultantPRS(a.asUnivariate(variable), b.asUnivariate(variable))
                    .resultant();
        }
        return interpolated(a, b, variable, others.get(0));
    }

    /** Newton's form through 0, 1, -1, 2, …, whose divided differences are whole. No degree may drop at a node. */
    private static MultivariatePolynomial<BigInteger> interpolated(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b, int variable, int other) {
        int bound = a.degree(variable) * b.degree(other) + b.degree(variable) * a.degree(other);
        List<Long> nodes = new ArrayList<>();
        List<MultivariatePolynomial<BigInteger>> differences = new ArrayList<>();
        for (long node = 0; nodes.size() <= bound; node = node > 0 ? -node : 1 - node) {
            var first = a.evaluate(other, node);
            var second = b.evaluate(other, node);
            if (first.degree(variable) == a.degree(variable)
                    && second.degree(variable) == b.degree(variable)
                    && !first.isZero()
                    && !second.isZero()) {
                var value = of(first, second, variable);
                for (int i = 0; i < nodes.size(); i++) {
                    value = value.subtract(differences.get(i)).divideExact(BigInteger.valueOf(node - nodes.get(i)));
                }
                nodes.add(node);
                differences.add(value);
            }
        }
        var result = a.createZero();
        for (int i = bound; i >= 0; i--) {
            Budget.check();
            result.multiply(a.createMonomial(other, 1).subtract(BigInteger.valueOf(nodes.get(i))))
                    .add(differences.get(i));
        }
        return result;
    }
}
