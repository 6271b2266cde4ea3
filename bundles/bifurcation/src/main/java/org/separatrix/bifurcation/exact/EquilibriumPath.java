package org.separatrix.bifurcation.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.roots.GaussNewton;
import org.separatrix.numerics.roots.Newton;
import org.separatrix.numerics.roots.Roots;

/**
 * The equilibrium of a fold or a Hopf event, followed along its chain. The rates, the equations of its family and the
 * indicator are all zero there, so Gauss-Newton converges fast even at a fold, where the rates alone are singular.
 */
final class EquilibriumPath {

    /** Enough for the linear convergence near a cusp. */
    private static final int MOST_ITERATIONS = 60;

    /** A step that still leaps after so many halvings has met a true jump of the state. */
    private static final int MOST_HALVINGS = 10;

    /** A relative step this small is rounding. */
    private static final double CONVERGED = 1e-13;

    /** At a cusp the iteration only creeps, and is as good as it gets at this step. */
    private static final double STALLED = 1e-5;

    /** A least-squares solution whose equations miss by more than this share of their terms is no solution. */
    private static final double RESIDUAL = 1e-9;

    /** A state that changes by more than this share in one step may have jumped to another equilibrium. */
    private static final double LEAP = 0.3;

    /** At this share of a chord from a change of sign, a function is small if that is a zero and large if a pole. */
    private static final double BESIDE_ZERO = 1e-4;

    private static final double[] LOST = {};

    /** An iteration that creeps is many of its steps from its limit, and two of them may stall on opposite sides. */
    private static final double SAME_STATE = 100 * STALLED;

    private final Monitor monitor;
    private final Chain chain;
    private final LocalEvent event;
    private final List<RoundedPolynomial> equations = new ArrayList<>();
    private final double[] typical;
    private final List<double[]> points = new ArrayList<>();
    private final double[] knots;
    private final double[][] states;

    /** A point of the path at which a function is zero. */
    @SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
    record Zero(double[] parameters, double[] state) {}

    EquilibriumPath(Chain chain, LocalEvent event, RationalField field, Monitor monitor) {
        this.monitor = monitor;
        this.chain = chain;
        this.event = event;
        field.rates().forEach(rate -> equations.add(new RoundedPolynomial(rate.numerator())));
        event.limit().family().cell().steps().forEach(step -> equations.add(new RoundedPolynomial(step.equation())));
        equations.add(new RoundedPolynomial(
                Objects.requireNonNull(event.indicator()).formula().numerator()));
        typical = Arrays.copyOf(event.limit().point(), field.size());
        knots = chain.knots();
        Arrays.stream(knots).forEach(knot -> points.add(chain.at(knot)));
        states = new double[knots.length][];
        double start = chain.probePosition();
        int next = (int) Arrays.stream(knots).filter(knot -> knot < start).count();
        for (int direction : new int[] {1, -1}) {
            double position = start;
            double[] state = typical;
            for (int i = direction > 0 ? next : next - 1; i >= 0 && i < knots.length; i += direction) {
                states[i] = follow(position, state, knots[i], 0);
                if (states[i].length > 0) {
                    position = knots[i];
                    state = states[i];
                }
            }
        }
    }

    Chain chain() {
        return chain;
    }

    CurveKind kind() {
        return event.kind();
    }

    /** The equilibrium at one end; empty if it has left for infinity. */
    double[] state(boolean atStart) {
        return states[atStart ? 0 : states.length - 1];
    }

    /** Whether two states are the same, to the accuracy that is reached at a cusp. */
    boolean agree(double[] a, double[] b) {
        return a.length > 0 && a.length == b.length && distance(a, b) < SAME_STATE;
    }

    BifurcationCurve polyline() {
        return new BifurcationCurve(
                kind(), points, Arrays.asList(states), Optional.of(chain.curve().equation()));
    }

    /** Where a function of the equilibrium {states} and the parameters passes through zero, and not through a pole. */
    List<Zero> zeros(BiFunction<double[], double[], Optional<Coefficient>> function) {
        BiFunction<double[], double[], Coefficient> guarded = (state, point) -> state.length == 0
                ? Coefficient.UNKNOWN
                : function.apply(state, point).orElse(Coefficient.UNKNOWN);
        double[] values = IntStream.range(0, knots.length)
                .mapToObj(i -> guarded.apply(states[i], points.get(i)))
                .mapToDouble(estimate -> estimate.isClear() ? estimate.value() : Double.NaN)
                .toArray();
        List<Zero> zeros = new ArrayList<>();
        int last = -1;
        for (int i = 0; i < knots.length; i++) {
            if (last >= 0 && values[last] * values[i] < 0) {
                int from = last;
                DoubleUnaryOperator along = position -> {
                    double value = guarded.apply(follow(knots[from], states[from], position, 0), chain.at(position))
                            .value();
                    return Double.isNaN(value) ? 0 : value;
                };
                double root = Roots.between(knots[last], knots[i], along);
                double[] state = follow(knots[last], states[last], root, 0);
                double offset = (knots[i] - knots[last]) * BESIDE_ZERO;
                double beside = along.applyAsDouble(root + (root + offset < knots[i] ? offset : -offset));
                if (state.length > 0 && Math.abs(beside) < Math.max(Math.abs(values[last]), Math.abs(values[i]))) {
                    zeros.add(new Zero(chain.at(root), state));
                }
            }
            last = Double.isNaN(values[i]) ? last : i;
        }
        return zeros;
    }

    private double[] follow(double from, double[] state, double to, int depth) {
        double[] found = solve(state, chain.at(to));
        if (found.length > 0 && distance(state, found) < LEAP || depth == MOST_HALVINGS) {
            return found;
        }
        double[] halfway = follow(from, state, (from + to) / 2, depth + 1);
        return halfway.length == 0 ? LOST : follow((from + to) / 2, halfway, to, depth + 1);
    }

    private double[] solve(double[] guess, double[] parameters) {
        double[] residuals = new double[equations.size()];
        Newton.Outcome outcome = Newton.to(CONVERGED, MOST_ITERATIONS)
                .solve(state -> correction(state, parameters, residuals), guess, monitor);
        boolean solved = outcome.end() != Newton.End.FAILED
                && outcome.size() < STALLED
                && Arrays.stream(residuals).allMatch(residual -> Math.abs(residual) < RESIDUAL);
        return solved ? outcome.point() : LOST;
    }

    /** Each equation counts as a share of its terms, which is left in the residuals. An absent species stays absent. */
    private Newton.Correction correction(double[] state, double[] parameters, double[] residuals) {
        int size = state.length;
        double[] point = Arrays.copyOf(state, size + 2);
        System.arraycopy(parameters, 0, point, size, 2);
        double[] scale = point.clone();
        Arrays.setAll(scale, j -> j < size ? scale(j, point[j]) : point[j]);
        double[][] slopes = new double[equations.size()][size];
        for (int i = 0; i < slopes.length; i++) {
            double weight = 1 / Math.max(Double.MIN_NORMAL, equations.get(i).size(scale));
            double[] gradient = equations.get(i).gradient(point);
            Arrays.setAll(slopes[i], j -> gradient[j] * scale[j] * weight);
            residuals[i] = weight == 0 ? Double.NaN : equations.get(i).value(point) * weight;
        }
        Arrays.setAll(scale, j -> j < size && typical[j] == 0 ? 0 : scale[j]);
        return GaussNewton.correction(slopes, residuals, scale);
    }

    private double scale(int state, double value) {
        return typical[state] == 0 ? 1 : Math.max(Math.abs(value), Math.abs(typical[state]));
    }

    private double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(j -> Math.abs(a[j] - b[j]) / scale(j, a[j]))
                .max()
                .orElse(0);
    }
}
