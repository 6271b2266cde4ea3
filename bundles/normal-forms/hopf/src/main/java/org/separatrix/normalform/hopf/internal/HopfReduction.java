package org.separatrix.normalform.hopf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.separatrix.api.local.Sign;
import org.separatrix.toolbox.local.Eigenpair;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/**
 * The normal form z' = iωz + c₁z²z̄ + c₂z³z̄² + … on the centre manifold x = x₀ + q z + q̄ z̄ + Σ Wⱼₖ zʲz̄ᵏ of a simple
 * imaginary pair. The invariance equation DW·z' = f(x₀ + W) is solved degree by degree, with pᵀWⱼₖ = 0 where j = k + 1.
 * The Lyapunov coefficients are lₖ = Re cₖ / ω for ⟨q, q⟩ = 1, as in Kuznetsov's book.
 */
final class HopfReduction {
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
    static HopfReduction of(Germ germ, double frequency) {
        Matrix a = germ.jacobian();
        if (germ.size() > 2) {
            return new HopfReduction(germ, a, Eigenpair.frequency(a, germ.tower(), frequency));
        }
        Matrix traceless = withoutTrace(a);
        Scalar square =
                traceless.get(0, 0).pow(2).plus(a.get(0, 1).times(a.get(1, 0))).negate();
        if (square.sign() != Sign.POSITIVE) {
            throw new ArithmeticException("the frequency is within its error of zero");
        }
        return new HopfReduction(germ, traceless, germ.tower().sqrt(square));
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
    static HopfReduction near(Germ germ, double frequency) {
        Matrix a = germ.jacobian().map(Scalar::approximate);
        return germ.size() == 2
                ? of(germ, frequency)
                : new HopfReduction(germ, a, Eigenpair.frequency(a, germ.tower(), frequency));
    }

    /** The frequency ω. */
    Scalar frequency() {
        return pair.lambda().imaginary();
    }

    /** The Lyapunov coefficient lₖ. It does not depend on the choice of coordinates only if the earlier ones vanish. */
    Scalar lyapunov(int k) {
        while (flow.size() <= k) {
            raise();
        }
        return flow.get(k).real().over(frequency()).over(pair.q().norm().pow(k));
    }

    /** The Lyapunov coefficients up to the first that is not proved to be zero, or up to a limit. */
    List<Scalar> lyapunovUpToFirst(int most) {
        List<Scalar> all = new ArrayList<>(List.of(lyapunov(1)));
        while (all.size() < most && all.get(all.size() - 1).vanishes()) {
            all.add(lyapunov(all.size() + 1));
        }
        return all;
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
        List<Series> f = germ.field(Series.vector(degree, manifold));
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
}
