package org.separatrix.dynamics.attractors;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.KnownAttractors;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.orbits.StateRegion;

/** Holds what orbits seem to do against what is proved of the model. A contradiction is a doubt, never an outcome. */
final class OutcomeAudit {
    private final PhaseSpace space;
    private final Species species;
    private final Set<String> doubts = new LinkedHashSet<>();

    OutcomeAudit(PhaseSpace space, Species species) {
        this.space = space;
        this.species = species;
    }

    /** The limit set of the orbit from a start, looked at again if the first one found is impossible. */
    LimitSet review(LimitSet limitSet, double[] start, KnownAttractors known) {
        LimitSet again = objection(limitSet).isPresent() ? known.followWithCare(start) : limitSet;
        return admits(again) ? again : LimitSet.UNDECIDED;
    }

    /** Whether a limit set is possible. One that is not leaves a doubt. */
    boolean admits(LimitSet limitSet) {
        Optional<String> objection = objection(limitSet);
        objection.ifPresent(reason -> doubts.add(reason + ", so its outcome is not known."));
        return objection.isEmpty();
    }

    private Optional<String> objection(LimitSet limitSet) {
        if (limitSet.kind() == LimitSet.Kind.COLLAPSE
                && limitSet.index() >= 0
                && space.region().staysNonNegative(limitSet.index())) {
            return Optional.of("On one orbit "
                    + species.reduced(limitSet.index()).name() + " seemed to cross zero, which it is proved not to");
        }
        return limitSet.kind() == LimitSet.Kind.UNBOUNDED && isBounded()
                ? Optional.of("One orbit seemed to grow without limit, though all are proved bounded")
                : Optional.empty();
    }

    /** Whether every forward orbit is proved bounded. */
    boolean isBounded() {
        StateRegion region = space.region();
        return IntStream.range(0, space.dimension()).allMatch(i -> region.isBounded(i) || region.turn(i) > 0);
    }

    /** Notes a search that ended with no outcome, though a bounded flow has an attractor. */
    void missesAttractor() {
        doubts.add("No attractor was found, though the orbits are proved bounded.");
    }

    /** The contradictions that remain, and the equilibria whose names say more than the search could make use of. */
    List<String> doubts() {
        List<String> all = new ArrayList<>(doubts);
        for (int i = 0; i < space.points().size(); i++) {
            RestPoint point = space.point(i);
            if (point.kind() == EquilibriumKind.UNKNOWN && space.isFeasible(point.state())) {
                all.add("Neither eigenvalues nor coefficients tell how orbits behave near E" + (i + 1)
                        + ", of the type " + point.type().name() + ", so cycles and outcomes near it may be missing.");
            }
        }
        return all;
    }

    /** In the plane, the indices of the equilibria inside a cycle add up to 1 (Poincaré). */
    List<String> ofIndices(List<Cycle> cycles) {
        List<String> found = new ArrayList<>();
        for (int k = 0; k < cycles.size() && !space.hasContinua(); k++) {
            List<double[]> path = cycles.get(k).path();
            List<RestPoint> inside = space.points().stream()
                    .filter(point -> encloses(path, point.state()))
                    .toList();
            int sum =
                    inside.stream().mapToInt(point -> point.isSaddle() ? -1 : 1).sum();
            boolean doubtful = inside.stream().anyMatch(point -> point.critical() > 0)
                    || space.points().stream().anyMatch(point -> point.isSaddle() && grazes(path, point));
            if (sum != 1 && !doubtful && !inside.isEmpty()) {
                found.add("The indices of the equilibria inside the cycle C" + (k + 1) + " add up to " + sum
                        + " and not to 1, so an equilibrium is missing.");
            }
        }
        return found;
    }

    /** The chords of a path that turns sharply at a saddle may cut it off. */
    private static boolean grazes(List<double[]> path, RestPoint saddle) {
        return path.stream().anyMatch(x -> saddle.isWithin(RestPoint.NEARBY, x));
    }

    private static boolean encloses(List<double[]> path, double[] x) {
        boolean inside = false;
        for (int k = 1; k < path.size(); k++) {
            double[] a = path.get(k - 1);
            double[] b = path.get(k);
            inside ^= (a[1] > x[1]) != (b[1] > x[1]) && x[0] < a[0] + (b[0] - a[0]) * (x[1] - a[1]) / (b[1] - a[1]);
        }
        return inside;
    }
}
