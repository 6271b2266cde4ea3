package org.separatrix.normalform.poincaredulac.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.WorkLimit;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/**
 * Takes v' = F(v) = J v + … to n' = g(n) by v = n + h(n). At each degree the homological equation is Dh·Jn - Jh + g = X,
 * where X is that degree of F(n + h) - Dh·g with the lower degrees of h and g put in. The monomial nᵐ of equation i has
 * Λ = m·λ - λᵢ. If that is zero the term is resonant, and stays in g; otherwise h = X/Λ where J is diagonal.
 */
final class Normalisation {
    private final TriangularBasis basis;
    private final int size;
    private final List<Series> system;
    private final List<Row> rows = new ArrayList<>();
    private final List<Series> transformation;
    private final List<Series> normalForm;

    /** One monomial of one equation, which is counted from 0. A resonant term has no h. */
    record Row(int equation, Monomial monomial, Scalar x, Scalar lambda, Optional<Scalar> h) {}

    Normalisation(Germ germ, TriangularBasis basis, int order) {
        this.basis = basis;
        size = germ.size();
        transformation = new ArrayList<>(Series.identity(size, order));
        normalForm = new ArrayList<>(Series.linear(basis.j(), order));
        List<Series> nonlinear = germ.field(Series.linear(basis.p(), order)).stream()
                .map(rate -> rate.filter(monomial -> monomial.degree() > 1))
                .toList();
        List<Series> turned = Series.times(basis.inverse(), nonlinear);
        system = each(i -> normalForm.get(i).plus(turned.get(i)));
        for (int degree = 2; degree <= order; degree++) {
            solve(degree, turned);
        }
    }

    private List<Series> each(IntFunction<Series> rule) {
        return IntStream.range(0, size).mapToObj(rule).toList();
    }

    private void solve(int degree, List<Series> nonlinear) {
        List<Series> v = each(i -> transformation.get(i).withOrder(degree));
        List<Series> g = each(i -> normalForm.get(i).withOrder(degree).filter(m -> m.degree() > 1));
        List<Series> image = Series.compose(nonlinear, v);
        List<Series> x = each(i -> image.get(i).minus(v.get(i).along(g)).filter(m -> m.degree() == degree));
        List<Series> h = removal(x, degree);
        for (Monomial monomial : Monomial.ofDegree(size, degree)) {
            WorkLimit.check();
            for (int i = 0; i < size; i++) {
                Scalar lambda = divisor(i, monomial);
                Optional<Scalar> removed = lambda.mayBeZero()
                        ? Optional.empty()
                        : Optional.of(h.get(i).get(monomial));
                rows.add(new Row(i, monomial, x.get(i).get(monomial), lambda, removed));
            }
        }
        for (int i = 0; i < size; i++) {
            int equation = i;
            int order = transformation.get(i).order();
            Series resonant =
                    x.get(i).filter(monomial -> divisor(equation, monomial).mayBeZero());
            normalForm.set(i, normalForm.get(i).plus(resonant.withOrder(order)));
            transformation.set(i, transformation.get(i).plus(h.get(i).withOrder(order)));
        }
    }

    /** Inverts Λ + T, where T h = Dh·Nn - Nh is nilpotent and keeps Λ, by the finite series Σ (-T/Λ)ᵏ / Λ. */
    private List<Series> removal(List<Series> x, int degree) {
        List<Series> shear = Series.linear(basis.nilpotent(), degree);
        List<Series> sum = divided(x);
        List<Series> term = sum;
        while (term.stream().anyMatch(series -> series.degree() >= 0)) {
            List<Series> last = term;
            List<Series> mixed = Series.times(basis.nilpotent(), last);
            List<Series> next = divided(each(i -> mixed.get(i).minus(last.get(i).along(shear))));
            List<Series> before = sum;
            sum = each(i -> before.get(i).plus(next.get(i)));
            term = next;
        }
        return sum;
    }

    private List<Series> divided(List<Series> x) {
        return each(i -> {
            Map<Monomial, Scalar> terms = new HashMap<>();
            x.get(i).terms().forEach((monomial, coefficient) -> {
                Scalar lambda = divisor(i, monomial);
                if (!lambda.mayBeZero()) {
                    terms.put(monomial, coefficient.over(lambda));
                }
            });
            return Series.of(size, x.get(i).order(), terms);
        });
    }

    private Scalar divisor(int equation, Monomial monomial) {
        Scalar sum = Scalar.zero();
        for (int k = 0; k < size; k++) {
            int weight = monomial.power(k) - (k == equation ? 1 : 0);
            sum = weight == 0 ? sum : sum.plus(basis.j().get(k, k).times(weight));
        }
        return sum;
    }

    /** F, the system in the eigenbasis. */
    List<Series> system() {
        return system;
    }

    List<Row> rows() {
        return rows;
    }

    /** n + h(n). */
    List<Series> transformation() {
        return transformation;
    }

    /** g, with its linear part. */
    List<Series> normalForm() {
        return normalForm;
    }
}
