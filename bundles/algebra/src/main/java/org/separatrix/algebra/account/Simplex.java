package org.separatrix.algebra.account;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.model.Rational;

/**
 * The dual simplex method in exact fractions: the least c·x with A x ≥ b and x ≥ 0, for costs c that are not negative.
 * The origin is then optimal but for the constraints, so no first phase is needed. Bland's rule rules out cycling.
 */
final class Simplex {
    private Simplex() {}

    /**
     * An optimal x; nothing if the constraints cannot be met.
     *
     * @param constraints the rows {a_1, …, a_n, b}
     */
    static Optional<Rational[]> minimise(Rational[] costs, List<Rational[]> constraints) {
        int n = costs.length;
        // Row r says that its basic variable is Σ row[j]·(free variable j) + row[n]. The last row is the cost.
        Rational[][] rows = new Rational[constraints.size() + 1][];
        for (int r = 0; r < constraints.size(); r++) {
            rows[r] = constraints.get(r).clone();
            rows[r][n] = rows[r][n].negate();
        }
        Rational[] cost = Arrays.copyOf(costs, n + 1);
        cost[n] = Rational.ZERO;
        rows[constraints.size()] = cost;
        int[] free = IntStream.range(0, n).toArray();
        int[] basic = IntStream.range(n, n + constraints.size()).toArray();
        for (int r = violated(rows, basic); r >= 0; r = violated(rows, basic)) {
            int column = cheapest(rows[r], cost, free);
            if (column < 0) {
                return Optional.empty();
            }
            pivot(rows, r, column);
            int leaving = basic[r];
            basic[r] = free[column];
            free[column] = leaving;
        }
        Rational[] solution = new Rational[n];
        Arrays.fill(solution, Rational.ZERO);
        for (int r = 0; r < basic.length; r++) {
            if (basic[r] < n) {
                solution[basic[r]] = rows[r][n];
            }
        }
        return Optional.of(solution);
    }

    private static int violated(Rational[][] rows, int[] basic) {
        int first = -1;
        for (int r = 0; r < basic.length; r++) {
            first = rows[r][rows[r].length - 1].signum() < 0 && (first < 0 || basic[r] < basic[first]) ? r : first;
        }
        return first;
    }

    private static int cheapest(Rational[] row, Rational[] cost, int[] free) {
        int best = -1;
        for (int j = 0; j < free.length; j++) {
            if (row[j].signum() > 0) {
                int order = best < 0 ? -1 : cost[j].multiply(row[best]).compareTo(cost[best].multiply(row[j]));
                best = order < 0 || order == 0 && free[j] < free[best] ? j : best;
            }
        }
        return best;
    }

    private static void pivot(Rational[][] rows, int r, int column) {
        Rational[] solved = rows[r];
        Rational inverse = solved[column].raise(-1);
        Arrays.setAll(
                solved, j -> j == column ? inverse : solved[j].multiply(inverse).negate());
        for (Rational[] row : rows) {
            Budget.check();
            Rational factor = row[column];
            if (row != solved && factor.signum() != 0) {
                row[column] = Rational.ZERO;
                Arrays.setAll(row, j -> solved[j].signum() == 0 ? row[j] : row[j].add(factor.multiply(solved[j])));
            }
        }
    }
}
