package org.separatrix.dynamics.planar;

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

    /** A state, in scales, at which only the leading terms are left. It lies on no special ray. */
    private static final double[] NEAR = {0.7e-30, 1.9e-30};

    /** One that is as many decades further down, on another ray. */
    private static final double[] NEARER = {1.3e-60, 0.6e-60};

    /** This factor puts a state all but on an axis, and leaves its products doubles. */
    private static final double ON_AXIS = 1e-150;

    /** Rates that fall to this part between those two states tend to zero, at least as the tenth root does. */
    private static final double VANISHING = 1e-3;

    /** Traces and determinants that agree to this part are those of one Jacobian matrix. */
    private static final double SAME = 1e-9;

    /** The highest beginning, which still puts a separatrix within 0.3% of its place. */
    private static final double HIGHEST = BEGINNING / 3;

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
        double[] near = scaled(space, NEAR);
        double[] nearer = scaled(space, NEARER);
        boolean regular = Stream.of(
                        nearer, new double[] {near[0], ON_AXIS * near[1]}, new double[] {ON_AXIS * near[0], near[1]})
                .allMatch(x -> haveOneSpectrum(space.jacobian(near), space.jacobian(x)));
        return rests(space) && space.isFeasible(near) && !regular
                ? Optional.of(new SingularOrigin(space))
                        .filter(origin -> !origin.blowUp.directions().isEmpty())
                : Optional.empty();
    }

    /** Whether the rates of a planar model tend to zero at the origin, where they need not be defined. */
    public static boolean rests(PhaseSpace space) {
        double[] zero = new double[2];
        return space.distance(space.rate(scaled(space, NEARER)), zero)
                < VANISHING * space.distance(space.rate(scaled(space, NEAR)), zero);
    }

    private static double[] scaled(PhaseSpace space, double[] shares) {
        return new double[] {shares[0] * space.scale(0), shares[1] * space.scale(1)};
    }

    private static boolean haveOneSpectrum(double[][] a, double[][] b) {
        double trace = LinearAlgebra.trace(a);
        double determinant = LinearAlgebra.determinant(a);
        double square = trace * trace + Math.abs(determinant);
        return Math.abs(trace - LinearAlgebra.trace(b)) < SAME * Math.sqrt(square)
                && Math.abs(determinant - LinearAlgebra.determinant(b)) < SAME * square;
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
        return blowUp.directions().stream().anyMatch(each -> isSink(each, time));
    }

    /** An axis that orbits cross leads nowhere. */
    private boolean isOrbit(Direction direction) {
        int absent = direction.place() < 0 ? 1 : 0;
        return !direction.isAxis() || !(Math.abs(space.rate(state(direction.point(BEGINNING)))[absent]) > 0);
    }

    /** The limit set of the orbits that it attracts. */
    LimitSet limitSet() {
        return index == UNLISTED
                ? new LimitSet(LimitSet.Kind.REST, UNLISTED, List.of(0.0, 0.0))
                : new LimitSet(LimitSet.Kind.EQUILIBRIUM, index);
    }

    /** The separatrices between its sectors, from the first axis to the second. */
    public List<SeparatrixStart> branches() {
        return blowUp.directions().stream()
                .filter(each -> each.isSeparatrix() && isOrbit(each))
                .map(each -> new SeparatrixStart(index, each.along(), state(beginning(each))))
                .toList();
    }

    private double[] beginning(Direction direction) {
        double greater = BEGINNING;
        for (int i = 0; i < 2; i++) {
            while (!space.isLogarithmic(i)
                    && Double.isFinite(direction.point(greater)[i])
                    && direction.point(greater)[i] < LEAST_PLAIN
                    && greater < HIGHEST) {
                greater++;
            }
        }
        return direction.point(greater);
    }

    /** Whether an orbit that was given this limit set has stopped at the origin, rightly or not. */
    boolean holds(LimitSet limitSet) {
        return limitSet.kind() == LimitSet.Kind.REST
                ? space.distance(limitSet.place(), new double[2]) < Math.exp(BEGINNING)
                : limitSet.index() == index && index != UNLISTED && limitSet.kind() == LimitSet.Kind.EQUILIBRIUM;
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
