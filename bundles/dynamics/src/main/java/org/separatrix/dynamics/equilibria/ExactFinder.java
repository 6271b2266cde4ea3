package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.NumberField;
import org.separatrix.algebra.exact.Solution;
import org.separatrix.algebra.exact.Triangulation;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * The isolated equilibria of rational rates at one parameter value after another. The rates are made triangular once,
 * with the parameters as symbols, so that each value needs only the roots of polynomials in one unknown. Those are found
 * exactly: units do not matter, none is missed, and an absent state is 0. Immutable.
 */
record ExactFinder(EquilibriumProblem problem, Triangulation general) {

    /** Prepares rates; nothing if they are not rational, or too large, or the time is out. */
    static Optional<ExactFinder> of(EquilibriumProblem problem, Monitor monitor) {
        Supplier<Optional<ExactFinder>> elimination = () ->
                Optional.of(new ExactFinder(problem, Triangulation.of(problem.rates(), problem.states(), Map.of())));
        return problem.isRational()
                ? Budget.attempt(ExactSeconds.ELIMINATION, monitor, elimination, Optional.empty())
                : Optional.empty();
    }

    /** All isolated real equilibria at these values of the symbols; nothing if that takes too long. */
    Optional<List<double[]>> find(Map<String, Double> values, Monitor monitor) {
        // Like any step of bounded cost, one that has begun is finished even past the time limit.
        return Budget.attempt(
                ExactSeconds.ELIMINATION,
                monitor::isCancelled,
                () -> points(general, values).or(() -> special(values)),
                Optional.empty());
    }

    /** At values where the general elimination has divided by zero, it is done anew. */
    private Optional<List<double[]>> special(Map<String, Double> values) {
        if (!values.values().stream().allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        Map<String, Expr> exact = new HashMap<>();
        values.forEach((name, value) -> exact.put(name, Rational.decimal(value)));
        return points(
                Triangulation.of(EquilibriumProblem.substituted(problem.rates(), exact), problem.states(), Map.of()),
                values);
    }

    private Optional<List<double[]>> points(Triangulation system, Map<String, Double> values) {
        NumberField field = NumberField.rationals();
        Map<Integer, AlgebraicNumber> constants = new HashMap<>();
        List<Expr> variables = system.ring().variables();
        for (int k = system.unknowns().size(); k < variables.size(); k++) {
            // A constant such as exp(-mu*tau) is rounded, as a parameter is.
            double value = Evaluation.of(variables.get(k), values);
            if (!Double.isFinite(value)) {
                return Optional.empty();
            }
            constants.put(k, field.of(Rational.decimal(value)));
        }
        Solution base = new Solution(field, constants);
        if (!base.avoids(system.exceptions())) {
            return Optional.empty();
        }
        List<double[]> points = new ArrayList<>();
        for (Cell cell : system.cells()) {
            for (Solution point : cell.free().isEmpty() ? cell.lift(base) : List.<Solution>of()) {
                points.add(IntStream.range(0, problem.states().size())
                        .mapToDouble(i -> point.get(i).doubleValue())
                        .toArray());
            }
        }
        return Optional.of(points);
    }
}
