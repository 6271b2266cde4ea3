package org.separatrix.dynamics.orbits;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.numerics.flow.OrbitDriver;
import org.separatrix.numerics.roots.Roots;

/** An orbit that is being followed, step by step, in one direction of time. Times are durations from its start. */
public final class Orbit {
    /** The tolerance for an orbit of which only the limit set matters. */
    public static final double ROUGH = 3e-7;

    /** The steps that an orbit may take unless it is given more. */
    private static final int BUDGET = 20_000;

    private final PhaseSpace space;
    private final OrbitEnds ends;
    private final Monitor monitor;
    private final int direction;
    private final double tolerance;
    private final double[] before;
    private final double[] velocityBefore;
    private final double[] velocity;
    private OrbitDriver driver;
    private int steps;
    private int budget = BUDGET;
    private @Nullable LimitSet end;

    private Orbit(PhaseSpace space, double[] point, int direction, double tolerance, Monitor monitor) {
        this.space = space;
        this.direction = direction;
        this.tolerance = tolerance;
        this.monitor = monitor;
        before = point.clone();
        velocityBefore = new double[point.length];
        velocity = new double[point.length];
        driver = new OrbitDriver(
                space.integrator(), space.rareStates(), point, direction * Double.POSITIVE_INFINITY, tolerance);
        readVelocity();
        ends = new OrbitEnds(space, driver.state(), direction);
    }

    private void readVelocity() {
        double[] rate = driver.rate();
        for (int i = 0; i < rate.length; i++) {
            velocity[i] = direction * rate[i];
        }
    }

    /** The orbit from a state, forwards (1) or backwards (-1). */
    public static Orbit from(PhaseSpace space, double[] state, int direction, double tolerance, Monitor monitor) {
        return new Orbit(space, space.toChart(state), direction, tolerance, monitor);
    }

    /** The orbit from a point of the chart. */
    public static Orbit inChart(PhaseSpace space, double[] point, int direction, double tolerance, Monitor monitor) {
        return new Orbit(space, point, direction, tolerance, monitor);
    }

    /** Lets the orbit take so many steps in all. */
    public Orbit withBudget(int most) {
        budget = most;
        return this;
    }

    /** Makes an orbit that has not yet taken a step end at a time. */
    public Orbit until(double time) {
        driver = new OrbitDriver(space.integrator(), space.rareStates(), before, direction * time, tolerance);
        return this;
    }

    /** Takes a step; false if the orbit has ended, and then it has a {@link #limitSet}. */
    public boolean step() {
        if (end != null) {
            return false;
        }
        monitor.checkCancelled();
        System.arraycopy(driver.point(), 0, before, 0, before.length);
        System.arraycopy(velocity, 0, velocityBefore, 0, before.length);
        if (steps >= budget || !driver.advance()) {
            end = steps >= budget ? LimitSet.UNDECIDED : lastLimitSet();
            return false;
        }
        steps++;
        readVelocity();
        end = ends.after(this, state(), time());
        return true;
    }

    private LimitSet lastLimitSet() {
        if (driver.emptied() >= 0) {
            return new LimitSet(LimitSet.Kind.COLLAPSE, driver.emptied());
        }
        Ending.Reason reason = driver.ending().reason();
        return reason != Ending.Reason.STALLED && reason != Ending.Reason.BLOW_UP
                ? LimitSet.UNDECIDED
                : ends.whenStuck(this, reason == Ending.Reason.BLOW_UP);
    }

    /** Where the orbit ends, once that is sure. One that an equilibrium has caught can still be followed. */
    public Optional<LimitSet> limitSet() {
        if (end != null) {
            return Optional.of(end);
        }
        for (int i = 0; i < space.points().size(); i++) {
            if (space.point(i).captures(state(), direction)) {
                return Optional.of(new LimitSet(LimitSet.Kind.EQUILIBRIUM, i));
            }
        }
        return Optional.empty();
    }

    /** The space in which the orbit runs. */
    public PhaseSpace space() {
        return space;
    }

    /** 1 forwards, -1 backwards. */
    public int direction() {
        return direction;
    }

    /** The steps taken. */
    public int steps() {
        return steps;
    }

    /** The time that has passed. */
    public double time() {
        return Math.abs(driver.until());
    }

    /** The time at a fraction of the last step. */
    public double timeAt(double fraction) {
        return fraction == 1 ? time() : Math.abs(driver.from()) + fraction * stepLength();
    }

    /** The duration of the last step. */
    public double stepLength() {
        return Math.abs(driver.until() - driver.from());
    }

    /** Whether the last step ended at a jump of the field. */
    public boolean hasJumped() {
        return driver.hasJumped();
    }

    /** The logarithm of the factor by which that jump multiplies volumes: 0 without one, −∞ where sliding begins. */
    public double logVolumeOfJump() {
        return driver.logVolumeOfJump();
    }

    /** The present state. */
    public double[] state() {
        return driver.state();
    }

    /** Whether a population is present on the orbit, in however small a number. */
    public boolean holds(int population) {
        return PhaseSpace.isPresent(point()[population]);
    }

    /** The present point of the chart, valid until the next step. */
    public double[] point() {
        return driver.point();
    }

    /** The point of the chart at which the last step began, valid until the next step. */
    public double[] before() {
        return before;
    }

    /** The present velocity in the chart, valid until the next step. */
    public double[] velocity() {
        return velocity;
    }

    /** The point of the chart at a fraction of the last step. */
    public double[] pointAt(double fraction) {
        double[] point = new double[before.length];
        driver.interpolate(direction * timeAt(fraction), point);
        return point;
    }

    /** 1 if a coordinate passed a maximum in the last step, -1 if a minimum, else 0. */
    int turned(int axis) {
        boolean rose = velocityBefore[axis] > 0;
        return rose == velocity()[axis] > 0 ? 0 : rose ? 1 : -1;
    }

    /** The fraction of the last step at which a coordinate {@link #turned}. */
    double turningPoint(int axis) {
        return Roots.between(0, 1, fraction -> driver.rateAt(direction * timeAt(fraction), axis));
    }

    /** The fraction of the last step at which a function of the chart is zero, given that it changed sign. */
    public double zero(ToDoubleFunction<double[]> function) {
        return Roots.between(0, 1, fraction -> function.applyAsDouble(pointAt(fraction)));
    }
}
