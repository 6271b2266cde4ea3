package org.separatrix.algebra.account;

import static org.separatrix.algebra.account.RegionSamples.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;

/**
 * Finds the walls of a model: those that it states, the ends of ranges that no orbit crosses, and the zeros of factors
 * that make states shares. Such a factor counts if the flow keeps it positive, no start lies beyond it, and the model
 * has no meaning there or nothing to show. So the capacity of a logistic population and an Allee threshold are no walls.
 */
final class Walls {
    /** Beyond a wall the flow is looked at in steps of this factor, from about 2% beyond it. */
    private static final double STEP = 1.5;

    private static final int FIRST_STEP = -10;

    /** From about 1e7 times the wall on, each step is a quarter longer than the way so far. */
    private static final int EVEN_STEPS = 40;

    /** About 1e100 times the wall, where a cubic overflows. */
    private static final int LAST_STEP = 570;

    /** A model with more factors of the right form than this is no model of shares. */
    private static final int MOST_FACTORS = 100;

    /** A speed across a wall below this part of the speeds along it may be rounding. */
    private static final double OUTWARDS = 1e-6;

    private final ModelRates equations;
    private final Set<String> populations;
    private final Supplier<TermBalance> balance;
    private final RangeBox orthant;
    private final List<Wall> given = new ArrayList<>();
    private final Map<Expr, Terms> normalised = new HashMap<>();
    private final Map<String, Boolean> plainlyPositive = new HashMap<>();

    /**
     * The walls of a model, with their slacks in its own names.
     *
     * @param kept those that no orbit leaves, by proof. No other proof may rest on the rest
     * @param complete whether the search ended in time
     */
    record Found(List<Wall> all, List<Wall> kept, boolean complete) {}

    private Walls(ModelRates equations, Set<String> populations, Supplier<TermBalance> balance) {
        this.equations = equations;
        this.populations = populations;
        this.balance = balance;
        orthant = equations.orthant(populations);
    }

    static Found of(ModelRates equations, Set<String> populations, Supplier<TermBalance> balance) {
        return new Walls(equations, populations, balance).find();
    }

    /** The walls that the model states. */
    static List<Wall> stated(Model model) {
        return model.walls().stream()
                .filter(slack -> Wall.isLinear(model.expand(slack), model.stateNames()))
                .map(slack -> new Wall(slack, Wall.Origin.STATED))
                .toList();
    }

    /** The region inside some walls. */
    static Region region(ModelRates equations, Set<String> populations, List<Wall> walls) {
        return new Region(equations.states(), equations.orthant(populations), slacks(equations, walls));
    }

    static List<Expr> slacks(ModelRates equations, List<Wall> walls) {
        return walls.stream().map(wall -> equations.valued(wall.slack())).toList();
    }

    private Found find() {
        given.addAll(stated(equations.model()));
        equations.model().states().forEach(this::addEnds);
        Map<Terms, Wall> factors = new LinkedHashMap<>();
        equations.model().rates().forEach(rate -> collect(rate, factors));
        if (factors.size() > MOST_FACTORS) {
            factors.clear();
        }
        slacks(equations, given).forEach(slack -> factors.remove(normalised(slack)));
        List<Wall> shares = new ArrayList<>(factors.values());
        shares.removeIf(wall -> !mayBeShare(wall) || !holdsStartAndRanges(equations.valued(wall.slack())));
        // A doubtful wall must not decide on a plainer one, so they are dropped one by one, the plainest last.
        shares.sort(Comparator.comparing(wall -> isPartOfOne(wall.slack())));
        List<Wall> kept = new ArrayList<>(given);
        kept.addAll(shares);
        while (true) {
            Region region = region(equations, populations, kept);
            if (!kept.removeIf(wall -> wall.origin() != Wall.Origin.RANGE && !isKept(equations, region, wall))) {
                shares.retainAll(kept);
                Optional<Wall> doubtful =
                        shares.stream().filter(wall -> !isShare(wall, kept)).findFirst();
                if (doubtful.isEmpty()) {
                    given.addAll(shares);
                    return new Found(List.copyOf(given), List.copyOf(kept), true);
                }
                kept.remove(doubtful.get());
            }
        }
    }

    /** Whether a factor is written as 1 - x - y: a parameter that happens to be 1 is a capacity or a threshold. */
    private boolean isPartOfOne(Expr slack) {
        Expr whole = total(slack);
        return Wall.weights(slack, equations.states()).values().stream()
                .allMatch(weight -> Terms.of(weight.plus(whole)).isZero());
    }

    /** Whether any rule for shares could apply, which spares a community of logistic species all proofs. */
    private boolean mayBeShare(Wall wall) {
        Expr slack = equations.valued(wall.slack());
        Set<String> bounded = Wall.weights(slack, equations.states()).keySet();
        return isPartOfOne(wall.slack())
                || isRepeated(slack, bounded)
                || bounded.stream()
                        .flatMap(state -> equations.users(state).stream())
                        .distinct()
                        .filter(populations::contains)
                        .anyMatch(state -> !plainlyPositive.computeIfAbsent(
                                state, name -> equations.isPlainlyKept(name, orthant)));
    }

    private void addEnds(Quantity state) {
        if (state.range().isEmpty() || state.kind() == Quantity.Kind.ANGLE) {
            return;
        }
        Expr self = Expr.symbol(state.name());
        Range range = state.range().get();
        if (isLevel(state.name(), range.high())) {
            given.add(new Wall(range.high().minus(self), Wall.Origin.RANGE));
        }
        if ((range.low().signum() != 0 || !state.isPopulation()) && isLevel(state.name(), range.low())) {
            given.add(new Wall(self.minus(range.low()), Wall.Origin.RANGE));
        }
    }

    /** Whether a state that starts at a value stays there, whatever the others do. */
    private boolean isLevel(String state, Rational value) {
        Expr rate = equations.rate(state);
        RangeBox level = orthant.with(state, ExactInterval.of(value));
        ExactInterval range = level.of(rate);
        return rate.symbols().contains(state)
                && (range.isZero()
                        || !range.magnitude().isPositive()
                                && Terms.of(rate.substitute(Map.of(state, value)))
                                        .over(level)
                                        .isZero());
    }

    /** Gathers the factors b - Σ a x, with b and each a positive and each x a population. */
    private void collect(Expr formula, Map<Terms, Wall> factors) {
        for (Expr operand : formula.operands()) {
            if (factors.size() <= MOST_FACTORS
                    && formula instanceof Expr.Product
                    && operand instanceof Expr.Sum
                    && isRemainder(operand)) {
                factors.putIfAbsent(normalised(equations.valued(operand)), new Wall(operand, Wall.Origin.SHARE));
            }
            collect(operand, factors);
        }
    }

    private boolean isRemainder(Expr sum) {
        Expr slack = equations.valued(sum);
        Map<String, Expr> weights = Wall.weights(slack, equations.states());
        return !weights.isEmpty()
                && populations.containsAll(weights.keySet())
                && weights.values().stream()
                        .allMatch(weight -> orthant.of(weight).isNegative())
                && orthant.of(total(slack)).isPositive();
    }

    private Expr total(Expr slack) {
        return Wall.constant(slack, equations.states());
    }

    private Terms normalised(Expr slack) {
        return normalised.computeIfAbsent(slack, sum -> Terms.of(sum.over(total(sum))));
    }

    private boolean holdsStartAndRanges(Expr slack) {
        Set<String> bounded = Wall.weights(slack, equations.states()).keySet();
        Map<String, Expr> starts = new HashMap<>();
        List<Map<String, Expr>> points = new ArrayList<>(List.of(starts));
        for (String state : bounded) {
            starts.put(state, equations.start(state).orElse(Rational.ZERO));
            Optional<Range> range = equations.model().quantity(state).flatMap(Quantity::range);
            points.add(bounded.stream()
                    .collect(Collectors.toMap(
                            name -> name,
                            name -> range.filter(any -> name.equals(state))
                                    .map(Range::high)
                                    .orElse(Rational.ZERO))));
        }
        return points.stream()
                .allMatch(
                        point -> Terms.of(slack.substitute(point)).over(orthant).isNotNegative());
    }

    /** Whether no orbit leaves a region through one of its walls, by proof. */
    private static boolean isKept(ModelRates equations, Region region, Wall wall) {
        Expr slack = equations.valued(wall.slack());
        return region.isNotNegative(equations.rate(Wall.weights(slack, equations.states())), slack, ExactInterval.ZERO);
    }

    /** Whether the flow points outwards at some sample on a wall. */
    static boolean isCrossed(ModelRates equations, List<Wall> walls, Wall wall, TermBalance balance) {
        Expr slack = equations.valued(wall.slack());
        Map<String, Expr> weights = Wall.weights(slack, equations.states());
        Expr change = equations.rate(weights);
        List<Expr> slacks = slacks(equations, walls);
        RegionSamples samples = new RegionSamples(equations, balance, equations.populations(), slacks);
        for (var weight : weights.entrySet()) {
            Predicate<Map<String, Double>> leaves = point -> {
                double slope = value(weight.getValue(), point);
                double moved = point.merge(weight.getKey(), -value(slack, point) / slope, Double::sum);
                double along = weights.entrySet().stream()
                        .mapToDouble(term -> Math.abs(value(equations.rate(Map.ofEntries(term)), point)))
                        .sum();
                return (moved >= 0 || !equations.populations().contains(weight.getKey()))
                        && slacks.stream().allMatch(other -> other.equals(slack) || value(other, point) >= 0)
                        && value(change, point) < -OUTWARDS * (along + balance.pace() * Math.abs(moved * slope));
            };
            if (samples.anyFor(change, leaves)) {
                return true;
            }
        }
        return false;
    }

    private boolean isShare(Wall wall, List<Wall> all) {
        List<Wall> others = new ArrayList<>(all);
        others.remove(wall);
        Expr slack = equations.valued(wall.slack());
        Map<String, Expr> weights = Wall.weights(slack, equations.states());
        if (keepsPositive(weights.keySet(), all, others)) {
            return true;
        }
        boolean ofOne = isPartOfOne(wall.slack());
        Expr change = equations.rate(weights);
        if (region(equations, populations, others).isNotNegative(change, slack, ExactInterval.NOT_NEGATIVE.negate())) {
            // All that starts beyond comes in, so the wall hides nothing.
            return ofOne
                    && (weights.size() > 1 || weights.keySet().stream().anyMatch(state -> isRecruited(state, slack)));
        }
        if (!ofOne && !isRepeated(slack, weights.keySet())) {
            return false;
        }
        RegionSamples samples = new RegionSamples(equations, balance.get(), populations, slacks(equations, others));
        // Multiplied out, since far away the rounding of terms that cancel would decide the sign.
        Ray ray = new Ray(
                Terms.of(change).expr(),
                total(slack),
                Terms.of(total(slack).minus(slack)).expr(),
                weights.keySet());
        Expr both = change.plus(slack);
        return samples.anyFor(both, point -> ray.turns(point) > 0)
                && (ofOne && (weighsPayoffs(slack, weights.keySet()) || isFreeSpace(slack, weights.keySet()))
                        || !samples.anyFor(both, point -> ray.turns(point) > 1));
    }

    /** Whether the model has a population that is proved to stay one only with a wall. */
    private boolean keepsPositive(Set<String> bounded, List<Wall> with, List<Wall> without) {
        Region inside = region(equations, populations, with);
        Region anywhere = region(equations, populations, without);
        return populations.stream()
                .filter(state -> !Collections.disjoint(equations.rate(state).symbols(), bounded))
                .anyMatch(state -> !anywhere.isNotNegativeAtZero(equations.rate(state), state)
                        && inside.isNotNegativeAtZero(equations.rate(state), state));
    }

    /** Whether other states turn the remainder into a state that is absent, as they do the gate of a channel. */
    private boolean isRecruited(String state, Expr slack) {
        Expr rate = equations.rate(state);
        for (Expr term : rate instanceof Expr.Sum ? rate.operands() : List.of(rate)) {
            Expr gain = term.substitute(Map.of(state, Rational.ZERO));
            if (occurrences(term, normalised(slack)) > 0
                    && !(term instanceof Expr.Product
                            && term.operands().size() == 2
                            && term.operands().get(0) instanceof Rational)
                    && !Collections.disjoint(gain.symbols(), equations.states())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a remainder stands more than once in the rates of its states, as free space or the other strategy does. */
    private boolean isRepeated(Expr slack, Set<String> bounded) {
        return bounded.stream()
                        .mapToInt(state -> occurrences(equations.rate(state), normalised(slack)))
                        .sum()
                > 1;
    }

    private int occurrences(Expr formula, Terms remainder) {
        if (formula instanceof Expr.Sum && normalised(formula).equals(remainder)) {
            return 1;
        }
        return formula.operands().stream()
                .mapToInt(operand -> occurrences(operand, remainder))
                .sum();
    }

    /** Whether a remainder multiplies itself in some term, as the share of a strategy does that also weighs the payoffs. */
    private boolean weighsPayoffs(Expr slack, Set<String> bounded) {
        return bounded.stream().anyMatch(state -> degree(equations.rate(state), normalised(slack)) > 1);
    }

    /** Whether several states grow into a remainder, and also change in ways that go on when none is left. */
    private boolean isFreeSpace(Expr slack, Set<String> bounded) {
        return bounded.size() > 1
                && isRepeated(slack, bounded)
                && bounded.stream()
                        .map(equations::rate)
                        .filter(Expr.Sum.class::isInstance)
                        .flatMap(rate -> rate.operands().stream())
                        .anyMatch(term -> occurrences(term, normalised(slack)) == 0);
    }

    private int degree(Expr formula, Terms remainder) {
        if (formula instanceof Expr.Sum && normalised(formula).equals(remainder)) {
            return 1;
        }
        IntStream degrees = formula.operands().stream().mapToInt(operand -> degree(operand, remainder));
        return formula instanceof Expr.Product ? degrees.sum() : degrees.max().orElse(0);
    }

    /** The way out through the wall {@code sum ≤ whole}, whose slack has this rate of change. */
    private record Ray(Expr change, Expr whole, Expr sum, Set<String> bounded) {
        /** On the ray through a sample, beyond the wall: 0 if orbits only return, 1 if they leave, 2 if they then stop. */
        int turns(Map<String, Double> sample) {
            Map<String, Double> point = new HashMap<>(sample);
            double toWall = value(whole, sample) / value(sum, sample);
            int turns = 0;
            for (int step = FIRST_STEP; step <= LAST_STEP && turns < 2; step += step < EVEN_STEPS ? 1 : step / 4) {
                double reach = toWall * (1 + Math.pow(STEP, step));
                bounded.forEach(state -> point.put(state, sample.getOrDefault(state, 0.0) * reach));
                double inward = value(change, point);
                turns += (turns == 0 ? inward < 0 : inward > 0) ? 1 : 0;
            }
            return turns;
        }
    }
}
