package org.separatrix.dynamics.planar;

import java.util.Optional;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * The way out of an origin at which one population grows slower than in proportion to its numbers, as it does when mates
 * are hard to find. With u' = g ∝ exp(n u), that takes the time 1/(n g), which may be 1e50, while the other population
 * dwindles all along. No clock of doubles can run through that and time the next outbreak, so an orbit leaps over it.
 *
 * @param axis the population that creeps
 * @param landing the point of the chart from which the orbit goes on
 * @param duration the time that is skipped
 * @param debt how much further the logarithm of the other population has fallen than the landing shows
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record SlowEscape(int axis, double[] landing, double duration, double debt) {
    /** A population creeps if it grows this much slower than the other falls. The duration errs by some twenty times this. */
    private static final double CREEPING = 1e-7;

    /** The same ratio at the landing. The other population still falls so far that it forgets where it began. */
    private static final double LANDED = 1e-4;

    /** The population that creeps is below this part of its scale. */
    private static final double RARE = 1e-4;

    /** Below this logarithm a rate may underflow, and is extrapolated. */
    private static final double DEEPEST = -100;

    /** The longest duration, which leaves room for sums. */
    private static final double LONGEST = 1e300;

    /** Growth of a lower order n than this is taken for a constant rate, which needs no leap. */
    private static final double LEAST_ORDER = 0.1;

    /** The other logarithm falls by this much in a leap, which is below every double; the rest is its debt. */
    private static final double FALL = 10 * DEEPEST;

    /** The leap from where an orbit is, if it has begun to creep. */
    static Optional<SlowEscape> of(Orbit orbit) {
        for (int i = 0; i < 2; i++) {
            double fall = -orbit.velocity()[1 - i];
            if (Math.abs(orbit.velocity()[i]) < CREEPING * fall
                    && orbit.state()[i] < RARE * orbit.space().scale(i)
                    && orbit.state()[1 - i] < RARE * orbit.space().scale(1 - i)
                    && orbit.holds(0)
                    && orbit.holds(1)) {
                return from(orbit.space(), orbit.point(), i, orbit.direction());
            }
        }
        return Optional.empty();
    }

    /** Whether orbits creep along an axis, in either direction of time. */
    static boolean isAlong(PhaseSpace space, int axis) {
        double[] deep = {Math.log(space.scale(0)) + DEEPEST, Math.log(space.scale(1)) + DEEPEST};
        return from(space, deep, axis, 1).isPresent()
                || from(space, deep, axis, -1).isPresent();
    }

    private static Optional<SlowEscape> from(PhaseSpace space, double[] point, int axis, int time) {
        if (!space.isFactored(0) || !space.isFactored(1)) {
            return Optional.empty();
        }
        double[] alone = {PhaseSpace.ABSENT, PhaseSpace.ABSENT};
        double base = Math.max(point[axis], Math.log(space.scale(axis)) + DEEPEST);
        alone[axis] = base;
        double[] rates = space.chartRate(alone);
        double growth = time * rates[axis];
        double fall = -time * rates[1 - axis];
        alone[axis] = base - 1;
        double order = Math.log(rates[axis] / space.chartRate(alone)[axis]);
        if (!(growth > 0 && growth < CREEPING * fall && order > LEAST_ORDER)) {
            return Optional.empty();
        }
        double[] landing = point.clone();
        landing[axis] = Math.min(base + Math.log(LANDED * fall / growth) / order, Math.log(RARE * space.scale(axis)));
        landing[1 - axis] += FALL;
        double duration =
                (Math.exp(order * (base - point[axis])) - Math.exp(order * (base - landing[axis]))) / (order * growth);
        duration = Math.min(LONGEST, duration);
        return landing[axis] > point[axis] + 1
                ? Optional.of(new SlowEscape(axis, landing, duration, Math.min(LONGEST, duration * fall) + FALL))
                : Optional.empty();
    }
}
