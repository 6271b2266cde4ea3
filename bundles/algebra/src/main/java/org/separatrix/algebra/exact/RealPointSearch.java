package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.separatrix.api.model.Rational;

/**
 * Decides whether a cell with free unknowns has a real point. Off the zeros of its critical polynomials the number of
 * real points above the free unknowns is locally constant, so one rational point in each open cell of a cylindrical
 * decomposition settles it.
 */
final class RealPointSearch {
    private static final int GUESSES = 4;

    private final Solution constants;
    private final List<MultivariatePolynomial<BigInteger>> relations;
    private boolean conclusive = true;

    /** The constants are the values of the parameters; each relation is the polynomial in one that defines it. */
    RealPointSearch(Solution constants, List<MultivariatePolynomial<BigInteger>> relations) {
        this.constants = constants;
        this.relations = relations;
    }

    /** Whether every answer "no" so far was proved. */
    boolean isConclusive() {
        return conclusive;
    }

    boolean hasPoint(Cell cell) {
        for (int guess = 1; guess <= GUESSES; guess++) {
            Solution base = constants;
            for (int variable : cell.free()) {
                base = base.with(
                        variable,
                        base.field().of(Rational.of(guess * guess * guess + variable, guess % 2 == 0 ? -7 : 11)));
            }
            if (!cell.lift(base).isEmpty()) {
                return true;
            }
        }
        return search(cell, cell.free(), false);
    }

    /** Whether the cell has real points for all small positive values of one of its free unknowns. */
    boolean hasPointsNearZero(Cell cell, int variable) {
        List<Integer> order = new ArrayList<>(cell.free());
        order.remove(Integer.valueOf(variable));
        order.add(0, variable);
        return search(cell, order, true);
    }

    private boolean search(Cell cell, List<Integer> variables, boolean nearZero) {
        Set<MultivariatePolynomial<BigInteger>> critical = new LinkedHashSet<>();
        boolean degenerate = false;
        for (var polynomial : cell.critical()) {
            var norm = polynomial;
            for (var relation : relations) {
                int theta = relation.univariateVariable();
                norm = norm.degree(theta) > 0 ? Polynomials.resultant(norm, relation, theta) : norm;
            }
            degenerate |= norm.isZero();
            critical.addAll(Polynomials.factors(norm));
        }
        for (Solution base : samples(new ArrayList<>(critical), variables, nearZero)) {
            if (!cell.lift(base).isEmpty()) {
                return true;
            }
        }
        conclusive &= !degenerate;
        return false;
    }

    private List<Solution> samples(
            List<MultivariatePolynomial<BigInteger>> polynomials, List<Integer> variables, boolean nearZero) {
        if (variables.isEmpty()) {
            return List.of(constants);
        }
        int top = variables.get(variables.size() - 1);
        List<Integer> lower = variables.subList(0, variables.size() - 1);
        List<Solution> samples = new ArrayList<>();
        for (Solution base : samples(lower.isEmpty() ? List.of() : project(polynomials, top), lower, nearZero)) {
            TreeSet<RealAlgebraic> roots = new TreeSet<>(List.of(RealAlgebraic.of(Rational.ZERO)));
            for (var polynomial : polynomials) {
                var section = polynomial;
                for (int variable : lower) {
                    Rational value = base.get(variable).rational().orElseThrow();
                    section = Polynomials.substitute(
                            section,
                            variable,
                            section.createConstant(Numbers.toRings(value.numerator())),
                            section.createConstant(Numbers.toRings(value.denominator())));
                }
                roots.addAll(RealAlgebraic.roots(IntegerPolynomial.of(section)));
            }
            for (Rational value : gaps(roots)) {
                boolean onlyFirstPositive = nearZero && lower.isEmpty();
                if (!onlyFirstPositive || (value.signum() > 0 && samples.isEmpty())) {
                    samples.add(base.with(top, base.field().of(value)));
                }
            }
        }
        return samples;
    }

    private static List<Rational> gaps(TreeSet<RealAlgebraic> roots) {
        List<Rational> gaps = new ArrayList<>();
        RealAlgebraic previous = RealAlgebraic.of(roots.first().lowerBound(1).subtract(Rational.of(2)));
        for (RealAlgebraic root : roots) {
            gaps.add(RealAlgebraic.between(previous, root));
            previous = root;
        }
        gaps.add(previous.upperBound(1).add(Rational.ONE));
        return gaps;
    }

    /** Leading coefficients, discriminants and resultants, which suffice for the open cells. */
    private static List<MultivariatePolynomial<BigInteger>> project(
            List<MultivariatePolynomial<BigInteger>> polynomials, int variable) {
        Set<MultivariatePolynomial<BigInteger>> shadows = new LinkedHashSet<>();
        List<MultivariatePolynomial<BigInteger>> earlier = new ArrayList<>();
        for (var polynomial : polynomials) {
            int degree = polynomial.degree(variable);
            shadows.addAll(Polynomials.factors(Polynomials.initial(polynomial, variable)));
            if (degree > 1) {
                shadows.addAll(Polynomials.factors(
                        Polynomials.resultant(polynomial, polynomial.derivative(variable), variable)));
            }
            if (degree > 0) {
                for (var other : earlier) {
                    shadows.addAll(Polynomials.factors(Polynomials.resultant(polynomial, other, variable)));
                }
                earlier.add(polynomial);
            }
        }
        return new ArrayList<>(shadows);
    }
}
