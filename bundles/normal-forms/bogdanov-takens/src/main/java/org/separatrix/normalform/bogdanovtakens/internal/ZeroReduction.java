package org.separatrix.normalform.bogdanovtakens.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.api.local.Unfolding;
import org.separatrix.toolbox.local.Eigenpair;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/**
 * The flow w' = g₂w² + g₃w³ + … on the centre manifold x = x₀ + q w + W₂w² + … of a simple zero eigenvalue, with pᵀWₖ =
 * 0. The invariance equation W'(w) g(w) = f(x₀ + W(w)) is solved degree by degree, as far as coefficients are asked
 * for.
 */
final class ZeroReduction {
    private final Germ germ;
    private final Eigenpair pair;
    private final List<Matrix> manifold = new ArrayList<>();
    private final List<Scalar> flow = new ArrayList<>(List.of(Scalar.zero(), Scalar.zero()));
    private Matrix pending;

    /** Starts at a point that is known to have a simple zero eigenvalue. */
    ZeroReduction(Germ germ) {
        this.germ = germ;
        pair = Eigenpair.of(germ.jacobian(), Scalar.zero());
        manifold.add(pair.q().map(x -> Scalar.zero()));
        pending = pair.q();
    }

    /** The vector q along which w is measured. */
    Matrix direction() {
        return pair.q();
    }

    /** The coefficient of a power of w in its rate. */
    Scalar coefficient(int degree) {
        while (flow.size() <= degree) {
            raise(flow.size());
        }
        return flow.get(degree);
    }

    /** The first degree whose coefficient is not proved to be zero, or the highest if none below it is. */
    int leadingDegree(int highest) {
        return IntStream.rangeClosed(2, highest)
                .filter(k -> !coefficient(k).vanishes())
                .findFirst()
                .orElse(highest);
    }

    private void raise(int degree) {
        manifold.add(degree == 2 ? pending : pair.solve(pending));
        Map<Monomial, Matrix> terms = new HashMap<>();
        for (int k = 1; k < degree; k++) {
            terms.put(Monomial.of(k), manifold.get(k));
        }
        List<Series> f = germ.field(Series.vector(degree, terms));
        pending = Matrix.of(germ.size(), 1, (i, j) -> {
            Scalar rest = f.get(i).get(degree);
            for (int k = 2; k < degree; k++) {
                rest = rest.minus(manifold.get(k)
                        .get(i, 0)
                        .times(flow.get(degree + 1 - k))
                        .times(k));
            }
            return rest;
        });
        flow.add(pair.p().dot(pending));
    }

    /**
     * How one parameter, with the others held, unfolds the point. With α for its change, the flow on the centre
     * manifold is w' = d α + g₂w² + b w α + c α² + ….
     */
    private Unfolding unfolding(String parameter) {
        Matrix still = pair.q().map(x -> Scalar.zero());
        Matrix push = Series.coefficients(moved(parameter, still, 1), Monomial.of(0, 1));
        Scalar d = pair.p().dot(push);
        if (!d.vanishes()) {
            return ofPush(d, coefficient(2));
        }
        List<Series> f = moved(parameter, pair.solve(push), 2);
        Scalar b = pair.p().dot(Series.coefficients(f, Monomial.of(1, 1)));
        Scalar c = pair.p().dot(Series.coefficients(f, Monomial.of(0, 2)));
        return coefficient(2).vanishes() ? ofCubic(b, c, coefficient(3)) : ofQuadratic(coefficient(2), b, c);
    }

    private static Unfolding ofPush(Scalar d, Scalar quadratic) {
        if (d.mayBeZero()) {
            return Unfolding.UNDECIDED;
        }
        return quadratic.vanishes()
                ? Unfolding.DEGENERATE
                : quadratic.mayBeZero() ? Unfolding.UNDECIDED : Unfolding.FOLD;
    }

    /** Branches cross where a w² + b w α + c α² has two real factors. */
    private static Unfolding ofQuadratic(Scalar a, Scalar b, Scalar c) {
        Scalar discriminant = b.pow(2).minus(a.times(c).times(4));
        if (discriminant.vanishes()) {
            return Unfolding.NONE;
        }
        if (a.mayBeZero() || discriminant.mayBeZero()) {
            return Unfolding.UNDECIDED;
        }
        return discriminant.sign() == Sign.NEGATIVE ? Unfolding.DEGENERATE : Unfolding.TRANSCRITICAL;
    }

    private static Unfolding ofCubic(Scalar b, Scalar c, Scalar cubic) {
        if (b.vanishes()) {
            return c.vanishes() ? Unfolding.NONE : c.mayBeZero() ? Unfolding.UNDECIDED : Unfolding.DEGENERATE;
        }
        if (cubic.vanishes()) {
            return Unfolding.DEGENERATE;
        }
        return b.mayBeZero() || cubic.mayBeZero() ? Unfolding.UNDECIDED : Unfolding.PITCHFORK;
    }

    /** The field at x₀ + q w + h α. */
    private List<Series> moved(String parameter, Matrix h, int order) {
        return germ.field(
                Series.linear(Matrix.ofColumns(List.of(pair.q(), h)), order),
                Map.of(parameter, Series.identity(2, order).get(1)));
    }

    /** The unfolding by each parameter that the rates hold. */
    Map<String, Unfolding> unfoldings(Equilibrium point) {
        Set<String> used = new HashSet<>();
        point.rates().forEach(rate -> used.addAll(rate.symbols()));
        Map<String, Unfolding> all = new LinkedHashMap<>();
        for (String name : point.parameters().keySet()) {
            if (used.contains(name)) {
                all.put(name, unfoldingIfSmooth(name));
            }
        }
        return all;
    }

    private Unfolding unfoldingIfSmooth(String parameter) {
        try {
            return unfolding(parameter);
        } catch (ArithmeticException noSeries) {
            return Unfolding.UNDECIDED;
        }
    }
}
