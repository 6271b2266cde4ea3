package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One piece of the solutions of a polynomial system, in triangular form. The equation of each step holds its own
 * variable and only those of later steps; its leading coefficient is not zero in the cell.
 *
 * @param steps in the order of elimination, so that they are solved from the last to the first
 * @param free the unknowns that no step determines
 * @param conditions polynomials in the free unknowns and the parameters that are not zero in the cell
 */
public record Cell(List<Step> steps, List<Integer> free, List<MultivariatePolynomial<BigInteger>> conditions) {
    /** An equation for a variable, and the polynomials in that variable that must not be zero at its root. */
    public record Step(
            int variable,
            MultivariatePolynomial<BigInteger> equation,
            List<MultivariatePolynomial<BigInteger>> conditions) {
        /** The degree of the equation in its variable. */
        public int degree() {
            return equation.degree(variable);
        }

        /** The leading coefficient of the equation in its variable. */
        public MultivariatePolynomial<BigInteger> initial() {
            return Polynomials.initial(equation, variable);
        }
    }

    /** The real points of this cell above given values of its free unknowns and of the parameters. */
    public List<Solution> lift(Solution base) {
        List<Solution> points = base.avoids(conditions) ? List.of(base) : List.of();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            List<Solution> next = new ArrayList<>();
            for (Solution point : points) {
                var coefficients = Polynomials.coefficients(step.equation(), step.variable());
                FieldPolynomial equation = new FieldPolynomial(
                        point.field(), coefficients.stream().map(point::valueOf).toList());
                for (AlgebraicNumber root :
                        equation.degree() == step.degree() ? equation.realRoots() : List.<AlgebraicNumber>of()) {
                    Solution extended = point.with(step.variable(), root);
                    if (extended.avoids(step.conditions())) {
                        next.add(extended);
                    }
                }
            }
            points = next;
        }
        return points;
    }

    /** The pseudo-remainder by all steps; where it is zero, so is the polynomial on the whole cell. */
    public MultivariatePolynomial<BigInteger> reduce(MultivariatePolynomial<BigInteger> polynomial) {
        var rest = polynomial;
        for (Step step : steps) {
            rest = Polynomials.pseudoRemainder(rest, step.equation(), step.variable());
        }
        return rest;
    }

    /**
     * Polynomials in the free unknowns and the parameters, off whose zeros the real points of the cell keep their
     * number and stay apart. One of them is zero if some condition fails on a whole complex branch.
     */
    public List<MultivariatePolynomial<BigInteger>> critical() {
        Set<MultivariatePolynomial<BigInteger>> found = new LinkedHashSet<>();
        for (Step step : steps) {
            found.addAll(step.conditions());
            found.add(step.equation().derivative(step.variable()));
            found.add(step.initial());
            Set<MultivariatePolynomial<BigInteger>> projected = new LinkedHashSet<>();
            for (var polynomial : found) {
                var shadow = polynomial.degree(step.variable()) > 0
                        ? Polynomials.resultant(polynomial, step.equation(), step.variable())
                        : polynomial;
                projected.addAll(shadow.isZero() ? List.of(shadow) : Polynomials.factors(shadow));
            }
            found = projected;
        }
        found.addAll(conditions);
        return new ArrayList<>(found);
    }
}
