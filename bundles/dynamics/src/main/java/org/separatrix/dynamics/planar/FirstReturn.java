package org.separatrix.dynamics.planar;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;

/**
 * One value of the return map: an orbit from a ray, followed until it has wound once around the ray's anchor. Counting
 * the winding, and not the next crossing, makes every cycle around the anchor a fixed point even where the flow is
 * tangent to the ray.
 *
 * @param from the place at which the orbit starts
 * @param to the place to which it returns; NaN if it does not
 * @param duration the time that it takes
 * @param noise a bound on the error of {@code to}
 * @param enclosed the equilibria that it winds around, a bit each; the map is continuous where this stays the same
 * @param extent how many scales it strays from the anchor
 * @param clearance how near it comes to a {@link SaddlePolygon} around it
 * @param deep whether only a {@link PlanarOrbit} can follow it
 * @param limitSet where an orbit that does not return ends
 */
record FirstReturn(
        double from,
        double to,
        double duration,
        double noise,
        long enclosed,
        double extent,
        double clearance,
        boolean deep,
        LimitSet limitSet) {
    /** The tolerance of a first look. */
    static final double COARSE = 1e-8;

    /** The tolerance for displacements that the first look cannot tell from zero, and for results. */
    static final double FINE = 1e-12;

    /** The error of a whole turn in tolerances, with a wide margin. */
    private static final double GROWTH = 300;

    /** One turn takes an orbit around any other equilibrium less often than this. */
    private static final int ASTRAY = 3;

    /** What rounding alone does to a turn. */
    private static final double ROUNDING = 3e-14;

    /** An orbit this near a side of a polygon has lost its distance from it to the tolerance. */
    static final double GRAZING = 1e-9;

    /** No step can be more accurate than the rounding of doubles. */
    static final double LEAST_TOLERANCE = 1e-15;

    /** One turn around a focus takes fewer steps than this; an orbit that takes more is falling into a node. */
    private static final int TURN_STEPS = 200;

    /** Within this part of its room from the anchor, an orbit has no digits left for a turn. */
    private static final double AT_ANCHOR = 1e-9;

    static FirstReturn of(PoincareSection ray, double from, int time, double tolerance, Monitor monitor) {
        if (ray.clearance(ray.state(from)) < GRAZING) {
            return lost(from, LimitSet.LOOP);
        }
        if (!ray.space().isFeasible(ray.state(from))) {
            return lost(from, LimitSet.of(LimitSet.Kind.COLLAPSE));
        }
        FirstReturn turn = follow(ray, from, time, tolerance, monitor);
        while (!turn.returns() && turn.limitSet().kind() == LimitSet.Kind.UNDECIDED && ray.giveWay(tolerance)) {
            turn = follow(ray, from, time, tolerance, monitor);
        }
        return turn;
    }

    private static FirstReturn follow(PoincareSection ray, double from, int time, double tolerance, Monitor monitor) {
        // Small orbits are followed more closely, as their displacement is small in proportion.
        double accuracy = Math.max(LEAST_TOLERANCE, Math.max(tolerance, ray.finest()) * Math.min(1, from));
        PlanarOrbit planarOrbit = ray.planarOrbit(from, time, accuracy, monitor);
        int departure = time * ray.crossing(from);
        int side = departure;
        int winding = 0;
        long enclosed = 0;
        int[] rounds = new int[Long.SIZE];
        double extent = 0;
        double clearance = 1;
        while (departure != 0 && planarOrbit.step()) {
            Orbit orbit = planarOrbit.orbit();
            clearance = Math.max(ray.margin(), Math.min(clearance, ray.clearance(orbit.state())));
            if (clearance < GRAZING || ray.polycycles().sideOfLoop(orbit) != 0) {
                return lost(from, LimitSet.LOOP);
            }
            // A leap may have crossed the line behind the anchor.
            side = planarOrbit.hasLanded() ? ray.side(orbit.before()) : side;
            int now = ray.side(orbit.point());
            extent = Math.max(extent, ray.distance(orbit.state()));
            if (now != side) {
                side = now;
                double fraction = ray.crossingIn(orbit);
                double[] point = orbit.pointAt(fraction);
                double to = ray.place(point);
                winding += to > 0 ? now : 0;
                if (winding == departure || winding == -2 * departure) {
                    double noise = (GROWTH * accuracy + ROUNDING) * Math.max(1, from) / clearance;
                    enclosed ^= ray.passed(orbit.before(), point);
                    return new FirstReturn(
                            from,
                            to,
                            planarOrbit.timeAt(fraction),
                            noise,
                            enclosed,
                            extent,
                            clearance,
                            planarOrbit.isDeep(),
                            LimitSet.UNDECIDED);
                }
            }
            long passed = ray.passed(orbit.before(), orbit.point());
            enclosed ^= passed;
            if (passed != 0 && isTrapped(rounds, passed, ray.heading(orbit))) {
                return lost(from, LimitSet.of(LimitSet.Kind.CYCLE));
            }
            Optional<LimitSet> end = planarOrbit.limitSet();
            if (end.isPresent() && !isInside(ray, orbit, end.get())) {
                return lost(from, end.get());
            }
        }
        return lost(from, planarOrbit.limitSet().orElse(LimitSet.UNDECIDED));
    }

    /** Counts rounds of other equilibria. An orbit that spirals around one without the anchor never comes back. */
    private static boolean isTrapped(int[] rounds, long passed, int heading) {
        boolean trapped = false;
        for (int k = 0; k < rounds.length; k++) {
            rounds[k] += (passed >> k & 1) == 0 ? 0 : heading;
            trapped |= Math.abs(rounds[k]) > ASTRAY;
        }
        return trapped;
    }

    /** Whether the orbit has only entered the trap of a focus at the anchor, where it still turns. */
    private static boolean isInside(PoincareSection ray, Orbit orbit, LimitSet limitSet) {
        return limitSet.kind() == LimitSet.Kind.EQUILIBRIUM
                && limitSet.index() == ray.anchor()
                && orbit.steps() < TURN_STEPS
                && ray.distance(orbit.state())
                        > AT_ANCHOR * ray.space().point(limitSet.index()).room();
    }

    static FirstReturn lost(double from, LimitSet limitSet) {
        return new FirstReturn(from, Double.NaN, Double.NaN, 0, 0, 0, 1, false, limitSet);
    }

    boolean returns() {
        return !Double.isNaN(to);
    }

    double displacement() {
        return to - from;
    }

    /** 1 if the orbit spirals out, -1 if in, 0 if that cannot be told. */
    int sign() {
        return Math.abs(displacement()) > noise ? (int) Math.signum(displacement()) : 0;
    }
}
