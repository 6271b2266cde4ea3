package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.drawing.SeriesAxes;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.dynamics.planar.SeparatrixOrbit;
import org.separatrix.dynamics.planar.SeparatrixStart;

/** Chooses axes that show what matters: the feasible equilibria, the attractors, and the separatrices between them. */
public final class Framing {
    /** Room beyond the outermost equilibrium, as a part of the span of all that is shown. */
    private static final double ROOM = 0.2;

    /** The same beyond a cycle or a separatrix. */
    private static final double CLEARANCE = 0.08;

    /** What matters should fill at least this part of a declared range, unless the range is to be kept. */
    private static final double FILLED = 0.4;

    /** A declared range is widened by at most this part of itself for the sake of a separatrix. */
    private static final double OVERSHOOT = 0.15;

    /** The same where no range is declared, and the box is only a guess. */
    private static final double FREE_OVERSHOOT = 3;

    /** The steps that take a separatrix through its first and widest round. */
    private static final int SEPARATRIX_STEPS = 150;

    /** A span below this part of the size at which a population tells is no measure for its axis. */
    private static final double NEGLIGIBLE = 1e-3;

    /** An axis reaches at least this part of that size. */
    private static final double LEAST_SPAN = 0.5;

    /** A logarithmic axis spans at least this ratio. */
    private static final double LEAST_RATIO = 1000;

    /** It reaches no lower than this, so that its margin does not underflow. */
    private static final double LOWEST = 1e-280;

    /** Its margin, as a part of its decades. */
    private static final double LOG_MARGIN = 0.05;

    /** A cycle this near an axis, in widths of the plot, is drawn on top of it. */
    private static final double HUGGING = 2e-3;

    private final AttractorSet attractors;
    private final PhaseSpace space;
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> curves = new ArrayList<>();

    /** Collects what there is to show, with infeasible equilibria or without. */
    public Framing(AttractorSet attractors, boolean infeasible) {
        this.attractors = attractors;
        space = attractors.space();
        space.points().stream()
                .map(RestPoint::state)
                .filter(x -> infeasible || space.isFeasible(x))
                .forEach(points::add);
        points.addAll(unlisted(attractors));
        for (Cycle cycle : attractors.cycles()) {
            curves.addAll(List.of(cycle.min(), cycle.max()));
        }
        for (Aperiodic attractor : attractors.aperiodic()) {
            curves.addAll(List.of(attractor.min(), attractor.max()));
        }
        for (SeparatrixOrbit separatrix : attractors.separatrices()) {
            LimitSet.Kind end = separatrix.limitSet().kind();
            if (List.of(LimitSet.Kind.EQUILIBRIUM, LimitSet.Kind.CONNECTION, LimitSet.Kind.LOOP, LimitSet.Kind.CYCLE)
                    .contains(end)) {
                follow(separatrix.branch());
            }
        }
    }

    /** The points that attract orbits and are no listed equilibria, as those on a jump are not. */
    static List<double[]> unlisted(AttractorSet attractors) {
        return attractors.outcomes().stream()
                .filter(outcome -> outcome.kind() == Outcome.Kind.EQUILIBRIUM
                        && outcome.limitSet().kind() == LimitSet.Kind.REST)
                .map(outcome -> outcome.limitSet().place())
                .toList();
    }

    /** Adds the beginning of a separatrix that stays bounded, unless it strays far from the rest. */
    private void follow(SeparatrixStart branch) {
        Orbit orbit = Orbit.from(space, branch.start(), branch.time(), TimedOrbit.MEASURED, attractors.monitor())
                .withBudget(SEPARATRIX_STEPS);
        List<double[]> states = new ArrayList<>();
        while (orbit.step() && orbit.limitSet().isEmpty()) {
            states.add(orbit.state());
        }
        if (states.stream().allMatch(this::isNearBox)) {
            curves.addAll(states);
        }
    }

    private boolean isNearBox(double[] x) {
        StateRegion region = space.region();
        for (int i = 0; i < x.length; i++) {
            double reach = (attractors.species().reduced(i).range().isPresent() ? OVERSHOOT : FREE_OVERSHOOT)
                    * region.scale(i);
            if (x[i] < region.low(i) - reach || x[i] > region.high(i) + reach) {
                return false;
            }
        }
        return true;
    }

    /**
     * The axis of a reduced state. A declared range is widened to hold every feasible equilibrium and attractor.
     *
     * @param fitted whether a declared range that is mostly empty gives way to a narrower one
     */
    public Axis axis(int index, boolean fitted) {
        Quantity state = attractors.species().reduced(index);
        StateRegion region = space.region();
        if (region.turn(index) > 0) {
            return Axis.linear(SeriesAxes.label(state), region.low(index), region.high(index));
        }
        double[] span = span(index, state.isPopulation());
        Optional<Range> range = state.range();
        double low = range.map(Range::min).orElse(space.region().low(index));
        double high = range.map(Range::max).orElse(space.region().high(index));
        boolean beyond = !points.stream().allMatch(space::isFeasible);
        boolean spread = span[1] - span[0] > NEGLIGIBLE * telling(index) && !space.hasContinua();
        if (spread && (range.isEmpty() || fitted && (span[1] - span[0] < FILLED * (high - low) || beyond))) {
            double least = Math.min(LEAST_SPAN * telling(index), high - low);
            boolean lone = points.size() + curves.size() < 3;
            if (state.isPopulation() || !lone) {
                low = span[0];
                double top = lone && !isCapacity(index) ? 2 * span[1] / (1 + ROOM) : span[1];
                high = Math.max(top, (state.isPopulation() ? 0 : low) + least);
            }
        } else {
            double[] tight = bounds(index);
            low = tight[0] < low ? span[0] : low;
            high = tight[1] > high ? span[1] : high;
        }
        double ceiling = region.ceiling(index).orElse(Double.POSITIVE_INFINITY);
        boolean capped = !beyond && low < ceiling;
        return Axis.linear(SeriesAxes.label(state), low, capped ? Math.min(high, ceiling) : high);
    }

    /** Whether a population is largest where another is absent, so that nothing lies above it. */
    private boolean isCapacity(int index) {
        return points.size() > 1 && points.stream().anyMatch(x -> !space.isInterior(x) && x[index] == bounds(index)[1]);
    }

    /** The least and the greatest value of all that there is to show. */
    private double[] bounds(int index) {
        double[] bounds = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (List<double[]> states : List.of(points, curves)) {
            for (double[] x : states) {
                bounds[0] = Math.min(bounds[0], x[index]);
                bounds[1] = Math.max(bounds[1], x[index]);
            }
        }
        return bounds;
    }

    /** The same with room around it, and down to zero for a population. */
    private double[] span(int index, boolean population) {
        double[] bounds = bounds(index);
        double floor = population ? Math.min(0, bounds[0]) : bounds[0];
        double width = bounds[1] - floor;
        double[] span = {floor, bounds[1]};
        for (List<double[]> states : List.of(points, curves)) {
            double room = width * (states.equals(points) ? ROOM : CLEARANCE);
            for (double[] x : states) {
                span[0] = population && floor == 0 ? 0 : Math.min(span[0], x[index] - room);
                span[1] = Math.max(span[1], x[index] + room);
            }
        }
        return span;
    }

    /** The size at which a population that is absent from an equilibrium begins to move the others markedly. */
    private double telling(int index) {
        double size = Double.POSITIVE_INFINITY;
        for (RestPoint point : space.points()) {
            double[] x = point.state();
            for (int j = 0; j < x.length && x[index] == 0 && space.isFeasible(x); j++) {
                double telling = Math.abs(point.jacobian()[j][j] * x[j] / point.jacobian()[j][index]);
                size = j != index && telling > 0 && telling < size ? telling : size;
            }
        }
        return Double.isFinite(size) ? size : 0;
    }

    /** A logarithmic axis over a linear one's populations, which reaches below the lowest cycle and equilibrium. */
    public Axis logarithmic(int index, Axis linear) {
        if (!space.region().isPopulation(index) || linear.max() <= 0) {
            return linear;
        }
        double least = linear.max() / LEAST_RATIO;
        for (Cycle cycle : attractors.cycles()) {
            least = Math.min(least, cycle.min()[index]);
        }
        for (double[] x : points) {
            least = x[index] > 0 ? Math.min(least, x[index]) : least;
        }
        double margin = Math.pow(linear.max() / Math.max(least, LOWEST), LOG_MARGIN);
        return linear.min() > 0
                ? new Axis(linear.label(), linear.min(), linear.max(), true)
                : new Axis(linear.label(), Math.max(least, LOWEST) / margin, linear.max() * margin, true);
    }

    /** The enlargements of what is too small to see in a window. */
    List<Window> details(Window window) {
        return Enlargements.of(window, new Window(axis(0, true), axis(1, true)), attractors.cycles(), points);
    }

    /** Whether a cycle comes so near an axis that only logarithmic scales can show it. */
    public boolean hugsAxes(Window window) {
        return attractors.cycles().stream()
                .map(cycle -> window.unit(cycle.min()))
                .anyMatch(unit -> space.region().isPopulation(0) && window.x().min() == 0 && unit[0] < HUGGING
                        || space.region().isPopulation(1) && window.y().min() == 0 && unit[1] < HUGGING);
    }
}
