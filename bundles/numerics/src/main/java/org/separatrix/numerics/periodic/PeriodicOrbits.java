package org.separatrix.numerics.periodic;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.numerics.roots.Newton;

/** The ways to a first cycle: from a rough orbit, a Hopf point, a period doubling or a branch point of cycles. */
public final class PeriodicOrbits {
    /** The weighted distance from a bifurcation at which the first cycle is sought. */
    public static final double FIRST_SWING = 1e-3;

    /** An orbit that swings by less than this has collapsed onto an equilibrium. */
    private static final double COLLAPSED = 1e-7;

    /** Newton's method is damped to steps of this weighted length, since a rough orbit may be far off. */
    private static final double LONGEST_CORRECTION = 0.3;

    /** A rough profile has kinks, which a mesh of full accuracy would resolve with thousands of intervals. */
    private static final double ROUGH = 3;

    private static final int FIRST_INTERVALS = 10;
    private static final int MESH_BUDGET = 8;
    private static final int NEWTON_BUDGET = 25;
    private static final int MOST_SLOW_STEPS = 5;

    /** The least swing that is tried, safely above that of a collapsed orbit. */
    private static final double LEAST_SWING = 10 * COLLAPSED;

    /** Each swing that is tried is so many times smaller than the one before. */
    private static final double SWING_RATIO = 5;

    /** A cycle further from the bifurcation than so many first swings is on another branch. */
    private static final double FIRST_SWINGS = 3;

    /** So is one further than so many of the swing that was tried; the parameter may move far more than the orbit. */
    private static final double TRIED_SWINGS = 30;

    private static final Newton NEWTON = Newton.to(Corrector.TOLERANCE, NEWTON_BUDGET)
            .withLongest(LONGEST_CORRECTION)
            .withNoise(COLLAPSED)
            .withSlowSteps(MOST_SLOW_STEPS);

    private PeriodicOrbits() {}

    /** The cycle near a nearly closed profile, which gives the coordinates at each phase from 0 to 1. */
    public static Optional<PeriodicOrbit> near(
            AutonomousSystem family, double[] p, double period, DoubleFunction<double[]> profile, Monitor monitor) {
        double[] tail = tail(period, p);
        Mesh mesh = fitted(family, profile, tail);
        double[] u = mesh.sample(profile, tail);
        for (int round = 0; round < MESH_BUDGET; round++) {
            Collocation problem = new Collocation(family, mesh, 0, u);
            double[] solution = solve(problem, u, null, monitor);
            PeriodicOrbit orbit = solution == null ? null : problem.orbit(solution, null);
            if (orbit == null || !(orbit.swing() > COLLAPSED)) {
                break;
            }
            u = orbit.plain();
            mesh = new MeshDemand(family, orbit.mesh(), u).mesh();
            if (mesh == orbit.mesh() || round > 2 && problem.isFaithfulAt(u)) {
                return Optional.of(orbit);
            }
            u = mesh.transfer(orbit.mesh(), u);
        }
        return Optional.empty();
    }

    private static Mesh fitted(AutonomousSystem family, DoubleFunction<double[]> profile, double[] tail) {
        Mesh mesh = Mesh.uniform(4 * FIRST_INTERVALS, family.dimension());
        for (int round = 0; round < MESH_BUDGET; round++) {
            Mesh better = new MeshDemand(family, mesh, mesh.sample(profile, tail), ROUGH).mesh();
            if (better == mesh) {
                break;
            }
            mesh = better;
        }
        return mesh;
    }

    /** Damped steps of Newton's method; with a free parameter, they stay in the plane across a direction. */
    private static double @Nullable [] solve(
            Collocation problem, double[] guess, double @Nullable [] normal, Monitor monitor) {
        double[] weights = problem.weights(guess);
        Newton.Equations equations = u -> {
            Linearization linear = problem.linearize(u);
            if (linear == null) {
                return null;
            }
            double[] change = normal == null
                    ? linear.correction()
                    : Corrector.across(linear.correction(), linear.kernel(1)[0], normal, weights);
            return new Newton.Correction(change, Vectors.norm(change, weights));
        };
        return NEWTON.solve(equations, guess, monitor).root().orElse(null);
    }

    private static double[] tail(double period, double[] p) {
        double[] tail = new double[1 + p.length];
        tail[0] = Math.log(period);
        System.arraycopy(p, 0, tail, 1, p.length);
        return tail;
    }

    /** An orbit as a point of its branch in the first parameter, facing either way. */
    public static @Nullable CurvePoint onBranch(PeriodicOrbit orbit) {
        return Corrector.nearest(orbit.problem().withFree(1), orbit.unknowns());
    }

    /** The first cycle of the branch in the first parameter that is born at a Hopf point, facing away from it. */
    public static @Nullable CurvePoint fromHopf(AutonomousSystem family, double[] y, double[] p, double frequency) {
        double[][] jacobian = family.jet(y, p);
        Arrays.setAll(jacobian, i -> Arrays.copyOf(jacobian[i], y.length));
        Complex[] vector = Eigenvectors.of(jacobian, new Complex(0, frequency));
        Mesh mesh = Mesh.uniform(FIRST_INTERVALS, y.length);
        double[] center = mesh.sample(phase -> y, tail(2 * Math.PI / frequency, p));
        double[] wave = mesh.sample(
                phase -> {
                    Complex turn = new Complex(Math.cos(2 * Math.PI * phase), Math.sin(2 * Math.PI * phase));
                    return Arrays.stream(vector)
                            .mapToDouble(entry -> entry.multiply(turn).getReal())
                            .toArray();
                },
                new double[1 + p.length]);
        return leave(new Collocation(family, mesh, 1, center), center, wave, FIRST_SWING, true);
    }

    /** The first cycle of twice the period at a period doubling, facing away from it. */
    public static @Nullable CurvePoint fromDoubling(CurvePoint point) {
        PeriodicOrbit single = PeriodicOrbit.at(point);
        double[] u = twice(single);
        Collocation problem =
                new Collocation(single.problem().family(), single.mesh().doubled(), 1, u);
        Condensation linear = problem.condense(u);
        if (linear == null) {
            return null;
        }
        int half = single.mesh().periodIndex();
        double[] weights = problem.weights(u);
        double[] best = new double[u.length];
        for (double[] vector : linear.branching()) {
            double[] odd = new double[u.length];
            for (int at = 0; at < half; at++) {
                odd[at] = vector[at] - vector[at + half];
                odd[at + half] = -odd[at];
            }
            best = Vectors.norm(odd, weights) > Vectors.norm(best, weights) ? odd : best;
        }
        return leave(problem, u, best, 2 * FIRST_SWING, false);
    }

    private static double[] twice(PeriodicOrbit orbit) {
        Mesh mesh = orbit.mesh();
        double[] u = orbit.plain();
        int half = mesh.periodIndex();
        double[] twice = Arrays.copyOf(u, half + u.length);
        System.arraycopy(u, 0, twice, half, u.length);
        for (int at = 0; at < half; at++) {
            twice[half + at] += orbit.problem().winding(u, at % mesh.dimension());
        }
        twice[2 * half] += Math.log(2);
        return twice;
    }

    /**
     * The first cycle of the other branch at a branch point of cycles, facing away from it.
     *
     * @param known the direction of the known branch there, in the unknowns of the point
     * @param side 1 or -1, for the two halves of the other branch
     */
    public static @Nullable CurvePoint fromBranchPoint(CurvePoint point, double[] known, int side) {
        double[] weights = point.weights();
        Collocation problem = (Collocation) point.curve();
        double[][] plane =
                Objects.requireNonNull(problem.condense(point.u())).branching().toArray(double[][]::new);
        double[] across = Vectors.along(
                Vectors.times(side * Vectors.dot(plane[1], known, weights), plane[0]),
                -side * Vectors.dot(plane[0], known, weights),
                plane[1]);
        return leave(problem, point.u(), across, Collocation.CROSSING, false);
    }

    /**
     * The cycle near a profile that keeps the profile's mean in one coordinate, with the first parameter free, facing
     * towards greater means. This starts a branch on which a rare species invades a cycle.
     */
    public static @Nullable CurvePoint withMean(
            AutonomousSystem family, double[] p, double period, DoubleFunction<double[]> profile, int coordinate) {
        double[] tail = tail(period, p);
        Mesh mesh = fitted(family, profile, tail);
        mesh = new MeshDemand(family, mesh, mesh.sample(profile, tail)).mesh();
        double[] u = mesh.sample(profile, tail);
        double[] up = mesh.sample(phase -> Vectors.axis(family.dimension(), coordinate), new double[tail.length]);
        double[] solution = solve(new Collocation(family, mesh, 1, u), u, up, Monitor.NONE);
        return solution == null
                ? null
                : Corrector.correct(new Heading(new Collocation(family, mesh, 1, u), solution, up));
    }

    /** Near a degenerate point the whole branch may be smaller than the first swing, so smaller ones are tried. */
    private static @Nullable CurvePoint leave(
            Collocation problem, double[] u, double[] direction, double first, boolean fromRest) {
        double[] weights = problem.weights(u);
        double[] unit = Vectors.unit(direction, weights);
        for (double swing = first; swing > LEAST_SWING; swing /= SWING_RATIO) {
            double[] guess = Vectors.along(u, swing, unit);
            Collocation near = fromRest ? new Collocation(problem.family(), problem.mesh(), 1, guess) : problem;
            CurvePoint point = Corrector.correct(new Heading(near, guess, unit));
            if (point != null
                    && Vectors.distance(point.u(), u, weights) < Math.min(FIRST_SWINGS * first, TRIED_SWINGS * swing)) {
                return point;
            }
        }
        return null;
    }
}
