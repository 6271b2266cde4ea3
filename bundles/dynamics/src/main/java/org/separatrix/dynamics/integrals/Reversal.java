package org.separatrix.dynamics.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Polynomial;
import org.separatrix.toolbox.scalar.PolynomialRoots;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;
import org.separatrix.toolbox.series.Taylor;

/**
 * Finds a reflection R through a planar equilibrium with an imaginary pair that reverses time: f(x₀ + R u) = -R f(x₀ +
 * u). If R keeps e it must negate A e. With e = (1, t), the Taylor coefficients give polynomials in t, whose common
 * roots are the candidates; a candidate is then verified on the rates themselves.
 */
final class Reversal {

    /** The terms up to this degree narrow the candidates; each is then verified on the whole rates. */
    private static final int ORDER = 5;

    private Reversal() {}

    /** The image of each state under a reversing reflection. */
    static Optional<List<Expr>> find(Germ germ, SymbolicRates equations) {
        if (!germ.jacobian().isExact() || !germ.location().stream().allMatch(Scalar::isExact)) {
            return Optional.empty();
        }
        List<Matrix> axes = new ArrayList<>(
                List.of(Matrix.identity(2).column(0), Matrix.identity(2).column(1)));
        for (PolynomialRoots.Root slope :
                PolynomialRoots.of(condition(germ), germ.tower()).found()) {
            if (slope.value().isExact() && slope.value().imaginary().isZero()) {
                axes.add(Matrix.vector(List.of(Scalar.one(), slope.value())));
            }
        }
        return axes.stream()
                .flatMap(axis -> verified(germ, equations, axis).stream())
                .findFirst();
    }

    /** At a e + b A e, the component of f along e must be odd in b, and that along A e even. */
    private static Polynomial condition(Germ germ) {
        List<Series> v = Series.identity(3, Series.WHOLE);
        List<Series> e = List.of(v.get(2).pow(0), v.get(2));
        List<Series> turned = Series.times(germ.jacobian(), e);
        List<Series> u = IntStream.range(0, 2)
                .mapToObj(i -> v.get(0).times(e.get(i)).plus(v.get(1).times(turned.get(i))))
                .toList();
        List<Series> f = Series.compose(
                germ.field(ORDER).stream()
                        .map(rate -> rate.withOrder(Series.WHOLE))
                        .toList(),
                u);
        List<Series> parts = List.of(cross(f, turned), cross(e, f));
        Polynomial common = Polynomial.of(List.of());
        for (int degree = 2; degree <= ORDER && common.degree() != 0; degree++) {
            for (Monomial m : Monomial.ofDegree(2, degree)) {
                Series part = parts.get(m.power(1) % 2);
                common = common.gcd(Polynomial.of(degree + 1, k -> part.get(m.power(0), m.power(1), k)));
            }
        }
        return common;
    }

    private static Series cross(List<Series> a, List<Series> b) {
        return a.get(0).times(b.get(1)).minus(a.get(1).times(b.get(0)));
    }

    private static Optional<List<Expr>> verified(Germ germ, SymbolicRates equations, Matrix axis) {
        Matrix turned = germ.jacobian().times(axis);
        Matrix r = Matrix.ofColumns(List.of(axis, turned.map(Scalar::negate)))
                .times(Matrix.ofColumns(List.of(axis, turned)).solve(Matrix.identity(2)));
        Matrix shift = r.shifted(Scalar.one()).times(Matrix.vector(germ.location()));
        List<Expr> names = equations.states().stream().map(Expr::symbol).toList();
        List<Series> rows = Series.linear(r, Series.WHOLE);
        Map<String, Expr> images = ByName.of(
                equations.states(),
                i -> rows.get(i).plus(shift.get(i, 0).negate()).formula(names));
        Map<String, Double> here =
                ByName.of(equations.states(), i -> germ.location().get(i).value());
        for (int i = 0; i < 2; i++) {
            Expr defect =
                    equations.rates().get(i).substitute(images).plus(rows.get(i).formula(equations.rates()));
            if (!Formulas.isZero(defect) && !vanishesNear(defect, here)) {
                return Optional.empty();
            }
        }
        return Optional.of(List.copyOf(images.values()));
    }

    /** Unlike polynomial arithmetic, this knows which functions are odd and which are even. */
    private static boolean vanishesNear(Expr formula, Map<String, Double> point) {
        try {
            return Taylor.value(formula, FieldTower.symbolic(point), Map.of()).isZero();
        } catch (ArithmeticException unknown) {
            return false;
        }
    }
}
