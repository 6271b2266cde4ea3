package org.separatrix.numerics.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.roots.Roots;

/** A computed cycle, in the coordinates of its {@link AutonomousSystem}. Immutable. */
public final class PeriodicOrbit {
    /** Each cuts the bracket of an extreme to 0.62, and the value's error is the square of the bracket. */
    private static final int NARROWINGS = 22;

    private final Collocation problem;
    private final double[] u;
    private final Mesh mesh;
    private final double period;
    private final @Nullable Linearization linearization;

    PeriodicOrbit(Collocation problem, double[] u, double[] durations, @Nullable Linearization linearization) {
        this.problem = problem;
        this.u = u;
        this.linearization = linearization;
        double[] times = new double[durations.length + 1];
        for (int j = 0; j < durations.length; j++) {
            times[j + 1] = times[j] + durations[j];
        }
        double total = times[durations.length];
        Arrays.setAll(times, j -> times[j] / total);
        period = total;
        mesh = new Mesh(times, problem.mesh().dimension());
    }

    /** The orbit at a point of a branch or a two-parameter curve of cycles. */
    public static PeriodicOrbit at(CurvePoint point) {
        return point.curve() instanceof CycleConditionCurve curve
                ? curve.problem().orbit(point.u(), null)
                : ((Collocation) point.curve()).orbit(point.u(), point.linearization());
    }

    /** The same orbit as one of another family with the same coordinates, which may list its parameters otherwise. */
    public PeriodicOrbit in(AutonomousSystem family, double[] parameters) {
        double[] moved = plain();
        System.arraycopy(parameters, 0, moved, problem.parameterIndex(0), parameters.length);
        return new Collocation(family, mesh, problem.free(), moved).orbit(moved, null);
    }

    /** The mesh in true phases. */
    Mesh mesh() {
        return mesh;
    }

    /** The unknowns for a problem that has this orbit as its reference. */
    double[] plain() {
        double[] plain = u.clone();
        plain[mesh.periodIndex()] = Math.log(period);
        return plain;
    }

    /** The means, the logarithm of the period, the free parameters and the standard deviations. */
    public double[] position() {
        int n = mesh.dimension();
        int free = problem.free();
        double[] position = Arrays.copyOf(mesh.mean(u), 2 * n + 1 + free);
        position[n] = Math.log(period);
        System.arraycopy(u, problem.parameterIndex(0), position, n + 1, free);
        double[] variances = mesh.covariance(u, u);
        for (int i = 0; i < n; i++) {
            position[n + 1 + free + i] = Math.sqrt(variances[i]);
            if (goesRound(i)) {
                // The mean of such an angle depends on where the period begins, and that of its point on the circle
                // does not.
                int angle = i;
                double radius = problem.family().turn(i) / (2 * Math.PI);
                position[i] = radius * integral(y -> Math.cos(y[angle] / radius)) / period;
                position[n + 1 + free + i] = radius * integral(y -> Math.sin(y[angle] / radius)) / period;
            }
        }
        return position;
    }

    /** Whether a coordinate is an angle that makes whole turns in a period. */
    public boolean goesRound(int coordinate) {
        return problem.winding(u, coordinate) != 0;
    }

    /** The weighted root mean square departure from the mean: zero at a Hopf point. */
    public double swing() {
        double[] variances = mesh.covariance(u, u);
        double sum = 0;
        for (int i = 0; i < variances.length; i++) {
            sum += variances[i] / (problem.scales()[i] * problem.scales()[i]);
        }
        return Math.sqrt(sum);
    }

    /** The same for (y(s) - y(s + 1/2))/2: zero where the orbit is one of half the period, gone round twice. */
    public double alternation() {
        double sum = 0;
        for (int j = 0; j < mesh.intervals(); j++) {
            double[] opposite = at(mesh.time(j, 0) + 0.5);
            for (int i = 0; i < opposite.length; i++) {
                double half =
                        problem.family().unwound(i, u[mesh.index(j, 0) + i] - opposite[i]) / (2 * problem.scales()[i]);
                sum += mesh.width(j) * half * half;
            }
        }
        return Math.sqrt(sum);
    }

    /** The equations that the orbit solves. */
    public Collocation problem() {
        return problem;
    }

    /** Its values of their unknowns, which must not be changed. */
    public double[] unknowns() {
        return u;
    }

    /** The period. */
    public double period() {
        return period;
    }

    /** The parameters. */
    public double[] parameters() {
        return mesh.parameters(u);
    }

    /** The coordinates after a fraction of the period. */
    public double[] at(double phase) {
        return mesh.value(u, phase);
    }

    /** The multipliers. */
    public Floquet floquet() {
        if (linearization instanceof LazyCondensation kept) {
            return kept.floquet();
        }
        if (linearization == null && mesh.dimension() == 2) {
            return Floquet.planar(this);
        }
        Condensation linear = linearization instanceof Condensation known ? known : problem.condense(u);
        return linear == null ? Floquet.UNKNOWN : linear.floquet(problem, u);
    }

    /** The integral of a function of the coordinates over one period of time. */
    public double integral(ToDoubleFunction<double[]> function) {
        double sum = 0;
        for (int j = 0; j < mesh.intervals(); j++) {
            for (int k = 1; k < Gauss.NODES; k++) {
                sum += mesh.width(j) * Gauss.WEIGHT[k] * function.applyAsDouble(mesh.node(u, j, k));
            }
        }
        return sum * period();
    }

    /** The coordinates that oscillate of themselves. The others follow them or rest, and do not act on them. */
    public List<Integer> driving() {
        return JacobianBlocks.of(problem, u).driving();
    }

    /** The multipliers of z' = B z, for a matrix B that depends on the coordinates, by falling modulus; none if lost. */
    public List<Multiplier> multipliers(Function<double[], double[][]> matrix) {
        return Monodromy.multipliers(this, matrix);
    }

    /** The integral over one period of each diagonal entry of the Jacobian. */
    double[] divergences() {
        int n = mesh.dimension();
        double[] p = parameters();
        double[][] jet = new double[n][n + p.length + 1];
        double[] sums = new double[n];
        for (int j = 0; j < mesh.intervals(); j++) {
            for (int k = 1; k < Gauss.NODES; k++) {
                problem.family().jet(mesh.node(u, j, k), p, jet);
                for (int i = 0; i < n; i++) {
                    sums[i] += mesh.width(j) * period * Gauss.WEIGHT[k] * jet[i][i];
                }
            }
        }
        return sums;
    }

    /** The coordinates at the nodes of the mesh: a closed path, dense where it bends. */
    public List<double[]> path() {
        List<double[]> path = new ArrayList<>();
        for (int at = 0; at < mesh.intervals() * Gauss.NODES; at++) {
            path.add(mesh.node(u, at / Gauss.NODES, at % Gauss.NODES));
        }
        path.add(mesh.node(u, 0, 0));
        return path;
    }

    /** The integral of a function of the coordinates over time, from the phase 0 to any phase below 1. */
    public DoubleUnaryOperator antiderivative(ToDoubleFunction<double[]> function) {
        Mesh line = mesh.withDimension(1);
        double[] sums = new double[line.periodIndex() + 1];
        for (int j = 0; j < mesh.intervals(); j++) {
            for (int k = 1; k <= Gauss.NODES; k++) {
                double width = mesh.width(j) * (k < Gauss.NODES ? Gauss.NODE[k] : 1);
                double sum = 0;
                for (int l = 1; l < Gauss.NODES; l++) {
                    sum += Gauss.WEIGHT[l] * function.applyAsDouble(at(mesh.time(j, 0) + Gauss.NODE[l] * width));
                }
                sums[line.index(j, k)] = sums[line.index(j, 0)] + sum * width * period();
            }
        }
        return phase -> line.value(sums, phase)[0];
    }

    /** The least and the greatest value of a coordinate at the nodes, which is a little short of its extremes. */
    public double[] bounds(int coordinate) {
        return mesh.bounds(u, coordinate);
    }

    /** The greatest value of a function of the coordinates. */
    public double greatest(ToDoubleFunction<double[]> function) {
        int count = mesh.intervals() * Gauss.NODES;
        double[] y = new double[mesh.dimension()];
        int best = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < count; at++) {
            System.arraycopy(u, at * y.length, y, 0, y.length);
            double value = function.applyAsDouble(y);
            if (value > greatest) {
                greatest = value;
                best = at;
            }
        }
        double low = best == 0 ? phase(count - 1) - 1 : phase(best - 1);
        double high = best == count - 1 ? 1 : phase(best + 1);
        return Roots.peak(low, phase(best), high, greatest, NARROWINGS, phase -> function.applyAsDouble(at(phase)));
    }

    private double phase(int node) {
        return mesh.time(node / Gauss.NODES, node % Gauss.NODES);
    }

    /** The least value of a function of the coordinates. */
    public double least(ToDoubleFunction<double[]> function) {
        return -greatest(y -> -function.applyAsDouble(y));
    }
}
