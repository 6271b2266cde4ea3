package org.separatrix.numerics.periodic;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.ImplicitCurve;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;

/**
 * The boundary-value problem of a cycle near a reference orbit r. On interval j the solution is a polynomial that meets
 * dy/ds = D(j) f(y, p) on a {@link Stencil}, and the last interval ends where the first begins, or whole turns of an angle on. The durations are
 *
 * <pre>D(j) = h(j) exp(τ - ⟨c(j), y(j+1) - r(j+1)⟩),</pre>
 *
 * where h(j) is the interval's share of the reference period and c(j) points along the flow: an interval whose end runs
 * ahead of the reference is shortened. So the mesh travels with the fronts of a relaxation cycle, where a fixed mesh
 * would allow only steps that move a front by its own width. Σ h(j) ⟨c(j), y(j+1) - r(j+1)⟩ = 0 fixes the phase, and
 * makes τ about the logarithm of the period. The unknowns are y, τ and the first {@code free} parameters; with one of
 * those the solutions are a branch of cycles. Immutable.
 */
public final class Collocation implements ImplicitCurve {
    /** The mesh has no symmetry, so it breaks a pitchfork by the cube root of its error; steps must pass over that. */
    static final double CROSSING = 1e-2;

    /** A period that grows by a factor e is a modest change, since it grows without bound near a loop. */
    private static final double PERIOD_WEIGHT = 0.5;

    /** An interval that asks to be cut into more parts than this may put the ninth digit of a result in doubt. */
    private static final double COARSEST = 2.2;

    /** A step may change a swing by this share, so that it cannot pass through zero unnoticed. */
    private static final double SWING_STEP = 0.7;

    /** Newton's method still converges when a front has moved by more than its own width. */
    private static final double SLACK = 5;

    /** An interval that moves less than this, in the scales of its coordinates, has no direction to speak of. */
    private static final double STANDSTILL = 0.1;

    /** The weighted step of a one-sided difference: near the root of the rounding, where it errs least. */
    static final double DIFFERENCE = 1e-7;

    private final AutonomousSystem family;
    private final Mesh mesh;
    private final int free;
    private final double[] reference;
    private final double[] scales;

    private final Stencil[] stencils;

    /** c(j). */
    private final double[][] pulls;

    /** The coefficients of the phase condition, by mesh point. */
    private final double[][] phase;

    Collocation(AutonomousSystem family, Mesh mesh, int free, double[] reference) {
        this.family = family;
        this.mesh = mesh;
        this.free = free;
        this.reference = reference;
        int n = mesh.dimension();
        scales = new double[n];
        double[] peaks = new double[n];
        for (int i = 0; i < n; i++) {
            double[] bounds = mesh.bounds(reference, i);
            peaks[i] = bounds[1];
            scales[i] = Math.max(family.size(i, bounds[1]), (bounds[1] - bounds[0]) / 2);
        }
        pulls = new double[mesh.intervals()][];
        stencils = new Stencil[mesh.intervals()];
        phase = new double[mesh.intervals()][];
        double[] p = mesh.parameters(reference);
        double period = Math.exp(reference[mesh.periodIndex()]);
        for (int j = 0; j < pulls.length; j++) {
            double[] end = mesh.node(reference, next(j), 0);
            stencils[j] = Stencil.of(family.jet(mesh.node(reference, j, Gauss.NODES / 2), p), mesh.width(j) * period);
            double[] move = mesh.velocity(reference, j);
            // How deep a logarithm lies matters to the orbit only in proportion.
            double[] weights = new double[n];
            Arrays.setAll(
                    weights,
                    i -> 1 / (family.isLogarithmic(i) ? family.size(i, peaks[i]) + peaks[i] - end[i] : scales[i]));
            double factor = 1 / (Vectors.dot(move, move, weights) + STANDSTILL * STANDSTILL);
            Arrays.setAll(move, i -> factor * move[i] * weights[i] * weights[i]);
            pulls[j] = move;
            phase[next(j)] = Vectors.times(mesh.width(j), move);
        }
    }

    private int next(int interval) {
        return (interval + 1) % mesh.intervals();
    }

    /** The system whose cycles these are. */
    public AutonomousSystem family() {
        return family;
    }

    /** The mesh of the reference orbit. */
    Mesh mesh() {
        return mesh;
    }

    int free() {
        return free;
    }

    double[] scales() {
        return scales;
    }

    Stencil stencil(int interval) {
        return stencils[interval];
    }

    double[] pull(int interval) {
        return pulls[interval];
    }

    /** D(j). The end of the interval is taken from its own polynomial, which keeps the equations local. */
    double duration(double[] u, int interval) {
        int n = scales.length;
        int start = mesh.index(interval, 0);
        int end = mesh.index(next(interval), 0);
        double lead = 0;
        for (int i = 0; i < n; i++) {
            double ahead = u[start + i] - reference[end + i];
            for (int k = 1; k < Gauss.NODES; k++) {
                ahead += Gauss.END[k] * (u[start + k * n + i] - u[start + i]);
            }
            lead += pulls[interval][i] * family.unwound(i, ahead);
        }
        return mesh.width(interval) * Math.exp(u[mesh.periodIndex()] - lead);
    }

    /** By how much a coordinate has grown after one period: whole turns for an angle that goes round, else 0. */
    double winding(double[] u, int coordinate) {
        double gain = u[mesh.index(mesh.intervals() - 1, Gauss.DEGREE) + coordinate] - u[coordinate];
        return gain - family.unwound(coordinate, gain);
    }

    /** The orbit with these unknowns, and the linearisation there if it is at hand. */
    public PeriodicOrbit orbit(double[] u, @Nullable Linearization linearization) {
        double[] durations = new double[mesh.intervals()];
        Arrays.setAll(durations, j -> duration(u, j));
        return new PeriodicOrbit(this, u, durations, linearization);
    }

    /** The same problem with another number of free parameters. */
    public Collocation withFree(int count) {
        return new Collocation(family, mesh, count, reference);
    }

    /** Where a parameter stands among the unknowns. */
    public int parameterIndex(int parameter) {
        return mesh.periodIndex() + 1 + parameter;
    }

    /** The derivative of a function of the orbit in a direction of weighted length 1. */
    public double slope(ToDoubleFunction<PeriodicOrbit> function, double[] u, double[] direction) {
        double moved = function.applyAsDouble(orbit(Vectors.along(u, DIFFERENCE, direction), null));
        return (moved - function.applyAsDouble(orbit(u, null))) / DIFFERENCE;
    }

    @Override
    public @Nullable Linearization linearize(double[] u) {
        return condense(u);
    }

    @Nullable
    Condensation condense(double[] u) {
        double drift = 0;
        for (int j = 0; j < phase.length; j++) {
            for (int i = 0; i < scales.length; i++) {
                drift += phase[j][i] * (u[mesh.index(j, 0) + i] - reference[mesh.index(j, 0) + i]);
            }
        }
        return Condensation.of(this, u, phase, drift);
    }

    /** The norm is a root mean square over the mesh points, half by time and half by number, so fronts count. */
    @Override
    public double[] weights(double[] u) {
        double[] weights = new double[u.length];
        for (int j = 0; j < phase.length; j++) {
            double root = Math.sqrt((mesh.width(j) + mesh.width(next(j))) / 4 + 0.5 / phase.length);
            for (int i = 0; i < scales.length; i++) {
                weights[mesh.index(next(j), 0) + i] = root / scales[i];
            }
        }
        System.arraycopy(coreWeights(u), scales.length, weights, mesh.periodIndex(), 1 + free);
        return weights;
    }

    /** The weights of one state, the period and the free parameters. */
    double[] coreWeights(double[] u) {
        int n = scales.length;
        double[] weights = new double[n + 1 + free];
        for (int i = 0; i < n; i++) {
            weights[i] = 1 / scales[i];
        }
        weights[n] = PERIOD_WEIGHT;
        for (int q = 0; q < free; q++) {
            weights[n + 1 + q] = 1 / family.parameterSize(q, u[parameterIndex(q)]);
        }
        return weights;
    }

    @Override
    public double[] position(double[] u) {
        return orbit(u, null).position();
    }

    @Override
    public double[] positionWeights(double[] u) {
        int n = scales.length;
        double[] weights = Arrays.copyOf(coreWeights(u), 2 * n + 1 + free);
        System.arraycopy(weights, 0, weights, n + 1 + free, n);
        return weights;
    }

    @Override
    public double slack() {
        return SLACK;
    }

    @Override
    public double crossing() {
        return CROSSING;
    }

    @Override
    public double longestStep(double[] u, double[] tangent) {
        PeriodicOrbit here = orbit(u, null);
        PeriodicOrbit ahead = orbit(Vectors.along(u, DIFFERENCE, tangent), null);
        double fastest = Math.abs(ahead.swing() / here.swing() - 1);
        if (scales.length > 2) {
            fastest = Math.max(fastest, Math.abs(ahead.alternation() / here.alternation() - 1));
        }
        return SWING_STEP * DIFFERENCE / fastest;
    }

    @Override
    public boolean isFaithfulAt(double[] u) {
        double agreement = 0;
        double[] covariance = mesh.covariance(u, reference);
        for (int i = 0; i < scales.length; i++) {
            agreement += covariance[i] / (scales[i] * scales[i]);
        }
        return agreement > 0
                && Arrays.stream(MeshDemand.accuracy(family, mesh, u)).allMatch(demand -> demand < COARSEST);
    }

    @Override
    public Heading recenter(double[] u, double[] tangent) {
        PeriodicOrbit orbit = orbit(u, null);
        Mesh actual = orbit.mesh();
        double[] plain = orbit.plain();
        Mesh better = new MeshDemand(family, actual, plain).mesh();
        double[] moved = better == actual ? plain : better.transfer(actual, plain);
        double[] direction = better == actual ? tangent : better.transfer(actual, tangent);
        return new Heading(new Collocation(family, better, free, moved), moved, direction);
    }
}
