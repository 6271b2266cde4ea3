package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * Rational equations with real algebraic coefficients, and their real solutions. Each equation is taken in lowest
 * terms, and a zero of its denominator is no solution. An instance serves one thread; run it within a {@link Budget}.
 */
public final class RealSystem {
    private static final String RADIUS = "squared radius";

    /** With fewer unknowns, plain elimination is quicker than the search for forces. */
    private static final int MANY_UNKNOWNS = 4;

    private final List<String> unknowns;
    private final List<Expr> formulas;
    private final PolynomialRing ring;
    private final Solution constants;
    private final List<MultivariatePolynomial<BigInteger>> relations = new ArrayList<>();
    private final List<MultivariatePolynomial<BigInteger>> numerators = new ArrayList<>();
    private final List<MultivariatePolynomial<BigInteger>> denominators = new ArrayList<>();
    private final TriangularDecomposition elimination;
    private final RealPointSearch sampling;
    private boolean decided = true;

    private RealSystem(List<Expr> formulas, List<String> unknowns, NumberField field) {
        this.unknowns = List.copyOf(unknowns);
        this.formulas = List.copyOf(formulas);
        Expr theta = field.generator().root();
        ring = PolynomialRing.covering(unknowns, List.of(theta));
        constants = new Solution(field, field.degree() == 1 ? Map.of() : Map.of(unknowns.size(), field.theta()));
        if (field.degree() > 1) {
            var relation = ring.polynomials().getZero();
            for (int i = 0; i <= field.degree(); i++) {
                relation.add(relation.createMonomial(unknowns.size(), i)
                        .multiply(Numbers.toRings(field.generator().polynomial().coefficient(i))));
            }
            relations.add(relation);
        }
        for (Expr formula : formulas) {
            var fraction = ring.unreduced(inGenerator(formula, field, theta));
            if (ring.reduced(fraction.denominator()).isZero()) {
                throw new ArithmeticException("division by zero");
            }
            numerators.add(fraction.numerator());
            denominators.add(fraction.denominator());
        }
        elimination = new TriangularDecomposition(ring, unknowns.size());
        sampling = new RealPointSearch(constants, relations);
    }

    /**
     * The system in which these formulas are zero; nothing unless they are rational in the unknowns, with algebraic
     * coefficients and no other symbol.
     *
     * @throws ArithmeticException if a formula divides by zero everywhere
     */
    public static Optional<RealSystem> of(List<Expr> formulas, List<String> unknowns) {
        return of(formulas, unknowns, List.of());
    }

    /** The same, over a field that also holds the constant parts of some other formulas. */
    public static Optional<RealSystem> of(List<Expr> formulas, List<String> unknowns, List<Expr> others) {
        for (Expr formula : formulas) {
            if (!PolynomialRing.isRational(formula, unknowns) || !unknowns.containsAll(formula.symbols())) {
                return Optional.empty();
            }
        }
        List<Expr> all = new ArrayList<>(formulas);
        all.addAll(others);
        Optional<NumberField> field = NumberField.containing(all);
        return field.isEmpty() ? Optional.empty() : Optional.of(new RealSystem(formulas, unknowns, field.get()));
    }

    private static Expr inGenerator(Expr formula, NumberField field, Expr theta) {
        if (formula instanceof Rational || formula instanceof Expr.Symbol) {
            return formula;
        }
        return formula.symbols().isEmpty()
                ? field.valueOf(formula).expr(theta)
                : formula.map(operand -> inGenerator(operand, field, theta));
    }

    /** A curve, a surface or a higher set of solutions, with equations whose common zeros are its complex closure. */
    public record Continuum(int dimension, List<Expr> equations) {}

    /**
     * All real solutions.
     *
     * @param isolated the isolated ones; the unknowns have the places 0, 1, … in each
     * @param continua the rest
     * @param decided false if a complex family of solutions may hold real points that are not listed
     */
    public record Solutions(List<Solution> isolated, List<Continuum> continua, boolean decided) {}

    /** Solves the system. */
    public Solutions solve() {
        List<Solution> points = new ArrayList<>();
        Optional<Triangulation> flows = relations.isEmpty() && unknowns.size() >= MANY_UNKNOWNS && isOverRationals()
                ? Triangulation.byForces(formulas, unknowns, Map.of())
                : Optional.empty();
        if (flows.isPresent()) {
            flows.get().cells().forEach(cell -> points.addAll(cell.lift(constants)));
            return new Solutions(points, List.of(), true);
        }
        List<Cell> families = new ArrayList<>();
        for (Cell cell : smoothCells(-1)) {
            if (cell.free().isEmpty()) {
                points.addAll(cell.lift(constants));
            } else if (sampling.hasPoint(cell)) {
                families.add(cell);
            }
        }
        Map<List<MultivariatePolynomial<BigInteger>>, Integer> closures = closures(families);
        points.removeIf(point -> !isIsolated(point, closures));
        List<Continuum> continua = new ArrayList<>();
        for (var closure : closures.entrySet()) {
            continua.add(new Continuum(closure.getValue(), spelled(closure.getKey())));
        }
        return new Solutions(points, continua, decided && sampling.isConclusive());
    }

    private boolean isOverRationals() {
        return PolynomialRing.covering(unknowns, formulas).variables().size() == unknowns.size();
    }

    /** The exact Jacobian matrix of the formulas at a solution, where the numerators are zero. */
    public List<List<AlgebraicNumber>> jacobian(Solution point) {
        List<List<AlgebraicNumber>> rows = new ArrayList<>();
        for (int i = 0; i < numerators.size(); i++) {
            AlgebraicNumber scale = point.valueOf(denominators.get(i)).reciprocal();
            List<AlgebraicNumber> row = gradient(numerators.get(i), point);
            row.replaceAll(scale::multiply);
            rows.add(row);
        }
        return rows;
    }

    /** Whether all numerators and some denominator are zero where all unknowns are. */
    public boolean isIndeterminateAtOrigin() {
        Solution origin = constants;
        for (int i = 0; i < unknowns.size(); i++) {
            origin = origin.with(i, constants.field().zero());
        }
        return origin.satisfies(numerators) && !origin.avoids(denominators);
    }

    private List<AlgebraicNumber> gradient(MultivariatePolynomial<BigInteger> polynomial, Solution point) {
        List<AlgebraicNumber> row = new ArrayList<>();
        for (int j = 0; j < unknowns.size(); j++) {
            row.add(point.valueOf(polynomial.derivative(j)));
        }
        return row;
    }

    /** Cells of which those with free unknowns are smooth: no step has a multiple root in them. */
    private List<Cell> smoothCells(int last) {
        Deque<Cell> open = new ArrayDeque<>(elimination.cells(numerators, denominators, List.of(), last));
        List<Cell> smooth = new ArrayList<>();
        while (!open.isEmpty()) {
            Cell cell = open.poll();
            List<Cell.Step> steps = new ArrayList<>(cell.steps());
            for (int i = steps.size() - 1; i >= 0 && !cell.free().isEmpty(); i--) {
                Cell.Step step = steps.get(i);
                if (step.degree() > 1) {
                    var slope = step.equation().derivative(step.variable());
                    open.addAll(cut(new Cell(steps, cell.free(), cell.conditions()), slope, last));
                    var conditions = new ArrayList<>(step.conditions());
                    conditions.add(slope);
                    steps.set(i, new Cell.Step(step.variable(), step.equation(), conditions));
                }
            }
            smooth.add(new Cell(steps, cell.free(), cell.conditions()));
        }
        return smooth;
    }

    /** The part of a cell where one more polynomial is zero. Keeping the order makes each such part simpler. */
    private List<Cell> cut(Cell cell, MultivariatePolynomial<BigInteger> extra, int last) {
        List<MultivariatePolynomial<BigInteger>> equations = new ArrayList<>(List.of(extra));
        var conditions = new ArrayList<>(cell.conditions());
        List<Integer> order = new ArrayList<>();
        for (Cell.Step step : cell.steps()) {
            equations.add(step.equation());
            conditions.addAll(step.conditions());
            conditions.add(step.initial());
            order.add(step.variable());
        }
        return elimination.cells(equations, conditions, order, last);
    }

    /** The closures of the families with their dimensions, without those that lie in another. */
    private Map<List<MultivariatePolynomial<BigInteger>>, Integer> closures(List<Cell> families) {
        Map<List<MultivariatePolynomial<BigInteger>>, Integer> closures = new LinkedHashMap<>();
        for (int dimension = unknowns.size(); dimension > 0; dimension--) {
            for (Cell cell : families) {
                if (cell.free().size() == dimension
                        && closures.keySet().stream().noneMatch(larger -> liesIn(cell, larger))) {
                    closures.put(ZariskiClosure.of(cell, relations), dimension);
                }
            }
        }
        return closures;
    }

    private boolean liesIn(Cell cell, List<MultivariatePolynomial<BigInteger>> equations) {
        return equations.stream()
                .allMatch(equation -> ring.reduced(cell.reduce(equation)).isZero());
    }

    private List<Expr> spelled(List<MultivariatePolynomial<BigInteger>> equations) {
        RealAlgebraic theta = constants.field().generator();
        List<Expr> spelled = new ArrayList<>();
        for (var equation : equations) {
            Expr formula = ring.expr(equation);
            spelled.add(theta.degree() == 2 ? Formulas.expand(replaceRoot(formula, theta.expr())) : formula);
        }
        return spelled;
    }

    private static Expr replaceRoot(Expr formula, Expr radical) {
        return formula instanceof Expr.Root ? radical : formula.map(operand -> replaceRoot(operand, radical));
    }

    /** A real point where a closure is smooth has real neighbours in it. At a singular point, spheres must tell. */
    private boolean isIsolated(Solution point, Map<List<MultivariatePolynomial<BigInteger>>, Integer> closures) {
        boolean singular = false;
        for (var closure : closures.entrySet()) {
            if (point.satisfies(closure.getKey())) {
                List<List<AlgebraicNumber>> gradients = new ArrayList<>();
                for (var equation : closure.getKey()) {
                    gradients.add(gradient(equation, point));
                }
                if (Matrices.rank(gradients) == unknowns.size() - closure.getValue()) {
                    return false;
                }
                singular = true;
            }
        }
        return !singular || !meetsSmallSpheres(point);
    }

    private boolean meetsSmallSpheres(Solution centre) {
        List<Expr> terms = new ArrayList<>(List.of(Expr.symbol(RADIUS).negate()));
        for (int i = 0; i < unknowns.size(); i++) {
            Expr coordinate = centre.get(i).expr(centre.field().generator().root());
            terms.add(Expr.symbol(unknowns.get(i)).minus(coordinate).pow(Rational.of(2)));
        }
        List<Expr> equations = new ArrayList<>(formulas);
        equations.add(Expr.sum(terms));
        List<String> names = new ArrayList<>(unknowns);
        names.add(RADIUS);
        RealSystem spheres = of(equations, names).orElseThrow();
        int radius = unknowns.size();
        for (Cell cell : spheres.smoothCells(radius)) {
            if (cell.free().contains(radius) && spheres.sampling.hasPointsNearZero(cell, radius)) {
                return true;
            }
        }
        decided &= spheres.sampling.isConclusive();
        return false;
    }
}
