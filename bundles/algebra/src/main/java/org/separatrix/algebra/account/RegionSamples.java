package org.separatrix.algebra.account;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.model.Expr;

/**
 * Points of a model's region, over many decades around the sizes of its states, at which to look for what a failed
 * proof only suggests. They are the same in every run, and move with the units.
 */
final class RegionSamples {
    private static final int COUNT = 600;

    /** The k-th sample spreads over the k-th of these numbers of decades, in turn, to either side of the sizes. */
    private static final double[] DECADES = {1, 3, 9};

    /** A forced rate is looked at up to this many of the model's times. */
    private static final double LATEST = 1e3;

    private static final String TIME = "#time";

    private final ModelRates equations;
    private final TermBalance balance;
    private final Set<String> populations;
    private final List<Expr> slacks;

    RegionSamples(ModelRates equations, TermBalance balance, Set<String> populations, List<Expr> slacks) {
        this.equations = equations;
        this.balance = balance;
        this.populations = populations;
        this.slacks = slacks;
    }

    /** Whether some point inside the walls, with a value for each name in a formula, passes a test. */
    boolean anyFor(Expr formula, Predicate<Map<String, Double>> test) {
        Set<String> names = new LinkedHashSet<>(formula.symbols());
        slacks.forEach(slack -> names.addAll(slack.symbols()));
        Map<String, Double> typical = equations.typical();
        SplittableRandom random = new SplittableRandom(COUNT);
        for (int k = 0; k < COUNT; k++) {
            Budget.check();
            Map<String, Double> point = new HashMap<>(typical);
            for (String name : names) {
                ExactInterval range = equations.varied().get(name);
                if (range == null) {
                    double size =
                            balance.size(name) * Math.pow(10, DECADES[k % DECADES.length] * random.nextDouble(-1, 1));
                    point.put(name, populations.contains(name) || random.nextBoolean() ? size : -size);
                } else if (Double.isFinite(range.max() - range.min())) {
                    point.put(name, range.min() + random.nextDouble() * (range.max() - range.min()));
                }
            }
            point.put(TIME, Math.pow(LATEST, random.nextDouble(-1, 1)) / balance.pace());
            if (slacks.stream().allMatch(slack -> value(slack, point) >= 0) && test.test(point)) {
                return true;
            }
        }
        return false;
    }

    /** A formula at a sample. That may lie far from all that a term in Java was written for, so what it throws is NaN. */
    static double value(Expr formula, Map<String, Double> point) {
        try {
            return Evaluation.of(formula, point, point.getOrDefault(TIME, 0.0));
        } catch (RuntimeException refused) {
            if (!holdsCode(formula)) {
                throw refused;
            }
            return Double.NaN;
        }
    }

    private static boolean holdsCode(Expr formula) {
        return formula instanceof Expr.Code || formula.operands().stream().anyMatch(RegionSamples::holdsCode);
    }
}
