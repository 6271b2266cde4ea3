package org.separatrix.dynamics.orbits;

import java.util.Optional;
import org.separatrix.api.Monitor;

/**
 * What jumps of the field do to the neighbours of a cycle, which its linearisation does not see. A crossing multiplies
 * volumes by the ratio of the speeds across the surface, and sliding flattens them.
 */
final class Saltation {
    /** A multiplier below this is lost in the errors of the differences. */
    static final double RESOLVED = 1e-5;

    /** Differences of orbits lose five digits, and these must leave more than {@link #RESOLVED} asks. */
    private static final double TOLERANCE = 1e-12;

    /** How far neighbours start from the orbit, in units of the chart. */
    private static final double APART = 1e-5;

    /** The round that is looked at begins at this phase, as the point that names a cycle may lie on a jump itself. */
    private static final double PHASE = 0.381966;

    private static final int MOST_STEPS = 200_000;

    private Saltation() {}

    /** The logarithm of the factor by which the jumps of one round, followed in either direction, multiply volumes. */
    static double logVolume(PhaseSpace space, double[] point, int direction, double period, Monitor monitor) {
        double sum = 0;
        if (space.rareStates().system().hasJumps()) {
            Orbit orbit = follow(space, point, direction, (1 + PHASE) * period, monitor);
            while (orbit.step()) {
                boolean counts = orbit.hasJumped() && orbit.time() > PHASE * period;
                sum += counts || Double.isInfinite(orbit.logVolumeOfJump()) ? orbit.logVolumeOfJump() : 0;
            }
        }
        return direction * sum;
    }

    /** The point of an orbit that is furthest in time from its jumps; nothing if it meets none. */
    static Optional<double[]> clearOfJumps(PhaseSpace space, double[] start, double period, Monitor monitor) {
        if (!space.rareStates().system().hasJumps()) {
            return Optional.empty();
        }
        Orbit orbit = follow(space, start, 1, (1 + PHASE) * period, monitor);
        double last = 0;
        double longest = -1;
        double middle = 0;
        while (orbit.step()) {
            if (orbit.hasJumped()) {
                middle = orbit.time() - last > longest ? (last + orbit.time()) / 2 : middle;
                longest = Math.max(longest, orbit.time() - last);
                last = orbit.time();
            }
        }
        if (longest < 0) {
            return Optional.empty();
        }
        return end(space, start, longest < PHASE * PHASE * (period - last) ? period : middle, monitor)
                .map(there -> there.point().clone());
    }

    /** The orbit from a point after a time, if it can be followed for so long. */
    static Optional<Orbit> end(PhaseSpace space, double[] start, double time, Monitor monitor) {
        Orbit orbit = follow(space, start, 1, time, monitor);
        while (orbit.step()) {
            if (monitor.isOutOfTime()) {
                return Optional.empty();
            }
        }
        return orbit.time() == time ? Optional.of(orbit) : Optional.empty();
    }

    /** The map of neighbours over a time, by central differences among the present states, in units of the chart. */
    static Optional<VariationalEquation.Transfer> over(
            PhaseSpace space, int[] present, double[] start, double time, Monitor monitor) {
        double[][] matrix = new double[present.length][present.length];
        for (int k = 0; k < present.length; k++) {
            for (int side = -1; side <= 1; side += 2) {
                double[] beside = start.clone();
                beside[present[k]] += side * APART * space.unit(present[k]);
                Orbit neighbour = end(space, beside, time, monitor).orElse(null);
                if (neighbour == null) {
                    return Optional.empty();
                }
                for (int i = 0; i < present.length; i++) {
                    matrix[i][k] += side * neighbour.point()[present[i]] / (2 * APART * space.unit(present[i]));
                }
            }
        }
        return end(space, start, time, monitor)
                .map(orbit -> new VariationalEquation.Transfer(
                        matrix, 0, Double.NaN, orbit.point().clone()));
    }

    private static Orbit follow(PhaseSpace space, double[] start, int direction, double time, Monitor monitor) {
        return Orbit.inChart(space, start, direction, TOLERANCE, monitor)
                .until(time)
                .withBudget(MOST_STEPS);
    }
}
