package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * The linear program for weights c ≥ 0 with which W = Σ c_i x_i has W' ≤ a - b W. Each monomial of the rates is a
 * bounded multiple of 1, of a population, or of a monomial that grows faster. Those of the first sort add up to a. The
 * others must lose more than they gain, sort by sort.
 */
final class Dissipation {
    private final List<String> populations;
    private final Set<String> states;
    private final RangeBox region;
    private final RangeBox eventual;

    /** For each monomial that the others are multiples of, a bound on its coefficient in W', by unknown. */
    private final Map<Map<Expr, Rational>, Map<Integer, Rational>> gains = new LinkedHashMap<>();

    /** Combinations of the unknowns that must not be positive. */
    private final List<Map<Integer, Rational>> demands = new ArrayList<>();

    private int unknowns;

    /**
     * The program for some rates, by population.
     *
     * @param eventual the part of the region in which orbits are known to end
     */
    Dissipation(Map<String, Terms> rates, Set<String> states, RangeBox region, RangeBox eventual) {
        this.states = states;
        this.region = region;
        this.eventual = eventual;
        populations = List.copyOf(rates.keySet());
        unknowns = populations.size();
        Map<Map<Expr, Rational>, Map<Integer, Rational>> monomials = new LinkedHashMap<>();
        rates.forEach((state, terms) -> terms.coefficients()
                .forEach((monomial, value) -> monomials
                        .computeIfAbsent(monomial, key -> new HashMap<>())
                        .put(populations.indexOf(state), value)));
        monomials.forEach(this::place);
    }

    private static Map<Expr, Rational> itself(String state) {
        return Map.of(Expr.symbol(state), Rational.ONE);
    }

    private void place(Map<Expr, Rational> monomial, Map<Integer, Rational> coefficient) {
        Map<Expr, Rational> varying = Terms.partIn(monomial, states);
        List<Map<Expr, Rational>> bases = new ArrayList<>(List.of(Map.of()));
        for (String state : populations) {
            if (Terms.expr(varying).symbols().contains(state)) {
                bases.add(varying.equals(itself(state)) ? 0 : bases.size(), itself(state));
            }
        }
        if (Terms.over(varying, region).isNotNegative()) {
            bases.add(varying);
        }
        for (Map<Expr, Rational> base : bases) {
            Map<Expr, Rational> multiple = Terms.times(monomial, Terms.raise(base, Rational.of(-1)));
            ExactInterval size = Terms.over(Terms.partIn(multiple, states), eventual);
            if (size.low() != null && size.high() != null) {
                add(base, coefficient, Terms.over(multiple, eventual));
                return;
            }
        }
        add(Map.of(), coefficient, Terms.over(monomial, region));
    }

    /** Adds a bound on q·m to a gain, for a combination q of the weights and any m in a range. */
    private void add(Map<Expr, Rational> base, Map<Integer, Rational> coefficient, ExactInterval range) {
        Map<Integer, Rational> gain = gains.computeIfAbsent(base, key -> new HashMap<>());
        Rational low = range.low();
        Rational high = range.high();
        if (high == null) {
            demands.add(coefficient);
        }
        if (low == null) {
            demands.add(add(new HashMap<>(), coefficient, Rational.of(-1)));
        }
        if (low == null || high == null) {
            add(gain, coefficient, low != null ? low : high != null ? high : Rational.ZERO);
        } else if (coefficient.values().stream().allMatch(value -> value.signum() > 0)) {
            add(gain, coefficient, high);
        } else if (low.equals(high) || coefficient.values().stream().allMatch(value -> value.signum() < 0)) {
            add(gain, coefficient, low);
        } else {
            // q·m ≤ q·low + p·(high - low), for a further unknown p ≥ q.
            Map<Integer, Rational> excess = new HashMap<>(coefficient);
            excess.put(unknowns, Rational.of(-1));
            demands.add(excess);
            add(gain, coefficient, low).put(unknowns++, high.subtract(low));
        }
    }

    private static Map<Integer, Rational> add(
            Map<Integer, Rational> sum, Map<Integer, Rational> part, Rational factor) {
        part.forEach((unknown, value) -> sum.merge(unknown, value.multiply(factor), Rational::add));
        return sum;
    }

    /** The rates at which single populations decay, in rising order: the values of b that are worth trying. */
    List<Rational> decays() {
        Set<Rational> decays = new TreeSet<>();
        for (int i = 0; i < populations.size(); i++) {
            decays.add(gains.getOrDefault(itself(populations.get(i)), Map.of())
                    .getOrDefault(i, Rational.ZERO)
                    .negate());
        }
        return decays.stream().filter(decay -> decay.signum() > 0).toList();
    }

    /** The least a for a given b, with the weight 1 or more for one population; nothing if there are no such weights. */
    Optional<Rational> supply(String state, Rational decay) {
        List<Rational[]> constraints = new ArrayList<>();
        Rational[] present = row(Map.of(populations.indexOf(state), Rational.of(-1)));
        present[unknowns] = Rational.ONE;
        constraints.add(present);
        demands.forEach(demand -> constraints.add(row(demand)));
        Map<Map<Expr, Rational>, Map<Integer, Rational>> all = new LinkedHashMap<>(gains);
        for (int i = 0; i < populations.size(); i++) {
            Map<Integer, Rational> gain = new HashMap<>(all.getOrDefault(itself(populations.get(i)), Map.of()));
            all.put(itself(populations.get(i)), add(gain, Map.of(i, decay), Rational.ONE));
        }
        Map<Integer, Rational> constant = Objects.requireNonNullElse(all.remove(Map.of()), Map.of());
        all.values().forEach(gain -> constraints.add(row(gain)));
        Rational[] costs = new Rational[unknowns];
        Arrays.setAll(costs, j -> Collections.max(List.of(Rational.ZERO, constant.getOrDefault(j, Rational.ZERO))));
        return Simplex.minimise(costs, constraints)
                .map(weights -> IntStream.range(0, unknowns)
                        .mapToObj(j -> weights[j].multiply(costs[j]))
                        .reduce(Rational.ZERO, Rational::add));
    }

    /** The constraint that a combination is not positive. */
    private Rational[] row(Map<Integer, Rational> combination) {
        Rational[] row = new Rational[unknowns + 1];
        Arrays.setAll(row, j -> combination.getOrDefault(j, Rational.ZERO).negate());
        return row;
    }
}
