package org.separatrix.bifurcation.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.FieldPolynomial;
import org.separatrix.algebra.exact.NumberField;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.RealAlgebraic;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.Sample;

/** A point of the box at which segments end. Its first parameter is known exactly. */
final class Node {
    /** Exact work at a point whose coordinates have a higher degree takes too long to be worth it. */
    static final int HIGHEST_DEGREE = 12;

    /** A second parameter below this share of its range is what the decomposition leaves of a zero. */
    private static final double NOISE = 1e-19;

    /** A root and the point are each rounded to doubles, and may differ by so many last places. */
    private static final int ULPS = 4;

    /** The highest degree that is factored in the hope of a root of at most half of it. */
    private static final int HIGHEST_NORM = 2 * HIGHEST_DEGREE;

    private final RealAlgebraic first;
    private final Dyadic v;
    private final double[] point;
    private final Set<AlgebraicCurve> curves = new LinkedHashSet<>();

    Node(ParameterRing plane, RealAlgebraic first, Dyadic v) {
        this.first = first;
        this.v = v;
        double second = plane.value(1, v).doubleValue();
        point = new double[] {
            first.doubleValue(), Math.abs(second) < NOISE * plane.range(1).width() ? 0 : second
        };
    }

    /** The share of the second parameter. */
    Dyadic v() {
        return v;
    }

    double[] point() {
        return point.clone();
    }

    void liesOn(AlgebraicCurve curve) {
        curves.add(curve);
    }

    /** The point itself, with both coordinates in one number field; decimals where that field is too large. */
    Sample sample() {
        List<AlgebraicCurve> across = curves.stream()
                .filter(curve -> !curve.runsAlong(1))
                .sorted(Comparator.comparingInt(curve -> curve.degree(1)))
                .toList();
        ParameterRing plane = curves.iterator().next().plane();
        NumberField field = NumberField.of(first);
        if (first.degree() > HIGHEST_DEGREE) {
            return Sample.near(point);
        } else if (v.equals(Dyadic.ZERO) || v.equals(Dyadic.ONE)) {
            return new Sample(point[0], point[1], first.expr(), plane.value(1, v), true);
        }
        FieldPolynomial common = over(field, plane, across.get(0).polynomial());
        for (AlgebraicCurve other : across.subList(1, across.size())) {
            // The point lies on every curve, so a linear factor is all there is to find.
            common = common.degree() == 1 ? common : common.gcd(over(field, plane, other.polynomial()));
        }
        if (across.size() == 1 && curves.size() == 1) {
            FieldPolynomial repeated =
                    common.gcd(over(field, plane, across.get(0).polynomial().derivative(plane.variable(1))));
            common = repeated.degree() > 0 && nearest(repeated, plane).isPresent() ? repeated : common;
        }
        return nearest(common, plane).map(second -> sample(field, second)).orElseGet(() -> Sample.near(point));
    }

    private Optional<AlgebraicNumber> nearest(FieldPolynomial equation, ParameterRing plane) {
        if (equation.degree() * first.degree() > HIGHEST_NORM) {
            return Optional.empty();
        }
        ToDoubleFunction<AlgebraicNumber> miss = root -> Math.abs(root.doubleValue() - point[1]);
        double tolerance = CylindricalDecomposition.SAME_SHARE * plane.range(1).width() + ULPS * Math.ulp(point[1]);
        return equation.realRoots().stream()
                .min(Comparator.comparingDouble(miss))
                .filter(root ->
                        miss.applyAsDouble(root) < tolerance && root.field().degree() <= HIGHEST_DEGREE);
    }

    private Sample sample(NumberField field, AlgebraicNumber second) {
        if (first.degree() == 1 || second.field().degree() <= 2) {
            return new Sample(point[0], point[1], first.expr(), second.expr(), true);
        }
        Expr generator = second.field().generator().root();
        Expr lifted = second.field().lift(field.theta()).expr(generator);
        return new Sample(point[0], point[1], lifted, second.expr(generator), true);
    }

    private FieldPolynomial over(
            NumberField field, ParameterRing plane, MultivariatePolynomial<BigInteger> polynomial) {
        Map<Integer, AlgebraicNumber> at = Map.of(plane.variable(0), field.theta());
        return new FieldPolynomial(
                field,
                Polynomials.coefficients(polynomial, plane.variable(1)).stream()
                        .map(coefficient -> field.valueOf(coefficient, at))
                        .toList());
    }
}
