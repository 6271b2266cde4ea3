package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Mark;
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

    private static final int PERIODS = 6;
    private static final int POINTS_PER_STEP = 6;

    /** A typical course to an outcome, if a start is known that leads there. */
    static Optional<TimedOrbit> to(AttractorSet census, Outcome outcome) {
        LimitSet fate = outcome.limitSet();
        Optional<double[]> start = census.example(outcome);
        if (fate.kind() == LimitSet.Kind.APERIODIC) {
            start = Optional.of(census.aperiodic().get(fate.index()).path().get(0));
        } else if (start.isEmpty() && fate.kind() == LimitSet.Kind.CYCLE) {
            start = Optional.of(census.cycles().get(fate.index()).state());
        } else if (fate.kind() == LimitSet.Kind.EQUILIBRIUM) {
            return toEquilibrium(census, outcome);
        }
        return start.map(x -> from(census, x, duration(census, x, fate)));
    }

    /** An epidemic from a start far off dwarfs the point that it settles at, so nearer starts are tried in turn. */
    private static Optional<TimedOrbit> toEquilibrium(AttractorSet census, Outcome outcome) {
        PhaseSpace space = census.space();
        double[] goal = space.point(outcome.limitSet().index()).state();
        Framing framing = new Framing(census, false);
        List<Axis> axes = IntStream.range(0, goal.length)
                .mapToObj(i -> framing.axis(i, true))
                .toList();
        List<double[]> starts = new ArrayList<>(census.example(outcome).stream().toList());
        for (double share : NEARER) {
            double[] start = new double[goal.length];
            Arrays.setAll(
                    start,
                    i -> goal[i] != 0
                            ? (1 - share) * goal[i]
                            : share * axes.get(i).max());
            starts.add(start);
        }
        starts.addAll(
                InteriorStarts.around(space, space.point(outcome.limitSet().index()), NEARER[NEARER.length - 1]));
        Optional<TimedOrbit> course = Optional.empty();
        for (double[] start : starts) {
            if (census.outcomeFrom(start) == census.outcomes().indexOf(outcome)) {
                course = Optional.of(from(census, start, duration(census, start, outcome.limitSet())));
                if (course.get().states.stream()
                        .allMatch(x -> IntStream.range(0, x.length)
                                .allMatch(i -> space.region().turn(i) > 0
                                        || axes.get(i).fraction(x[i]) < STRAYED))) {
                    break;
                }
            }
        }
        return course;
    }

    /** The orbit from a start in the plane, until its fate is plain, with a dot where it begins. */
    public static List<Mark> marks(AttractorSet census, double[] start) {
        int outcome = census.outcomeFrom(start);
        LimitSet fate = outcome < 0
                ? LimitSet.UNDECIDED
                : census.outcomes().get(outcome).limitSet();
        TimedOrbit course = from(census, start, duration(census, start, fate));
        List<List<double[]>> lines =
                VisiblePaths.wrapped(course.states, census.space().region(), 0, 1);
        List<Mark> marks = new ArrayList<>();
        lines.forEach(line -> marks.add(new Mark.Line(line, 3, Palette.ORBIT)));
        double[] first = lines.get(0).get(0);
        marks.add(new Mark.Dot(
                first[0],
                first[1],
                Mark.Shape.CIRCLE,
                Mark.Fill.FULL,
                Palette.ORBIT.width(0.4).legend("")));
        return marks;
    }

    /** The course from a state for a time, or until it ends or has left the box far behind. */
    static TimedOrbit from(AttractorSet census, double[] start, double duration) {
        PhaseSpace space = census.space();
        TimedOrbit course = new TimedOrbit(new ArrayList<>(List.of(0.0)), new ArrayList<>(List.of(start)));
        Orbit orbit = Orbit.from(space, start, 1, 1e-9, census.monitor()).until(duration);
        while (orbit.step()) {
            int parts = (int) Math.max(POINTS_PER_STEP, 300 * orbit.stepLength() / duration);
            for (int k = 1; k <= parts; k++) {
                course.times.add(orbit.timeAt((double) k / parts));
                course.states.add(space.fromChart(orbit.pointAt((double) k / parts)));
            }
        }
        return course;
    }

    /** How long the orbit from a start takes to show its fate. */
    static double duration(AttractorSet census, double[] start, LimitSet fate) {
        PhaseSpace space = census.space();
        double period = fate.kind() == LimitSet.Kind.CYCLE
                ? census.cycles().get(fate.index()).period()
                : 0;
        double[] goal = fate.kind() == LimitSet.Kind.EQUILIBRIUM
                ? space.point(fate.index()).state()
                : fate.place();
        List<double[]> cycle = period > 0 ? census.cycles().get(fate.index()).path() : List.of();
        int steps = fate.kind() == LimitSet.Kind.APERIODIC ? 1200 : fate.kind() == LimitSet.Kind.NEUTRAL ? 100 : 500;
        Orbit orbit = Orbit.from(space, start, 1, 1e-8, census.monitor()).withBudget(steps);
        List<RestPoint> visited = new ArrayList<>();
        while (orbit.step()) {
            double[] x = orbit.state();
            if (goal.length > 0 && space.distance(x, goal) < ARRIVED) {
                return 1.2 * orbit.time();
            } else if (period > 0 && cycle.stream().anyMatch(on -> space.distance(x, on) < 5 * ARRIVED)) {
                break;
            } else if (fate.kind() == LimitSet.Kind.LOOP && hasLooped(orbit, visited)) {
                break;
            } else if (fate.kind() == LimitSet.Kind.UNBOUNDED && space.distance(x, start) > (x.length == 1 ? 1 : 10)) {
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

    /** The pairs {time, value} of one of all states. */
    List<double[]> series(AttractorSet census, int state) {
        List<double[]> series = new ArrayList<>();
        for (int k = 0; k < times.size(); k++) {
            series.add(new double[] {times.get(k), census.species().expand(states.get(k))[state]});
        }
        return series;
    }
}
