package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.numerics.flow.RareStates;

/**
 * Where a model lives: which states are populations, and a box that holds its ranges and its feasible equilibria. The
 * sides of that box are the scales of all tolerances, so that no verdict depends on a unit of measurement. Immutable.
 */
public final class StateRegion implements RareStates.Region {
    /** The box is so many times the extent of the equilibria. */
    private static final double MARGIN = 1.3;

    /** A difference of populations may fall below zero by this part of its terms, through errors of integration. */
    private static final double UNDERSHOOT = 1e-5;

    /** A state that is rare at every equilibrium still gets this part of the size at which it would matter. */
    private static final double LEAST_SHARE = 1e-3;

    /** An equilibrium that lies on a wall may be computed to lie beyond it by this part of the wall's terms. */
    private static final double ROUNDING = 1e-12;

    /** A population keeps its digits down to so many times its largest value at rest, however wide its box. */
    private static final double HEADROOM = 10;

    /** Beyond the plane, a population with an inflow keeps its digits when it is down to this part of that size. */
    private static final double DEPLETED = 1e-3;

    private final Account account;
    private final List<String> names;
    private final boolean[] population;
    private final double[] turn;
    private final double[] low;
    private final double[] high;

    /** The greatest value of each state at a feasible equilibrium, and at least 0. */
    private final double[] largest;

    private final List<double[]> sides;
    private final List<double[]> totals;
    private final boolean declared;
    private final boolean whole;

    /**
     * The flat sides of a region besides the zeros of its own states, each as {a_1, …, a_n, b} for a·x + b ≥ 0.
     *
     * @param eliminated the populations that conserved totals removed, by name
     * @param walls the slack of each of the account's walls
     */
    public record Sides(Map<String, double[]> eliminated, List<double[]> walls) {}

    private StateRegion(Model model, Account account, Sides given) {
        int n = model.states().size();
        this.account = account;
        names = model.stateNames();
        sides = new ArrayList<>(given.walls());
        sides.addAll(given.eliminated().values());
        totals = given.eliminated().entrySet().stream()
                .filter(entry -> !account.staysNonNegative(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        population = new boolean[n];
        turn = new double[n];
        low = new double[n];
        high = new double[n];
        largest = new double[n];
        for (int i = 0; i < n; i++) {
            population[i] = model.states().get(i).isPopulation();
            turn[i] = account.turn(names.get(i)).orElse(0);
        }
        declared = model.states().stream().allMatch(state -> state.range().isPresent());
        whole = false;
    }

    private StateRegion(StateRegion box) {
        account = box.account;
        names = box.names;
        population = new boolean[box.low.length];
        turn = box.turn;
        low = box.low;
        high = box.high;
        largest = box.largest;
        sides = List.of();
        totals = List.of();
        declared = box.declared;
        whole = true;
    }

    /** The region of a model on a level set, with these equilibria, feasible or not. */
    public static StateRegion of(
            Model model, Account account, Sides sides, VectorField field, List<double[]> equilibria) {
        StateRegion region = new StateRegion(model, account, sides);
        List<double[]> feasible = equilibria.stream().filter(region::isFeasible).toList();
        Set<Integer> unknown = new TreeSet<>();
        for (int i = 0; i < region.low.length; i++) {
            region.measure(model.states().get(i), i, feasible);
            if (!(region.scale(i) > 0)) {
                unknown.add(i);
            }
        }
        region.sizeByEffect(
                model, unknown, feasible.stream().map(x -> jacobian(field, x)).toList());
        for (int i : unknown) {
            int state = i;
            OptionalDouble nearest = equilibria.stream()
                    .mapToDouble(x -> Math.abs(x[state]))
                    .filter(v -> v > 0)
                    .min();
            region.widen(i, nearest.orElseGet(() -> account.size(region.names.get(state))));
        }
        for (int i = 0; i < region.low.length; i++) {
            region.finish(model, i);
        }
        return region;
    }

    private static double[][] jacobian(VectorField field, double[] x) {
        double[][] jacobian = new double[x.length][x.length];
        field.jacobian(0, x, jacobian);
        return jacobian;
    }

    private void measure(Quantity state, int i, List<double[]> feasible) {
        Optional<Range> range = state.range();
        low[i] = range.map(Range::min).orElse(-turn[i] / 2);
        high[i] = turn[i] > 0 ? low[i] + turn[i] : range.map(Range::max).orElse(0.0);
        feasible.forEach(x -> include(i, x[i], range.isPresent()));
        feasible.forEach(x -> largest[i] = Math.max(largest[i], x[i]));
        if (range.isEmpty() && population[i]) {
            high[i] = ceiling(i).orElse(high[i]);
        }
    }

    private void include(int i, double value, boolean ranged) {
        if (turn[i] == 0) {
            double margin = (MARGIN - 1) * Math.abs(value);
            high[i] = value > high[i] || !ranged ? Math.max(high[i], value + margin) : high[i];
            low[i] = value < low[i] ? value - margin : low[i];
        }
    }

    /** A start widens the box, but is no measure of it: an inoculum is decades below what it grows to. */
    private void finish(Model model, int i) {
        Quantity state = model.states().get(i);
        state.start()
                .ifPresent(start -> include(
                        i,
                        Evaluation.of(model.expand(start), Evaluation.parameters(model)),
                        state.range().isPresent()));
        if (state.range().isEmpty() && population[i]) {
            high[i] = ceiling(i).orElse(high[i]);
        }
    }

    private void widen(int i, double size) {
        high[i] = Math.max(high[i], size);
        low[i] = population[i] ? low[i] : Math.min(low[i], -size);
    }

    /** The most that a conserved total or a wall leaves for a population. */
    public Optional<Double> ceiling(int i) {
        int n = low.length;
        return sides.stream()
                .filter(row -> row[i] < 0 && row[n] > 0)
                .filter(row -> IntStream.range(0, n).allMatch(j -> row[j] == 0 || row[j] < 0 && population[j]))
                .map(row -> -row[n] / row[i])
                .min(Double::compare);
    }

    /** Gives each state that is zero at every feasible equilibrium the size at which it moves the others markedly. */
    private void sizeByEffect(Model model, Set<Integer> unknown, List<double[][]> jacobians) {
        Map<Integer, Double> found = new HashMap<>();
        do {
            found.clear();
            unknown.forEach(i -> effect(i, jacobians, 1).ifPresent(size -> found.put(i, size)));
            found.forEach(this::widen);
        } while (unknown.removeAll(found.keySet()));
        for (int i = 0; i < low.length; i++) {
            if (population[i] && model.states().get(i).range().isEmpty() && !unknown.contains(i)) {
                found.put(i, LEAST_SHARE * effect(i, jacobians, 0).orElse(0));
            }
        }
        found.forEach(this::widen);
    }

    /** The size at which a state moves another as fast as that one relaxes, or as a multiple of its own growth. */
    private OptionalDouble effect(int i, List<double[][]> jacobians, double own) {
        return jacobians.stream()
                .flatMapToDouble(jacobian -> IntStream.range(0, low.length)
                        .filter(j -> j != i)
                        .mapToDouble(j -> Math.max(Math.abs(jacobian[j][j]), own * Math.abs(jacobian[i][i]))
                                * scale(j)
                                / Math.abs(jacobian[j][i])))
                .filter(size -> size > 0 && Double.isFinite(size))
                .min();
    }

    /** The same box, with no walls, and every state free to be negative. */
    public StateRegion signed() {
        return new StateRegion(this);
    }

    /** The number of states. */
    public int dimension() {
        return low.length;
    }

    /** Whether a state cannot be negative. */
    @Override
    public boolean isPopulation(int i) {
        return population[i];
    }

    /** What is true of the whole model, by the names of its states. */
    public Account account() {
        return account;
    }

    /** By how much an angle turns before it is where it was; zero for any other state. */
    public double turn(int i) {
        return turn[i];
    }

    /** Whether a state is proved to be bounded along forward orbits. */
    public boolean isBounded(int i) {
        return !whole && account.isBounded(names.get(i));
    }

    /** Whether a population is proved not to cross zero in forward time. */
    public boolean staysNonNegative(int i) {
        return !whole && account.staysNonNegative(names.get(i));
    }

    /** The walls and the removed populations, each as {a_1, …, a_n, b} for a·x + b ≥ 0. */
    public List<double[]> sides() {
        return Collections.unmodifiableList(sides);
    }

    /** Whether the model gives a range for every state. */
    public boolean isDeclared() {
        return declared;
    }

    /** The lower side of the box. */
    @Override
    public double low(int i) {
        return low[i];
    }

    /** The upper side of the box. */
    public double high(int i) {
        return high[i];
    }

    /** The typical size of a state. */
    @Override
    public double scale(int i) {
        return high[i] - low[i];
    }

    /** The change in a state that counts as one: its scale, or less for a population that rests far below that. */
    double unit(int i) {
        return dimension() > 2 && population[i] && largest[i] > 0
                ? Math.min(scale(i), HEADROOM * largest[i])
                : scale(i);
    }

    @Override
    public double resolution(int i) {
        return unit(i) * (dimension() > 2 && population[i] ? DEPLETED : 1);
    }

    /** Whether a state lies in the box. */
    public boolean contains(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (x[i] < low[i] || x[i] > high[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether no population is negative, and no wall is passed. */
    @Override
    public boolean isFeasible(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (population[i] && x[i] < 0) {
                return false;
            }
        }
        return !exceeds(sides, x, ROUNDING);
    }

    /** Whether a removed population that may collapse has clearly done so. */
    boolean isOverdrawn(double[] x) {
        return exceeds(totals, x, UNDERSHOOT);
    }

    private static boolean exceeds(List<double[]> rows, double[] x, double slack) {
        for (double[] row : rows) {
            double sum = row[x.length];
            double size = Math.abs(sum);
            for (int i = 0; i < x.length; i++) {
                sum += row[i] * x[i];
                size += Math.abs(row[i] * x[i]);
            }
            if (sum < -slack * size) {
                return true;
            }
        }
        return false;
    }
}
