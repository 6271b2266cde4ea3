package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Checks, by a linear program, that the walls which a model states leave it somewhere to live. */
final class WallFeasibility {
    private WallFeasibility() {}

    /** Refuses walls that no feasible point lies within. Those that move with a varied parameter do not count. */
    static void require(ModelRates equations) {
        List<Wall> fixed = Walls.stated(equations.model()).stream()
                .filter(wall -> equations
                        .states()
                        .containsAll(equations.valued(wall.slack()).symbols()))
                .toList();
        List<Expr> slacks = Walls.slacks(equations, fixed);
        List<String> states = slacks.stream()
                .flatMap(slack -> slack.symbols().stream())
                .distinct()
                .toList();
        List<String> populations =
                states.stream().filter(equations.populations()::contains).toList();
        if (!fixed.isEmpty()
                && !Account.attempt(ExactSeconds.ACCOUNT_FACT, () -> isRoom(slacks, states, populations), true)) {
            boolean signsDecide =
                    Account.attempt(ExactSeconds.ACCOUNT_FACT, () -> isRoom(slacks, states, List.of()), false);
            throw new InputException("no point lies where "
                    + fixed.stream().map(Wall::inequality).collect(Collectors.joining(" and "))
                    + (signsDecide
                            ? ", since a population cannot be negative; if it is none, write: state "
                                    + populations.get(0) + " signed"
                            : ", at these parameter values"));
        }
    }

    /** Each state is the difference of two unknowns that are not negative, and a population is the first alone. */
    private static boolean isRoom(List<Expr> slacks, List<String> states, List<String> populations) {
        int n = states.size();
        List<Rational[]> constraints = new ArrayList<>();
        for (Expr slack : slacks) {
            Map<String, Expr> weights = Wall.weights(slack, states);
            Rational[] row = new Rational[2 * n + 1];
            for (int i = 0; i < n; i++) {
                row[i] = number(weights.getOrDefault(states.get(i), Rational.ZERO));
                row[n + i] = populations.contains(states.get(i)) ? Rational.ZERO : row[i].negate();
            }
            row[2 * n] = number(Wall.constant(slack, states)).negate();
            constraints.add(row);
        }
        Rational[] costs = new Rational[2 * n];
        Arrays.fill(costs, Rational.ZERO);
        return Simplex.minimise(costs, constraints).isPresent();
    }

    private static Rational number(Expr constant) {
        if (constant instanceof Rational exact) {
            return exact;
        }
        double value = Evaluation.of(constant);
        if (!Double.isFinite(value)) {
            throw new InputException("a line where holds " + constant + ", which is not a finite number");
        }
        return Rational.decimal(value);
    }
}
