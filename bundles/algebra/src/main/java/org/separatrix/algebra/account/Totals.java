package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/** Finds the conserved sums of a model, and the invariant planes through its start that orbits could drift off. */
final class Totals {
    /** Every set of states is tried as a plane, up to this many states. */
    private static final int MOST_STATES = 12;

    /** A start that is an equilibrium lies on every plane for all that numbers can tell, so proofs are limited. */
    private static final int MOST_PROOFS = 64;

    /** At a start on an invariant plane the rates cancel to rounding, as a part of their sizes. */
    private static final double CANCELLED = 1e-9;

    private final ModelRates equations;
    private final List<String> states;
    private final Supplier<List<Set<String>>> siphons;

    Totals(ModelRates equations, Supplier<List<Set<String>>> siphons) {
        this.equations = equations;
        this.siphons = siphons;
        states = List.copyOf(equations.states());
    }

    List<Total> find() {
        List<Map<String, Expr>> relations = relations(states);
        if (relations.size() == states.size()) {
            return List.of();
        }
        Set<String> bound = new HashSet<>();
        relations.forEach(weights -> bound.addAll(weights.keySet()));
        List<Map<String, Expr>> planes = planes(bound);
        List<Map<String, Expr>> all = new ArrayList<>(relations);
        all.addAll(planes);
        List<String> order = all.isEmpty() ? states : rareFirst(all);
        if (relations.stream().anyMatch(weights -> !last(weights, order).equals(last(weights, states)))) {
            relations = relations(order);
        }
        List<Total> totals = new ArrayList<>();
        for (Map<String, Expr> weights : relations) {
            totals.add(total(weights, withoutDifferences(weights, relations), last(weights, order), true));
        }
        planes.forEach(weights -> totals.add(total(weights, weights, last(weights, order), false)));
        return List.copyOf(totals);
    }

    /** A basis in which the last state of each sum, in this order, has the weight 1 and is in no other. */
    private List<Map<String, Expr>> relations(List<String> order) {
        List<Map<String, Expr>> relations = new ArrayList<>();
        for (var places :
                LinearRelations.among(order.stream().map(equations::rate).toList(), states)) {
            Map<String, Expr> weights = new TreeMap<>(Comparator.comparingInt(states::indexOf));
            places.forEach((place, weight) -> weights.put(order.get(place), weight));
            relations.add(weights);
        }
        return relations;
    }

    private static String last(Map<String, Expr> weights, List<String> order) {
        return Collections.max(weights.keySet(), Comparator.comparingInt(order::indexOf));
    }

    /** A population that can become rare would be lost in the rounding of a difference, so others depend on it. */
    private List<String> rareFirst(List<Map<String, Expr>> sums) {
        Set<String> rare = new HashSet<>();
        siphons.get().stream()
                .filter(group -> sums.stream().noneMatch(weights -> group.containsAll(weights.keySet())))
                .forEach(rare::addAll);
        return states.stream()
                .sorted(Comparator.comparing(state -> !rare.contains(state)))
                .toList();
    }

    /** Adds other conserved sums to cancel negative weights, so that a law reads as a total: I + U, not I - X. */
    private Map<String, Expr> withoutDifferences(Map<String, Expr> weights, List<Map<String, Expr>> all) {
        Map<String, Expr> plain = new TreeMap<>(Comparator.comparingInt(states::indexOf));
        plain.putAll(weights);
        for (String state : weights.keySet()) {
            for (Map<String, Expr> other : all) {
                if (plain.get(state) instanceof Rational weight
                        && weight.signum() < 0
                        && other.get(state) instanceof Rational unit
                        && unstarted(other).size() < other.size()
                                == unstarted(weights).size() < weights.size()
                        && other.values().stream().allMatch(w -> w instanceof Rational r && r.signum() > 0)) {
                    LinearRelations.add(plain, other, weight.negate().divide(unit));
                }
            }
        }
        return plain;
    }

    private List<String> unstarted(Map<String, Expr> weights) {
        return weights.keySet().stream()
                .filter(state -> equations.start(state).isEmpty())
                .toList();
    }

    private Total total(Map<String, Expr> weights, Map<String, Expr> plain, String dependent, boolean everyLevel) {
        List<Expr> solved = new ArrayList<>(List.of(atStart(weights)));
        weights.forEach((state, weight) -> solved.add(
                state.equals(dependent) ? Rational.ZERO : weight.negate().times(Expr.symbol(state))));
        return new Total(
                Collections.unmodifiableMap(new LinkedHashMap<>(plain)),
                atStart(plain),
                unstarted(plain),
                dependent,
                Expr.sum(solved),
                everyLevel);
    }

    private Expr atStart(Map<String, Expr> weights) {
        Model model = equations.model();
        List<Expr> terms = new ArrayList<>();
        weights.forEach((state, weight) -> terms.add(weight.times(
                model.expand(model.quantity(state).flatMap(Quantity::start).orElse(Rational.ZERO)))));
        return Expr.sum(terms);
    }

    /** The plain sums of populations, apart from those that conserved sums hold, that stay as they start. */
    private List<Map<String, Expr>> planes(Set<String> taken) {
        List<Map<String, Expr>> planes = new ArrayList<>();
        if (states.size() > MOST_STATES
                || states.stream().anyMatch(state -> equations.start(state).isEmpty())) {
            return planes;
        }
        Map<String, Double> start = equations.typical();
        states.forEach(
                state -> start.put(state, Evaluation.of(equations.start(state).orElseThrow(), start)));
        Map<String, Double> rates = new HashMap<>();
        states.forEach(state -> rates.put(state, Evaluation.of(equations.rate(state), start, 0)));
        int proofs = 0;
        for (int bits = 3; bits < 1 << states.size() && proofs < MOST_PROOFS; bits++) {
            Map<String, Expr> weights = new LinkedHashMap<>();
            BitSet.valueOf(new long[] {bits}).stream().forEach(i -> weights.put(states.get(i), Rational.ONE));
            if (weights.size() > 1
                    && equations.populations().containsAll(weights.keySet())
                    && Collections.disjoint(taken, weights.keySet())
                    && cancel(weights.keySet(), rates)
                    && ++proofs > 0
                    && isLoosePlane(weights)) {
                planes.add(weights);
                taken.addAll(weights.keySet());
            }
        }
        return planes;
    }

    private static boolean cancel(Set<String> group, Map<String, Double> rates) {
        double[] terms = group.stream()
                .mapToDouble(state -> rates.getOrDefault(state, 0.0))
                .toArray();
        return Math.abs(Arrays.stream(terms).sum())
                <= CANCELLED * Arrays.stream(terms).map(Math::abs).sum();
    }

    /** Whether the plane through the start is invariant, and is not proved to attract: orbits keep to one that does. */
    private boolean isLoosePlane(Map<String, Expr> weights) {
        RangeBox orthant = equations.orthant(equations.populations());
        Expr level = equations.valued(atStart(weights));
        Expr excess =
                Expr.sum(weights.keySet().stream().map(Expr::symbol).toList()).minus(level);
        String first = weights.keySet().iterator().next();
        Expr change = equations.rate(weights);
        Region region = new Region(equations.states(), orthant, List.of());
        Expr onPlane = change.substitute(Map.of(first, Expr.symbol(first).minus(excess)));
        return orthant.of(level).isPositive()
                && Terms.of(onPlane).isZero()
                && !(region.isNotNegative(change.negate(), excess, ExactInterval.NOT_NEGATIVE)
                        && region.isNotNegative(change, excess, ExactInterval.NOT_NEGATIVE.negate()));
    }
}
