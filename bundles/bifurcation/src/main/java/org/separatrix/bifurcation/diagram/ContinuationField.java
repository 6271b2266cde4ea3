package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * A reduced model with some free parameters, compiled for continuation. Its equations are h(x, p) = 0, where h is the
 * growth rate g of a state with x' = x·g, and the whole rate of any other. Safe for threads.
 */
public final class ContinuationField {
    private static final Set<Function> PERIODIC = Set.of(Function.SIN, Function.COS, Function.TAN, Function.MOD);

    /** A state in a periodic function that has no range is followed over a little more than a turn each way. */
    private static final double TURN = 7;

    /** An angle that rounding has put this share of a turn beyond the closed end of its turn is left there. */
    private static final double SEAM = 1e-9;

    /** A state that rounding has put this share of its range beyond an end, where equilibria often lie, is inside. */
    private static final double ON_END = 1e-7;

    private final Conservation conservation;
    private final Account account;
    private final Map<BitSet, BitSet> siphons = new ConcurrentHashMap<>();
    private final Map<String, Chart> charts = new ConcurrentHashMap<>();
    private final double[] turns;
    private final CompiledSystem system;
    private final Kernel jet;

    /** Where in the flat jet each entry of that kernel belongs; the others are zero. */
    private final int[] places;

    private final Kernel allStates;
    private final boolean[] factors;
    private final boolean[] angles;
    private final double[][] boxes;
    private final int[] kept;

    /** Compiles a model whose totals are conserved whatever values the free parameters take. */
    public ContinuationField(Conservation conservation, List<String> free) {
        this.conservation = conservation;
        Model model = conservation.reduced();
        if (!model.isAutonomous()) {
            throw new InputException("the rates of " + model.id()
                    + " depend on time, so it has no equilibria to follow; simulate and sweep can take it");
        }
        system = CompiledSystem.of(model, free);
        account = Account.of(model, free);
        Account whole = Account.of(conservation.model(), free);
        turns = model.stateNames().stream()
                .mapToDouble(name -> whole.turn(name).orElse(0))
                .toArray();
        List<String> names = new ArrayList<>(model.stateNames());
        names.addAll(free);
        List<Expr> entries = new ArrayList<>();
        IntStream.Builder filled = IntStream.builder();
        Set<String> repeating = new HashSet<>();
        factors = new boolean[system.dimension()];
        for (int i = 0; i < factors.length; i++) {
            Expr equation = system.perCapita(i).orElse(system.formulas().get(i));
            factors[i] = system.isFactored(i);
            Set<String> symbols = equation.symbols();
            for (int j = 0; j <= names.size(); j++) {
                if (j == names.size() || symbols.contains(names.get(j))) {
                    entries.add(j == names.size() ? equation : Derivatives.of(equation, names.get(j)));
                    filled.add(i * (names.size() + 1) + j);
                }
            }
            collectAngles(equation, repeating);
        }
        jet = system.compile(entries);
        places = filled.build().toArray();
        allStates = conservation.isTrivial() ? jet : system.compile(conservation.fullState());
        angles = new boolean[factors.length];
        boxes = new double[factors.length][];
        for (int i = 0; i < factors.length; i++) {
            angles[i] = repeating.contains(names.get(i));
            double[] fallback = angles[i] ? new double[] {-TURN, TURN} : new double[0];
            boxes[i] = model.states()
                    .get(i)
                    .range()
                    .map(range -> new double[] {range.min(), range.max()})
                    .orElse(fallback);
        }
        kept = conservation.model().stateNames().stream()
                .mapToInt(model.stateNames()::indexOf)
                .toArray();
    }

    private static void collectAngles(Expr formula, Set<String> names) {
        if (formula instanceof Expr.Call call && PERIODIC.contains(call.function())) {
            names.addAll(call.symbols());
        } else {
            formula.operands().forEach(operand -> collectAngles(operand, names));
        }
    }

    /** The model, and its level set. */
    public Conservation conservation() {
        return conservation;
    }

    /** The reduced model's rates. */
    public CompiledSystem system() {
        return system;
    }

    /** The number of reduced states. */
    public int dimension() {
        return factors.length;
    }

    /** Whether a state has x' = x·g. */
    public boolean hasFactor(int state) {
        return factors[state];
    }

    /** The name of a reduced state. */
    String name(int state) {
        return system.stateNames().get(state);
    }

    /** What is true of the whole model while the free parameters lie in these ranges. */
    Account account(List<ParameterBox.Side> sides) {
        return Account.of(
                conservation.model(),
                sides.stream().collect(Collectors.toMap(ParameterBox.Side::name, ParameterBox.Side::range)));
    }

    /** By how much an angle turns before it is where it was; 0 for any other state. */
    public double turn(int state) {
        return turns[state];
    }

    /** Where the turn begins in which an angle is given: with its range, or else half a turn below zero. */
    double seam(int state) {
        return conservation
                .reduced()
                .states()
                .get(state)
                .range()
                .map(Range::min)
                .orElse(-turns[state] / 2);
    }

    /** A point with each angle in that turn. */
    double[] wrapped(double[] x) {
        double[] wrapped = new double[x.length];
        Arrays.setAll(wrapped, i -> wrapped(i, x[i]));
        return wrapped;
    }

    double wrapped(int state, double value) {
        if (turns[state] == 0) {
            return value;
        }
        // A range holds its lower end, and the turn about zero its upper one.
        double rounding = conservation.reduced().states().get(state).range().isPresent() ? SEAM : -SEAM;
        return value - turns[state] * Math.floor((value - seam(state)) / turns[state] + rounding);
    }

    /** Those of some states that stay zero if all of them are: each with a factor, and the largest siphon. */
    BitSet absentAmong(IntPredicate candidate) {
        BitSet zeros = new BitSet();
        IntStream.range(0, factors.length).filter(candidate).forEach(zeros::set);
        if (zeros.stream().allMatch(i -> factors[i])) {
            return zeros;
        }
        return siphons.computeIfAbsent(zeros, key -> {
            Set<String> siphon =
                    account.absentAmong(key.stream().mapToObj(this::name).toList());
            BitSet absent = new BitSet();
            key.stream().filter(i -> factors[i] || siphon.contains(name(i))).forEach(absent::set);
            return absent;
        });
    }

    /** A point with zeros for those of some states that can be absent together. */
    double[] without(double[] x, IntPredicate candidate) {
        double[] less = x.clone();
        absentAmong(candidate).stream().forEach(i -> less[i] = 0);
        return less;
    }

    /** The rate at which an absent state grows when rare: its own g, or that of {@linkplain InvadingGroups its group}. */
    public double growth(double[] x, double[] p, int state) {
        return factors[state]
                ? flatJet(x, p)[(state + 1) * (x.length + p.length + 1) - 1]
                : InvadingGroups.of(this, x, p, state).growth();
    }

    /** Whether a state belongs to a group that vanishes together and holds no smaller one. */
    boolean isInSmallestSiphon(int state) {
        return account.siphons().stream().anyMatch(siphon -> siphon.contains(name(state)));
    }

    /** The groups of states that act on each other both ways. */
    List<Set<String>> parts() {
        return account.parts();
    }

    /** The chart with ln |x| for the states that have a sign, which is compiled once. */
    Chart chart(int[] signs) {
        return charts.computeIfAbsent(Arrays.toString(signs), key -> Chart.of(system, signs));
    }

    /** A point, for a message. */
    String describe(double[] x) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> name(i) + " = " + Digits.of(x[i]))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** A typical rate of change per head. */
    double pace() {
        return account.pace();
    }

    /** Whether a reduced state may be negative. */
    public boolean isSigned(int state) {
        return !system.isPopulation(state);
    }

    /** The place of one of the whole model's states among the reduced ones, or -1. */
    public int keptAs(int state) {
        return kept[state];
    }

    /** The states of the whole model that are populations and may pass through zero, having no factor. */
    public List<Integer> exhaustible() {
        List<Integer> states = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            if (isPopulation(i) && (kept[i] < 0 || !factors[kept[i]])) {
                states.add(i);
            }
        }
        return states;
    }

    boolean isPopulation(int state) {
        return conservation.model().states().get(state).isPopulation();
    }

    /** The ends of a reduced state's range; empty if it has none. */
    double[] box(int state) {
        return boxes[state];
    }

    /** The start values; without one, the middle of the range, else 1. */
    double[] start() {
        Model model = conservation.reduced();
        Map<String, Double> values = Evaluation.parameters(model);
        double[] start = new double[dimension()];
        for (int i = 0; i < start.length; i++) {
            Quantity state = model.states().get(i);
            start[i] = state.start()
                    .map(formula -> Evaluation.of(model.expand(formula), values))
                    .filter(Double::isFinite)
                    .orElse(boxes[i].length > 0 ? (boxes[i][0] + boxes[i][1]) / 2 : 1);
        }
        return start;
    }

    /** Positive while every state in a periodic function is in its range; true angles count only if asked to. */
    double confinement(double[] x, boolean ofAngles) {
        double margin = Double.POSITIVE_INFINITY;
        for (int i = 0; i < angles.length; i++) {
            if (angles[i] && (ofAngles || turns[i] == 0)) {
                double[] box = boxes[i];
                margin = Math.min(margin, Math.min(x[i] - box[0], box[1] - x[i]) / (box[1] - box[0]) + ON_END);
            }
        }
        return margin;
    }

    /** The rows of {@link #jet}, one after another. */
    private double[] flatJet(double[] x, double[] p) {
        double[] flat = new double[x.length * (x.length + p.length + 1)];
        double[] entries = new double[places.length];
        jet.evaluate(0, x, p, entries);
        for (int k = 0; k < places.length; k++) {
            flat[places[k]] = entries[k];
        }
        return flat;
    }

    /** A row for each h: its derivatives by the states, then by the free parameters, then its value. */
    public double[][] jet(double[] x, double[] p) {
        double[] flat = flatJet(x, p);
        int width = x.length + p.length + 1;
        double[][] rows = new double[x.length][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * width, (i + 1) * width));
        return rows;
    }

    /** The rates themselves. */
    public double[] rates(double[] x, double[] p) {
        double[][] rows = jet(x, p);
        double[] rates = new double[x.length];
        Arrays.setAll(rates, i -> rows[i][x.length + p.length] * (factors[i] ? x[i] : 1));
        return rates;
    }

    /** The Jacobian of the rates. The row of an absent species holds its growth rate alone. */
    public double[][] jacobian(double[] x, double[] p) {
        double[][] rows = jet(x, p);
        for (int i = 0; i < x.length; i++) {
            double growth = rows[i][x.length + p.length];
            rows[i] = Arrays.copyOf(rows[i], x.length);
            if (factors[i]) {
                for (int j = 0; j < x.length; j++) {
                    rows[i][j] = x[i] == 0 ? 0 : x[i] * rows[i][j];
                }
                rows[i][i] += growth;
            }
        }
        return rows;
    }

    /** The states of the whole model, as a new array. */
    public double[] allStates(double[] x, double[] p) {
        double[] all = Arrays.copyOf(x, kept.length);
        if (kept.length > x.length) {
            allStates.evaluate(0, x, p, all);
        }
        return all;
    }
}
