package org.separatrix.algebra.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Polynomial equations that are linear in some variables, solved for those by Gauss and Jordan's elimination over the
 * rational functions of the others. The solution holds where the determinant of the rows that were used is not zero.
 */
final class LinearUnknowns {
    /** The value of each of those variables, by its place in the ring. */
    final Map<Integer, Rational<MultivariatePolynomial<BigInteger>>> values = new LinkedHashMap<>();

    /** The equations that were not needed. */
    final List<MultivariatePolynomial<BigInteger>> unused = new ArrayList<>();

    private final PolynomialRing ring;
    private final List<List<Rational<MultivariatePolynomial<BigInteger>>>> rows = new ArrayList<>();
    private final Map<Integer, Integer> pivotRows = new LinkedHashMap<>();
    private Rational<MultivariatePolynomial<BigInteger>> determinant;

    private LinearUnknowns(PolynomialRing ring) {
        this.ring = ring;
        determinant = ring.fractions().getOne();
    }

    /** The solution; nothing if the equations do not determine those variables. */
    static Optional<LinearUnknowns> of(
            PolynomialRing ring, List<MultivariatePolynomial<BigInteger>> equations, List<Integer> variables) {
        LinearUnknowns balance = new LinearUnknowns(ring);
        for (var equation : equations) {
            List<Rational<MultivariatePolynomial<BigInteger>>> row = new ArrayList<>();
            var constant = equation;
            for (int variable : variables) {
                row.add(ring.fractions().mkNumerator(equation.derivative(variable)));
                constant = Polynomials.coefficients(constant, variable).get(0);
            }
            row.add(ring.fractions().mkNumerator(constant));
            balance.rows.add(row);
        }
        while (balance.pivotRows.size() < variables.size()) {
            if (!balance.eliminate()) {
                return Optional.empty();
            }
        }
        for (int j = 0; j < variables.size(); j++) {
            var row = balance.rows.get(balance.pivotRows.getOrDefault(j, -1));
            balance.values.put(
                    variables.get(j), row.get(variables.size()).negate().divide(row.get(j)));
        }
        for (int i = 0; i < equations.size(); i++) {
            if (!balance.pivotRows.containsValue(i)) {
                balance.unused.add(equations.get(i));
            }
        }
        return Optional.of(balance);
    }

    /** Clears the column of the pivot whose row is shortest, which fills in least; false if there is none. */
    private boolean eliminate() {
        int row = -1;
        int column = -1;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < rows.size(); i++) {
            var entries = rows.get(i);
            long count = entries.stream().filter(entry -> !entry.isZero()).count();
            // A row with one entry says 0 = 0 as often as it says that the variable is 0.
            count = count == 1 ? entries.size() + 1 : count;
            for (int j = 0; j < entries.size() - 1 && !pivotRows.containsValue(i); j++) {
                long cost = (count << Integer.SIZE) + entries.get(j).numerator().size();
                if (!entries.get(j).isZero() && cost < least) {
                    least = cost;
                    row = i;
                    column = j;
                }
            }
        }
        if (row < 0) {
            return false;
        }
        var pivot = rows.get(row);
        pivotRows.put(column, row);
        determinant = determinant.multiply(pivot.get(column));
        for (int i = 0; i < rows.size(); i++) {
            var other = rows.get(i);
            var factor = other.get(column).divide(pivot.get(column));
            for (int j = 0; j < other.size() && i != row && !factor.isZero(); j++) {
                Budget.check();
                other.set(j, other.get(j).subtract(factor.multiply(pivot.get(j))));
            }
        }
        return true;
    }

    /** The determinant, but for its sign. */
    MultivariatePolynomial<BigInteger> determinant() {
        return determinant.numerator();
    }

    /** The numerators of Cramer's rule, which are all zero at a solution where the determinant is. */
    List<MultivariatePolynomial<BigInteger>> numerators() {
        return values.values().stream()
                .map(value -> value.multiply(determinant).numerator())
                .toList();
    }

    /** The numerator of a polynomial with the solution put in. */
    MultivariatePolynomial<BigInteger> at(MultivariatePolynomial<BigInteger> polynomial) {
        var sum = ring.fractions().getZero();
        for (Monomial<BigInteger> term : polynomial) {
            var product = ring.fractions().getOne();
            Monomial<BigInteger> rest = term;
            for (var value : values.entrySet()) {
                int degree = term.exponents[value.getKey()];
                product = degree == 0
                        ? product
                        : product.multiply(value.getValue().pow(degree));
                rest = rest.setZero(value.getKey());
            }
            sum = sum.add(product.multiply(polynomial.create(rest)));
        }
        return sum.numerator();
    }
}
