package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.numerics.linear.Eigenvalues;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.toolbox.linear.Dense;

/**
 * An isolated equilibrium as orbits meet it: with the neighbourhood in which they are sure to tend to it. Lengths are
 * measured in units of the states' scales.
 */
public final class RestPoint {
    /** Within this part of its {@link #room} the leading terms rule, and an orbit counts as visiting the point. */
    public static final double NEARBY = 0.01;

    /** Without a classifier's verdict, the point is taken to be known to this part of each coordinate. */
    private static final double LOCATED = 1e-11;

    /** A real part this small beside the largest eigenvalue may be the rounding of a difference of parameters. */
    private static final double ROUNDING = 4e-16;

    /** The nonlinear terms may be this part of the weakest linear attraction; the rest allows for transient growth. */
    private static final double NONLINEAR_SHARE = 0.1;

    /** How near, in {@link #room}s, a slow approach must have come. */
    private static final double SLOW_RADIUS = 2e-3;

    /** The same where no eigenvalue tells fast motion from slow. */
    private static final double FLAT_RADIUS = 1e-5;

    /** The cosine of the widest angle at which an orbit still heads straight for the point. */
    private static final double HEADING = 0.9;

    /** Fast motion has died away once the speed is this part of what the weakest other eigenvalue would give. */
    private static final double SLOW = 0.1;

    /** The widest trap, in rooms. The rates are tried only on its rim, so it must be small beside their features. */
    private static final double WIDEST_TRAP = 0.02;

    private final PhaseSpace space;
    private final double[] state;
    private final LocalType type;
    private final double[][] jacobian;
    private final List<Complex> eigenvalues;
    private final boolean feasible;
    private final double room;
    private final int critical;
    private final boolean grows;
    private final boolean decays;
    private final double weakest;
    private final double trap;
    private final Optional<TrappingEllipsoid> ellipsoid;

    /** With its type, if more is known of it than its eigenvalues in doubles show. */
    RestPoint(PhaseSpace space, double[] state, Optional<LocalType> known, double room) {
        this.space = space;
        this.room = room;
        this.state = state.clone();
        feasible = space.isFeasible(state);
        jacobian = space.jacobian(state);
        eigenvalues = eigenvalues(jacobian);
        type = known.orElseGet(this::typeInDoubles);
        boolean hyperbolic = type.kind().critical() == 0;
        critical = hyperbolic || type.critical() > 0 ? type.critical() : Math.max(1, countUndecided());
        List<Complex> decided = eigenvalues.subList(critical, eigenvalues.size());
        grows = hyperbolic ? !kind().attracts(1) : decided.stream().anyMatch(value -> value.getReal() > 0);
        decays = hyperbolic ? !kind().attracts(-1) : decided.stream().anyMatch(value -> value.getReal() <= 0);
        weakest = decided.isEmpty() ? 0 : Math.abs(decided.get(0).getReal());
        trap = hyperbolic && !isSaddle() ? trapRadius() : 0;
        var moduli = eigenvalues.stream().mapToDouble(Complex::norm).summaryStatistics();
        ellipsoid = state.length > 2 && feasible && hyperbolic && !grows
                ? TrappingEllipsoid.around(space, state, moduli.getMin(), moduli.getMax())
                : Optional.empty();
    }

    /** The eigenvalues by rising size of the real part; zeros where the field has no derivative. */
    private static List<Complex> eigenvalues(double[][] jacobian) {
        Complex[] values = new Complex[jacobian.length];
        Arrays.fill(values, Complex.ZERO);
        if (Arrays.stream(jacobian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            values = LinearAlgebra.eigenvalues(jacobian);
        }
        Arrays.sort(values, Comparator.comparingDouble(value -> Math.abs(value.getReal())));
        return List.of(values);
    }

    private LocalType typeInDoubles() {
        List<Eigenvalue> signed = eigenvalues.stream()
                .map(value -> new Eigenvalue(value, sign(value.getReal()), sign(value.getImaginary()), 1))
                .toList();
        return LocalType.of(EquilibriumKind.hyperbolic(signed)
                .filter(kind -> countUndecided() == 0)
                .orElse(EquilibriumKind.NONHYPERBOLIC));
    }

    private static Sign sign(double value) {
        return Coefficient.near(value, 0).sign();
    }

    /** How many real parts lie within their own errors of zero, however many decades the eigenvalues span. */
    private int countUndecided() {
        int n = state.length;
        double[][] errors = new double[n][n];
        for (int k = 0; k < n; k++) {
            double[] beside = state.clone();
            beside[k] *= 1 + LOCATED;
            double[][] moved = space.jacobian(beside);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    errors[i][j] += Math.abs(moved[i][j] - jacobian[i][j]);
                }
            }
        }
        if (!Arrays.stream(errors).allMatch(Dense::isFinite)) {
            return n;
        }
        Eigenvalues values = Eigenvalues.of(jacobian, errors);
        double size = eigenvalues.stream().mapToDouble(Complex::norm).max().orElse(0);
        return (int) IntStream.range(0, n)
                .filter(k -> Math.abs(values.realPart(k))
                        <= Math.max(ROUNDING * size, LOCATED * values.value(k).norm()))
                .count();
    }

    /** The coordinates. */
    public double[] state() {
        return state.clone();
    }

    /** How orbits behave near the point. */
    public EquilibriumKind kind() {
        return type.kind();
    }

    /** The kind, with its evidence and the classifier's name for it. */
    public LocalType type() {
        return type;
    }

    /** The Jacobian matrix, which must not be changed. */
    public double[][] jacobian() {
        return jacobian;
    }

    /** The eigenvalues, those nearest the imaginary axis first. */
    public List<Complex> eigenvalues() {
        return eigenvalues;
    }

    /** How many eigenvalues lie on the imaginary axis. */
    public int critical() {
        return critical;
    }

    /** The distance to the nearest other equilibrium, at most 1. */
    public double room() {
        return room;
    }

    /** The distance within which every orbit tends to a hyperbolic sink or source; zero for any other point. */
    public double trap() {
        return trap;
    }

    /** How many scales a state lies from the point. */
    public double distance(double[] x) {
        return space.distance(x, state);
    }

    /** Whether a state lies within a part of the point's {@link #room}. */
    public boolean isWithin(double share, double[] x) {
        return distance(x) < share * room;
    }

    /** Whether some eigenvalue drives orbits away, in a direction of time (1 or -1). */
    public boolean repels(int time) {
        return time > 0 ? grows : decays;
    }

    /** Whether every orbit near the point tends to it, in a direction of time. */
    public boolean attracts(int time) {
        return !repels(time) && kind().attracts(time);
    }

    /** Whether the point is hyperbolic and has eigenvalues of both signs. */
    public boolean isSaddle() {
        return critical == 0 && repels(1) && repels(-1);
    }

    /** The slowest time in which an eigenvalue off the axis acts; zero if there is none. */
    public double slowestTime() {
        return eigenvalues.subList(critical, eigenvalues.size()).stream()
                .mapToDouble(value -> 1 / value.norm())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Whether the orbit through {@code x} is sure to tend to this point. On its way to an infeasible one it collapses. */
    public boolean captures(double[] x, int time) {
        if (repels(time) || !feasible) {
            return false;
        }
        if (ellipsoid.isPresent()) {
            return ellipsoid.get().holds(x);
        }
        double distance = space.distance(x, state);
        if (critical == 0) {
            return distance < trap;
        }
        return distance < room * (critical < state.length ? SLOW_RADIUS : FLAT_RADIUS) && creepsIn(x, time, distance);
    }

    /** Whether the fast motion has died away at {@code x}, and what is left heads straight for the point. */
    private boolean creepsIn(double[] x, int time, double distance) {
        double[] rate = space.rate(x);
        double speed = 0;
        double approach = 0;
        for (int i = 0; i < x.length; i++) {
            double velocity = time * rate[i] / space.scale(i);
            if (velocity > 0 && state[i] == 0 && space.isLogarithmic(i)) {
                return false;
            }
            speed += velocity * velocity;
            approach -= velocity * (x[i] - state[i]) / space.scale(i);
        }
        speed = Math.sqrt(speed);
        return approach > HEADING * speed * distance && (critical == x.length || speed < SLOW * weakest * distance);
    }

    /** A radius within which the linear terms rule, tried along the axes and diagonals. */
    private double trapRadius() {
        double radius = WIDEST_TRAP * room;
        for (int tries = 0; tries < TrappingEllipsoid.HALVINGS && !isLinearAt(radius); tries++) {
            radius /= 2;
        }
        return radius;
    }

    private boolean isLinearAt(double radius) {
        int n = state.length;
        for (int k = 0; k < 6 * n; k++) {
            double[] z = new double[n];
            z[k % n] = k / n % 2 == 0 ? radius : -radius;
            z[(k + 1) % n] += k / n < 2 ? 0 : k / n < 4 ? radius : -radius;
            double[] x = state.clone();
            for (int i = 0; i < n; i++) {
                x[i] += z[i] * space.scale(i);
            }
            double[] rate = space.rate(x);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    rate[i] -= jacobian[i][j] * (x[j] - state[j]);
                }
                if (Math.abs(rate[i]) > NONLINEAR_SHARE * weakest * radius * space.scale(i)) {
                    return false;
                }
            }
        }
        return true;
    }
}
