package org.separatrix.normalform.centremanifold.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Eigenpair;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.WorkLimit;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/**
 * The centre manifold as a graph u = W(w) over some of the shifted states w, with the flow w' = g(w) on it. With Q for
 * the linear part of W and J for that of g, the terms H of one degree in the other states solve the Sylvester equation
 * DH·Jw - (A_hh - Q_h A_ch) H = R, where R is that degree of f_h(W) - DW_h·f_c(W) without them.
 */
final class Graph {
    /** The linear system of one degree is dense. */
    private static final int MOST_UNKNOWNS = 500;

    private final Germ germ;
    private final List<Integer> kept;
    private final List<Integer> others;
    private final List<Series> manifold;
    private final Matrix j;
    private final Matrix transverse;

    Graph(Germ germ, Criticality spectrum, int order) {
        this.germ = germ;
        Matrix span = centreSubspace(germ, spectrum);
        int m = span.columns();
        kept = span.independentRows();
        others = IntStream.range(0, germ.size())
                .filter(i -> !kept.contains(i))
                .boxed()
                .toList();
        Matrix tilted = span.times(rows(span, kept).solve(Matrix.identity(m)));
        Matrix q = Matrix.of(
                germ.size(), m, (r, c) -> kept.contains(r) ? Scalar.of(kept.get(c) == r ? 1 : 0) : tilted.get(r, c));
        Matrix a = germ.jacobian();
        j = rows(a, kept).times(q);
        Matrix dragged = q.times(rows(a, kept));
        transverse = Matrix.of(
                others.size(),
                others.size(),
                (r, c) -> a.get(others.get(r), others.get(c)).minus(dragged.get(others.get(r), others.get(c))));
        manifold = new ArrayList<>(Series.linear(q, order));
        for (int degree = 2; degree <= order; degree++) {
            solve(degree);
        }
    }

    /** The kernel of Aᶻ Π (A² + ω²), which needs no complex number. */
    private static Matrix centreSubspace(Germ germ, Criticality spectrum) {
        Matrix a = germ.jacobian();
        Matrix product = Matrix.identity(germ.size());
        for (int k = 0; k < spectrum.zeros(); k++) {
            product = product.times(a);
        }
        for (double frequency : spectrum.frequencies()) {
            product = product.times(a.times(a)
                    .shifted(Eigenpair.frequency(a, germ.tower(), frequency)
                            .pow(2)
                            .negate()));
        }
        List<Matrix> kernel = product.kernel(spectrum.dimension());
        if (kernel.size() != spectrum.dimension()) {
            throw new ArithmeticException("another eigenvalue is within its error of the imaginary axis");
        }
        return Matrix.ofColumns(kernel);
    }

    private static Matrix rows(Matrix matrix, List<Integer> chosen) {
        return Matrix.of(chosen.size(), matrix.columns(), (r, c) -> matrix.get(chosen.get(r), c));
    }

    private void solve(int degree) {
        List<Monomial> monomials = Monomial.ofDegree(kept.size(), degree);
        int h = others.size();
        int unknowns = h * monomials.size();
        if (unknowns > MOST_UNKNOWNS) {
            throw WorkLimit.exceeded("degree " + degree + " has more than " + MOST_UNKNOWNS + " coefficients");
        }
        List<Series> w =
                manifold.stream().map(series -> series.withOrder(degree)).toList();
        List<Series> f = germ.field(w);
        List<Series> g = kept.stream().map(f::get).toList();
        List<Series> residual =
                others.stream().map(i -> f.get(i).minus(w.get(i).along(g))).toList();
        List<Series> linear = Series.linear(j, degree);
        List<Series> turned = monomials.stream()
                .map(monomial -> Series.of(kept.size(), degree, Map.of(monomial, Scalar.one()))
                        .along(linear))
                .toList();
        Matrix system = Matrix.of(unknowns, unknowns, (r, c) -> {
            Scalar entry = r % h == c % h ? turned.get(c / h).get(monomials.get(r / h)) : Scalar.zero();
            return r / h == c / h ? entry.minus(transverse.get(r % h, c % h)) : entry;
        });
        Matrix solution = system.solve(
                Matrix.of(unknowns, 1, (r, c) -> residual.get(r % h).get(monomials.get(r / h))));
        for (int r = 0; r < unknowns; r++) {
            int state = others.get(r % h);
            manifold.set(state, manifold.get(state).plus(monomials.get(r / h), solution.get(r, 0)));
        }
    }

    /** The places of the states that are coordinates on the manifold. */
    List<Integer> kept() {
        return kept;
    }

    /** The places of the states that follow them. */
    List<Integer> others() {
        return others;
    }

    /** The shifted states that follow, as series in the kept ones. */
    List<Series> manifold() {
        return others.stream().map(manifold::get).toList();
    }

    /** The rates of the kept states on the manifold. */
    List<Series> flow() {
        return kept.stream().map(germ.field(manifold)::get).toList();
    }
}
