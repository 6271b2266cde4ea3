package org.separatrix.dynamics.integrals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;
import org.separatrix.toolbox.series.Taylor;

/**
 * Darboux's method. An invariant hyperplane L = 0 of a polynomial field X has a cofactor K with X(L) = K L. Then Σ λᵢ ln
 * Lᵢ + N/D is a first integral, where D is 1 or the product of the Lᵢ, if a linear system for the λᵢ and the
 * coefficients of N has a solution. In the plane, Π Lᵢ^λᵢ is an integrating factor if Σ λᵢKᵢ = -div X.
 */
final class Darboux {
    /** The degree of N is lowered until it has no more coefficients than this. */
    private static final int MOST_UNKNOWNS = 90;

    /** V^(-1/k) is an integrating factor if X(V) = k V div X. These k cover the classical families of centers. */
    private static final List<Rational> SHARES =
            List.of(Rational.ONE, Rational.of(2), Rational.of(1, 2), Rational.of(2, 3), Rational.of(2, 5));

    /** An integral with smaller whole exponents reads better as a product than as a sum of logarithms. */
    private static final int LARGEST_POWER = 10;

    private final int n;
    private final List<Expr> names;
    private final List<Series> field;
    private final List<Series> lines = new ArrayList<>();
    private final List<Series> cofactors = new ArrayList<>();
    private final Series one;
    private final int degree;

    Darboux(SymbolicRates polynomial, Hyperplanes hyperplanes) {
        n = polynomial.size();
        names = polynomial.states().stream().map(Expr::symbol).toList();
        List<Expr> formulas = new ArrayList<>(polynomial.rates());
        hyperplanes.found().forEach(plane -> formulas.add(plane.formula()));
        FieldTower tower =
                polynomial.symbols().isEmpty() ? FieldTower.exact(formulas) : FieldTower.symbolic(polynomial.symbols());
        List<Series> variables = Series.identity(n, Series.WHOLE);
        Map<String, Series> arguments = ByName.of(polynomial.states(), variables::get);
        List<Series> all = Taylor.expand(formulas, tower, Map.of(), arguments);
        one = variables.get(0).pow(0);
        field = all.subList(0, n);
        degree = field.stream().mapToInt(Series::degree).max().orElse(0);
        for (Series line : all.subList(n, all.size())) {
            line.along(field).over(line).ifPresent(cofactor -> {
                lines.add(line.constantTerm().sign() == Sign.NEGATIVE ? line.map(Scalar::negate) : line);
                cofactors.add(cofactor);
            });
        }
    }

    /** Candidates for first integrals, the simplest first. A logarithm stands for that of the absolute value. */
    List<Expr> integrals() {
        List<Expr> found = over(one, one.times(Scalar.zero()), degree + 1);
        if (found.isEmpty() && n == 2 && !lines.isEmpty()) {
            Series product = lines.stream().reduce(one, Series::times);
            found = over(product, cofactors.stream().reduce(Series::plus).orElseThrow(), lines.size() + degree);
            return found.isEmpty() ? fromFactor() : found;
        }
        return found;
    }

    /** D Σ λᵢKᵢ + X(N) - N K_D = 0. The leading monomial of D is left out of N, which rules out N = D. */
    private List<Expr> over(Series denominator, Series cofactor, int highest) {
        List<Series> monomials = monomials(highest);
        monomials.removeIf(
                term -> term.terms().lastKey().equals(denominator.terms().lastKey()));
        List<Series> columns = new ArrayList<>();
        cofactors.forEach(k -> columns.add(k.times(denominator)));
        monomials.forEach(term -> columns.add(term.along(field).minus(term.times(cofactor))));
        List<Expr> found = new ArrayList<>();
        for (Matrix solution : kernel(columns)) {
            List<Scalar> c = solution.cleared().entries();
            Series numerator = combination(monomials, c.subList(lines.size(), c.size()));
            List<Scalar> exponents = c.subList(0, lines.size());
            Expr below =
                    denominator.degree() > 0 ? product(Collections.nCopies(lines.size(), Scalar.one())) : Rational.ONE;
            Expr fraction = numerator.formula(names).over(below);
            found.add(
                    numerator.isZero() && areSmallWholeNumbers(exponents)
                            ? product(exponents)
                            : (denominator.degree() > 0 ? Formulas.simplify(fraction) : fraction)
                                    .plus(logarithm(exponents)));
        }
        return found;
    }

    /** μ N is an integral where μ is an integrating factor and 1/N is another. */
    private List<Expr> fromFactor() {
        return factorExponents().stream()
                .flatMap(exponents ->
                        curves(divergence(), lines.size() + degree).stream().map(curve -> withCurve(exponents, curve)))
                .toList();
    }

    /** Σ λᵢ ln Lᵢ + ln N, with the lines that divide N taken out of it. */
    private Expr withCurve(List<Scalar> exponents, Series curve) {
        List<Scalar> all = new ArrayList<>(exponents);
        Series rest = curve;
        for (int i = 0; i < lines.size(); i++) {
            for (var next = rest.over(lines.get(i)); next.isPresent(); next = rest.over(lines.get(i))) {
                rest = next.get();
                all.set(i, all.get(i).plus(Scalar.one()));
            }
        }
        all.add(Scalar.one());
        List<Scalar> whole = Matrix.vector(all).cleared().entries();
        Expr last = whole.get(lines.size()).formula().times(Expr.call(Function.LN, rest.formula(names)));
        return rest.degree() > 0 ? logarithm(whole).plus(last) : logarithm(whole);
    }

    /** A basis of the polynomials up to a degree that have this cofactor. */
    private List<Series> curves(Series cofactor, int highest) {
        List<Series> monomials = monomials(highest);
        List<Series> columns = monomials.stream()
                .map(term -> term.along(field).minus(term.times(cofactor)))
                .toList();
        return kernel(columns).stream()
                .map(c -> combination(monomials, c.cleared().entries()))
                .toList();
    }

    /** Polynomials V of which a power is an integrating factor. Their factors may be conics, or complex lines. */
    Stream<Expr> inverseFactors() {
        return SHARES.stream()
                .flatMap(share -> curves(divergence().times(Scalar.of(share)), degree + 1).stream())
                .map(curve -> curve.formula(names));
    }

    /** The logarithm of an integrating factor of a planar field, if the lines give one. */
    Optional<Expr> logarithmOfFactor() {
        return factorExponents().map(this::logarithm);
    }

    private Optional<List<Scalar>> factorExponents() {
        List<Series> columns = new ArrayList<>(cofactors);
        columns.add(divergence());
        return kernel(columns).stream()
                .filter(c -> c.get(lines.size(), 0).isOne())
                .findFirst()
                .map(c -> c.entries().subList(0, lines.size()));
    }

    private Series divergence() {
        return IntStream.range(0, n)
                .mapToObj(i -> field.get(i).derivative(i))
                .reduce(Series::plus)
                .orElseThrow();
    }

    private List<Series> monomials(int highest) {
        List<Series> all = new ArrayList<>();
        for (int k = 0; k <= highest; k++) {
            List<Monomial> next = Monomial.ofDegree(n, k);
            if (k > 1 && all.size() + next.size() > MOST_UNKNOWNS) {
                break;
            }
            next.forEach(monomial -> all.add(Series.of(n, Series.WHOLE, Map.of(monomial, Scalar.one()))));
        }
        return all;
    }

    /** The combinations of some polynomials that are zero. None is trusted if a coefficient is rounded. */
    private static List<Matrix> kernel(List<Series> columns) {
        List<Monomial> rows = columns.stream()
                .flatMap(column -> column.terms().keySet().stream())
                .distinct()
                .toList();
        Matrix system =
                Matrix.of(rows.size(), columns.size(), (i, j) -> columns.get(j).get(rows.get(i)));
        return system.isExact() ? system.kernel(0) : List.of();
    }

    private Series combination(List<Series> terms, List<Scalar> weights) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> terms.get(k).times(weights.get(k)))
                .reduce(one.times(Scalar.zero()), Series::plus);
    }

    private static boolean areSmallWholeNumbers(List<Scalar> exponents) {
        return exponents.stream().allMatch(e -> e.rational().isPresent() && e.magnitude() < LARGEST_POWER);
    }

    private Expr product(List<Scalar> exponents) {
        return Expr.product(IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).formula(names).pow(exponents.get(i).formula()))
                .toList());
    }

    private Expr logarithm(List<Scalar> exponents) {
        return Expr.sum(IntStream.range(0, lines.size())
                .mapToObj(i -> exponents
                        .get(i)
                        .formula()
                        .times(Expr.call(Function.LN, lines.get(i).formula(names))))
                .toList());
    }
}
