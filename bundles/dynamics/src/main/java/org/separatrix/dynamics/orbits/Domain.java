package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;

/**
 * Where a model lives: which states are populations, and a box that holds its ranges and its feasible equilibria. The
 * sides of that box are the scales of all tolerances, so that no verdict depends on a unit of measurement. Immutable.
 */
public final class Domain {
    /** The box is so many times the extent of the equilibria. */
    private static final double MARGIN = 1.3;

    /** A difference of populations may fall below zero by this part of its terms, through errors of integration. */
    private static final double UNDERSHOOT = 1e-5;

    private final boolean[] population;
    private final double[] low;
    private final double[] high;
    private final List<double[]> eliminated;
    private final boolean declared;

    private Domain(Model model, List<double[]> eliminated) {
        int n = model.states().size();
        this.eliminated = List.copyOf(eliminated);
        population = new boolean[n];
        low = new double[n];
        high = new double[n];
        for (int i = 0; i < n; i++) {
            population[i] = model.states().get(i).isPopulation();
        }
        declared = model.states().stream().allMatch(state -> state.range().isPresent());
    }

    private Domain(Domain box) {
        population = new boolean[box.low.length];
        low = box.low;
        high = box.high;
        eliminated = List.of();
        declared = box.declared;
    }

    /**
     * The domain of a model with these equilibria, feasible or not.
     *
     * @param eliminated the populations that conserved totals removed, each as {a_1, …, a_n, b} for a·x + b
     */
    public static Domain of(Model model, VectorField field, List<double[]> equilibria, List<double[]> eliminated) {
        Domain domain = new Domain(model, eliminated);
        List<double[]> feasible = equilibria.stream().filter(domain::isFeasible).toList();
        for (int i = 0; i < domain.low.length; i++) {
            domain.measure(model, i, feasible);
        }
        for (int i = 0; i < domain.low.length; i++) {
            if (!(domain.scale(i) > 0)) {
                double size = domain.guess(i, field, feasible, equilibria);
                domain.high[i] += size;
                domain.low[i] -= domain.population[i] ? 0 : size;
            }
        }
        return domain;
    }

    private void measure(Model model, int i, List<double[]> feasible) {
        Quantity state = model.states().get(i);
        Optional<Range> range = state.range();
        low[i] = range.map(Range::min).orElse(0.0);
        high[i] = range.map(Range::max).orElse(0.0);
        List<Double> values = new ArrayList<>(feasible.stream().map(x -> x[i]).toList());
        state.start().ifPresent(start -> values.add(Evaluation.of(start, Evaluation.parameters(model))));
        for (double value : values) {
            high[i] = value > high[i] || range.isEmpty()
                    ? Math.max(high[i], value + (MARGIN - 1) * Math.abs(value))
                    : high[i];
            low[i] = value < low[i] ? value - (MARGIN - 1) * Math.abs(value) : low[i];
        }
        if (range.isEmpty() && population[i]) {
            high[i] = ceiling(i).orElse(high[i]);
        }
    }

    /** The most that a conserved total leaves for a state. */
    private Optional<Double> ceiling(int i) {
        int n = low.length;
        return eliminated.stream()
                .filter(row ->
                        row[i] < 0 && row[n] > 0 && Arrays.stream(row, 0, n).allMatch(a -> a <= 0))
                .map(row -> -row[n] / row[i])
                .min(Double::compare);
    }

    /** For a state that is zero at every feasible equilibrium: the size at which it moves the others markedly. */
    private double guess(int i, VectorField field, List<double[]> feasible, List<double[]> all) {
        int n = low.length;
        double size = Double.POSITIVE_INFINITY;
        double[][] jacobian = new double[n][n];
        for (double[] x : feasible) {
            field.jacobian(0, x, jacobian);
            for (int j = 0; j < n; j++) {
                double telling = Math.abs(jacobian[j][j] * scale(j) / jacobian[j][i]);
                size = j != i && telling > 0 && telling < size ? telling : size;
            }
        }
        return Double.isFinite(size)
                ? size
                : all.stream()
                        .mapToDouble(x -> Math.abs(x[i]))
                        .filter(v -> v > 0)
                        .min()
                        .orElse(1);
    }

    /** The same box, with every state free to be negative. */
    public Domain signed() {
        return new Domain(this);
    }

    /** The number of states. */
    public int dimension() {
        return low.length;
    }

    /** Whether a state cannot be negative. */
    public boolean isPopulation(int i) {
        return population[i];
    }

    /** Whether the model gives a range for every state. */
    public boolean isDeclared() {
        return declared;
    }

    /** The period of an angle; zero for any other state. */
    public double turn(int i) {
        return 0;
    }

    /** Whether a state is proved bounded on every forward orbit. */
    public boolean isBounded(int i) {
        return false;
    }

    /** Whether a state is proved not to cross zero. */
    public boolean staysNonNegative(int i) {
        return false;
    }

    /** The lower side of the box. */
    public double low(int i) {
        return low[i];
    }

    /** The upper side of the box. */
    public double high(int i) {
        return high[i];
    }

    /** The typical size of a state. */
    public double scale(int i) {
        return high[i] - low[i];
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

    /** Whether no population is negative. */
    public boolean isFeasible(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (population[i] && x[i] < 0) {
                return false;
            }
        }
        return !exceedsTotals(x, 1e-12);
    }

    /** Whether an orbit has clearly left what the conserved totals allow. */
    boolean isOverdrawn(double[] x) {
        return exceedsTotals(x, UNDERSHOOT);
    }

    private boolean exceedsTotals(double[] x, double slack) {
        for (double[] row : eliminated) {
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
