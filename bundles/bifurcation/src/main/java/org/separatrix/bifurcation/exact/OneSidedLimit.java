package org.separatrix.bifurcation.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.NumberField;
import org.separatrix.algebra.exact.Solution;

/**
 * One equilibrium as the parameters approach a curve from one side. It is solved exactly at the distances 2^-40 and
 * 2^-70, and the ratio of a quantity's two values gives the power of the distance that it goes like.
 */
final class OneSidedLimit {

    /** The farther distance is near enough for the leading power to dominate. */
    private static final int FAR_BITS = 40;

    /** The nearer one is far enough from it for a root of low order to show in the ratio. */
    private static final int NEAR_BITS = 70;

    /** A quantity that vanishes or blows up does so like a root of low order, at the slowest. */
    private static final double LEAST_ORDER = 0.1;

    /** The relative difference that rounding to doubles leaves between two equal coordinates, with a margin. */
    private static final double ROUNDING = 1e-12;

    /** The probe lies on its curve to so many bits more than the distance from it, which is then that distance. */
    private static final int GUARD_BITS = 16;

    /** Enough digits for the order of a ratio that spans nine decades. */
    private static final int DIGITS = 3;

    private final ParametricEquilibria family;
    private final Solution far;
    private final Solution near;
    private final double[] farPoint;
    private final double[] nearPoint;

    private OneSidedLimit(ParametricEquilibria family, Solution far, Solution near) {
        this.family = family;
        this.far = far;
        this.near = near;
        farPoint = rounded(far);
        nearPoint = rounded(near);
    }

    /** The real equilibria of a family, as a segment is approached from below (side -1) or from above (side 1). */
    static List<OneSidedLimit> all(ParametricEquilibria family, Segment segment, int side) {
        Dyadic[] probe = segment.probe(NEAR_BITS + GUARD_BITS);
        List<Solution> far = solve(family, segment, probe, Dyadic.step(side, FAR_BITS));
        List<Solution> near = solve(family, segment, probe, Dyadic.step(side, NEAR_BITS));
        // The numbers differ only if another curve passes between, and then no region lies on this side.
        return IntStream.range(0, far.size() == near.size() ? far.size() : 0)
                .mapToObj(i -> new OneSidedLimit(family, far.get(i), near.get(i)))
                .toList();
    }

    private static List<Solution> solve(ParametricEquilibria family, Segment segment, Dyadic[] probe, Dyadic step) {
        ParameterRing plane = segment.curve().plane();
        NumberField rationals = NumberField.rationals();
        Map<Integer, AlgebraicNumber> parameters = new HashMap<>();
        for (int i = 0; i < 2; i++) {
            Dyadic share = i == segment.across()
                    ? probe[i].cut(step.bits() + GUARD_BITS).plus(step)
                    : probe[i];
            parameters.put(plane.variable(i), rationals.of(plane.value(i, share)));
        }
        List<Solution> solutions = new ArrayList<>(family.cell().lift(new Solution(rationals, parameters)));
        // Roots come in rising order where one equation is not linear; a tower of them needs sorting.
        List<Cell.Step> roots = family.cell().steps().stream()
                .filter(equation -> equation.degree() > 1)
                .toList();
        for (Cell.Step root : roots.size() > 1 ? roots : List.<Cell.Step>of()) {
            solutions.sort(Comparator.comparing(
                    solution -> solution.get(root.variable()).decimal(Long.SIZE).round(MathContext.DECIMAL128)));
        }
        return solutions;
    }

    private static double[] rounded(Solution solution) {
        return IntStream.range(0, solution.values().size())
                .mapToDouble(i -> solution.get(i).doubleValue())
                .toArray();
    }

    ParametricEquilibria family() {
        return family;
    }

    /** The states and the two parameters, next to the curve. */
    double[] point() {
        return nearPoint.clone();
    }

    boolean isFeasible() {
        return family.populations().stream()
                .allMatch(population -> near.valueOf(population.numerator()).signum()
                                * near.valueOf(population.denominator()).signum()
                        >= 0);
    }

    boolean escapes() {
        return IntStream.range(0, nearPoint.length - 2)
                .anyMatch(i -> order(Math.log(Math.abs(farPoint[i] / nearPoint[i]))) < -LEAST_ORDER);
    }

    /** The power of the distance with which an indicator vanishes, or 0 if it does not. */
    double vanishing(Indicator indicator) {
        double order = order(logarithm(far, indicator.formula()) - logarithm(near, indicator.formula()));
        return order > LEAST_ORDER ? order : 0;
    }

    /** Whether both have one limit: they are closer than they have moved on their way. */
    boolean meets(OneSidedLimit other) {
        for (int i = 0; i < nearPoint.length - 2; i++) {
            double moved = Math.abs(farPoint[i] - nearPoint[i]) + Math.abs(other.farPoint[i] - other.nearPoint[i]);
            if (Math.abs(nearPoint[i] - other.nearPoint[i]) > moved + ROUNDING * Math.abs(nearPoint[i])) {
                return false;
            }
        }
        return !other.escapes();
    }

    private static double order(double logarithmOfRatio) {
        return logarithmOfRatio / ((NEAR_BITS - FAR_BITS) * Math.log(2));
    }

    private static double logarithm(Solution at, Rational<MultivariatePolynomial<BigInteger>> formula) {
        return logarithm(at.valueOf(formula.numerator())) - logarithm(at.valueOf(formula.denominator()));
    }

    private static double logarithm(AlgebraicNumber number) {
        BigDecimal value = number.decimal(DIGITS).abs();
        return Math.log(value.unscaledValue().doubleValue()) - value.scale() * Math.log(10);
    }
}
