package org.separatrix.dynamics.planar;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.roots.Roots;

/**
 * A half-line from an equilibrium, parallel to an axis: the section on which orbits around that equilibrium are
 * compared. A place on it is the distance s from the equilibrium, in ln x for a population that is followed in
 * logarithms and else in units of the state's scale.
 */
final class PoincareSection {
    /** Places at which the flow's direction across a ray is tried. */
    private static final int TRIALS = 30;

    /** No side of a polygon lies beyond this place. */
    private static final double FARTHEST = 100;

    /** The first place that is tried, which is about where a search begins. */
    private static final double FIRST_TRIAL = 1e-3;

    /** The ratio of one such place to the next, which takes the last to 6: well beyond the box. */
    private static final double TRIAL_RATIO = 1.35;

    /** The factor by which a tolerance gives way, so that two retreats lead from the fine one to the coarse. */
    private static final double COARSER = 100;

    /** The way of the flow is read this far beyond a place, which may be the anchor itself. */
    private static final double BESIDE = 1e-4;

    private final PhaseSpace space;
    private final Polycycles polycycles;
    private final int anchor;
    private final double[] centre;
    private final double[] origin;
    private final int axis;
    private final int sense;
    private final List<double[]> others;
    private final Optional<SaddlePolygon> polygon;
    private double finest = FirstReturn.FINE;

    private PoincareSection(Polycycles polycycles, int anchor, int axis, int sense) {
        this.polycycles = polycycles;
        space = polycycles.space();
        this.anchor = anchor;
        this.axis = axis;
        this.sense = sense;
        centre = space.point(anchor).state();
        origin = space.toChart(centre);
        polygon = polycycles.polygons().stream()
                .filter(each -> each.clearance(centre) > 0)
                .findFirst();
        others = space.points().stream()
                .map(RestPoint::state)
                .filter(space::isInterior)
                .map(space::toChart)
                .filter(point -> point[1 - axis] != origin[1 - axis])
                .toList();
    }

    /** Of the four rays from an equilibrium, the one that the flow crosses one way for longest. */
    static PoincareSection from(Polycycles polycycles, int anchor) {
        // Across an axis along which orbits creep, their places would be logarithms of logarithms.
        boolean[] creeping = {SlowEscape.isAlong(polycycles.space(), 0), SlowEscape.isAlong(polycycles.space(), 1)};
        PoincareSection best = new PoincareSection(polycycles, anchor, 1, creeping[0] ? 1 : -1);
        int longest = best.isFit() ? best.transversal() : -1;
        for (int k = 1; k < 4 && longest < TRIALS; k++) {
            PoincareSection ray = new PoincareSection(polycycles, anchor, 1 - k % 2, k < 2 ? -1 : 1);
            int length = k == 1 && creeping[1] || !ray.isFit() ? -1 : ray.transversal();
            best = length > longest ? ray : best;
            longest = Math.max(longest, length);
        }
        return best;
    }

    /** Orbits leap along a polygon's walls, so a ray must keep clear of those. */
    private boolean isFit() {
        return margin() == 0 || Double.isInfinite(rim());
    }

    /** The clearance below which orbits leap; zero if they do not. */
    double margin() {
        return polygon.isPresent() ? polygon.get().margin() : 0;
    }

    /** The orbit from a place. */
    PlanarOrbit planarOrbit(double s, int time, double tolerance, Monitor monitor) {
        return new PlanarOrbit(space, polygon.orElse(null), point(s), time, tolerance, monitor);
    }

    /** How many trial places, outwards from the anchor, the flow crosses the same way. */
    private int transversal() {
        int first = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double s = FIRST_TRIAL * Math.pow(TRIAL_RATIO, trial);
            if (!space.isFeasible(state(s))) {
                break;
            }
            int way = crossing(s);
            if (way == 0 || first != 0 && way != first) {
                return trial;
            }
            first = way;
        }
        return TRIALS;
    }

    PhaseSpace space() {
        return space;
    }

    /** The loops of separatrices in the ray's space. */
    Polycycles polycycles() {
        return polycycles;
    }

    /** The loop along invariant lines that holds the anchor, if there is one. */
    Optional<SaddlePolygon> polygon() {
        return polygon;
    }

    /** How far a state lies inside that loop, as a part of its width; 1 if there is none. */
    double clearance(double[] state) {
        return polygon.isPresent() ? polygon.get().clearance(state) : 1;
    }

    /** The place at which the ray meets that loop; infinite on the way to an axis. */
    double rim() {
        double far = 1;
        while (far < FARTHEST && clearance(state(far)) > 0) {
            far *= 2;
        }
        return far < FARTHEST ? Roots.between(0, far, s -> clearance(state(s))) : Double.POSITIVE_INFINITY;
    }

    /** The index of the equilibrium at which the ray begins. */
    int anchor() {
        return anchor;
    }

    /** The least tolerance with which orbits from the ray get around within their budget. */
    double finest() {
        return finest;
    }

    /** Coarsens that tolerance after an orbit ran out of steps; false if it is no finer than a first look's. */
    boolean giveWay(double tried) {
        double used = Math.max(tried, finest);
        finest = used < FirstReturn.COARSE / 2 ? COARSER * used : finest;
        return used < FirstReturn.COARSE / 2;
    }

    /** How many scales a state lies from the anchor. */
    double distance(double[] state) {
        return space.distance(state, centre);
    }

    /** The point at a place, in the chart in which orbits are followed. */
    double[] point(double s) {
        double[] point = origin.clone();
        point[axis] += sense * s * space.unit(axis);
        return point;
    }

    double[] state(double s) {
        return space.fromChart(point(s));
    }

    /** The place that lies about so many scales from the anchor, or nearer. */
    double near(double distance) {
        return space.isLogarithmic(axis) ? distance * space.scale(axis) / centre[axis] : distance;
    }

    /** Whether forward orbits cross at a place upwards (1) or downwards (-1) in the other coordinate. */
    int crossing(double s) {
        return (int) Math.signum(space.chartRate(point(s))[1 - axis]);
    }

    /** 1 if forward orbits just beyond a place run around the anchor with it on their left, else -1. */
    int rotation(double s) {
        return crossing(s + BESIDE) * sense * (axis == 0 ? 1 : -1);
    }

    /** The side of the ray's line on which a point of the chart lies: 1 or -1. */
    int side(double[] point) {
        return point[1 - axis] > origin[1 - axis] ? 1 : -1;
    }

    /** Whether an orbit's last step went upwards (1) or downwards (-1) across lines parallel to the ray. */
    int heading(Orbit orbit) {
        return orbit.point()[1 - axis] > orbit.before()[1 - axis] ? 1 : -1;
    }

    /** The fraction of its last step at which an orbit crossed the ray's line. */
    double crossingIn(Orbit orbit) {
        return orbit.zero(point -> point[1 - axis] - origin[1 - axis]);
    }

    /** The place of a point of the chart on the ray's line; negative behind the anchor. */
    double place(double[] point) {
        return sense * (point[axis] - origin[axis]) / space.unit(axis);
    }

    /** A bit for each other equilibrium whose parallel ray the chord between two points of the chart crosses. */
    long passed(double[] from, double[] to) {
        long bits = 0;
        for (int k = 0; k < others.size(); k++) {
            double[] other = others.get(k);
            double before = from[1 - axis] - other[1 - axis];
            double after = to[1 - axis] - other[1 - axis];
            if (before > 0 != after > 0) {
                double along = from[axis] + (to[axis] - from[axis]) * before / (before - after);
                bits ^= sense * (along - other[axis]) > 0 ? 1L << k : 0;
            }
        }
        return bits;
    }
}
