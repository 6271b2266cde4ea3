package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * The first round of a separatrix, as points of the chart in units in which both coordinates count alike.
 *
 * @param branch where it begins
 * @param points its points, from the saddle on
 * @param times the time taken to each
 */
public record FirstPassage(SeparatrixStart branch, List<double[]> points, List<Double> times) {
    /** A separatrix whose direction has turned this far has begun its second round. */
    private static final double ROUND = 2.6 * Math.PI;

    /** One that is so many scales from its saddle is on its way to infinity. */
    private static final double ASTRAY = 50;

    private static final int BUDGET = 2500;

    /** The first rounds of the branches that curve through the interior; none unless some leave and some arrive. */
    public static List<FirstPassage> ofInterior(PhaseSpace space, List<SeparatrixStart> branches, Monitor monitor) {
        List<SeparatrixStart> interior = branches.stream()
                .filter(branch -> space.isInterior(branch.start())
                        && SaddlePolygon.straightEnd(space, branch).isEmpty())
                .toList();
        List<FirstPassage> passages = new ArrayList<>();
        if (interior.stream()
                .anyMatch(branch -> branch.time() != interior.get(0).time())) {
            for (SeparatrixStart branch : interior) {
                Orbit orbit = Orbit.from(space, branch.start(), branch.time(), FirstReturn.COARSE, monitor);
                passages.add(follow(space, branch, orbit, 3, each -> false));
            }
        }
        return passages;
    }

    /** The passage up to its first crossing of a transversal, which is its last point; nothing if it does not cross. */
    static Optional<FirstPassage> to(
            Transversal transversal, PhaseSpace space, SeparatrixStart branch, Monitor monitor) {
        Orbit orbit = Orbit.from(space, branch.start(), branch.time(), FirstReturn.FINE, monitor);
        FirstPassage passage = follow(space, branch, orbit, 1, each -> transversal.crossing(each) >= 0);
        double fraction = orbit.steps() > 0 ? transversal.crossing(orbit) : -1;
        if (fraction < 0) {
            return Optional.empty();
        }
        passage.points.set(passage.points.size() - 1, even(space, orbit.pointAt(fraction)));
        passage.times.set(passage.times.size() - 1, orbit.timeAt(fraction));
        return Optional.of(passage);
    }

    private static FirstPassage follow(
            PhaseSpace space, SeparatrixStart branch, Orbit orbit, int perStep, Predicate<Orbit> done) {
        FirstPassage passage = new FirstPassage(branch, new ArrayList<>(), new ArrayList<>());
        double turned = 0;
        double heading = Double.NaN;
        orbit.withBudget(BUDGET);
        while (Math.abs(turned) < ROUND && orbit.step() && orbit.limitSet().isEmpty()) {
            for (int k = 1; k <= perStep; k++) {
                passage.points.add(even(space, orbit.pointAt((double) k / perStep)));
                passage.times.add(orbit.timeAt((double) k / perStep));
            }
            double[] velocity = even(space, orbit.velocity());
            double now = Math.atan2(velocity[1], velocity[0]);
            turned += Double.isNaN(heading) ? 0 : Math.IEEEremainder(now - heading, 2 * Math.PI);
            heading = now;
            if (done.test(orbit) || space.distance(branch.source(space), orbit.state()) > ASTRAY) {
                break;
            }
        }
        if (passage.points.isEmpty()) {
            passage.points.add(even(space, orbit.point()));
            passage.times.add(0.0);
        }
        return passage;
    }

    /** A point or a vector of the chart in even units. */
    static double[] even(PhaseSpace space, double[] point) {
        return new double[] {point[0] / space.unit(0), point[1] / space.unit(1)};
    }

    /** The point of the chart for one in even units. */
    static double[] uneven(PhaseSpace space, double[] point) {
        return new double[] {point[0] * space.unit(0), point[1] * space.unit(1)};
    }

    /** The forward rates at a point, both in even units. */
    static double[] flow(PhaseSpace space, double[] point) {
        return even(space, space.chartRate(uneven(space, point)));
    }

    double[] last() {
        return points.get(points.size() - 1);
    }
}
