package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.CycleOutline;
import org.separatrix.dynamics.orbits.StateRegion;

/** All states of a model, as they follow from those that its conserved totals leave. Immutable. */
public final class Species {
    /** A removed population is a difference from its total, and below this part of that it is an error of the others. */
    private static final double CANCELLED = 1e-6;

    private final List<Quantity> states;
    private final List<String> reduced;

    /** For each state, {a_1, …, a_n, b} for a·x + b. */
    private final double[][] rows;

    private final List<double[]> walls;

    /** The states at the model's parameter values, but for some that are changed. */
    public Species(Conservation conservation, Map<String, Double> changed) {
        states = conservation.model().states();
        reduced = conservation.reduced().stateNames();
        List<Expr> slacks = conservation.account().walls().stream()
                .map(wall -> conservation.reduced().expand(wall.slack()))
                .toList();
        Map<String, Double> values = new HashMap<>(changed);
        if (!conservation.isTrivial() || !slacks.isEmpty()) {
            conservation
                    .model()
                    .values(changed.keySet())
                    .forEach((name, value) -> values.put(name, Evaluation.of(value, changed)));
        }
        reduced.forEach(name -> values.put(name, 0.0));
        rows = conservation.fullState().stream()
                .map(formula -> row(formula, values))
                .toArray(double[][]::new);
        walls = slacks.stream().map(slack -> row(slack, values)).toList();
    }

    /** A linear formula's coefficients, from its derivatives: differences would lose them beside a large total. */
    private double[] row(Expr formula, Map<String, Double> origin) {
        double[] row = new double[reduced.size() + 1];
        Arrays.setAll(
                row,
                j -> Evaluation.of(j < reduced.size() ? Derivatives.of(formula, reduced.get(j)) : formula, origin));
        return row;
    }

    /** All states. */
    public List<Quantity> states() {
        return states;
    }

    /** The place of a state among the reduced ones; -1 if a conserved total removed it. */
    public int reducedIndex(int state) {
        return reduced.indexOf(states.get(state).name());
    }

    /** The state that has a place among the reduced ones. */
    public Quantity reduced(int index) {
        return states.stream()
                .filter(state -> state.name().equals(reduced.get(index)))
                .findFirst()
                .orElseThrow();
    }

    /** The names of the populations. */
    public List<String> populations() {
        return states.stream()
                .filter(Quantity::isPopulation)
                .map(Quantity::name)
                .toList();
    }

    /** The removed populations and the walls, in the reduced states. */
    public StateRegion.Sides sides() {
        Map<String, double[]> eliminated = new LinkedHashMap<>();
        for (int i = 0; i < rows.length; i++) {
            if (reducedIndex(i) < 0 && states.get(i).isPopulation()) {
                eliminated.put(states.get(i).name(), rows[i]);
            }
        }
        return new StateRegion.Sides(eliminated, walls);
    }

    /** The values of all states at a reduced point. */
    public double[] expand(double[] x) {
        return affine(x, 1);
    }

    /** How all states change along a direction of the reduced model. */
    double[] expandDirection(double[] direction) {
        return affine(direction, 0);
    }

    /** Each a·x + b·weight. */
    private double[] affine(double[] x, double weight) {
        double[] all = new double[rows.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = weight * rows[i][x.length];
            for (int j = 0; j < x.length; j++) {
                all[i] += rows[i][j] == 0 ? 0 : rows[i][j] * x[j];
            }
        }
        return all;
    }

    /** A cycle of the reduced states in all of them. */
    public Cycle inAllStates(Cycle cycle) {
        double[] state = expand(cycle.state());
        Lazy<CycleOutline> outline = new Lazy<>(() -> new CycleOutline(
                () -> cycle.path().stream().map(this::expand).toList(),
                extremes(cycle.path(), cycle.min(), -1),
                extremes(cycle.path(), cycle.max(), 1),
                cycle.logMultiplier()));
        return new Cycle(state, state, cycle.period(), cycle.stability(), cycle.floquet(), outline);
    }

    /** The least (-1) or greatest (1) value of all states along a path, given those of the reduced states. */
    public double[] extremes(List<double[]> path, double[] ofReduced, int sign) {
        double[] all = expand(ofReduced);
        for (int i = 0; i < all.length; i++) {
            int state = i;
            if (reducedIndex(i) < 0) {
                all[i] = sign
                        * path.stream()
                                .mapToDouble(x -> sign * expand(x)[state])
                                .max()
                                .orElseThrow();
            }
        }
        return all;
    }

    /** The populations that are present at a reduced point, in which those that died out are exactly zero. */
    public List<String> presentAt(double[] x) {
        double[] all = expand(x);
        List<String> present = new ArrayList<>();
        for (int i = 0; i < all.length; i++) {
            if (states.get(i).isPopulation() && all[i] > CANCELLED * Math.abs(rows[i][x.length])) {
                present.add(states.get(i).name());
            }
        }
        return present;
    }

    /** All states by name at a reduced point. */
    public Map<String, Double> namedAt(double[] x) {
        return named(expand(x));
    }

    /** Values of all states by name, as results give a point. */
    public Map<String, Double> named(double[] all) {
        return ByName.of(states.stream().map(Quantity::name).toList(), all);
    }
}
