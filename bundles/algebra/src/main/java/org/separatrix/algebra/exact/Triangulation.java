package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * The zeros of rational rates as triangular {@link Cell}s. Where the rates are flows between compartments, it goes as a
 * person would: it names the {@link CompartmentFlows}, solves the linear {@link LinearUnknowns} of the compartments in terms of them, and
 * leaves only the forces to {@link TriangularDecomposition}. That keeps a total such as N from being multiplied into every equation.
 * Other rates go to the elimination whole. Immutable; make it within a {@link Budget}.
 */
public final class Triangulation {
    private static final int FEWEST_COMPARTMENTS = 3;

    /** The balance is solved densely, which would hold up a larger model that falls apart by itself. */
    private static final int MOST_COMPARTMENTS = 40;

    private final List<String> unknowns;
    private final PolynomialRing ring;
    private final Map<String, Expr> forces = new LinkedHashMap<>();
    private final Map<String, Expr> balance = new LinkedHashMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Set<MultivariatePolynomial<BigInteger>> assumed = new LinkedHashSet<>();
    private final Set<MultivariatePolynomial<BigInteger>> remote = new LinkedHashSet<>();
    private int balanced;

    private Triangulation(List<String> unknowns, List<Expr> formulas) {
        this.unknowns = List.copyOf(unknowns);
        ring = PolynomialRing.covering(unknowns, formulas);
    }

    /**
     * The zeros of rates, for parameters in general position.
     *
     * @param names formulas by name; a force that is one of them takes its name, and no force takes another's
     * @throws ArithmeticException if a rate divides by zero everywhere
     */
    public static Triangulation of(List<Expr> rates, List<String> states, Map<String, Expr> names) {
        return byForces(rates, states, names).orElseGet(() -> {
            Triangulation whole = new Triangulation(states, rates);
            TriangularDecomposition elimination = new TriangularDecomposition(whole.ring, states.size());
            whole.cells.addAll(elimination.cellsWhereZero(rates));
            whole.assumed.addAll(elimination.assumptions());
            return whole;
        });
    }

    /** The same, if forces help and all zeros are isolated. */
    static Optional<Triangulation> byForces(List<Expr> rates, List<String> states, Map<String, Expr> names) {
        if (states.size() < FEWEST_COMPARTMENTS || states.size() > MOST_COMPARTMENTS || rates.size() != states.size()) {
            return Optional.empty();
        }
        Set<String> taken = new HashSet<>(states);
        rates.forEach(rate -> taken.addAll(rate.symbols()));
        Optional<CompartmentFlows> found = CompartmentFlows.of(rates, states, force -> name(force, names, taken));
        Set<Expr> divisors = new LinkedHashSet<>();
        rates.forEach(rate -> collectDivisors(rate, states, divisors));
        if (found.isEmpty() || !arePoles(divisors, rates, states)) {
            return Optional.empty();
        }
        List<String> unknowns = new ArrayList<>(states);
        unknowns.addAll(found.get().definitions.keySet());
        Triangulation split = new Triangulation(unknowns, rates);
        return split.solve(found.get(), divisors)
                        && split.cells.stream().allMatch(cell -> cell.free().isEmpty())
                ? Optional.of(split)
                : Optional.empty();
    }

    private static String name(Expr force, Map<String, Expr> names, Set<String> taken) {
        for (var known : names.entrySet()) {
            if (Formulas.isZero(known.getValue().minus(force)) && taken.add(known.getKey())) {
                return known.getKey();
            }
        }
        int count = 1;
        while (names.containsKey("f" + count) || !taken.add("f" + count)) {
            count++;
        }
        return "f" + count;
    }

    private static void collectDivisors(Expr formula, List<String> states, Set<Expr> divisors) {
        if (formula instanceof Expr.Power power
                && power.exponent() instanceof Rational exponent
                && exponent.signum() < 0
                && !Collections.disjoint(power.base().symbols(), states)) {
            divisors.add(power.base());
        }
        formula.operands().forEach(operand -> collectDivisors(operand, states, divisors));
    }

    /** Whether no divisor cancels: a rate counts in lowest terms, but a force as it is written. */
    private static boolean arePoles(Set<Expr> divisors, List<Expr> rates, List<String> states) {
        PolynomialRing ring = PolynomialRing.covering(states, rates);
        Set<MultivariatePolynomial<BigInteger>> poles = new HashSet<>();
        rates.forEach(
                rate -> poles.addAll(Polynomials.factors(ring.fraction(rate).denominator())));
        return divisors.stream().allMatch(divisor -> poles.containsAll(Polynomials.factors(ring.numerator(divisor))));
    }

    private boolean solve(CompartmentFlows written, Set<Expr> divisors) {
        var rates = written.rates.stream().map(ring::numerator).toList();
        Optional<LinearUnknowns> linear = LinearUnknowns.of(
                ring, rates, written.compartments.stream().map(ring::indexOf).toList());
        if (linear.isEmpty()) {
            return false;
        }
        List<MultivariatePolynomial<BigInteger>> definitions = new ArrayList<>();
        written.definitions.forEach((name, formula) -> {
            definitions.add(ring.numerator(Expr.symbol(name).minus(formula)));
            forces.put(name, formula.substitute(forces));
        });
        // The divisors count both in the states and, where they are totals, in the new unknowns.
        Set<Expr> all = new LinkedHashSet<>(divisors);
        written.rates.forEach(rate -> collectDivisors(rate, unknowns, all));
        written.definitions.values().forEach(formula -> collectDivisors(formula, unknowns, all));
        var conditions = all.stream().map(ring::numerator).toList();
        solveRegular(linear.get(), definitions, conditions);
        definitions.addAll(rates);
        solveSingular(linear.get(), definitions, conditions);
        return true;
    }

    private void solveRegular(
            LinearUnknowns linear,
            List<MultivariatePolynomial<BigInteger>> definitions,
            List<MultivariatePolynomial<BigInteger>> divisors) {
        List<MultivariatePolynomial<BigInteger>> equations = new ArrayList<>(linear.unused);
        equations.addAll(definitions);
        equations.replaceAll(linear::at);
        List<MultivariatePolynomial<BigInteger>> conditions = new ArrayList<>(divisors);
        conditions.replaceAll(linear::at);
        conditions.add(linear.determinant());
        List<Cell.Step> last = new ArrayList<>();
        linear.values.forEach((variable, value) -> {
            var equation = ring.polynomials().variable(variable).multiply(value.denominator());
            last.add(new Cell.Step(variable, equation.subtract(value.numerator()), List.of()));
            balance.put(unknowns.get(variable), ring.expr(value));
        });
        TriangularDecomposition elimination = new TriangularDecomposition(ring, unknowns.size());
        for (Cell cell : elimination.cells(equations, conditions)) {
            List<Cell.Step> steps = new ArrayList<>(last);
            steps.addAll(cell.steps());
            List<Integer> free = new ArrayList<>(cell.free());
            free.removeAll(linear.values.keySet());
            cells.add(new Cell(steps, free, cell.conditions()));
        }
        balanced = cells.size();
        assumed.addAll(elimination.assumptions());
    }

    /** Where the determinant is zero there is seldom a solution, and Cramer's numerators show that quickly. */
    private void solveSingular(
            LinearUnknowns linear,
            List<MultivariatePolynomial<BigInteger>> system,
            List<MultivariatePolynomial<BigInteger>> divisors) {
        List<MultivariatePolynomial<BigInteger>> necessary = new ArrayList<>(List.of(linear.determinant()));
        necessary.addAll(linear.numerators());
        TriangularDecomposition elimination = new TriangularDecomposition(ring, unknowns.size());
        for (Cell cell : elimination.cells(necessary, List.of())) {
            List<MultivariatePolynomial<BigInteger>> equations = new ArrayList<>(system);
            List<MultivariatePolynomial<BigInteger>> conditions = new ArrayList<>(divisors);
            conditions.addAll(cell.conditions());
            for (Cell.Step step : cell.steps()) {
                equations.add(step.equation());
                conditions.add(step.initial());
                conditions.addAll(step.conditions());
            }
            cells.addAll(elimination.cells(equations, conditions));
        }
        (cells.size() > balanced ? assumed : remote).addAll(elimination.assumptions());
    }

    /** The states, and then the forces. They are the first variables of the ring. */
    public List<String> unknowns() {
        return unknowns;
    }

    /** The ring of the cells. */
    public PolynomialRing ring() {
        return ring;
    }

    /** The forces, as formulas in the states. */
    public Map<String, Expr> forces() {
        return Collections.unmodifiableMap(forces);
    }

    /** The disjoint cells that hold all zeros. */
    public List<Cell> cells() {
        return List.copyOf(cells);
    }

    /** The compartments as formulas in the other unknowns; none if the cell was not found so. */
    public Map<String, Expr> balance(Cell cell) {
        return cells.indexOf(cell) < balanced ? Collections.unmodifiableMap(balance) : Map.of();
    }

    /** The polynomials in the parameters that the cells take not to be zero. */
    public List<MultivariatePolynomial<BigInteger>> assumptions() {
        return List.copyOf(assumed);
    }

    /** Those, and the ones at whose zeros the cells still hold but further solutions may appear. */
    public List<MultivariatePolynomial<BigInteger>> exceptions() {
        Set<MultivariatePolynomial<BigInteger>> all = new LinkedHashSet<>(assumed);
        all.addAll(remote);
        return List.copyOf(all);
    }
}
