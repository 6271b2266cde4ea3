package org.separatrix.algebra.account;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.Lazy;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Quantity.Kind;
import org.separatrix.api.model.Range;

/** Settles which states are populations, signed or angles, where a model does not say. */
public final class StateKinds {
    private static final String UNSETTLED =
            "it could not be worked out which states may turn negative, so some may wrongly be taken for populations; say of each what it is, as in: state x signed";

    /** A state drives another only if it lowers its rate by more than this part, which rounding does not. */
    private static final double MARKED = 1e-9;

    /** How often a state of an imported model is looked at, on average, before the search is given up. */
    private static final int MOST_PASSES = 20;

    /** Values of an angle that no period makes alike. */
    private static final double[] PHASES = {1, 2, 3, 5};

    /** The models whose kinds are settled at their own values, as a reader leaves them. Models compare by identity. */
    private static final Set<Model> SETTLED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final ModelRates equations;
    private final Set<String> angles = new HashSet<>();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Set<String> populations = new LinkedHashSet<>();
    private final Lazy<TermBalance> balance;

    /** Fewer populations have no more walls, so once there are none they are not sought again. */
    private boolean walled = true;

    private StateKinds(ModelRates equations) {
        this.equations = equations;
        balance = new Lazy<>(() -> new TermBalance(equations));
        for (Quantity state : equations.model().states()) {
            if (state.isKindStated() && state.kind() == Kind.ANGLE) {
                angles.add(state.name());
            }
            if (!state.isKindStated()) {
                kinds.put(state.name(), Kind.POPULATION);
            }
            if (!state.isKindStated() || state.isPopulation()) {
                populations.add(state.name());
            }
        }
    }

    /**
     * The model with a kind for each state that states none. It is an angle if the rates are periodic in it. Else it is
     * a population, unless another state can drive it below zero, for some values of the varied parameters.
     */
    public static Model infer(Model model, Map<String, Range> varied) {
        if (model.states().stream().allMatch(Quantity::isKindStated) || varied.isEmpty() && SETTLED.contains(model)) {
            return model;
        }
        StateKinds found = new StateKinds(new ModelRates(model, Account.enclosures(varied)));
        boolean settled = Account.attempt(ExactSeconds.STATE_KINDS, found::settle, false);
        Model.Builder builder = model.toBuilder();
        boolean changed = !settled && !model.notes().contains(UNSETTLED);
        if (changed) {
            builder.note(UNSETTLED);
        }
        for (Quantity state : model.states()) {
            Kind kind = found.kinds.getOrDefault(state.name(), state.kind());
            if (kind != state.kind()) {
                builder.state(state.assuming(kind));
                changed = true;
            }
        }
        Model inferred = changed ? builder.build() : model;
        if (settled && varied.isEmpty()) {
            SETTLED.add(inferred);
        }
        return inferred;
    }

    private boolean settle() {
        Set<String> inWaves = new HashSet<>();
        equations.states().forEach(state -> collectWaves(equations.rate(state), inWaves));
        for (String state : List.copyOf(kinds.keySet())) {
            if (inWaves.contains(state) && Angles.turn(equations, state).isPresent()) {
                assign(state, Kind.ANGLE);
                angles.add(state);
            }
        }
        Map<String, ExactInterval> box =
                new HashMap<>(equations.orthant(populations).names());
        Set<String> doubtful = new LinkedHashSet<>(kinds.keySet());
        for (List<String> driven = driven(doubtful, box); !driven.isEmpty(); driven = driven(doubtful, box)) {
            for (String state : driven) {
                assign(state, Kind.SIGNED);
                box.remove(state);
                equations.users(state).stream().filter(kinds::containsKey).forEach(doubtful::add);
            }
        }
        return true;
    }

    private static void collectWaves(Expr formula, Set<String> names) {
        if (Angles.isWave(formula)) {
            names.addAll(formula.symbols());
        } else {
            formula.operands().forEach(operand -> collectWaves(operand, names));
        }
    }

    private void assign(String state, Kind kind) {
        kinds.put(state, kind);
        populations.remove(state);
    }

    /** The supposed populations that other states drive below zero. Those that plainly are not cease to be doubtful. */
    private List<String> driven(Set<String> doubtful, Map<String, ExactInterval> box) {
        Budget.check();
        RangeBox orthant = new RangeBox(box);
        doubtful.removeIf(state -> !populations.contains(state) || equations.isPlainlyKept(state, orthant));
        if (doubtful.isEmpty()) {
            return List.of();
        }
        List<Expr> slacks = walled
                ? Walls.slacks(
                        equations, Walls.of(equations, populations, balance).all())
                : List.of();
        walled = !slacks.isEmpty();
        Region region = new Region(equations.states(), orthant, slacks);
        return doubtful.stream()
                .filter(state -> !region.isNotNegativeAtZero(equations.rate(state), state))
                .filter(state -> new RegionSamples(equations, balance.get(), populations, slacks)
                        .anyFor(equations.rate(state), point -> isDriven(state, point)))
                .toList();
    }

    /** Whether the rate at zero is negative, and lower than it would be without some other state. */
    private boolean isDriven(String state, Map<String, Double> point) {
        Expr rate = equations.rate(state);
        point.put(state, 0.0);
        double value = RegionSamples.value(rate, point);
        if (!(value < 0)) {
            return false;
        }
        Map<String, Double> changed = new HashMap<>(point);
        for (String other : rate.symbols()) {
            if (!other.equals(state) && equations.states().contains(other)) {
                for (double level : idle(other)) {
                    changed.put(other, level);
                    if (RegionSamples.value(rate, changed) > value * (1 - MARKED)) {
                        return true;
                    }
                }
                changed.put(other, point.get(other));
            }
        }
        return false;
    }

    /** The values at which a state may be doing nothing: zero, but an angle has no zero of its own. */
    private double[] idle(String state) {
        return angles.contains(state) ? PHASES : new double[] {Double.MIN_NORMAL};
    }

    /**
     * Gives each state of an imported model a kind. Its populations are the largest set of states that start
     * non-negative and provably stay so; those in {@code known} need only start so. The others are signed.
     */
    public static Model ofImport(Model model, Set<String> known) {
        ModelRates equations = new ModelRates(model, Map.of());
        Map<String, ExactInterval> box = new HashMap<>();

        Set<String> doubtful = new LinkedHashSet<>();
        for (String state : equations.states()) {
            boolean startsPositive = equations.start(state).map(Evaluation::of).orElse(0.0) >= 0;
            box.put(state, startsPositive ? ExactInterval.NOT_NEGATIVE : ExactInterval.ANY);
            if (!known.contains(state)) {
                doubtful.add(state);
            }
        }
        RangeBox ranges = new RangeBox(box);
        for (int budget = MOST_PASSES * box.size(); budget > 0 && !doubtful.isEmpty(); budget--) {
            String state = doubtful.iterator().next();
            doubtful.remove(state);
            if (ranges.get(state).isNotNegative() && !equations.isPlainlyKept(state, ranges)) {
                box.put(state, ExactInterval.ANY);
                equations.users(state).stream()
                        .filter(user -> !known.contains(user))
                        .forEach(doubtful::add);
            }
        }
        Model.Builder builder = model.toBuilder();
        for (Quantity state : model.states()) {
            boolean settled = doubtful.isEmpty() || known.contains(state.name());
            builder.state(
                    state.stating(settled && ranges.get(state.name()).isNotNegative() ? Kind.POPULATION : Kind.SIGNED));
        }
        return builder.build();
    }
}
