package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * A reduced model with some free parameters, compiled for continuation. Its equations are h(x, p) = 0, where h is the
 * growth rate g of a state with x' = x·g, and the whole rate of any other. Safe for threads.
 */
public final class ContinuationField {
    private final Conservation conservation;
    private final Account account;
    private final Map<BitSet, BitSet> siphons = new ConcurrentHashMap<>();
    private final Map<String, Chart> charts = new ConcurrentHashMap<>();
    private final StateRanges ranges;
    private final CompiledSystem system;
    private final Kernel jet;

    /** Where each entry of that kernel belongs, counted row by row; the others are zero. */
    private final int[] places;

    private final Kernel allStates;
    private final boolean[] factors;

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

        List<String> names = new ArrayList<>(model.stateNames());
        names.addAll(free);
        List<Expr> entries = new ArrayList<>();
        IntStream.Builder filled = IntStream.builder();
        List<Expr> equations = new ArrayList<>();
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
            equations.add(equation);
        }
        jet = system.compile(entries);
        places = filled.build().toArray();
        allStates = conservation.isTrivial() ? jet : system.compile(conservation.fullState());
        ranges = new StateRanges(model, Account.of(conservation.model(), free), equations);
        kept = conservation.model().stateNames().stream()
                .mapToInt(model.stateNames()::indexOf)
                .toArray();
    }

    /** The model, and its level set. */
    public Conservation conservation() {
        return conservation;
    }

    /** The names of the model's states, also those that conservation laws removed. */
    public List<String> allNames() {
        return conservation.model().stateNames();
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
        return ranges.turn(state);
    }

    StateRanges ranges() {
        return ranges;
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
                ? jet(x, p)[state][x.length + p.length]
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
        return IntStream.range(0, kept.length)
                .filter(i -> isPopulation(i) && (kept[i] < 0 || !factors[kept[i]]))
                .boxed()
                .toList();
    }

    boolean isPopulation(int state) {
        return conservation.model().states().get(state).isPopulation();
    }

    /** A row for each h: its derivatives by the states, then by the free parameters, then its value. */
    public double[][] jet(double[] x, double[] p) {
        int width = x.length + p.length + 1;
        double[][] rows = new double[x.length][];
        Arrays.setAll(rows, i -> new double[width]);
        double[] entries = new double[places.length];
        jet.evaluate(0, x, p, entries);
        for (int k = 0; k < places.length; k++) {
            rows[places[k] / width][places[k] % width] = entries[k];
        }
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
