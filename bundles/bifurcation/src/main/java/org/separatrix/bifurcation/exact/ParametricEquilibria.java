package org.separatrix.bifurcation.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.algebra.Couplings;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.Polynomials;

/**
 * The equilibria of one triangular cell as functions of the parameters, and the polynomials in the parameters off
 * whose zeros nothing happens to them. Each such polynomial is a factor of the projection of an indicator or of a leading
 * coefficient: its resultant with the cell's equations.
 *
 * <p>The Jacobian matrix is taken block by block, so an absent species costs nothing.
 */
final class ParametricEquilibria {
    /** Bounds the work of elimination, by degree so that it does not depend on the speed of the machine. */
    private static final int HIGHEST_PROJECTION = 100;

    /** The same for node-focus curves, which change no outcome, and so are not worth as much. */
    private static final int HIGHEST_NODE_FOCUS_PROJECTION = 48;

    /** The Hurwitz determinant of more states than this is too long to be worth trying. */
    private static final int LARGEST_BLOCK = 6;

    /** The discriminant is written out for the characteristic polynomials of up to so many states. */
    private static final int LARGEST_NODE_FOCUS_BLOCK = 3;

    private final RationalField field;
    private final Cell cell;
    private final List<Rational<MultivariatePolynomial<BigInteger>>> populations;
    private final Map<MultivariatePolynomial<BigInteger>, List<Indicator>> projectionFactors = new LinkedHashMap<>();
    private boolean lacksNodeFocus;

    ParametricEquilibria(RationalField field, Cell cell) {
        this.field = field;
        this.cell = cell;
        populations = field.populations().stream().map(this::restricted).toList();
        for (Cell.Step step : cell.steps()) {
            for (var factor : projection(step.initial(), HIGHEST_PROJECTION)) {
                projectionFactors.putIfAbsent(factor, new ArrayList<>());
            }
        }
        populations.forEach(population -> watch(Indicator.Role.POPULATION, population, List.of()));
        List<List<Rational<MultivariatePolynomial<BigInteger>>>> jacobian = new ArrayList<>();
        for (int i = 0; i < field.size(); i++) {
            int rate = i;
            var below =
                    field.plane().fractions().mkNumerator(field.rates().get(i).denominator());
            watch(Indicator.Role.POLE, restricted(below), List.of());
            jacobian.add(IntStream.range(0, field.size())
                    .mapToObj(state -> restricted(field.slope(rate, state)))
                    .toList());
        }
        List<int[]> blocks =
                Couplings.parts(field.size(), (i, j) -> !jacobian.get(i).get(j).isZero());
        blocks.forEach(
                block -> watchSpectrum(jacobian, Arrays.stream(block).boxed().toList()));
        if (field.size() == 2 && blocks.size() == 2) {
            var trace = jacobian.get(0).get(0).add(jacobian.get(1).get(1));
            watch(Indicator.Role.PAIR_SUM, trace, List.of(0, 1));
        }
    }

    Cell cell() {
        return cell;
    }

    /** The populations on this family. */
    List<Rational<MultivariatePolynomial<BigInteger>>> populations() {
        return populations;
    }

    /** The irreducible polynomials on whose zeros something may happen, with the indicators that may vanish there. */
    Map<MultivariatePolynomial<BigInteger>, List<Indicator>> projectionFactors() {
        return projectionFactors;
    }

    /** Whether a node-focus curve was too large to be found by algebra. */
    boolean lacksNodeFocus() {
        return lacksNodeFocus;
    }

    private void watchSpectrum(List<List<Rational<MultivariatePolynomial<BigInteger>>>> jacobian, List<Integer> block) {
        if (block.size() > LARGEST_BLOCK) {
            throw new Budget.Exceeded("more than " + LARGEST_BLOCK + " of its states interact");
        }
        CharacteristicPolynomial spectrum = new CharacteristicPolynomial(
                field.plane().fractions(),
                block.stream()
                        .map(i -> block.stream().map(jacobian.get(i)::get).toList())
                        .toList());
        watch(Indicator.Role.DETERMINANT, spectrum.determinant(), block);
        if (block.size() > 1) {
            watch(Indicator.Role.PAIR_SUM, spectrum.pairSums(), block);
            lacksNodeFocus |= block.size() > LARGEST_NODE_FOCUS_BLOCK;
        }
        if (block.size() > 1 && !lacksNodeFocus) {
            try {
                watch(Indicator.Role.DISCRIMINANT, spectrum.discriminant(), block);
            } catch (Budget.Exceeded tooLarge) {
                Budget.check();
                lacksNodeFocus = true;
            }
        }
    }

    private void watch(Indicator.Role role, Rational<MultivariatePolynomial<BigInteger>> formula, List<Integer> block) {
        if (cell.reduce(formula.numerator()).isZero()) {
            return;
        }
        Indicator indicator = new Indicator(role, formula, block);
        int highest = role == Indicator.Role.DISCRIMINANT ? HIGHEST_NODE_FOCUS_PROJECTION : HIGHEST_PROJECTION;
        for (var factor : projection(formula.numerator(), highest)) {
            projectionFactors.computeIfAbsent(factor, key -> new ArrayList<>()).add(indicator);
        }
    }

    private Set<MultivariatePolynomial<BigInteger>> projection(
            MultivariatePolynomial<BigInteger> polynomial, int highest) {
        Set<MultivariatePolynomial<BigInteger>> factors = new LinkedHashSet<>(Polynomials.factors(polynomial));
        for (Cell.Step step : cell.steps()) {
            Set<MultivariatePolynomial<BigInteger>> lower = new LinkedHashSet<>();
            for (var factor : factors) {
                Budget.check();
                int degree = factor.degree(step.variable());
                if (degree == 0) {
                    lower.add(factor);
                    continue;
                }
                int bound = degree * degreeWithout(step.equation(), step.variable())
                        + step.degree() * degreeWithout(factor, step.variable());
                if (bound > highest) {
                    throw new Budget.Exceeded("it needs polynomials of a degree above " + highest);
                }
                var resultant = Polynomials.resultant(factor, step.equation(), step.variable());
                if (resultant.isZero()) {
                    throw new Budget.Exceeded("some of its equilibria are degenerate everywhere");
                }
                lower.addAll(Polynomials.factors(resultant));
            }
            factors = lower;
        }
        return factors;
    }

    private static int degreeWithout(MultivariatePolynomial<BigInteger> polynomial, int variable) {
        int degree = 0;
        for (Monomial<BigInteger> term : polynomial) {
            degree = Math.max(degree, term.totalDegree - term.exponents[variable]);
        }
        return degree;
    }

    /** A function on the cell: zero if it vanishes there, else with the solutions of the linear steps put in. */
    private Rational<MultivariatePolynomial<BigInteger>> restricted(Rational<MultivariatePolynomial<BigInteger>> f) {
        var fractions = field.plane().fractions();
        if (cell.reduce(f.numerator()).isZero()) {
            return fractions.getZero();
        }
        var value = f;
        for (Cell.Step step : cell.steps()) {
            int variable = step.variable();
            int excess =
                    value.denominator().degree(variable) - value.numerator().degree(variable);
            if (step.degree() == 1) {
                var line = Polynomials.coefficients(step.equation(), variable);
                var above = line.get(0).negate();
                var scale = fractions.mkNumerator(line.get(1)).pow(Math.abs(excess));
                value = fractions.mk(
                        Polynomials.substitute(value.numerator(), variable, above, line.get(1)),
                        Polynomials.substitute(value.denominator(), variable, above, line.get(1)));
                value = excess > 0 ? value.multiply(scale) : value.divide(scale);
            }
        }
        return value;
    }
}
