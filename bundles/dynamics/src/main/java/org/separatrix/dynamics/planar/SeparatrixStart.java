package org.separatrix.dynamics.planar;

import static org.separatrix.dynamics.planar.SaddlePolygon.cross;
import static org.separatrix.numerics.continuation.Vectors.along;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/**
 * The beginning of a separatrix: one of the four of a saddle, the three of a saddle-node, or one between the {@link Sectors} of a degenerate point or of a singular {@link SingularOrigin}.
 *
 * @param equilibrium the index of the equilibrium, or {@link SingularOrigin#UNLISTED}
 * @param time 1 if the separatrix leaves it, -1 if it arrives there: the direction of time in which it is followed
 * @param start a state on the separatrix, close to the equilibrium
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
public record SeparatrixStart(int equilibrium, int time, double[] start) {
    /** How far along an eigenvector a branch begins, in parts of the room. It is off by the square of this. */
    private static final double OFFSET = 1e-5;

    /** The same on a centre manifold, along which orbits creep. */
    private static final double SLOW_OFFSET = 4e-3;

    /** Steps of the chord method onto a slow manifold. So near the equilibrium, each gains about two digits. */
    static final int PROJECTIONS = 8;

    /** An entry of an eigenvector below this part of its length is the rounding of a zero. */
    private static final double ROUNDING = 1e-13;

    /** The feasible branches of all feasible equilibria. */
    public static List<SeparatrixStart> all(PhaseSpace space) {
        return all(space, SingularOrigin.of(space));
    }

    static List<SeparatrixStart> all(PhaseSpace space, Optional<SingularOrigin> origin) {
        List<SeparatrixStart> branches = new ArrayList<>();
        int singular = origin.map(SingularOrigin::index).orElse(SingularOrigin.UNLISTED);
        for (int i = 0; i < space.points().size(); i++) {
            if (i != singular && space.isFeasible(space.point(i).state())) {
                branches.addAll(of(space, i));
            }
        }
        origin.ifPresent(found -> branches.addAll(found.branches()));
        return branches.stream()
                .filter(branch -> space.isFeasible(branch.start))
                .toList();
    }

    /** The state at which the separatrix begins. */
    public double[] source(PhaseSpace space) {
        return equilibrium == SingularOrigin.UNLISTED
                ? new double[2]
                : space.point(equilibrium).state();
    }

    /** Whether it is a branch of a singular origin. */
    public boolean isSingular(PhaseSpace space) {
        return equilibrium == SingularOrigin.UNLISTED
                || space.point(equilibrium).critical() == 2
                        && size(space, source(space)) == 0
                        && space.region().isPopulation(0)
                        && space.region().isPopulation(1);
    }

    /** The branches of one equilibrium, feasible or not. */
    public static List<SeparatrixStart> of(PhaseSpace space, int index) {
        RestPoint point = space.point(index);
        List<SeparatrixStart> branches = new ArrayList<>();
        if (point.isSaddle()) {
            branches.addAll(ofEigenvalue(space, index, 0));
            branches.addAll(ofEigenvalue(space, index, 1));
        } else if (point.critical() == 1 && point.kind() != EquilibriumKind.DEGENERATE_SADDLE_NODE) {
            int against = point.repels(1) ? -1 : 1;
            slow(space, index).stream().filter(branch -> branch.time == against).forEach(branches::add);
            if (!branches.isEmpty()) {
                branches.addAll(ofEigenvalue(space, index, 1));
            }
        } else if (point.critical() == 2) {
            branches.addAll(new Sectors(space, index).separatrices());
        }
        return branches;
    }

    private static List<SeparatrixStart> ofEigenvalue(PhaseSpace space, int index, int which) {
        RestPoint point = space.point(index);
        double value = point.eigenvalues().get(which).getReal();
        double[] vector = eigenvector(space, point, value);
        int time = value > 0 ? 1 : -1;
        return List.of(
                new SeparatrixStart(index, time, along(point.state(), OFFSET * point.room(), vector)),
                new SeparatrixStart(index, time, along(point.state(), -OFFSET * point.room(), vector)));
    }

    /** Both halves of the centre manifold of a point with one zero eigenvalue, whichever way the flow runs on them. */
    public static List<SeparatrixStart> slow(PhaseSpace space, int index) {
        RestPoint point = space.point(index);
        double value = point.eigenvalues().get(1).getReal();
        double[] slow = eigenvector(space, point, point.eigenvalues().get(0).getReal());
        double[] fast = eigenvector(space, point, value);
        List<SeparatrixStart> halves = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            double[] x = along(point.state(), side * SLOW_OFFSET * point.room(), slow);
            for (int i = 0; i < PROJECTIONS; i++) {
                x = along(x, -cross(slow, space.rate(x)) / cross(slow, fast) / value, fast);
            }
            double drift = side * cross(space.rate(x), fast) / cross(slow, fast);
            if (drift != 0 && Double.isFinite(drift)) {
                halves.add(new SeparatrixStart(index, drift > 0 ? 1 : -1, x));
            }
        }
        return halves;
    }

    /** An eigenvector one scale long. One that lies along an invariant axis does so exactly. */
    static double[] eigenvector(PhaseSpace space, RestPoint point, double value) {
        double[][] j = point.jacobian();
        double[] first = {j[0][1], value - j[0][0]};
        double[] second = {value - j[1][1], j[1][0]};
        double[] vector = size(space, first) * space.scale(1) > size(space, second) * space.scale(0) ? first : second;
        double size = size(space, vector);
        for (int i = 0; i < 2; i++) {
            vector[i] = Math.abs(vector[i] / space.scale(i)) < ROUNDING * size ? 0 : vector[i] / size;
        }
        return vector;
    }

    private static double size(PhaseSpace space, double[] vector) {
        return space.distance(vector, new double[2]);
    }
}
