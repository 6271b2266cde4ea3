package org.separatrix.dynamics.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.NoFormulaException;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/**
 * The normal form z' = iωz + c₁z²z̄ + c₂z³z̄² + … on the centre manifold x = x₀ + q z + q̄ z̄ + Σ Wⱼₖ zʲz̄ᵏ of a simple
 * imaginary pair. The invariance equation DW·z' = f(x₀ + W) is solved degree by degree, with pᵀWⱼₖ = 0 where j = k + 1.
 * The Lyapunov coefficients are lₖ = Re cₖ / ω for ⟨q, q⟩ = 1, as in Kuznetsov's book.
 */
public final class HopfReduction {
    private final Germ germ;
    private final Eigenpair pair;
    private final Map<Monomial, Matrix> manifold = new TreeMap<>();
    private final Map<Monomial, Matrix> pending = new TreeMap<>();
    private final List<Scalar> flow = new ArrayList<>();
    private int degree = 1;

    private HopfReduction(Germ germ, Matrix a, Scalar omega) {
        this.germ = germ;
        pair = Eigenpair.of(a, Scalar.complex(Scalar.zero(), omega));
        flow.add(pair.lambda());
        store(1, 0, pair.q());
    }

    /**
     * Starts at a point that is known to have one imaginary pair, of about this frequency. In the plane the trace is
     * left out, so that formulas in symbols hold wherever it is zero.
     */
    public static HopfReduction of(Germ germ, double frequency) {
        Matrix a = germ.jacobian();
        if (germ.size() > 2) {
            return new HopfReduction(germ, a, frequency(germ, frequency));
        }
        Matrix traceless = withoutTrace(a);
        Scalar square =
                traceless.get(0, 0).pow(2).plus(a.get(0, 1).times(a.get(1, 0))).negate();
        if (square.sign() != Sign.POSITIVE) {
            throw new ArithmeticException("the frequency is within its error of zero");
        }
        return new HopfReduction(germ, traceless, germ.domain().sqrt(square));
    }

    /** In symbols the longer diagonal entry gives way to minus the shorter, which keeps the formulas short. */
    private static Matrix withoutTrace(Matrix a) {
        Scalar trace = a.trace();
        if (!trace.isSymbolic()) {
            return trace.mayBeZero() ? a : a.shifted(trace.over(2));
        }
        int longer = a.get(0, 0).toString().length() > a.get(1, 1).toString().length() ? 0 : 1;
        return Matrix.of(
                2, 2, (i, j) -> i == longer && j == longer ? a.get(i, j).minus(trace) : a.get(i, j));
    }

    /** Starts at a point whose pair is only near the axis, and is taken to be on it. */
    public static HopfReduction near(Germ germ, double frequency) {
        Matrix a = germ.jacobian().map(Scalar::approximate);
        return germ.size() == 2 ? of(germ, frequency) : new HopfReduction(germ, a, enclosed(a, frequency));
    }

    /** The frequency of an imaginary pair near a given one, which is exact if the Jacobian is. */
    public static Scalar frequency(Germ germ, double near) {
        if (!germ.jacobian().isExact()) {
            return enclosed(germ.jacobian(), near);
        }
        return Criticality.exactFrequencies(germ).stream()
                .min(Comparator.comparingDouble(omega -> Math.abs(omega.value() - near)))
                .orElseThrow(() ->
                        new NoFormulaException("the eigenvalues are imaginary only at special values of the symbols"));
    }

    /** The two-sided Rayleigh quotient, whose error is of second order in that of the guess. */
    private static Scalar enclosed(Matrix a, double near) {
        Eigenpair rough = Eigenpair.of(a, Scalar.complex(Scalar.zero(), Scalar.near(near, 0)));
        Scalar quotient = rough.p().dot(a.times(rough.q())).imaginary();
        return Scalar.near(quotient.value(), quotient.error() + Math.pow(quotient.value() - near, 2) / near);
    }

    /** The frequency ω. */
    public Scalar frequency() {
        return pair.lambda().imaginary();
    }

    /** The eigenvector q of iω, which is not normalised. */
    public Matrix eigenvector() {
        return pair.q();
    }

    /** The coefficient cₖ where ⟨q, q⟩ = 1. */
    public Scalar coefficient(int k) {
        return unscaled(k).over(pair.q().norm().pow(k));
    }

    /** The Lyapunov coefficient lₖ. It does not depend on the choice of coordinates only if the earlier ones vanish. */
    public Scalar lyapunov(int k) {
        return unscaled(k).real().over(frequency()).over(pair.q().norm().pow(k));
    }

    /** The Lyapunov coefficients up to the first that is not proved to be zero, or up to a limit. */
    public List<Scalar> lyapunovUpToFirst(int most) {
        List<Scalar> all = new ArrayList<>(List.of(lyapunov(1)));
        while (all.size() < most && all.get(all.size() - 1).vanishes()) {
            all.add(lyapunov(all.size() + 1));
        }
        return all;
    }

    /** The coefficient of z z̄ in a function of the states on the centre manifold. */
    public Scalar curvature(Expr function) {
        unscaled(1);
        return germ.expand(function, displacement(2)).get(1, 1);
    }

    private Scalar unscaled(int k) {
        while (flow.size() <= k) {
            raise();
        }
        return flow.get(k);
    }

    private void store(int j, int k, Matrix vector) {
        manifold.put(Monomial.of(k, j), vector.map(j == k ? Scalar::real : Scalar::conjugate));
        manifold.putIfAbsent(Monomial.of(j, k), vector);
    }

    private void raise() {
        pending.forEach((monomial, right) -> {
            int turns = monomial.power(0) - monomial.power(1);
            Matrix vector = turns == 1
                    ? pair.solve(right)
                    : pair.a().shifted(pair.lambda().times(turns)).solve(right.map(Scalar::negate));
            store(monomial.power(0), monomial.power(1), vector);
        });
        pending.clear();
        degree++;
        List<Series> f = germ.field(displacement(degree));
        for (int k = 0; 2 * k <= degree; k++) {
            Monomial monomial = Monomial.of(degree - k, k);
            Matrix right =
                    Matrix.of(germ.size(), 1, (i, j) -> f.get(i).get(monomial).minus(drift(i, monomial)));
            pending.put(monomial, right);
            if (degree - k == k + 1) {
                flow.add(pair.p().dot(right));
            }
        }
    }

    /** A coefficient of the i-th row of DW·z', from the nonlinear terms of both that are known. */
    private Scalar drift(int i, Monomial monomial) {
        Scalar sum = Scalar.zero();
        for (int m = 1; m <= monomial.power(1) && monomial.degree() - 2 * m >= 2; m++) {
            int j = monomial.power(0) - m;
            int k = monomial.power(1) - m;
            Scalar rate = flow.get(m).times(j).plus(flow.get(m).conjugate().times(k));
            sum = sum.plus(Objects.requireNonNull(manifold.get(Monomial.of(j, k)))
                    .get(i, 0)
                    .times(rate));
        }
        return sum;
    }

    private List<Series> displacement(int order) {
        List<Series> u = new ArrayList<>();
        for (int i = 0; i < germ.size(); i++) {
            Map<Monomial, Scalar> terms = new HashMap<>();
            for (var term : manifold.entrySet()) {
                terms.put(term.getKey(), term.getValue().get(i, 0));
            }
            u.add(Series.of(2, order, terms));
        }
        return u;
    }
}
