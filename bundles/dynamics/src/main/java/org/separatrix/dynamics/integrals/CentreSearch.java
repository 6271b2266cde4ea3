package org.separatrix.dynamics.integrals;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CentreProof;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Eigenpair;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Series;

/** Seeks a {@link CentreProof} among integrating factors, first integrals and reflections. */
public final class CentreSearch {

    private CentreSearch() {}

    /** The answer to {@link Equilibrium#centreProof}. */
    public static Optional<CentreProof> at(Equilibrium point, Monitor monitor) {
        Criticality spectrum = Criticality.settled(point, monitor);
        if (!spectrum.is(0, 1)) {
            return Optional.empty();
        }
        return Budget.attempt(
                ExactSeconds.CENTRE,
                monitor,
                () -> prove(point, spectrum.frequencies().get(0)),
                Optional.empty());
    }

    private static Optional<CentreProof> prove(Equilibrium point, double frequency) {
        SymbolicRates equations = SymbolicRates.at(point.states(), point.rates(), point.parameters());
        Germ germ = Germ.floating(point);
        IntegralSearch axes = new IntegralSearch(equations, true);
        if (equations.size() != 2) {
            List<Series> plane = centreSubspace(germ, frequency);
            Predicate<Expr> curved =
                    h -> isSmooth(germ, h) && !germ.expand(h, plane).get(1, 1).mayBeZero();
            return byIntegral(axes, germ, curved)
                    .or(() -> byIntegral(new IntegralSearch(equations, false), germ, curved));
        }
        Predicate<Expr> smooth = formula -> isSmooth(germ, formula);
        return byIntegral(axes, germ, smooth)
                .or(() -> Quadrature.integratingFactor(equations).filter(smooth).map(CentreSearch::byFactor))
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

    /**
     * u = q z + q̄ z̄. A first integral has no gradient where the Jacobian is regular, so its term in z z̄ is the same on the
     * centre manifold as on this plane.
     */
    private static List<Series> centreSubspace(Germ germ, double frequency) {
        Scalar omega = Eigenpair.frequency(germ.jacobian(), germ.tower(), frequency);
        Matrix q = Eigenpair.of(germ.jacobian(), Scalar.complex(Scalar.zero(), omega))
                .q();
        return Series.linear(Matrix.ofColumns(List.of(q, q.map(Scalar::conjugate))), 2);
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
