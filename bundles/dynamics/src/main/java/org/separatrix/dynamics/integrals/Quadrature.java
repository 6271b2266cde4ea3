package org.separatrix.dynamics.integrals;

import java.util.Optional;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** First integrals of a planar field (P, Q) that is Hamiltonian, as it stands or after its variables are separated. */
final class Quadrature {
    private Quadrature() {}

    /** A μ for which μ (P, Q) is proved to have no divergence: 1, or 1/(f g) where P = f(x) p(y) and Q = q(x) g(y). */
    static Optional<Expr> integratingFactor(SymbolicRates field) {
        if (field.hasIntegratingFactor(Rational.ONE)) {
            return Optional.of(Rational.ONE);
        }
        return Optional.of(Rational.ONE.over(ownFactors(field, 0)).over(ownFactors(field, 1)))
                .filter(field::hasIntegratingFactor);
    }

    /** The factors of a state's rate that hold that state and not the other. */
    private static Expr ownFactors(SymbolicRates field, int index) {
        String own = field.states().get(index);
        String other = field.states().get(1 - index);
        return Expr.product(Antiderivative.factors(Formulas.factor(field.rates().get(index))).stream()
                .filter(factor ->
                        factor.symbols().contains(own) && !factor.symbols().contains(other))
                .toList());
    }

    /** The H with ∂H/∂y = μP and ∂H/∂x = -μQ, where both quadratures can be done. */
    static Optional<Expr> integral(SymbolicRates field, Expr factor) {
        String x = field.states().get(0);
        String y = field.states().get(1);
        return Antiderivative.of(Formulas.simplify(factor.times(field.rates().get(0))), y)
                .flatMap(first -> {
                    Expr rest = factor.times(field.rates().get(1))
                            .plus(Derivatives.of(first, x))
                            .negate();
                    return Antiderivative.of(Formulas.simplify(rest), x).map(second -> second.plus(first));
                });
    }
}
