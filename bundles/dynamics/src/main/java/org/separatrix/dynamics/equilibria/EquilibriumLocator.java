package org.separatrix.dynamics.equilibria;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.NumberField;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Works out what can be known of an equilibrium from a box around it, or from its exact place. */
final class EquilibriumLocator {
    /** A fraction in an interval is worth checking if chance would put so simple a one there this rarely. */
    private static final double COINCIDENCE = 1e-2;

    /** With more states than this, the exact Jacobian is not begun past the time limit. */
    private static final int FEW_STATES = 12;

    private final EquilibriumProblem problem;
    private final Monitor monitor;
    private final IntervalSystem system;
    private final IntervalProgram fullState;

    EquilibriumLocator(EquilibriumProblem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        system = new IntervalSystem(problem.rates(), problem.states(), List.of());
        fullState = new IntervalProgram(problem.fullState(), problem.states());
    }

    /** The rates, whole. */
    IntervalSystem system() {
        return system;
    }

    static IntervalBox enclose(List<Expr> constants) {
        return new IntervalBox(constants.stream().map(IntervalProgram::enclose).toList());
    }

    /** The simplest rational point of a box if the equations are proved to hold there, else no coordinates. */
    List<Expr> recognise(IntervalBox box, List<Expr> equations) {
        List<Expr> point = new ArrayList<>();
        for (int i = 0; i < box.size(); i++) {
            Interval side = box.get(i);
            Rational simplest =
                    Numbers.simplest(Rational.of(new BigDecimal(side.low())), Rational.of(new BigDecimal(side.high())));
            if (Math.pow(simplest.denominator().doubleValue(), 2) * side.width() > COINCIDENCE) {
                return List.of();
            }
            point.add(simplest);
        }
        return solves(point, equations) ? point : List.of();
    }

    /** Whether the equations are proved to hold at a point. */
    boolean solves(List<Expr> point, List<Expr> equations) {
        return EquilibriumProblem.substituted(equations, values(point)).stream().allMatch(Formulas::isZero);
    }

    private Map<String, Expr> values(List<Expr> point) {
        return ByName.of(problem.states(), point::get);
    }

    /** The equilibrium at a place given by constant formulas. */
    LocatedEquilibrium at(List<Expr> point) {
        LocatedEquilibrium rough = within(enclose(point), true);
        if (monitor.isOutOfTime() && point.size() > FEW_STATES) {
            return rough;
        }
        return Budget.attempt(ExactSeconds.EIGENVALUES, monitor, () -> exactly(values(point), rough), rough);
    }

    private LocatedEquilibrium exactly(Map<String, Expr> values, LocatedEquilibrium rough) {
        List<Expr> state = EquilibriumProblem.substituted(problem.fullState(), values);
        List<Expr> entries = new ArrayList<>();
        for (List<Expr> row : Derivatives.jacobian(problem.rates(), problem.states())) {
            entries.addAll(EquilibriumProblem.substituted(row, values));
        }
        List<Expr> all = new ArrayList<>(state);
        all.addAll(problem.isRational() ? problem.rates() : List.of());
        all.addAll(entries);
        Optional<NumberField> whole = rough.eigenvalues().isEmpty() ? Optional.empty() : NumberField.containing(all);
        int n = problem.states().size();
        if (whole.isPresent()) {
            List<List<AlgebraicNumber>> jacobian = new ArrayList<>();
            for (int i = 0; i < n; i++) {
                jacobian.add(numbers(whole.get(), entries.subList(i * n, (i + 1) * n)));
            }
            return ExactSearch.located(whole.get(), numbers(whole.get(), state), jacobian);
        }
        LocatedEquilibrium located = rough;
        if (!rough.eigenvalues().isEmpty()) {
            entries.replaceAll(Formulas::simplify);
            located = located(rough.coordinates(), new IntervalProgram(entries, List.of()).over(), true);
        }
        Optional<NumberField> field = NumberField.containing(state);
        if (field.isEmpty()) {
            return located;
        }
        List<AlgebraicNumber> exact = numbers(field.get(), state);
        return new LocatedEquilibrium(
                exact.stream().map(Coordinate::of).toList(), exact, located.jacobian(), located.eigenvalues(), true);
    }

    private static List<AlgebraicNumber> numbers(NumberField field, List<Expr> constants) {
        return constants.stream().map(field::valueOf).toList();
    }

    /** The equilibrium in a box. */
    LocatedEquilibrium within(IntervalBox box, boolean proved) {
        IntervalProgram.Values state = fullState.over(box);
        List<Coordinate> coordinates = IntStream.range(0, problem.fullState().size())
                .mapToObj(i -> Coordinate.of(state.get(i)))
                .toList();
        LocatedEquilibrium located = located(coordinates, system.slopes(box), proved);
        return system.values(box).areContinuous()
                ? located
                : new LocatedEquilibrium(coordinates, List.of(), located.jacobian(), List.of(), proved);
    }

    private LocatedEquilibrium located(List<Coordinate> coordinates, IntervalProgram.Values slopes, boolean proved) {
        int n = problem.states().size();
        List<List<Interval>> matrix = new ArrayList<>();
        double[][] jacobian = new double[n][];
        boolean smooth = slopes.areContinuous();
        for (int i = 0; i < n; i++) {
            List<Interval> row =
                    IntStream.range(i * n, (i + 1) * n).mapToObj(slopes::get).toList();
            matrix.add(row);
            jacobian[i] = row.stream().mapToDouble(Interval::middle).toArray();
            smooth &= row.stream().allMatch(Interval::isBounded);
        }
        List<Eigenvalue> eigenvalues = smooth ? EnclosedSpectrum.of(matrix) : List.of();
        return new LocatedEquilibrium(coordinates, List.of(), jacobian, eigenvalues, proved);
    }
}
