package org.separatrix.algebra.account;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.Lazy;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Trait;

/**
 * What is true of a model, from its formulas alone, for all values of the parameters that vary: where it lives, which
 * groups vanish together, what is conserved, what is bounded, and how large its states are. States go by name, so the
 * account of a model also serves that model on a level set. Each fact is worked out when first asked for, and one whose
 * proof fails or takes too long is not claimed. Safe for threads.
 */
public final class Account {
    private static final int REMEMBERED = 8;
    private static final Deque<Account> RECENT = new ArrayDeque<>();

    private final ModelRates equations;
    private final Lazy<TermBalance> balance;
    private final Lazy<Walls.Found> walls;
    private final Lazy<Region> region;
    private final Lazy<Siphons> faces;
    private final LazyFact<List<Set<String>>> siphons;
    private final LazyFact<Optional<List<Total>>> totals;
    private final LazyFact<Map<String, Double>> ceilings;
    private final Lazy<List<Set<String>>> parts;
    private final Map<String, LazyFact<Boolean>> kept = new ConcurrentHashMap<>();
    private final Map<String, OptionalDouble> turns = new ConcurrentHashMap<>();

    private Account(Model model, Map<String, ExactInterval> varied) {
        ModelRates rates = new ModelRates(model, varied);
        equations = rates;
        balance = new Lazy<>(() -> new TermBalance(rates));
        // Walls say what the model means, so a time limit does not cut them short.
        walls = new Lazy<>(() -> attempt(
                ExactSeconds.ACCOUNT_FACT,
                () -> Walls.of(rates, rates.populations(), balance),
                new Walls.Found(Walls.stated(model), List.of(), false)));
        region = new Lazy<>(
                () -> Walls.region(rates, rates.populations(), walls.get().kept()));
        faces = new Lazy<>(() -> new Siphons(rates));
        siphons = new LazyFact<>(ExactSeconds.ACCOUNT_FACT, () -> faces.get().smallest(), List.of());
        totals = new LazyFact<>(
                ExactSeconds.TOTALS, () -> Optional.of(new Totals(rates, siphons).find()), Optional.empty());
        ceilings = new LazyFact<>(ExactSeconds.ACCOUNT_FACT, this::findCeilings, Map.of());
        parts = new Lazy<>(rates::parts);
    }

    /** Whether a model has an account. Its proofs are about ordinary differential equations, and any other is refused. */
    public static boolean covers(Model model) {
        return Trait.ORDINARY.containsAll(model.traits());
    }

    /** The account at the model's parameter values. */
    public static Account of(Model model) {
        return remembered(model, Map.of());
    }

    /** The account that holds wherever these parameters lie in their ranges. */
    public static Account of(Model model, Map<String, Range> varied) {
        return remembered(model, enclosures(varied));
    }

    /** The account that holds whatever values these parameters take. */
    public static Account of(Model model, Collection<String> free) {
        Map<String, ExactInterval> varied = new HashMap<>();
        free.forEach(name -> varied.put(name, ExactInterval.ANY));
        return remembered(model, varied);
    }

    static Map<String, ExactInterval> enclosures(Map<String, Range> ranges) {
        Map<String, ExactInterval> enclosures = new HashMap<>();
        ranges.forEach((name, range) -> enclosures.put(name, new ExactInterval(range.low(), range.high())));
        return enclosures;
    }

    private static Account remembered(Model model, Map<String, ExactInterval> varied) {
        synchronized (RECENT) {
            Account account = RECENT.stream()
                    .filter(known ->
                            known.model() == model && known.equations.varied().equals(varied))
                    .findFirst()
                    .orElseGet(() -> new Account(model, varied));
            RECENT.remove(account);
            RECENT.addFirst(account);
            if (RECENT.size() > REMEMBERED) {
                RECENT.removeLast();
            }
            return account;
        }
    }

    /** The result of exact work, or another if that takes too long or meets a formula that divides by zero. */
    static <T> T attempt(double seconds, Supplier<T> work, T otherwise) {
        return attempt(seconds, Monitor.NONE, work, otherwise);
    }

    static <T> T attempt(double seconds, Monitor monitor, Supplier<T> work, T otherwise) {
        try {
            return Budget.run(seconds, monitor, work);
        } catch (Budget.Exceeded | ArithmeticException unproved) {
            // If it is the caller's budget that is spent, the fact may yet be proved, and must not be kept as unproved.
            Budget.check();
            return otherwise;
        }
    }

    /** The model. */
    public Model model() {
        return equations.model();
    }

    /** Whether a population is proved not to cross zero from within the walls, while the others have not. */
    public boolean staysNonNegative(String state) {
        return equations.populations().contains(state)
                && kept.computeIfAbsent(
                                state,
                                name -> new LazyFact<>(
                                        ExactSeconds.ACCOUNT_FACT,
                                        () -> region.get().isNotNegativeAtZero(equations.rate(name), name),
                                        false))
                        .get();
    }

    /** The smallest groups of populations that stay absent once all their members are. */
    public List<Set<String>> siphons() {
        return siphons.get();
    }

    /** The largest such group among some states: those that stay absent if all of these start so. */
    public Set<String> absentAmong(Collection<String> states) {
        return attempt(ExactSeconds.ACCOUNT_FACT, () -> faces.get().largestAmong(states), Set.of());
    }

    /** The groups of states that act on each other both ways. A part comes after all that drive it. */
    public List<Set<String>> parts() {
        return parts.get();
    }

    /** The walls that the model states, then those that follow from it. Their slacks are in states and parameters. */
    public List<Wall> walls() {
        return walls.get().all();
    }

    /** Whether the search for walls ended in time. */
    boolean knowsWalls() {
        return walls.get().complete();
    }

    /** Whether an orbit was found to leave through a wall that the model states. */
    public boolean isCrossed(Wall wall) {
        return !walls.get().kept().contains(wall)
                && ProofAllowance.current()
                        .attempt(
                                ExactSeconds.ACCOUNT_FACT,
                                () -> Walls.isCrossed(equations, walls(), wall, balance.get()),
                                false);
    }

    /** Throws an {@link org.separatrix.api.InputException} if no feasible point lies within the stated walls. */
    public void requireRoom() {
        WallFeasibility.require(equations);
    }

    /** Whether a point lies within the walls, up to rounding. Parameters that it does not name have their values. */
    public boolean isInside(Map<String, Double> point) {
        if (walls().isEmpty()) {
            return true;
        }
        Map<String, Double> values = new HashMap<>(point);
        Set<String> named = new HashSet<>(point.keySet());
        named.retainAll(model().values(Set.of()).keySet());
        model().values(named).forEach((name, value) -> values.put(name, Evaluation.of(value, point)));
        return walls().stream().allMatch(wall -> wall.holds(model(), values));
    }

    /** By how much an angle turns before it is where it was; nothing for any other state. */
    public OptionalDouble turn(String state) {
        return turns.computeIfAbsent(
                state,
                name -> model().quantity(name)
                                .filter(own -> own.kind() == Quantity.Kind.ANGLE)
                                .isPresent()
                        ? Angles.turn(equations, name)
                        : OptionalDouble.empty());
    }

    /** The conserved sums, and the invariant planes through the start that orbits are not proved to return to. */
    public List<Total> totals() {
        return totals.get().orElse(List.of());
    }

    /** Whether the search for totals ended in time. */
    public boolean knowsTotals() {
        return totals.get().isPresent();
    }

    /** Whether a state is proved to be bounded along every orbit on which no population falls below zero. */
    public boolean isBounded(String state) {
        return ceilings().containsKey(state) || turn(state).isPresent();
    }

    /** The level that a population is proved to end below, wherever in the region and its level sets it starts. */
    public OptionalDouble ceiling(String state) {
        double ceiling = ceilings().getOrDefault(state, Double.POSITIVE_INFINITY);
        return Double.isFinite(ceiling) ? OptionalDouble.of(ceiling) : OptionalDouble.empty();
    }

    /** What the bounds rest on has time of its own. */
    private Map<String, Double> ceilings() {
        walls.get();
        totals.get();
        return ceilings.get();
    }

    private Map<String, Double> findCeilings() {
        List<Expr> slacks = new ArrayList<>(Walls.slacks(equations, walls.get().kept()));
        totals().stream()
                .filter(Total::hasLevel)
                .forEach(total -> slacks.add(equations.valued(total.value().minus(total.sum()))));
        RangeBox box = new Region(equations.states(), equations.orthant(equations.populations()), slacks).box();
        return PopulationBounds.of(equations, box, balance.get());
    }

    /** A positive size for a state, which follows its unit: for where equilibria say nothing of it. */
    public double size(String state) {
        double ceiling = ceiling(state).orElse(0);
        return turn(state).orElse(ceiling > Double.MIN_NORMAL ? ceiling : typicalSize(state));
    }

    /** The size at which a state's terms are most like the others. It costs no proof, and may be decades off. */
    public double typicalSize(String state) {
        return balance.get().size(state);
    }

    /** A typical rate of change per head, which follows the unit of time. */
    public double pace() {
        return balance.get().pace();
    }
}
