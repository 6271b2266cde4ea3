package org.separatrix.dynamics.equilibria.symbolic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Triangulation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;
import org.separatrix.dynamics.equilibria.FactoredSubsystem;

/**
 * Solves for the equilibria with the parameters as symbols. Rational equations are brought to triangular form and
 * solved from the last up; of other equations, those are solved that can be inverted for one unknown.
 */
final class Derivation {
    /** A polynomial of more terms is a denominator of the formulas multiplied out, and tells a reader nothing. */
    private static final int LONGEST_ASSUMPTION = 150;

    final Set<EquilibriumFamily> families = new LinkedHashSet<>();
    final List<Continuum> continua = new ArrayList<>();
    final Set<Expr> assumptions = new LinkedHashSet<>();
    boolean complete = true;

    private final EquilibriumProblem problem;
    private final List<String> states;
    private final UnaryOperator<Expr> fold;
    private final Map<String, Expr> names;

    /** The operator puts in what is known of the parameters' signs, such as 0^p = 0. The names are the model's. */
    Derivation(EquilibriumProblem problem, UnaryOperator<Expr> fold, Map<String, Expr> names) {
        this.problem = problem;
        this.fold = fold;
        this.names = names;
        states = problem.states();
    }

    /** Adds all families. */
    Derivation solve() {
        if (problem.isRational()) {
            solve(problem.rates(), states, Map.of());
            return this;
        }
        for (FactoredSubsystem face : FactoredSubsystem.of(problem)) {
            Map<String, Expr> absent = new LinkedHashMap<>();
            states.stream()
                    .filter(name -> !face.unknowns().contains(name))
                    .forEach(name -> absent.put(name, Rational.ZERO));
            peel(face.equations(), face.unknowns(), absent);
        }
        families.removeIf(family ->
                isUndefined(EquilibriumProblem.substituted(problem.rates(), ByName.of(states, family.compact()::get))));
        return this;
    }

    /** Adds the families from which a group is absent, if the group stays so whatever the parameters are. */
    Derivation solveWithout(Set<String> group) {
        complete = false;
        List<Expr> rates = problem.without(group);
        Map<String, Expr> absent = new LinkedHashMap<>();
        List<Expr> equations = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            if (!group.contains(states.get(i))) {
                equations.add(rates.get(i));
            } else if (Formulas.isZero(fold.apply(rates.get(i)))) {
                absent.put(states.get(i), Rational.ZERO);
            }
        }
        if (absent.size() == group.size()) {
            peel(
                    equations,
                    states.stream().filter(name -> !group.contains(name)).toList(),
                    absent);
        }
        return this;
    }

    private static boolean isUndefined(List<Expr> rates) {
        try {
            rates.forEach(PolynomialRing.covering(rates)::fraction);
            return rates.stream().anyMatch(Derivation::dividesByZero);
        } catch (ArithmeticException undefined) {
            return true;
        }
    }

    private static boolean dividesByZero(Expr formula) {
        return formula.equals(Rational.ZERO.pow(Rational.of(-1)))
                || formula.operands().stream().anyMatch(Derivation::dividesByZero);
    }

    private void peel(List<Expr> given, List<String> unknowns, Map<String, Expr> known) {
        List<Expr> equations = given.stream().map(fold).toList();
        if (equations.stream().allMatch(equation -> PolynomialRing.isRational(equation, unknowns))) {
            solve(equations, unknowns, known);
            return;
        }
        for (Expr equation : equations) {
            List<String> held =
                    unknowns.stream().filter(equation.symbols()::contains).toList();
            Optional<Expr> value = held.size() == 1 ? Inversion.solve(equation, held.get(0)) : Optional.empty();
            if (value.isPresent()) {
                Map<String, Expr> more = new LinkedHashMap<>(known);
                more.put(held.get(0), value.get());
                List<Expr> others = new ArrayList<>(equations);
                others.remove(equation);
                List<String> left = new ArrayList<>(unknowns);
                left.removeAll(held);
                peel(EquilibriumProblem.substituted(others, more), left, more);
                return;
            }
        }
        complete = false;
    }

    private void solve(List<Expr> equations, List<String> unknowns, Map<String, Expr> known) {
        if (isUndefined(equations)) {
            return;
        }
        Triangulation system = Triangulation.of(equations, unknowns, names);
        PolynomialRing ring = system.ring();
        for (Cell cell : system.cells()) {
            if (cell.free().isEmpty()) {
                families.addAll(Lifting.of(states, system, cell, known));
            } else {
                List<Expr> conditions = new ArrayList<>();
                known.forEach((name, value) -> conditions.add(Expr.symbol(name).minus(value)));
                cell.steps().forEach(step -> conditions.add(ring.expr(step.equation())));
                continua.add(new Continuum(cell.free().size(), conditions));
            }
        }
        system.assumptions().stream()
                .filter(polynomial -> polynomial.size() <= LONGEST_ASSUMPTION)
                .forEach(polynomial -> assumptions.add(ring.expr(polynomial)));
    }
}
