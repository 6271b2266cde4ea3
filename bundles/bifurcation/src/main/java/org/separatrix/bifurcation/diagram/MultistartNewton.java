package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.roots.Newton;

/**
 * Equilibria from scattered starts. Newton's method with the parameter free takes the shortest step towards the set of
 * solutions, so it is drawn to an isola however narrow that is.
 */
final class MultistartNewton {
    /** Beyond so many states there are fewer starts. */
    static final double MANY_STATES = 30;

    /** However large the model, each kind of start is tried once. */
    private static final int FEWEST = 4;

    /** Implicit Euler steps, enough for their length to grow through every time scale of a stiff model. */
    private static final int RELAXATION_BUDGET = 150;

    /** A step in a logarithm is no longer than this, since the rates per head are far from linear in it. */
    private static final double LONGEST_LEAP = 3;

    /** A step in the logarithms that is shorter than this leaves the rest to plain steps. */
    private static final double ROUGHLY = 1e-3;

    /** A seed is corrected again, so nine digits do. A step changes a typical state by less than itself. */
    private static final Newton DESCENT = Newton.to(1e-9, 40).withLongest(0.8).retreating();

    /** Bounded leaps across many decades take twice as many steps. */
    private static final Newton BALANCING = Newton.to(0, 80);

    /** A state below this share of its size is measured against that, so that a step can take it through zero. */
    private static final double FLOOR = 0.1;

    /** The weight of a free parameter, so that one step does not carry it out of its range. */
    private static final double STIFFNESS = 4;

    /** An Euler step that changes the states by less than this share still follows the flow. */
    private static final double TAME = 0.3;

    /** The first Euler step is so many times shorter than the fastest time scale. */
    private static final double FIRST_PACE = 10;

    /** The factor on the inverse length after a tame step: gentle, so that the next is tame too. */
    private static final double LENGTHEN = 0.6;

    /** The same after a step that was refused: it undoes about three tame ones. */
    private static final double SHORTEN = 4;

    private final ParameterLine line;
    private final ContinuationField field;
    private final Monitor monitor;

    private MultistartNewton(ParameterLine line, Monitor monitor) {
        this.monitor = monitor;
        this.line = line;
        field = line.field();
    }

    /** The equilibria that so many starts lead to, with repeats. A large model gets fewer, as each costs n³. */
    static List<Hit> along(ParameterLine line, int wanted, Monitor monitor) {
        double cost = Math.pow(Math.max(1, line.field().dimension() / MANY_STATES), 3);
        int count = (int) Math.max(FEWEST, wanted / cost);
        MultistartNewton newton = new MultistartNewton(line, monitor);
        RandomStarts random = new RandomStarts(line);
        List<Hit> hits = new ArrayList<>();
        // Of the starts a fifth are spread by decades, a sixteenth relaxed, a quarter balanced, and half free.
        for (int i = 0; i < count && !monitor.isOutOfTime(); i++) {
            monitor.checkCancelled();
            double value = random.value(i % 5 == 3);
            double[] start = i % 16 == 0
                    ? newton.relaxed(i % 32 == 0 ? line.field().ranges().start() : random.state(false), value)
                    : i % 4 == 2 ? newton.balanced(random.state(true), value) : random.state(true);
            newton.descend(start, value, i % 2 == 1).ifPresent(hits::add);
        }
        // Few starts may all fail. The state without any species is an equilibrium of most models, and leads to others.
        if (count < wanted) {
            double[] empty = line.field().without(random.state(false), i -> true);
            newton.descend(empty, line.side().value(0.5), false).ifPresent(hits::add);
        }
        return hits;
    }

    /** The isolated equilibrium near a point, if there is one. */
    static Optional<Hit> settle(ParameterLine line, double[] x, double value, Monitor monitor) {
        return new MultistartNewton(line, monitor)
                .descend(line.space().snapped(x), value, false)
                .filter(hit -> BranchEquilibrium.of(line, value, hit.state()).stability() != Stability.NEUTRAL);
    }

    private double[] weights(InvariantSubspace subspace, double[] u) {
        double[] weights = new double[u.length];
        for (int k = 0; k < subspace.dimension(); k++) {
            weights[k] = 1 / (Math.abs(u[k]) + FLOOR * line.space().size(subspace.state(k)));
        }
        Arrays.fill(weights, subspace.dimension(), u.length, STIFFNESS / line.scale(line.max()));
        return weights;
    }

    private Optional<Hit> descend(double[] start, double value, boolean free) {
        EquilibriumCurve curve = EquilibriumCurve.holding(line, start);
        int n = curve.subspace().dimension();
        Newton.Equations equations = u -> {
            double[] weights = weights(curve.subspace(), u);
            DenseLinearization linear = DenseLinearization.of(curve.jet(u), free ? weights : Arrays.copyOf(weights, n));
            if (linear == null) {
                return null;
            }
            double[] change = Arrays.copyOf(linear.correction(EquilibriumBranches.REGULAR), n + 1);
            return new Newton.Correction(change, Vectors.norm(change, weights) / Math.sqrt(n + 1));
        };
        return DESCENT.solve(equations, curve.subspace().restrict(start, value), monitor)
                .root()
                .filter(u -> line.margin(u[n]) > 0)
                .map(u -> new Hit(u[n], line.space().snapped(curve.state(u))));
    }

    private static double fastest(double[][] jacobian) {
        return IntStream.range(0, jacobian.length)
                .mapToDouble(i -> Math.abs(jacobian[i][i]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /**
     * Where Newton's method leads for the rates per head in the logarithms of the populations. It crosses decades in a few
     * steps, and is not drawn to the subspaces, so it finds an interior equilibrium whose size is not yet known.
     */
    private double[] balanced(double[] start, double value) {
        EquilibriumCurve curve = EquilibriumCurve.holding(line, start);
        double[] x = start.clone();
        Arrays.setAll(x, i -> field.isSigned(i) ? x[i] : Math.abs(x[i]));
        return curve.state(BALANCING
                .solve(u -> leap(curve, u), curve.subspace().restrict(x, value), monitor)
                .point());
    }

    private Newton.Correction leap(EquilibriumCurve curve, double[] u) {
        InvariantSubspace subspace = curve.subspace();
        int n = subspace.dimension();
        double[][] jet = curve.jet(u);
        double[] weights = Arrays.copyOf(weights(subspace, u), n);
        for (int k = 0; k < n; k++) {
            if (!field.isSigned(subspace.state(k))) {
                weights[k] = 1 / u[k];
                jet[k][k] -= field.hasFactor(subspace.state(k)) ? 0 : jet[k][n + 1] / u[k];
            }
        }
        DenseLinearization linear = DenseLinearization.of(jet, weights);
        double[] change =
                linear == null ? new double[n] : Arrays.copyOf(linear.correction(EquilibriumBranches.REGULAR), n);
        double size = Vectors.norm(change, weights);
        for (int k = 0; k < n; k++) {
            double share = change[k] * weights[k];
            double bounded = Math.copySign(Math.min(LONGEST_LEAP, Math.log1p(Math.abs(share))), share);
            change[k] = field.isSigned(subspace.state(k)) ? bounded / weights[k] : u[k] * Math.exp(bounded) - u[k];
        }
        return size > ROUGHLY ? new Newton.Correction(change, size) : Newton.Correction.NONE;
    }

    /** Where implicit Euler steps of growing length lead: in many dimensions Newton's method alone seldom arrives. */
    private double[] relaxed(double[] start, double value) {
        int n = start.length;
        double[] p = line.parameters(value);
        double[] x = start;
        double pace = FIRST_PACE * Math.max(field.pace(), fastest(field.jacobian(x, p)));
        InvariantSubspace whole = InvariantSubspace.of(field, Vectors.along(new double[n], Double.NaN, x));
        for (int step = 0; step < RELAXATION_BUDGET && !monitor.isOutOfTime(); step++) {
            double[][] matrix = field.jacobian(x, p);
            for (int i = 0; i < n; i++) {
                matrix[i][i] -= pace;
            }
            double[] weights = weights(whole, x);
            DenseLinearization linear = DenseLinearization.of(matrix, field.rates(x, p), weights);
            if (linear == null) {
                break;
            }
            double[] change = linear.correction();
            double[] next = Vectors.along(x, 1, change);
            boolean tame = Vectors.norm(change, weights) < TAME * Math.sqrt(n)
                    && line.space().feasibility(next, p) >= 0;
            x = tame ? next : x;
            pace *= tame ? LENGTHEN : SHORTEN;
        }
        return x;
    }
}
