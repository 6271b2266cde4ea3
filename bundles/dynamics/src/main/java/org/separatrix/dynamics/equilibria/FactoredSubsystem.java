package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.account.LinearRelations;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * One way for all rates to be zero: some states are absent, and one factor of each other rate vanishes. Splitting so
 * gives absent species exact zeros, keeps roots such as x^0.7 off their singular point, and separates the branches that
 * cross at a transcritical point. Factors are taken as written, since multiplying out widens intervals.
 */
public final class FactoredSubsystem {
    /** With more ways than this the rates are taken whole. */
    private static final int MOST_FACES = 1 << 10;

    /** Only a model of no more states gets faces for its groups, and is split even past the time limit. */
    private static final int FEW_STATES = 12;

    /** No more unions of groups are formed once there are so many. */
    private static final int MOST_GROUPS = 32;

    private final List<String> states;
    private final Set<String> absent;
    private final List<String> unknowns;
    private final List<Expr> equations;

    private FactoredSubsystem(List<String> states, Set<String> absent, List<Expr> equations) {
        this.states = states;
        this.absent = absent;
        unknowns = new ArrayList<>(states);
        unknowns.removeAll(absent);
        this.equations = new ArrayList<>(equations);
    }

    /** Drops the equations that follow from the others. */
    private void reduce() {
        var relations = LinearRelations.among(equations, unknowns);
        for (int k = relations.size() - 1; k >= 0; k--) {
            equations.remove((int) relations.get(k).lastKey());
        }
    }

    /** Faces that together hold every equilibrium, those with more absent states first. They may overlap. */
    public static List<FactoredSubsystem> of(EquilibriumProblem problem) {
        return of(problem, List.of());
    }

    /**
     * The same, with faces of their own for the groups that vanish together, such as E and I, which no rate has as a
     * factor. If that takes too long, the rates are taken whole.
     */
    static List<FactoredSubsystem> of(EquilibriumProblem problem, Account account, Monitor monitor) {
        try {
            boolean small = problem.states().size() <= FEW_STATES;
            return Budget.run(
                    ExactSeconds.FACTORING,
                    small ? monitor::isCancelled : monitor,
                    () -> of(problem, small ? groups(account) : List.of()));
        } catch (Budget.Exceeded tooLong) {
            return List.of(new FactoredSubsystem(problem.states(), Set.of(), problem.rates()));
        }
    }

    /** The smallest groups that vanish together and their unions, the largest first. */
    public static List<Set<String>> groups(Account account) {
        Set<Set<String>> groups = new LinkedHashSet<>(account.siphons());
        for (Set<String> siphon : account.siphons()) {
            for (Set<String> known : groups.size() > MOST_GROUPS ? List.<Set<String>>of() : List.copyOf(groups)) {
                Set<String> union = new LinkedHashSet<>(known);
                union.addAll(siphon);
                groups.add(union);
            }
        }
        return groups.stream().sorted((a, b) -> b.size() - a.size()).toList();
    }

    private static List<FactoredSubsystem> of(EquilibriumProblem problem, List<Set<String>> groups) {
        Map<List<Set<?>>, FactoredSubsystem> faces = new LinkedHashMap<>();
        int[] steps = {MOST_FACES * problem.states().size()};
        split(problem.states(), Set.of(), List.of(), problem.rates(), faces, steps);
        for (Set<String> group : groups) {
            if (problem.states().containsAll(group)) {
                split(problem.states(), group, List.of(), problem.without(group), faces, steps);
            }
        }
        List<FactoredSubsystem> sorted = new ArrayList<>(
                steps[0] < 0 || faces.size() > MOST_FACES
                        ? List.of(new FactoredSubsystem(problem.states(), Set.of(), problem.rates()))
                        : faces.values());
        sorted.forEach(FactoredSubsystem::reduce);
        sorted.sort((a, b) -> b.absent.size() - a.absent.size());
        return sorted;
    }

    private static void split(
            List<String> states,
            Set<String> absent,
            List<Expr> chosen,
            List<Expr> rest,
            Map<List<Set<?>>, FactoredSubsystem> faces,
            int[] steps) {
        Budget.check();
        if (rest.isEmpty()) {
            faces.putIfAbsent(List.of(absent, new HashSet<>(chosen)), new FactoredSubsystem(states, absent, chosen));
            steps[0] = faces.size() > MOST_FACES ? -1 : steps[0];
            return;
        }
        List<Expr> later = rest.subList(1, rest.size());
        Set<Expr> factors = new LinkedHashSet<>();
        collectFactors(rest.get(0), states, factors);
        if (factors.contains(Rational.ZERO) || !Collections.disjoint(factors, chosen)) {
            split(states, absent, chosen, later, faces, steps);
            return;
        }
        steps[0] -= Math.max(0, factors.size() - 1);
        for (Expr factor : steps[0] < 0 ? Set.<Expr>of() : factors) {
            List<Expr> more = new ArrayList<>(chosen);
            if (factor instanceof Expr.Symbol state) {
                Set<String> fewer = new HashSet<>(absent);
                fewer.add(state.name());
                more.addAll(later);
                split(
                        states,
                        fewer,
                        List.of(),
                        EquilibriumProblem.substituted(more, Map.of(state.name(), Rational.ZERO)),
                        faces,
                        steps);
            } else {
                more.add(factor);
                split(states, absent, more, later, faces, steps);
            }
        }
    }

    /** Adds formulas of which one is zero wherever this one is. */
    private static void collectFactors(Expr formula, List<String> states, Set<Expr> factors) {
        if (formula instanceof Expr.Product) {
            formula.operands().forEach(operand -> collectFactors(operand, states, factors));
        } else if (formula instanceof Expr.Power power && power.exponent() instanceof Rational exponent) {
            if (exponent.signum() > 0) {
                collectFactors(power.base(), states, factors);
            }
        } else if (Collections.disjoint(formula.symbols(), states)) {
            if (formula.symbols().isEmpty() && IntervalProgram.enclose(formula).contains(0)) {
                factors.add(formula);
            }
        } else if (formula instanceof Expr.Sum) {
            for (String state : states) {
                Rational order = order(formula, Expr.symbol(state));
                if (order.signum() > 0) {
                    factors.add(Expr.symbol(state));
                    collectFactors(divided(formula, Expr.symbol(state), order), states, factors);
                    return;
                }
            }
            factors.add(formula);
        } else {
            factors.add(formula);
        }
    }

    /** The power of a state that every term has as a factor. */
    private static Rational order(Expr formula, Expr state) {
        if (formula instanceof Expr.Power power && power.exponent() instanceof Rational exponent) {
            return power.base().equals(state) && exponent.signum() > 0 ? exponent : Rational.ZERO;
        } else if (!(formula instanceof Expr.Sum || formula instanceof Expr.Product)) {
            return formula.equals(state) ? Rational.ONE : Rational.ZERO;
        }
        List<Rational> orders =
                formula.operands().stream().map(part -> order(part, state)).toList();
        return formula instanceof Expr.Sum
                ? Collections.min(orders)
                : orders.stream().reduce(Rational.ZERO, Rational::add);
    }

    private static Expr divided(Expr formula, Expr state, Rational order) {
        if (order.signum() == 0) {
            return formula;
        } else if (formula instanceof Expr.Sum) {
            return formula.map(term -> divided(term, state, order));
        } else if (!(formula instanceof Expr.Product)) {
            return state.pow(order(formula, state).subtract(order));
        }
        List<Expr> factors = new ArrayList<>();
        Rational left = order;
        for (Expr factor : formula.operands()) {
            Rational share = Collections.min(List.of(left, order(factor, state)));
            factors.add(divided(factor, state, share));
            left = left.subtract(share);
        }
        return Expr.product(factors);
    }

    /** The states that are not absent. */
    public List<String> unknowns() {
        return unknowns;
    }

    /** The equations for the unknowns. */
    public List<Expr> equations() {
        return equations;
    }

    /** How many more unknowns there are than equations. */
    int freedom() {
        return unknowns.size() - equations.size();
    }

    /** The absent states and the equations: all that is zero on the face. */
    List<Expr> conditions() {
        List<Expr> conditions = new ArrayList<>();
        states.stream().filter(absent::contains).forEach(state -> conditions.add(Expr.symbol(state)));
        conditions.addAll(equations);
        return conditions;
    }

    /** Whether the conditions of another face are seen to hold on all of this one. */
    boolean liesIn(FactoredSubsystem other) {
        return EquilibriumProblem.without(absent, other.conditions()).stream()
                .allMatch(condition -> condition.equals(Rational.ZERO) || equations.contains(condition));
    }

    IntervalSystem system(List<String> parameters) {
        return new IntervalSystem(equations, unknowns, parameters);
    }

    /** Whether a box of all states reaches this face. */
    boolean meets(IntervalBox box) {
        return absent.stream().allMatch(state -> box.get(states.indexOf(state)).contains(0));
    }

    /** The sides of the unknowns in a box of all states. */
    IntervalBox restrict(IntervalBox box) {
        return new IntervalBox(
                unknowns.stream().map(name -> box.get(states.indexOf(name))).toList());
    }

    /** A box of the unknowns as one of all states. */
    IntervalBox embed(IntervalBox box) {
        return new IntervalBox(states.stream()
                .map(name -> absent.contains(name) ? Interval.ZERO : box.get(unknowns.indexOf(name)))
                .toList());
    }
}
