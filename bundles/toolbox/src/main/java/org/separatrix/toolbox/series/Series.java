package org.separatrix.toolbox.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.model.Expr;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;

/**
 * A power series without its terms above some degree, the order. The result of an operation has the lower order of its
 * operands. A series of the order {@link #WHOLE} is a polynomial. Immutable.
 */
public final class Series {
    /** The order of a polynomial, from which nothing is cut. */
    public static final int WHOLE = Integer.MAX_VALUE;

    private final int variables;
    private final int order;
    private final TreeMap<Monomial, Scalar> terms = new TreeMap<>();

    private Series(int variables, int order) {
        this.variables = variables;
        this.order = order;
    }

    /** The series with these terms, as far as they are within the order. */
    public static Series of(int variables, int order, Map<Monomial, Scalar> terms) {
        Series series = new Series(variables, order);
        terms.forEach(series::accumulate);
        return series;
    }

    /** A constant. */
    static Series constant(int variables, int order, Scalar value) {
        return of(variables, order, Map.of(Monomial.one(variables), value));
    }

    /** The variables themselves. */
    public static List<Series> identity(int variables, int order) {
        return linear(Matrix.identity(variables), order);
    }

    /** The vector of the coefficients of one monomial. */
    public static Matrix coefficients(List<Series> vector, Monomial monomial) {
        return Matrix.of(vector.size(), 1, (i, j) -> vector.get(i).get(monomial));
    }

    /** The components of M v, where v is the vector of the variables. */
    public static List<Series> linear(Matrix matrix, int order) {
        Map<Monomial, Matrix> columns = new TreeMap<>();
        for (int j = 0; j < matrix.columns(); j++) {
            columns.put(Monomial.one(matrix.columns()).raised(j, 1), matrix.column(j));
        }
        return columns.isEmpty() ? Collections.nCopies(matrix.rows(), new Series(0, order)) : vector(order, columns);
    }

    /** The vector of series with these vectors of coefficients, of which there is at least one. */
    public static List<Series> vector(int order, Map<Monomial, Matrix> coefficients) {
        var first = coefficients.entrySet().iterator().next();
        List<Series> rows = new ArrayList<>();
        for (int i = 0; i < first.getValue().rows(); i++) {
            Series row = new Series(first.getKey().variables(), order);
            for (var term : coefficients.entrySet()) {
                row.accumulate(term.getKey(), term.getValue().get(i, 0));
            }
            rows.add(row);
        }
        return rows;
    }

    /** The product of a matrix and a vector of series. */
    public static List<Series> times(Matrix matrix, List<Series> vector) {
        return compose(linear(matrix, WHOLE), vector);
    }

    private void accumulate(Monomial monomial, Scalar coefficient) {
        if (monomial.degree() <= order && !coefficient.isZero()) {
            Scalar sum = coefficient.plus(get(monomial));
            if (sum.isZero()) {
                terms.remove(monomial);
            } else {
                terms.put(monomial, sum);
            }
        }
    }

    /** The highest degree that is kept. */
    public int order() {
        return order;
    }

    /** The highest degree that is there; -1 for zero. */
    public int degree() {
        return terms.isEmpty() ? -1 : terms.lastKey().degree();
    }

    /** The terms that are not exactly zero, in order. */
    public SortedMap<Monomial, Scalar> terms() {
        return Collections.unmodifiableSortedMap(terms);
    }

    /** The coefficient of a monomial. */
    public Scalar get(Monomial monomial) {
        if (monomial.variables() != variables) {
            throw new IllegalArgumentException(
                    "a series in " + variables + " variables has no term with the powers " + monomial.powers());
        }
        return terms.getOrDefault(monomial, Scalar.zero());
    }

    /** The coefficient of the monomial with these powers. */
    public Scalar get(int... powers) {
        return get(Monomial.of(powers));
    }

    /** The value at the origin. */
    public Scalar constantTerm() {
        return get(Monomial.one(variables));
    }

    /** Whether every coefficient is exactly zero. */
    public boolean isZero() {
        return terms.values().stream().allMatch(Scalar::vanishes);
    }

    /** The same terms, cut at or declared good to another order. */
    public Series withOrder(int other) {
        return of(variables, other, terms);
    }

    /** The terms whose monomials pass a test. */
    public Series filter(Predicate<Monomial> test) {
        Series kept = withOrder(order);
        kept.terms.keySet().removeIf(test.negate());
        return kept;
    }

    /** This series with each coefficient changed. */
    public Series map(UnaryOperator<Scalar> change) {
        Series changed = new Series(variables, order);
        terms.forEach((monomial, coefficient) -> changed.accumulate(monomial, change.apply(coefficient)));
        return changed;
    }

    /** The sum. */
    public Series plus(Series other) {
        Series sum = withOrder(Math.min(order, other.order));
        other.terms.forEach(sum::accumulate);
        return sum;
    }

    /** The sum with a constant. */
    public Series plus(Scalar constant) {
        return plus(Monomial.one(variables), constant);
    }

    /** The sum with one more term. */
    public Series plus(Monomial monomial, Scalar coefficient) {
        Series sum = withOrder(order);
        sum.accumulate(monomial, coefficient);
        return sum;
    }

    /** The difference. */
    public Series minus(Series other) {
        return plus(other.map(Scalar::negate));
    }

    /** A multiple. */
    public Series times(Scalar factor) {
        return map(factor::times);
    }

    /** The product. */
    public Series times(Series other) {
        Series product = new Series(variables, Math.min(order, other.order));
        for (var left : terms.entrySet()) {
            Budget.check();
            for (var right : other.terms.entrySet()) {
                if (left.getKey().degree() + right.getKey().degree() > product.order) {
                    break;
                }
                product.accumulate(
                        left.getKey().times(right.getKey()), left.getValue().times(right.getValue()));
            }
        }
        return product;
    }

    /** The quotient of two polynomials, if the division leaves nothing over. */
    public Optional<Series> over(Series divisor) {
        Monomial leading = divisor.terms.lastKey();
        Scalar scale = divisor.get(leading).inverse();
        Series quotient = new Series(variables, order);
        Series rest = withOrder(order);
        while (!rest.terms.isEmpty()) {
            Budget.check();
            var top = rest.terms.lastEntry();
            if (!top.getValue().vanishes()) {
                Optional<Monomial> shift = top.getKey().over(leading);
                if (shift.isEmpty()) {
                    return Optional.empty();
                }
                Scalar factor = top.getValue().times(scale);
                quotient.accumulate(shift.get(), factor);
                divisor.terms.forEach((monomial, x) -> rest.accumulate(
                        monomial.times(shift.get()), x.times(factor).negate()));
            }
            rest.terms.remove(top.getKey());
        }
        return Optional.of(quotient);
    }

    /** A power that is not negative. */
    public Series pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the power of a series is " + exponent + ", but cannot be negative");
        }
        if (exponent < 2) {
            return exponent == 1 ? this : constant(variables, order, Scalar.one());
        }
        Series half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** A partial derivative. It keeps the order, which is right where it is multiplied by a series that starts at degree 1. */
    public Series derivative(int index) {
        Series derivative = new Series(variables, order);
        terms.forEach((monomial, coefficient) ->
                derivative.accumulate(monomial.raised(index, -1), coefficient.times(monomial.power(index))));
        return derivative;
    }

    /** The rate of change along a vector field. */
    public Series along(List<Series> field) {
        Series rate = new Series(variables, order);
        for (int i = 0; i < variables; i++) {
            rate = rate.plus(derivative(i).times(field.get(i)));
        }
        return rate;
    }

    /** Each outer series with an argument for each variable. Unless it is a polynomial, those have no constant terms. */
    public static List<Series> compose(List<Series> outer, List<Series> arguments) {
        Map<Monomial, Series> products = new HashMap<>();
        Series first = arguments.get(0);
        products.put(Monomial.one(arguments.size()), first.pow(0));
        List<Series> composed = new ArrayList<>();
        for (Series series : outer) {
            Series sum = new Series(first.variables, Math.min(first.order, series.order));
            series.terms.forEach((monomial, coefficient) -> product(monomial, arguments, products)
                    .times(coefficient)
                    .terms
                    .forEach(sum::accumulate));
            composed.add(sum);
        }
        return composed;
    }

    private static Series product(Monomial monomial, List<Series> arguments, Map<Monomial, Series> known) {
        Series product = known.get(monomial);
        if (product == null) {
            int index = 0;
            while (monomial.power(index) == 0) {
                index++;
            }
            product = product(monomial.raised(index, -1), arguments, known).times(arguments.get(index));
            known.put(monomial, product);
        }
        return product;
    }

    /** The sum of the terms in these variables, without those that are within their error of zero. */
    public Expr formula(List<Expr> names) {
        return Expr.sum(terms.entrySet().stream()
                .filter(term -> !term.getValue().mayBeZero())
                .map(term -> term.getValue().formula().times(term.getKey().formula(names)))
                .toList());
    }
}
