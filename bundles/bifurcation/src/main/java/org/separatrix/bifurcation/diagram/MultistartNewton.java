package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.dynamics.orbits.Cycle.Stability;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Vectors;

/**
 * Equilibria from scattered starts. Newton's method with the parameter free takes the shortest step towards the set of
 * solutions, so it is drawn to an isola however narrow that is. The starts are seeded, and the same in every run.
 */
final class MultistartNewton {
    /** An equilibrium at a value of the parameter. */
    @SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
    record Hit(double value, double[] state) {}

    /** Beyond so many states there are fewer starts. */
    static final double MANY_STATES = 30;

    private static final int FEWEST = 4;
    private static final int NEWTON_BUDGET = 40;
    private static final int RELAXATION_BUDGET = 150;
    private static final double DECADES = 3;

    /** A step in the logarithms is no longer than this, and one shorter than the next leaves the rest to plain steps. */
    private static final double LONGEST_LEAP = 3;

    private static final double ROUGHLY = 1e-3;

    private final ParameterLine line;
    private final ContinuationField field;
    private final Monitor monitor;
    private final SplittableRandom random = new SplittableRandom(1);

    private MultistartNewton(ParameterLine line, Monitor monitor) {
        this.monitor = monitor;
        this.line = line;
        field = line.field();
    }

    /** The equilibria that so many starts lead to, with repeats. A large model gets fewer, as each costs n³. */
    static List<Hit> along(ParameterLine line, int wanted, Monitor monitor) {
        double cost = Math.pow(Math.max(1, line.field().dimension() / MANY_STATES), 3);
        int count = (int) Math.max(FEWEST, wanted / cost);
        MultistartNewton shots = new MultistartNewton(line, monitor);
        List<Hit> hits = new ArrayList<>();
        for (int i = 0; i < count && !monitor.isOutOfTime(); i++) {
            monitor.checkCancelled();
            double value = shots.value(i % 5 == 3);
            double[] start = i % 16 == 0
                    ? shots.relaxed(i % 32 == 0 ? shots.field.start() : shots.draw(false), value)
                    : i % 4 == 2 ? shots.balanced(shots.draw(true), value) : shots.draw(true);
            Hit hit = shots.descend(start, value, i % 2 == 1);
            if (hit != null) {
                hits.add(hit);
            }
        }
        // Few starts may all fail. The state without any species is an equilibrium of most models, and leads to others.
        Hit empty = count < wanted
                ? shots.descend(
                        line.field().without(shots.draw(false), i -> true),
                        line.side().value(0.5),
                        false)
                : null;
        if (empty != null) {
            hits.add(empty);
        }
        return hits;
    }

    /** The isolated equilibrium near a point, if there is one. */
    static Optional<Hit> settle(ParameterLine line, double[] x, double value, Monitor monitor) {
        return Optional.ofNullable(
                        new MultistartNewton(line, monitor).descend(line.space().snapped(x), value, false))
                .filter(hit -> BranchEquilibrium.of(line, value, hit.state()).stability() != Stability.NEUTRAL);
    }

    /** A value in the range or, if asked, in any of its decades alike. */
    private double value(boolean byDecades) {
        double share = random.nextDouble();
        Range range = line.side().range();
        return byDecades && range.min() > 0
                ? range.min() * Math.pow(range.max() / range.min(), share)
                : line.side().value(share);
    }

    /** A point of the usual size or, if {@code wild}, of any size and with any species absent. */
    private double[] draw(boolean wild) {
        double[] x = new double[field.dimension()];
        double absence = wild ? 0.7 * random.nextDouble() * random.nextDouble() + 0.1 : 0;
        boolean scattered = wild && random.nextBoolean();
        boolean signs = wild && line.space().allEquilibria() && random.nextBoolean();
        for (int i = 0; i < x.length; i++) {
            double[] box = field.box(i);
            double size = line.space().size(i);
            x[i] = scattered
                    ? size * Math.pow(10, DECADES * random.nextDouble(-1, 0.6))
                    : 2 * size * random.nextDouble();
            if ((signs || field.isSigned(i)) && random.nextBoolean()) {
                x[i] = -x[i];
            }
            if (box.length > 0 && !scattered && !signs) {
                x[i] = random.nextDouble(box[0], box[1]);
            }
        }
        return lose(x, absence);
    }

    /** A point from which each species is absent by chance, and each group about as often as a species. */
    private double[] lose(double[] x, double absence) {
        boolean groups = random.nextDouble() < absence;
        boolean[] lost = new boolean[x.length];
        for (int i = 0; i < x.length; i++) {
            lost[i] = field.hasFactor(i) ? random.nextDouble() < absence : groups && random.nextDouble() < 0.85;
        }
        return field.without(x, i -> lost[i]);
    }

    private double[] weights(InvariantSubspace face, double[] u) {
        double[] weights = new double[u.length];
        for (int k = 0; k < face.dimension(); k++) {
            weights[k] = 1 / (Math.abs(u[k]) + 0.1 * line.space().size(face.state(k)));
        }
        Arrays.fill(
                weights,
                face.dimension(),
                u.length,
                4 / line.scale(line.side().range().max()));
        return weights;
    }

    private @Nullable Hit descend(double[] start, double value, boolean free) {
        EquilibriumCurve curve = new EquilibriumCurve(line, InvariantSubspace.of(field, start));
        int n = curve.face().dimension();
        double[] u = curve.face().restrict(start, value);
        double[] change = new double[n + 1];
        for (int i = 0; i < NEWTON_BUDGET && !monitor.isOutOfTime(); i++) {
            double[] weights = weights(curve.face(), u);
            DenseLinearization linear = DenseLinearization.of(curve.jet(u), free ? weights : Arrays.copyOf(weights, n));
            if (linear == null) {
                change = Vectors.times(0.5, change);
                u = Vectors.along(u, -1, change);
                continue;
            }
            change = Arrays.copyOf(linear.correction(EquilibriumBranches.REGULAR), n + 1);
            double size = Vectors.norm(change, weights) / Math.sqrt(n + 1);
            if (!Double.isFinite(size)) {
                break;
            }
            change = Vectors.times(Math.min(1, 0.8 / size), change);
            u = Vectors.along(u, 1, change);
            if (size < 1e-9) {
                return line.margin(u[n]) > 0 ? new Hit(u[n], line.space().snapped(curve.state(u))) : null;
            }
        }
        return null;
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
     * steps, and is not drawn to the faces, so it finds an interior equilibrium whose size is not yet known.
     */
    private double[] balanced(double[] start, double value) {
        EquilibriumCurve curve = new EquilibriumCurve(line, InvariantSubspace.of(field, start));
        InvariantSubspace face = curve.face();
        int n = face.dimension();
        double[] u = face.restrict(start, value);
        IntPredicate positive = k -> !field.isSigned(face.state(k));
        Arrays.setAll(u, k -> k < n && positive.test(k) ? Math.abs(u[k]) : u[k]);
        for (int step = 0; step < 2 * NEWTON_BUDGET && !monitor.isOutOfTime(); step++) {
            double[][] jet = curve.jet(u);
            double[] weights = Arrays.copyOf(weights(face, u), n);
            for (int k = 0; k < n; k++) {
                if (positive.test(k)) {
                    weights[k] = 1 / u[k];
                    jet[k][k] -= field.hasFactor(face.state(k)) ? 0 : jet[k][n + 1] / u[k];
                }
            }
            DenseLinearization linear = DenseLinearization.of(jet, weights);
            double[] change = linear == null ? new double[n] : linear.correction(EquilibriumBranches.REGULAR);
            double size = Vectors.norm(change, weights);
            if (!(size > ROUGHLY && Double.isFinite(size))) {
                break;
            }
            for (int k = 0; k < n; k++) {
                double share = change[k] * weights[k];
                double bounded = Math.copySign(Math.min(LONGEST_LEAP, Math.log1p(Math.abs(share))), share);
                u[k] = positive.test(k) ? u[k] * Math.exp(bounded) : u[k] + bounded / weights[k];
            }
        }
        return curve.state(u);
    }

    /** Where implicit Euler steps of growing length lead: in many dimensions Newton's method alone seldom arrives. */
    private double[] relaxed(double[] start, double value) {
        int n = start.length;
        double[] p = line.parameters(value);
        double[] x = start;
        double pace = 10 * Math.max(field.pace(), fastest(field.jacobian(x, p)));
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
            boolean tame = Vectors.norm(change, weights) < 0.3 * Math.sqrt(n)
                    && line.space().feasibility(next, p) >= 0;
            x = tame ? next : x;
            pace *= tame ? 0.6 : 4;
        }
        return x;
    }
}
