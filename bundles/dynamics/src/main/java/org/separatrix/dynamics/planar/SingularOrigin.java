package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.planar.BlowUp.Direction;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The extinction of both populations, where no eigenvalues describe it: the rates are 0/0 there, or have no derivative,
 * or a nilpotent one. Its {@link BlowUp} gives the sectors and their separatrices. Immutable.
 */
public final class SingularOrigin {
    /** The index of an origin that is no listed equilibrium. */
    public static final int UNLISTED = -1;

    /** The logarithm of the size, in scales, at which a separatrix begins. It is off by about that size. */
    private static final double BEGINNING = -18;

    /** A state that is not followed in its logarithm is lost in the tolerances below this, so it begins higher. */
    private static final double LEAST_PLAIN = -20;

    /** Below this logarithm, terms of higher order no longer change where an orbit goes. */
    private static final double DEEP = -30;

    /** The logarithm of the rarer population, on an orbit that leaves along an axis. */
    private static final double RARE = -150;

    private final PhaseSpace space;
    private final BlowUp blowUp;
    private final int index;

    private SingularOrigin(PhaseSpace space) {
        this.space = space;
        blowUp = new BlowUp(this::growth);
        int listed = UNLISTED;
        for (int i = 0; i < space.points().size(); i++) {
            listed = space.point(i).distance(new double[2]) < Math.exp(DEEP) ? i : listed;
        }
        index = listed;
    }

    /** The origin of a plane of two populations, if the rates vanish there and it is singular. */
    public static Optional<SingularOrigin> of(PhaseSpace space) {
        if (!space.region().isPopulation(0) || !space.region().isPopulation(1) || space.hasContinua()) {
            return Optional.empty();
        }
        double[] near = near(space);
        double[] nearer = nearer(space);
        boolean regular = Stream.of(
                        nearer, new double[] {near[0], 1e-150 * near[1]}, new double[] {1e-150 * near[0], near[1]})
                .allMatch(x -> haveOneSpectrum(space.jacobian(near), space.jacobian(x)));
        return rests(space) && space.isFeasible(near) && !regular
                ? Optional.of(new SingularOrigin(space))
                        .filter(origin -> !origin.blowUp.directions().isEmpty())
                : Optional.empty();
    }

    /** Whether the rates of a planar model tend to zero at the origin, where they need not be defined. */
    public static boolean rests(PhaseSpace space) {
        double[] zero = new double[2];
        return space.distance(space.rate(nearer(space)), zero) < 1e-3 * space.distance(space.rate(near(space)), zero);
    }

    private static double[] near(PhaseSpace space) {
        return new double[] {0.7e-30 * space.scale(0), 1.9e-30 * space.scale(1)};
    }

    private static double[] nearer(PhaseSpace space) {
        return new double[] {1.3e-60 * space.scale(0), 0.6e-60 * space.scale(1)};
    }

    private static boolean haveOneSpectrum(double[][] a, double[][] b) {
        double trace = LinearAlgebra.trace(a);
        double determinant = LinearAlgebra.determinant(a);
        double square = trace * trace + Math.abs(determinant);
        return Math.abs(trace - LinearAlgebra.trace(b)) < 1e-9 * Math.sqrt(square)
                && Math.abs(determinant - LinearAlgebra.determinant(b)) < 1e-9 * square;
    }

    private double[] state(double[] u) {
        return new double[] {space.scale(0) * Math.exp(u[0]), space.scale(1) * Math.exp(u[1])};
    }

    private double[] growth(double[] u) {
        double[] x = state(u);
        double[] growth = space.chartRate(space.toChart(x));
        for (int i = 0; i < 2; i++) {
            growth[i] /= space.isLogarithmic(i) ? 1 : x[i];
        }
        return growth;
    }

    /** Its place among the equilibria, or {@link #UNLISTED}. */
    public int index() {
        return index;
    }

    /** Whether an open set of orbits tends to it, in a direction of time, however thin that set is. */
    public boolean attracts(int time) {
        return blowUp.directions().stream().anyMatch(each -> each.isSink(time) && isOrbit(each));
    }

    /** An axis that orbits cross leads nowhere. */
    private boolean isOrbit(Direction direction) {
        int absent = direction.place() < 0 ? 1 : 0;
        return !direction.isAxis() || !(Math.abs(space.rate(state(direction.point(BEGINNING)))[absent]) > 0);
    }

    /** The fate of the orbits that it attracts. */
    LimitSet limitSet() {
        return index == UNLISTED
                ? new LimitSet(LimitSet.Kind.REST, UNLISTED, List.of(0.0, 0.0))
                : new LimitSet(LimitSet.Kind.EQUILIBRIUM, index);
    }

    /** The separatrices between its sectors, from the first axis to the second. */
    public List<SeparatrixStart> branches() {
        List<SeparatrixStart> branches = new ArrayList<>();
        for (Direction direction : blowUp.directions()) {
            if (direction.isSeparatrix() && isOrbit(direction)) {
                branches.add(new SeparatrixStart(index, direction.along(), state(beginning(direction))));
            }
        }
        return branches;
    }

    private double[] beginning(Direction direction) {
        double greater = BEGINNING;
        for (int i = 0; i < 2; i++) {
            while (!space.isLogarithmic(i)
                    && Double.isFinite(direction.point(greater)[i])
                    && direction.point(greater)[i] < LEAST_PLAIN
                    && greater < BEGINNING / 3) {
                greater++;
            }
        }
        return direction.point(greater);
    }

    /** Whether an orbit that was given this fate has stopped at the origin, rightly or not. */
    boolean holds(LimitSet fate) {
        return fate.kind() == LimitSet.Kind.REST
                ? space.distance(fate.place(), new double[2]) < Math.exp(BEGINNING)
                : fate.index() == index && index != UNLISTED && fate.kind() == LimitSet.Kind.EQUILIBRIUM;
    }

    /** Whether an orbit is deep inside a sector that leads to the origin. */
    boolean captures(Orbit orbit) {
        double[] u = logarithms(orbit);
        return Math.max(u[0], u[1]) < DEEP && isSink(goal(orbit), orbit.direction());
    }

    /**
     * Where an orbit that has come too near to be followed comes out again; nothing if it does not. Only its rarer
     * population, if it leaves along an axis, is not the true one.
     */
    Optional<double[]> exit(Orbit orbit) {
        Direction goal = goal(orbit);
        if (goal.along() * orbit.direction() <= 0) {
            return Optional.empty();
        }
        double[] u = beginning(goal);
        return Optional.of(state(new double[] {Math.max(u[0], RARE), Math.max(u[1], RARE)}));
    }

    private boolean isSink(Direction direction, int time) {
        return direction.isSink(time) && isOrbit(direction);
    }

    private Direction goal(Orbit orbit) {
        return blowUp.directions().get(blowUp.goal(logarithms(orbit), orbit.direction()));
    }

    private double[] logarithms(Orbit orbit) {
        double[] u = new double[2];
        for (int i = 0; i < 2; i++) {
            double plain = Math.max(orbit.state()[i], Double.MIN_NORMAL);
            u[i] = (space.isLogarithmic(i) ? orbit.point()[i] : Math.log(plain)) - Math.log(space.scale(i));
        }
        return u;
    }
}
