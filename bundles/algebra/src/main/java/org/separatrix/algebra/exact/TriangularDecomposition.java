package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Expr;

/**
 * Splits the solutions of a polynomial system into disjoint triangular {@link Cell}s, after Seidenberg and Wang.
 *
 * <p>Three rules do it. A product splits: fg = 0 is f = 0, or f ≠ 0 and g = 0. An equation f = a v^d + r splits into
 * a = r = 0 and a ≠ 0. Where a ≠ 0, another equation may be replaced by its pseudo-remainder by f. Population models
 * are products and mostly linear in each state, so they fall apart into one small cell per set of absent species.
 *
 * <p>The first variables of the ring are the unknowns. The others are parameters in general position, or roots whose
 * powers the ring reduces; a polynomial in them alone counts as not zero. An instance serves one thread.
 */
public final class TriangularDecomposition {
    /** Each set of absent species is a cell, so this is the number for twelve species that all interact. */
    private static final int MOST_CELLS = 1 << 12;

    /** What a pivot that splits the cell costs beyond others, in terms of growth. It steers the order alone. */
    private static final double BRANCHING_PENALTY = 50;

    /** In so many parameters, factoring a condition of more terms can take minutes. */
    private static final int MANY_PARAMETERS = 5;

    private static final int LONGEST_CONDITION = 150;

    /** Among more unknowns, one whose value an equation gives outright is taken without weighing the others. */
    private static final int MANY_UNKNOWNS = 20;

    private final PolynomialRing ring;
    private final int unknowns;
    private final int[] places;
    private final Map<MultivariatePolynomial<BigInteger>, Optional<List<MultivariatePolynomial<BigInteger>>>> factored =
            new HashMap<>();
    private final Set<MultivariatePolynomial<BigInteger>> assumed = new LinkedHashSet<>();

    /** Denominators come back as factors of remainders, and dividing by them is cheaper than finding them again. */
    private final Set<MultivariatePolynomial<BigInteger>> likelyFactors = new LinkedHashSet<>();

    /** Prepares to solve for so many of the ring's first variables. */
    public TriangularDecomposition(PolynomialRing ring, int unknowns) {
        this.ring = ring;
        this.unknowns = unknowns;
        places = IntStream.range(0, unknowns).toArray();
    }

    /** The cells in which all equations are zero and none of the conditions is. A cell may have no real point. */
    public List<Cell> cells(
            List<MultivariatePolynomial<BigInteger>> equations, List<MultivariatePolynomial<BigInteger>> conditions) {
        return cells(equations, conditions, List.of(), -1);
    }

    /**
     * The cells in which these formulas of the ring are defined and zero.
     *
     * @throws ArithmeticException if one divides by zero everywhere
     */
    public List<Cell> cellsWhereZero(List<Expr> formulas) {
        List<MultivariatePolynomial<BigInteger>> numerators = new ArrayList<>();
        List<MultivariatePolynomial<BigInteger>> denominators = new ArrayList<>();
        for (Expr formula : formulas) {
            var fraction = ring.fraction(formula);
            numerators.add(fraction.numerator());
            denominators.add(fraction.denominator());
        }
        return cells(numerators, denominators);
    }

    /** The cells of equations and conditions, eliminating first in a given order, and the variable {@code last} only when no other is left. */
    List<Cell> cells(
            List<MultivariatePolynomial<BigInteger>> equations,
            List<MultivariatePolynomial<BigInteger>> conditions,
            List<Integer> order,
            int last) {
        PartialCell whole = new PartialCell();
        for (var condition : conditions) {
            exclude(whole, condition);
        }
        likelyFactors.addAll(whole.nonzero);
        for (var equation : equations) {
            require(whole, List.of(equation));
        }
        List<Cell> cells = new ArrayList<>();
        Deque<PartialCell> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Budget.check();
            PartialCell branch = open.pop();
            if (!branch.tidy()) {
                continue;
            }
            if (branch.equations.isEmpty()) {
                cells.add(cell(branch));
            } else {
                advance(branch, order, last, open);
            }
            if (cells.size() > MOST_CELLS) {
                throw new Budget.Exceeded("the solutions fall into more than " + MOST_CELLS + " families");
            }
        }
        return cells;
    }

    /** The polynomials in the parameters alone that were taken not to be zero. */
    public List<MultivariatePolynomial<BigInteger>> assumptions() {
        return List.copyOf(assumed);
    }

    private Cell cell(PartialCell branch) {
        List<Integer> free = new ArrayList<>(IntStream.of(places).boxed().toList());
        for (Cell.Step step : branch.steps) {
            free.remove(Integer.valueOf(step.variable()));
        }
        return new Cell(List.copyOf(branch.steps), free, List.copyOf(branch.nonzero));
    }

    private void advance(PartialCell branch, List<Integer> order, int last, Deque<PartialCell> open) {
        List<MultivariatePolynomial<BigInteger>> product = null;
        boolean linear = false;
        for (var factors : branch.equations) {
            linear |= factors.size() == 1
                    && factors.get(0).degree() == 1
                    && (last < 0 || factors.get(0).degree(last) == 0);
            if (factors.size() > 1 && (product == null || factors.size() < product.size())) {
                product = factors;
            }
        }
        // Splitting is put off while a linear equation can be used, which all the parts would otherwise repeat.
        if (product != null && !(linear && order.isEmpty() && branch.variable < 0)) {
            split(branch, product, open);
            return;
        }
        if (branch.variable < 0 || branch.occurrences(branch.variable) == 0) {
            branch.variable = choose(branch, order, last);
        }
        eliminate(branch, open);
    }

    private static void split(
            PartialCell branch, List<MultivariatePolynomial<BigInteger>> product, Deque<PartialCell> open) {
        for (int i = product.size() - 1; i >= 0; i--) {
            PartialCell part = branch.copy();
            part.equations.add(List.of(product.get(i)));
            part.nonzero.addAll(product.subList(0, i));
            open.push(part);
        }
    }

    private int choose(PartialCell branch, List<Integer> order, int last) {
        for (int variable : order) {
            if (branch.occurrences(variable) > 0) {
                return variable;
            }
        }
        for (var factors :
                unknowns > MANY_UNKNOWNS ? branch.equations : List.<List<MultivariatePolynomial<BigInteger>>>of()) {
            var equation = factors.get(0);
            int variable = equation.univariateVariable();
            if (factors.size() == 1 && equation.degree() == 1 && variable >= 0 && variable != last) {
                return variable;
            }
        }
        int best = last;
        double least = Double.POSITIVE_INFINITY;
        for (int variable = 0; variable < unknowns; variable++) {
            var pivot = variable == last ? null : pivot(branch, variable);
            double cost = pivot == null ? Double.POSITIVE_INFINITY : cost(branch, pivot, variable);
            if (cost <= least && pivot != null) {
                least = cost;
                best = variable;
            }
        }
        return best;
    }

    /** The irreducible equation that is cheapest to divide by. */
    private @Nullable MultivariatePolynomial<BigInteger> pivot(PartialCell branch, int variable) {
        MultivariatePolynomial<BigInteger> best = null;
        for (var factors : branch.equations) {
            var equation = factors.get(0);
            int degree = equation.degree(variable);
            if (factors.size() == 1
                    && degree > 0
                    && (best == null
                            || degree < best.degree(variable)
                            || (degree == best.degree(variable)
                                    && cost(branch, equation, variable) < cost(branch, best, variable)))) {
                best = equation;
            }
        }
        return best;
    }

    /** A guess at how much the other equations grow. Only its order matters. */
    private double cost(PartialCell branch, MultivariatePolynomial<BigInteger> pivot, int variable) {
        int degree = pivot.degree(variable);
        double others = -degree;
        for (var factors : branch.equations) {
            others += Polynomials.degree(factors, variable);
        }
        int total = 0;
        for (var term : pivot) {
            total = Math.max(total, term.dvTotalDegree(places));
        }
        var initial = Polynomials.initial(pivot, variable);
        boolean safe = !hasUnknown(initial)
                || branch.nonzero.containsAll(factors(initial).orElse(List.of()));
        double growth = (total - 1) * (1 + others * pivot.size()) + pivot.size() / BRANCHING_PENALTY;
        return (safe ? growth : 2 * growth + BRANCHING_PENALTY) * Math.pow(degree, others == 0 ? 1 : 6);
    }

    private void eliminate(PartialCell branch, Deque<PartialCell> open) {
        int variable = branch.variable;
        var pivot = Objects.requireNonNull(pivot(branch, variable));
        int degree = pivot.degree(variable);
        var initial = Polynomials.initial(pivot, variable);
        branch.equations.remove(List.of(pivot));
        if (hasUnknown(initial)) {
            PartialCell degenerate = branch.copy();
            require(degenerate, List.of(initial));
            require(
                    degenerate,
                    List.of(pivot.clone()
                            .subtract(pivot.createMonomial(variable, degree).multiply(initial))));
            open.push(degenerate);
        }
        exclude(branch, initial);
        var others = new ArrayList<>(branch.equations);
        branch.equations.clear();
        for (var factors : others) {
            List<MultivariatePolynomial<BigInteger>> remainders = new ArrayList<>();
            for (var factor : factors) {
                remainders.add(Polynomials.pseudoRemainder(factor, pivot, variable));
            }
            require(branch, remainders);
        }
        if (branch.occurrences(variable) > 0) {
            branch.equations.add(List.of(pivot));
        } else {
            finish(branch, pivot);
        }
        open.push(branch);
    }

    /** Makes the pivot a step, now that no other equation holds its variable. */
    private void finish(PartialCell branch, MultivariatePolynomial<BigInteger> pivot) {
        int variable = branch.variable;
        List<MultivariatePolynomial<BigInteger>> attached = new ArrayList<>();
        for (var condition : new ArrayList<>(branch.nonzero)) {
            if (condition.degree(variable) > 0) {
                branch.nonzero.remove(condition);
                if (pivot.degree(variable) == 1) {
                    exclude(branch, Polynomials.pseudoRemainder(condition, pivot, variable));
                } else {
                    attached.add(condition);
                }
            }
        }
        branch.steps.add(new Cell.Step(variable, pivot, attached));
        branch.variable = -1;
    }

    /** Adds the equation that a product is zero. */
    private void require(PartialCell branch, List<MultivariatePolynomial<BigInteger>> product) {
        Set<MultivariatePolynomial<BigInteger>> all = new LinkedHashSet<>();
        for (var part : product) {
            var factors = factors(part);
            if (factors.isEmpty()) {
                return;
            }
            all.addAll(factors.get());
        }
        branch.equations.add(new ArrayList<>(all));
    }

    private void exclude(PartialCell branch, MultivariatePolynomial<BigInteger> condition) {
        if (isUnwieldy(condition)) {
            (hasUnknown(condition) ? branch.nonzero : assumed).add(Polynomials.normalised(condition));
            return;
        }
        var factors = factors(condition);
        branch.empty |= factors.isEmpty();
        branch.nonzero.addAll(factors.orElse(List.of()));
    }

    /** A condition that is kept whole still ends a branch that contradicts it, only later. */
    private boolean isUnwieldy(MultivariatePolynomial<BigInteger> condition) {
        return condition.size() > LONGEST_CONDITION
                && condition.nVariables >= unknowns + MANY_PARAMETERS
                && ring.variables().stream().allMatch(Expr.Symbol.class::isInstance);
    }

    /** The factors that hold an unknown; nothing if the polynomial is zero. */
    private Optional<List<MultivariatePolynomial<BigInteger>>> factors(MultivariatePolynomial<BigInteger> polynomial) {
        var known = factored.get(polynomial);
        if (known == null) {
            known = polynomial.isZero() ? Optional.empty() : factorise(polynomial);
            factored.put(polynomial, known);
        }
        return known;
    }

    private Optional<List<MultivariatePolynomial<BigInteger>>> factorise(
            MultivariatePolynomial<BigInteger> polynomial) {
        List<MultivariatePolynomial<BigInteger>> kept = new ArrayList<>();
        var rest = polynomial;
        for (var likely : likelyFactors) {
            var quotient = MultivariateDivision.divideOrNull(rest, likely);
            if (quotient != null) {
                kept.add(likely);
            }
            for (; quotient != null; quotient = MultivariateDivision.divideOrNull(rest, likely)) {
                rest = quotient;
            }
        }
        for (var factor : Polynomials.factors(rest)) {
            var reduced = ring.reduced(factor).numerator();
            if (!reduced.equals(factor)) {
                var parts = factors(reduced);
                if (parts.isEmpty()) {
                    return parts;
                }
                kept.addAll(parts.get());
            } else if (hasUnknown(factor)) {
                kept.add(factor);
                factored.put(factor, Optional.of(List.of(factor)));
            } else {
                assumed.add(factor);
            }
        }
        return Optional.of(kept);
    }

    private boolean hasUnknown(MultivariatePolynomial<BigInteger> polynomial) {
        for (int i = 0; i < unknowns; i++) {
            if (polynomial.degree(i) > 0) {
                return true;
            }
        }
        return false;
    }
}
