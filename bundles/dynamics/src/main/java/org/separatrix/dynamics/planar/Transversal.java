package org.separatrix.dynamics.planar;

import java.util.List;
import java.util.Optional;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * A short segment across the flow, on which two separatrices are compared. It is given in the even units of a {@link
 * FirstPassage}.
 *
 * @param centre its middle
 * @param normal the unit vector of the flow there
 * @param reach half its length
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
public record Transversal(double[] centre, double[] normal, double reach) {
    /** The cosine of the largest angle between separatrices that run side by side. */
    private static final double PARALLEL = 0.8;

    /** The transversal through a point, which reaches as far as the nearest of these saddles, and one unit at most. */
    static Transversal at(PhaseSpace space, double[] point, List<double[]> saddles) {
        double[] flow = FirstPassage.flow(space, point);
        double speed = Math.hypot(flow[0], flow[1]);
        return new Transversal(point, new double[] {flow[0] / speed, flow[1] / speed}, reach(point, saddles));
    }

    private static double reach(double[] point, List<double[]> saddles) {
        double square = 1;
        for (double[] saddle : saddles) {
            double dx = Double.isNaN(saddle[0]) ? 0 : point[0] - saddle[0];
            double dy = Double.isNaN(saddle[1]) ? 0 : point[1] - saddle[1];
            square = Math.min(square, dx * dx + dy * dy);
        }
        return Math.sqrt(square);
    }

    /** The saddles of two branches, in even units. */
    static List<double[]> saddles(PhaseSpace space, SeparatrixStart first, SeparatrixStart second) {
        return List.of(saddle(space, first), saddle(space, second));
    }

    /** Orbits crowd along an axis that ends in a singular origin, so all of it counts: the other coordinate is NaN. */
    private static double[] saddle(PhaseSpace space, SeparatrixStart branch) {
        double[] point = FirstPassage.even(space, space.toChart(branch.source(space)));
        if (branch.isSingular(space) && space.isLogarithmic(0) != space.isLogarithmic(1)) {
            point[space.isLogarithmic(0) ? 0 : 1] = Double.NaN;
        }
        return point;
    }

    /**
     * The transversal where a separatrix that leaves runs closest beside one that arrives; nothing if it never does.
     *
     * @param widest the widest gap that counts, as a part of the transversal's reach
     */
    public static Optional<Transversal> between(
            PhaseSpace space, FirstPassage leaving, FirstPassage arriving, double widest) {
        if (leaving.branch().time() < 0 || arriving.branch().time() > 0) {
            return Optional.empty();
        }
        List<double[]> saddles = saddles(space, leaving.branch(), arriving.branch());
        List<double[]> other = arriving.points();
        double least = widest;
        double[] best = null;
        for (int i = 2; i < leaving.points().size(); i += 2) {
            double[] point = leaving.points().get(i);
            double[] back = leaving.points().get(i - 1);
            double length = Math.hypot(point[0] - back[0], point[1] - back[1]);
            double[] along = {(point[0] - back[0]) / length, (point[1] - back[1]) / length};
            Transversal transversal = new Transversal(point, along, reach(point, saddles));
            double before = Double.NaN;
            for (int j = 0; j < other.size(); j++) {
                double now = transversal.ahead(other.get(j));
                if (before > 0 && now <= 0) {
                    double from = transversal.aside(other.get(j - 1));
                    double sideways = transversal.aside(other.get(j)) - from;
                    double gap = from + sideways * before / (before - now);
                    if (Math.abs(gap) < least * transversal.reach
                            && before - now > PARALLEL * Math.hypot(before - now, sideways)) {
                        least = Math.abs(gap) / transversal.reach;
                        best = new double[] {point[0] - gap / 2 * along[1], point[1] + gap / 2 * along[0]};
                    }
                }
                before = now;
            }
        }
        return Optional.ofNullable(best).map(middle -> at(space, middle, saddles));
    }

    /** The fraction of its last step at which an orbit went through the transversal; -1 if it did not. */
    double crossing(Orbit orbit) {
        PhaseSpace space = orbit.space();
        if (orbit.direction() * ahead(FirstPassage.even(space, orbit.before())) >= 0
                || orbit.direction() * ahead(FirstPassage.even(space, orbit.point())) < 0) {
            return -1;
        }
        double fraction = orbit.zero(point -> ahead(FirstPassage.even(space, point)));
        return Math.abs(aside(FirstPassage.even(space, orbit.pointAt(fraction)))) < reach ? fraction : -1;
    }

    /** How far a point lies downstream of the transversal. */
    double ahead(double[] point) {
        return (point[0] - centre[0]) * normal[0] + (point[1] - centre[1]) * normal[1];
    }

    /** How far a point lies to the left of the transversal's middle. */
    double aside(double[] point) {
        return (point[1] - centre[1]) * normal[0] - (point[0] - centre[0]) * normal[1];
    }
}
