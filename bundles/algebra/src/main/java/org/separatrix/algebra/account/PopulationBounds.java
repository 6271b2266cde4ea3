package org.separatrix.algebra.account;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * Proved bounds of populations. If W = Σ c_i x_i has W' ≤ a - b W, then x_i ends below a/(b c_i); if only W' ≤ 0, it is
 * bounded by its start. Each bound that is found narrows the region for the next.
 */
final class PopulationBounds {
    /** A level need not be sharp, and few digits keep the exact linear program small. */
    private static final MathContext SHORT = new MathContext(3);

    /** A level this much above a ceiling is still above it when it is made {@link #SHORT}. */
    private static final Rational ABOVE_CEILING = Rational.of(21, 20);

    /** Each population takes a few exact linear programs, whose cost grows with the fourth power of their size. */
    private static final int MOST_STATES = 24;

    /** A knee is sought among this many steps to either side of a state's size, each a factor of 2^(1/8). */
    private static final int STEPS = 320;

    private static final double STEP = Math.pow(2, 0.125);

    /** Where a population must outweigh gains from others, its knee is moved out by these factors in turn. */
    private static final int[] REACHES = {2, 32, 4096};

    /** The slowest decay that is tried, as a part of the slowest that a single population has. */
    private static final Rational SLOWEST = Rational.of(1, 4096);

    private final ModelRates equations;
    private final RangeBox region;
    private final TermBalance balance;
    private final Map<String, Terms> rates = new LinkedHashMap<>();
    private final Map<String, Double> found = new HashMap<>();
    private RangeBox eventual;

    private PopulationBounds(ModelRates equations, RangeBox region, TermBalance balance) {
        this.equations = equations;
        this.region = region;
        this.balance = balance;
        eventual = region;
    }

    /** The level that each bounded population ends below; infinity where that depends on the start. */
    static Map<String, Double> of(ModelRates equations, RangeBox region, TermBalance balance) {
        PopulationBounds search = new PopulationBounds(equations, region, balance);
        for (String state : equations.populations()) {
            Optional.ofNullable(region.get(state).high()).ifPresent(high -> search.note(state, high));
        }
        if (equations.states().size() <= MOST_STATES) {
            equations.populations().forEach(state -> search.rates.put(state, Terms.of(equations.rate(state))));
            for (int reach : REACHES) {
                search.searchAt(reach);
            }
        }
        return Map.copyOf(search.found);
    }

    private void note(String state, Rational ceiling) {
        found.put(state, Math.nextUp(ceiling.doubleValue()));
        // Orbits come below any higher level in a finite time. A short number keeps later fractions short.
        Rational level =
                ceiling.signum() == 0 ? Rational.decimal(balance.size(state)) : ceiling.multiply(ABOVE_CEILING);
        eventual = eventual.with(state, region.get(state).meet(new ExactInterval(null, rounded(level.doubleValue()))));
    }

    private static Rational rounded(double value) {
        return Rational.of(new BigDecimal(Math.min(value, Double.MAX_VALUE)).round(SHORT));
    }

    private List<String> open() {
        return rates.keySet().stream()
                .filter(state ->
                        found.getOrDefault(state, Double.POSITIVE_INFINITY).isInfinite())
                .toList();
    }

    private void searchAt(int reach) {
        if (open().isEmpty()) {
            return;
        }
        Map<String, Terms> bounded = new LinkedHashMap<>();
        rates.forEach((state, rate) -> bounded.put(state, withLine(state, rate, reach)));
        for (int before = Integer.MAX_VALUE; open().size() < before; ) {
            before = open().size();
            Dissipation program = new Dissipation(bounded, equations.states(), region, eventual);
            open().forEach(state -> search(program, state));
        }
    }

    private void search(Dissipation program, String state) {
        List<Rational> decays = new ArrayList<>(program.decays());
        if (!decays.isEmpty()) {
            decays.addAll(
                    0, List.of(decays.get(0).multiply(SLOWEST), decays.get(0).divide(Rational.of(2))));
        }
        List<Rational> ceilings = new ArrayList<>();
        for (Rational decay : decays) {
            Optional<Rational> supply = program.supply(state, decay);
            if (supply.isEmpty()) {
                break;
            }
            ceilings.add(supply.get().divide(decay));
        }
        if (!ceilings.isEmpty()) {
            note(state, Collections.min(ceilings));
        } else if (program.supply(state, Rational.ZERO).equals(Optional.of(Rational.ZERO))) {
            found.put(state, Double.POSITIVE_INFINITY);
        }
    }

    /** A rate with a line in place of the terms that are its population's own, if that line falls. */
    private Terms withLine(String state, Terms rate, int reach) {
        Map<Map<Expr, Rational>, Rational> own = new LinkedHashMap<>(rate.coefficients());
        own.keySet().removeIf(monomial -> !isOwn(monomial, state));
        OwnGrowth growth = new OwnGrowth(new Terms(own), state, region);
        if (own.keySet().stream().allMatch(monomial -> isLinear(monomial, state))) {
            return rate;
        }
        int low = -STEPS;
        int high = STEPS;
        if (!falls(growth, high)) {
            return rate;
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            boolean falls = falls(growth, middle);
            high = falls ? middle : high;
            low = falls ? low : middle;
        }
        return growth.line(knee(state, high).multiply(Rational.of(reach)))
                .map(line -> Terms.of(rate.expr()
                        .minus(growth.growth().expr())
                        .plus(line.intercept())
                        .plus(line.slope().times(Expr.symbol(state)))))
                .orElse(rate);
    }

    private Rational knee(String state, int steps) {
        return rounded(balance.size(state) * Math.pow(STEP, steps));
    }

    private boolean falls(OwnGrowth growth, int steps) {
        Rational slope = growth.slope(knee(growth.state(), steps));
        return slope != null && slope.signum() < 0;
    }

    private boolean isLinear(Map<Expr, Rational> monomial, String state) {
        return Terms.partIn(monomial, equations.states()).equals(Map.of(Expr.symbol(state), Rational.ONE));
    }

    /** Whether a monomial depends on one state alone, and no other rate could cancel it. */
    private boolean isOwn(Map<Expr, Rational> monomial, String state) {
        Set<String> names = Terms.expr(monomial).symbols();
        names.retainAll(equations.states());
        return names.equals(Set.of(state))
                && (isLinear(monomial, state)
                        || rates.entrySet().stream()
                                .noneMatch(other -> !other.getKey().equals(state)
                                        && other.getValue().coefficients().containsKey(monomial)));
    }
}
