package org.separatrix.dynamics.integrals;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.local.Germ;
import org.separatrix.dynamics.local.HopfReduction;
import org.separatrix.toolbox.series.Series;

/**
 * A proof that the orbits near an equilibrium with an imaginary pair are closed; beyond the plane, those on its centre
 * manifold.
 *
 * @param proof a clause that says what proves it
 * @param integral the first integral, if that is the proof
 */
public record CentreProof(String proof, Optional<Expr> integral) {
    /** Tries integrating factors, first integrals and reflections. The caller sets a {@link Budget}. */
    public static Optional<CentreProof> prove(Equilibrium point, double frequency) {
        SymbolicRates equations = SymbolicRates.at(point.states(), point.rates(), point.parameters());
        Germ germ = Germ.floating(point);
        IntegralSearch axes = new IntegralSearch(equations, true);
        if (equations.size() != 2) {
            HopfReduction hopf = HopfReduction.of(germ, frequency);
            Predicate<Expr> curved =
                    h -> isSmooth(germ, h) && !hopf.curvature(h).mayBeZero();
            return byIntegral(axes, germ, curved)
                    .or(() -> byIntegral(new IntegralSearch(equations, false), germ, curved));
        }
        Predicate<Expr> smooth = formula -> isSmooth(germ, formula);
        return byIntegral(axes, germ, smooth)
                .or(() -> Quadrature.integratingFactor(equations).filter(smooth).map(CentreProof::byFactor))
                .or(() -> Reversal.find(Germ.exact(point), equations).map(images -> bySymmetry(point, images)))
                .or(() -> {
                    IntegralSearch lines = new IntegralSearch(equations, false);
                    return byIntegral(lines, germ, smooth)
                            .or(() -> lines.logarithmsOfFactors()
                                    .filter(logarithm ->
                                            smooth.test(IntegralSearch.withAbsoluteValues(logarithm, List.of())))
                                    .findFirst()
                                    .map(logarithm -> new CentreProof(
                                            "its invariant curves give an integrating factor, and so a first integral",
                                            Optional.empty())));
                });
    }

    private static Optional<CentreProof> byIntegral(IntegralSearch search, Germ germ, Predicate<Expr> suits) {
        List<String> positive = IntStream.range(0, germ.size())
                .filter(i -> germ.location().get(i).sign() == Sign.POSITIVE)
                .mapToObj(germ.states()::get)
                .toList();
        return search.integrals().stream()
                .map(integral -> IntegralSearch.withAbsoluteValues(integral.formula(), positive))
                .filter(suits)
                .findFirst()
                .map(h -> new CentreProof(h + " is a first integral", Optional.of(h)));
    }

    private static CentreProof byFactor(Expr factor) {
        return new CentreProof(
                factor.equals(Rational.ONE)
                        ? "the field has no divergence, and so a Hamiltonian"
                        : factor + " is an integrating factor, which gives a first integral",
                Optional.empty());
    }

    private static CentreProof bySymmetry(Equilibrium point, List<Expr> images) {
        return new CentreProof(
                "the reflection (" + String.join(", ", point.states()) + ") → (" + images.get(0) + ", " + images.get(1)
                        + ") reverses time",
                Optional.empty());
    }

    private static boolean isSmooth(Germ germ, Expr formula) {
        try {
            germ.expand(formula, Series.identity(germ.size(), 2));
            return true;
        } catch (ArithmeticException singular) {
            return false;
        }
    }
}
