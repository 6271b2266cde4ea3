package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.TriangularDecomposition;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.numerics.roots.ZeroSearch;

/**
 * A box that holds all real equilibria of a rational model with coefficients such as exp(-1) or pi. Those constants are
 * taken as symbols, which is valid if intervals show that nothing assumed not to be zero is. The triangular equations
 * are then solved in intervals, each within Cauchy's bound 1 + max |a_k / a_n| on its roots.
 */
final class GlobalBound {

    /** The parts into which the search for the roots of one equation may cut its line. */
    private static final int PARTS = 5000;

    /** A bound must stay finite by this factor, since the box is wider than it and its width is computed. */
    private static final double HEADROOM = 16;

    private final List<String> states;
    private final PolynomialRing ring;
    private final Monitor monitor;
    private final double[] reach;

    private GlobalBound(EquilibriumProblem problem, Monitor monitor) {
        this.monitor = monitor;
        states = problem.states();
        ring = PolynomialRing.covering(states, problem.rates());
        reach = new double[states.size()];
    }

    /** The box; nothing if there is a continuum, or a sign that intervals cannot decide. Run it within a budget. */
    static Optional<Map<String, Range>> of(EquilibriumProblem problem, Monitor monitor) {
        GlobalBound bound = new GlobalBound(problem, monitor);
        TriangularDecomposition elimination = new TriangularDecomposition(bound.ring, bound.states.size());
        for (Cell cell : elimination.cellsWhereZero(problem.rates())) {
            if (!cell.free().isEmpty() || !bound.lift(cell.steps(), new LinkedHashMap<>())) {
                return Optional.empty();
            }
        }
        for (var assumed : elimination.assumptions()) {
            if (IntervalProgram.enclose(bound.ring.expr(assumed)).contains(0)) {
                return Optional.empty();
            }
        }
        return Optional.of(ByName.of(bound.states, i -> Range.of(-2 * bound.reach[i] - 1, 2 * bound.reach[i] + 1)));
    }

    private boolean lift(List<Cell.Step> steps, Map<String, Interval> known) {
        if (steps.isEmpty()) {
            known.forEach((name, value) ->
                    reach[states.indexOf(name)] = Math.max(reach[states.indexOf(name)], value.magnitude()));
            return true;
        }
        Cell.Step step = steps.get(steps.size() - 1);
        List<String> names = List.copyOf(known.keySet());
        IntervalBox values = new IntervalBox(List.copyOf(known.values()));
        List<Expr> coefficients = Polynomials.coefficients(step.equation(), step.variable()).stream()
                .map(ring::expr)
                .toList();
        IntervalProgram.Values ranges = new IntervalProgram(coefficients, names).over(values);
        double bound = 0;
        for (int k = 0; k < step.degree(); k++) {
            bound = Math.max(
                    bound, ranges.get(k).divide(ranges.get(step.degree())).magnitude());
        }
        if (ranges.get(step.degree()).contains(0) || !Double.isFinite(HEADROOM * bound)) {
            return false;
        }
        String state = states.get(step.variable());
        IntervalSystem equation = new IntervalSystem(List.of(ring.expr(step.equation())), List.of(state), names);
        IntervalBox line = new IntervalBox(List.of(Interval.ZERO.widen(2 * bound + 1)));
        ZeroSearch.Outcome outcome = ZeroSearch.run(equation.at(values), line, PARTS, monitor);
        List<IntervalBox> roots = new ArrayList<>(outcome.zeros());
        roots.addAll(outcome.suspects());
        boolean bounded = outcome.rest().isEmpty();
        for (IntervalBox root : roots) {
            Map<String, Interval> more = new LinkedHashMap<>(known);
            more.put(state, root.get(0));
            bounded = bounded && lift(steps.subList(0, steps.size() - 1), more);
        }
        return bounded;
    }
}
