package org.separatrix.dynamics.attractors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/** Where trial orbits start, and the quick looks that need no search for a limit set. */
record TrialOrbits(PhaseSpace space, Monitor monitor) {
    /** Orbits from the box in the plane, where they only back up the skeleton. */
    private static final int PLANAR_STARTS = 8;

    /** Orbits from the box in any other dimension; as many again are spread over the logarithms of its populations. */
    private static final int STARTS = 10;

    /** The steps that an orbit from far beyond the box gets to escape. */
    private static final int ESCAPE_STEPS = 400;

    /** The tolerance of an orbit from afar, of which it only matters whether it enters the box. */
    private static final double CRUDE = 1e-5;

    /** The steps that it gets for that. One that takes more is followed to its end. */
    private static final int RETURN_STEPS = 300;

    /** The states at which the rate of a population that is zero is tried; no orbit is followed, so they are cheap. */
    private static final int FACE_POINTS = 64;

    /** Those beside unstable equilibria come first, as they reach their attractors soonest. */
    List<double[]> starts(boolean planar, Species species) {

        List<double[]> starts = new ArrayList<>();
        for (RestPoint point : space.points()) {
            if (!planar && space.isFeasible(point.state()) && point.repels(1)) {
                starts.addAll(InteriorStarts.leaving(space, point));
            }
        }
        starts.addAll(InteriorStarts.spread(space, planar ? PLANAR_STARTS : STARTS));
        if (!planar) {
            starts.addAll(
                    species.populations().isEmpty()
                            ? InteriorStarts.spread(space, 2 * STARTS).stream()
                                    .skip(STARTS)
                                    .toList()
                            : InteriorStarts.sparse(space, STARTS));
        }
        for (RestPoint point : space.points()) {
            boolean doubtful = point.critical() > 0 && point.kind() != EquilibriumKind.CENTER && !point.attracts(1);
            if (space.isFeasible(point.state()) && doubtful) {
                starts.addAll(InteriorStarts.around(space, point, RestPoint.NEARBY));
            }
        }
        return starts;
    }

    /** The escape from a remote start. So far out, rounding can mimic almost anything, so it must never falter. */
    Optional<LimitSet> escape(double[] start) {
        int axis = IntStream.range(0, start.length)
                .filter(i -> start[i] > space.region().high(i))
                .findFirst()
                .orElseThrow();
        Orbit orbit = Orbit.from(space, start, 1, Orbit.ROUGH, monitor).withBudget(ESCAPE_STEPS);
        while (!monitor.isOutOfTime() && orbit.step()) {
            if (orbit.point()[axis] < orbit.before()[axis] || !space.isFeasible(orbit.state())) {
                return Optional.empty();
            }
        }
        return orbit.limitSet()
                .filter(end -> end.kind() == LimitSet.Kind.UNBOUNDED && orbit.state()[axis] > 2 * start[axis]);
    }

    /** Whether an orbit from afar soon enters the box, where it can show nothing that the skeleton does not. */
    boolean entersBox(double[] start) {
        Orbit orbit = Orbit.from(space, start, 1, CRUDE, monitor).withBudget(RETURN_STEPS);
        boolean inside = false;
        while (!inside && orbit.step()) {
            inside = space.region().contains(orbit.state());
        }
        return inside;
    }

    /** A population collapses wherever its rate is negative at zero, however thin the set of starts that leads there. */
    boolean collapses(int i) {
        if (!space.region().isPopulation(i)
                || space.isLogarithmic(i)
                || space.region().staysNonNegative(i)) {
            return false;
        }
        List<double[]> face = InteriorStarts.spread(space, FACE_POINTS);
        face.forEach(x -> x[i] = 0);
        return face.stream().anyMatch(x -> space.isFeasible(x) && space.rate(x)[i] < 0);
    }
}
