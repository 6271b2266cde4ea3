package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;

/**
 * The box of a search. The caller's ranges go first, then the model's. Other states get a power of ten well beyond their
 * size, every number in the model and its reciprocal; so do all states of a rational model, whose ranges are only
 * windows. An angle gets one turn.
 */
final class SearchRanges {

    /** A chosen range reaches so many powers of ten beyond what the model suggests. */
    private static final int MARGIN_DIGITS = 2;

    private static final int MOST_DIGITS = 30;

    /** A state inside a periodic function has equilibria without end, so it gets about three periods. */
    private static final Rational PERIODIC_REACH = Rational.of(10);

    /** A turn is cut by this share of it off its ends, where equilibria like to lie and would be found twice. */
    private static final double SEAM = 1.3e-9;

    private final Map<String, Range> ranges = new LinkedHashMap<>();
    private final Map<String, Double> sizes = new LinkedHashMap<>();
    private final List<String> chosen = new ArrayList<>();

    SearchRanges(Conservation conservation, Map<String, Range> given) {
        Model model = conservation.reduced();
        Account account = conservation.account();
        for (String name : given.keySet()) {
            if (!model.stateNames().contains(name)) {
                throw new InputException("the box has a range for " + name + ", but the states to search in are "
                        + String.join(", ", model.stateNames()));
            }
        }
        EquilibriumProblem problem = EquilibriumProblem.of(Conservation.none(model), Set.of());
        boolean rational = problem.isRational();
        Rational reach = reach(model, problem);
        Set<String> periodic = EquilibriumProblem.inPeriodicFunctions(problem.rates());
        for (Quantity state : model.states()) {
            Range range = given.getOrDefault(
                    state.name(), rational ? null : state.range().orElse(null));
            OptionalDouble turn = account.turn(state.name());
            double size = turn.orElseGet(() -> account.typicalSize(state.name()));
            sizes.put(state.name(), size);
            if (turn.isPresent()) {
                range = oneTurn(range, turn.getAsDouble(), given.containsKey(state.name()));
            } else if (range == null) {
                Rational high = periodic.contains(state.name())
                        ? PERIODIC_REACH
                        : Collections.max(List.of(reach, beyond(size)));
                range = new Range(state.isPopulation() ? Rational.ZERO : high.negate(), high);
                chosen.add(state.name());
            }
            if (!Double.isFinite(range.width())) {
                throw new InputException(
                        "the range of " + state.name() + " is too wide to search: keep it below 1e308");
            }
            ranges.put(state.name(), range);
        }
    }

    private static Rational reach(Model model, EquilibriumProblem problem) {
        double digits = 0;
        for (Expr rate : problem.rates()) {
            digits = Math.max(digits, digits(rate));
        }
        for (Quantity state : model.states()) {
            Expr start = model.expand(state.start().orElse(Rational.ONE));
            double size = Math.abs(Evaluation.of(start, Evaluation.parameters(model)));
            size = Math.max(size, state.range().map(Range::width).orElse(0.0));
            digits = size > 1 ? Math.max(digits, Math.log10(size)) : digits;
        }
        return Rational.of(10).raise((int) Math.min(MOST_DIGITS, Math.ceil(digits) + MARGIN_DIGITS));
    }

    private static Rational beyond(double size) {
        return Rational.of(10).raise((int) Math.min(MOST_DIGITS, Math.round(Math.log10(size)) + MARGIN_DIGITS));
    }

    /** From the low end of the range on, or else about zero with the upper end included. A caller may ask for less. */
    private static Range oneTurn(@Nullable Range range, double turn, boolean given) {
        if (range != null && given && range.width() < turn) {
            return range;
        }
        double low = range == null ? (SEAM - 0.5) * turn : range.min() - SEAM * turn;
        return Range.of(low, low + turn + 2 * Math.ulp(Math.abs(low) + turn));
    }

    private static double digits(Expr formula) {
        double digits = formula instanceof Rational number && number.signum() != 0
                ? Math.abs(Math.log10(number.abs().doubleValue()))
                : 0;
        for (Expr operand : formula.operands()) {
            digits = Math.max(digits, digits(operand));
        }
        return digits;
    }

    Map<String, Range> ranges() {
        return Collections.unmodifiableMap(ranges);
    }

    /** The typical sizes of some states. */
    double[] sizes(List<String> states) {
        return states.stream()
                .mapToDouble(state -> sizes.getOrDefault(state, 1.0))
                .toArray();
    }

    /** The states whose ranges nobody gave. */
    List<String> chosen() {
        return chosen;
    }

    IntervalBox box() {
        return new IntervalBox(ranges.values().stream()
                .map(range -> Interval.of(range.low()).hull(Interval.of(range.high())))
                .toList());
    }
}
