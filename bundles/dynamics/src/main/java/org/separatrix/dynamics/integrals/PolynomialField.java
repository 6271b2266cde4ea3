package org.separatrix.dynamics.integrals;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.model.Expr;

/** A rational field times the common denominator of its rates. It has the same orbits, and so the same integrals. */
record PolynomialField(SymbolicRates equations, Expr denominator) {
    static PolynomialField of(SymbolicRates rational) {
        PolynomialRing ring = PolynomialRing.covering(rational.states(), rational.rates());
        var fractions = rational.rates().stream().map(ring::fraction).toList();
        var common = ring.polynomials().getOne();
        for (var fraction : fractions) {
            common = ring.polynomials().lcm(common, fraction.denominator());
        }
        List<Expr> numerators = new ArrayList<>();
        for (var fraction : fractions) {
            var missing = ring.polynomials().divideExact(common, fraction.denominator());
            numerators.add(ring.expr(ring.polynomials().multiply(fraction.numerator(), missing)));
        }
        return new PolynomialField(
                new SymbolicRates(rational.states(), numerators, rational.symbols()), ring.expr(common));
    }
}
