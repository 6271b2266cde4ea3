package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.figure.Axis;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/** An orbit with its times, followed for long enough to show how it meets its outcome. */
public record TimedOrbit(List<Double> times, List<double[]> states) {
    /** An orbit this many scales from its equilibrium is drawn on top of it. */
    private static final double ARRIVED = 2e-3;

    /** An orbit that reaches so many widths of a picture is mostly outside it. */
    private static final double STRAYED = 1.5;

    /** Distances of starts from an equilibrium, as parts of its coordinates. */
    private static final double[] NEARER = {0.5, 0.1, 0.02};

    /** An orbit this many scales from a saddle is seen to linger there. */
    private static final double VISITING = 10 * ARRIVED;

    /** More visits to saddles than this show the way round their loop. */
    private static final int VISITS = 4;

    /** So many steps show a loop of one saddle in the plane. */
    private static final int LOOP_STEPS = 200;

    /** The tolerance of an orbit that is drawn, whose error must not show in an inset either. */
    static final double DRAWN = 1e-9;

    /** The tolerance of one that only tells how long or how wide a picture must be. */
    static final double MEASURED = 1e-8;

    /** The points of a whole orbit, at least, so that long steps are not drawn as chords. */
    private static final int LEAST_POINTS = 300;

    /** The steps that show an approach. Chaos needs more to show its shape, and a closed orbit fewer. */
    private static final int STEPS = 500;

    private static final int CHAOS_STEPS = 1200;
    private static final int CLOSED_STEPS = 100;

    /** An orbit is shown for this multiple of its time of arrival, so that it is seen to stay. */
    private static final double LINGERING = 1.2;

    /** An orbit this many scales from a point of a cycle is on it, as those points lie apart. */
    private static final double ON_CYCLE = 5 * ARRIVED;

    /** So many scales show an escape. One state is drawn over its own axis, and needs only one. */
    private static final double ESCAPED = 10;

    private static final int PERIODS = 6;
    private static final int POINTS_PER_STEP = 6;

    /** A typical orbit to an outcome, if a start is known that leads there. */
    public static Optional<TimedOrbit> to(AttractorSet attractors, Outcome outcome) {
        LimitSet limitSet = outcome.limitSet();
        Optional<double[]> start = attractors.example(outcome);
        if (limitSet.kind() == LimitSet.Kind.APERIODIC) {
            start = Optional.of(
                    attractors.aperiodic().get(limitSet.index()).path().get(0));
        } else if (start.isEmpty() && limitSet.kind() == LimitSet.Kind.CYCLE) {
            start = Optional.of(attractors.cycles().get(limitSet.index()).state());
        } else if (limitSet.kind() == LimitSet.Kind.EQUILIBRIUM) {
            return toEquilibrium(attractors, outcome);
        }
        return start.map(x -> from(attractors, x, duration(attractors, x, limitSet)));
    }

    /** An epidemic from a start far off dwarfs the point that it settles at, so nearer starts are tried in turn. */
    private static Optional<TimedOrbit> toEquilibrium(AttractorSet attractors, Outcome outcome) {
        PhaseSpace space = attractors.space();
        RestPoint point = space.point(outcome.limitSet().index());
        double[] goal = point.state();
        Framing framing = new Framing(attractors, false);
        List<Axis> axes = IntStream.range(0, goal.length)
                .mapToObj(i -> framing.axis(i, true))
                .toList();
        List<double[]> starts =
                new ArrayList<>(attractors.example(outcome).stream().toList());
        for (double share : NEARER) {
            double[] start = new double[goal.length];
            Arrays.setAll(
                    start,
                    i -> goal[i] != 0
                            ? (1 - share) * goal[i]
                            : share * axes.get(i).max());
            starts.add(start);
        }
        starts.addAll(InteriorStarts.around(space, point, NEARER[NEARER.length - 1]));
        Optional<TimedOrbit> timed = Optional.empty();
        for (double[] start : starts) {
            if (attractors.outcomeFrom(start) == attractors.outcomes().indexOf(outcome)) {
                timed = Optional.of(from(attractors, start, duration(attractors, start, outcome.limitSet())));
                if (timed.get().states.stream()
                        .allMatch(x -> IntStream.range(0, x.length)
                                .allMatch(i -> space.region().turn(i) > 0
                                        || axes.get(i).fraction(x[i]) < STRAYED))) {
                    break;
                }
            }
        }
        return timed;
    }

    /** The orbit from a state for a time, or until it ends or has left the box far behind. */
    public static TimedOrbit from(AttractorSet attractors, double[] start, double duration) {
        PhaseSpace space = attractors.space();
        TimedOrbit timed = new TimedOrbit(new ArrayList<>(List.of(0.0)), new ArrayList<>(List.of(start)));
        Orbit orbit = Orbit.from(space, start, 1, DRAWN, attractors.monitor()).until(duration);
        while (orbit.step()) {
            int parts = (int) Math.max(POINTS_PER_STEP, LEAST_POINTS * orbit.stepLength() / duration);
            for (int k = 1; k <= parts; k++) {
                timed.times.add(orbit.timeAt((double) k / parts));
                timed.states.add(space.fromChart(orbit.pointAt((double) k / parts)));
            }
        }
        return timed;
    }

    /** How long the orbit from a start takes to show its limit set. */
    public static double duration(AttractorSet attractors, double[] start) {
        int outcome = attractors.outcomeFrom(start);
        return duration(
                attractors,
                start,
                outcome < 0
                        ? LimitSet.UNDECIDED
                        : attractors.outcomes().get(outcome).limitSet());
    }

    private static double duration(AttractorSet attractors, double[] start, LimitSet limitSet) {
        PhaseSpace space = attractors.space();
        double period = limitSet.kind() == LimitSet.Kind.CYCLE
                ? attractors.cycles().get(limitSet.index()).period()
                : 0;
        double[] goal = limitSet.kind() == LimitSet.Kind.EQUILIBRIUM
                ? space.point(limitSet.index()).state()
                : limitSet.place();
        List<double[]> cycle =
                period > 0 ? attractors.cycles().get(limitSet.index()).path() : List.of();
        int steps = limitSet.kind() == LimitSet.Kind.APERIODIC
                ? CHAOS_STEPS
                : limitSet.kind() == LimitSet.Kind.NEUTRAL ? CLOSED_STEPS : STEPS;
        Orbit orbit =
                Orbit.from(space, start, 1, MEASURED, attractors.monitor()).withBudget(steps);
        List<RestPoint> visited = new ArrayList<>();
        while (orbit.step()) {
            double[] x = orbit.state();
            if (goal.length > 0 && space.distance(x, goal) < ARRIVED) {
                return LINGERING * orbit.time();
            } else if (cycle.stream().anyMatch(on -> space.distance(x, on) < ON_CYCLE)) {
                break;
            } else if (limitSet.kind() == LimitSet.Kind.LOOP && hasLooped(orbit, visited)) {
                break;
            } else if (limitSet.kind() == LimitSet.Kind.UNBOUNDED
                    && space.distance(x, start) > (x.length == 1 ? 1 : ESCAPED)) {
                break;
            }
        }
        return Math.max(
                Double.MIN_NORMAL, orbit.time() + PERIODS / 2.0 * period + (orbit.time() < 3 * period ? period : 0));
    }

    /** Notes a saddle that the orbit has come to, and tells whether it has been seen to go round their loop. */
    private static boolean hasLooped(Orbit orbit, List<RestPoint> visited) {
        for (RestPoint point : orbit.space().points()) {
            if (point.isSaddle()
                    && point.distance(orbit.state()) < VISITING
                    && visited.lastIndexOf(point) < Math.max(0, visited.size() - 1)) {
                visited.add(point);
            }
        }
        // A loop of one saddle shows no second visit.
        return visited.size() > VISITS
                || visited.size() < 2
                        && orbit.steps() >= LOOP_STEPS
                        && orbit.space().dimension() == 2;
    }
}
