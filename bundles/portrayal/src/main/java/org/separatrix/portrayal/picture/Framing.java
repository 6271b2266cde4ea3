package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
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

    /** Symbols nearer than this, in widths of the plot, run into each other. */
    private static final double CROWDED = 0.035;

    private final AttractorSet census;
    private final PhaseSpace space;
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> curves = new ArrayList<>();

    /** Collects what there is to show, with infeasible equilibria or without. */
    public Framing(AttractorSet census, boolean infeasible) {
        this.census = census;
        space = census.space();
        space.points().stream()
                .map(RestPoint::state)
                .filter(x -> infeasible || space.isFeasible(x))
                .forEach(points::add);
        points.addAll(unlisted(census));
        for (Cycle cycle : census.cycles()) {
            curves.addAll(List.of(cycle.min(), cycle.max()));
        }
        for (Aperiodic attractor : census.aperiodic()) {
            curves.addAll(List.of(attractor.min(), attractor.max()));
        }
        for (SeparatrixOrbit separatrix : census.separatrices()) {
            LimitSet.Kind end = separatrix.limitSet().kind();
            if (List.of(LimitSet.Kind.EQUILIBRIUM, LimitSet.Kind.CONNECTION, LimitSet.Kind.LOOP, LimitSet.Kind.CYCLE)
                    .contains(end)) {
                follow(separatrix.branch());
            }
        }
    }

    /** The points that attract orbits and are no listed equilibria, as those on a jump are not. */
    static List<double[]> unlisted(AttractorSet census) {
        return census.outcomes().stream()
                .filter(outcome -> outcome.kind() == Outcome.Kind.EQUILIBRIUM
                        && outcome.limitSet().kind() == LimitSet.Kind.REST)
                .map(outcome -> outcome.limitSet().place())
                .toList();
    }

    /** Adds the beginning of a separatrix that stays bounded, unless it strays far from the rest. */
    private void follow(SeparatrixStart branch) {
        Orbit orbit = Orbit.from(space, branch.start(), branch.time(), 1e-8, census.monitor())
                .withBudget(150);
        List<double[]> states = new ArrayList<>();
        while (orbit.step() && orbit.limitSet().isEmpty()) {
            states.add(orbit.state());
        }
        if (states.stream().allMatch(this::isNearBox)) {
            curves.addAll(states);
        }
    }

    private boolean isNearBox(double[] x) {
        StateRegion domain = space.region();
        for (int i = 0; i < x.length; i++) {
            double reach =
                    (census.species().reduced(i).range().isPresent() ? OVERSHOOT : 20 * OVERSHOOT) * domain.scale(i);
            if (x[i] < domain.low(i) - reach || x[i] > domain.high(i) + reach) {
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
        Quantity state = census.species().reduced(index);
        StateRegion domain = space.region();
        if (domain.turn(index) > 0) {
            return Axis.linear(Palette.name(state), domain.low(index), domain.high(index));
        }
        double[] span = span(index, state.isPopulation());
        Optional<Range> range = state.range();
        double low = range.map(Range::min).orElse(space.region().low(index));
        double high = range.map(Range::max).orElse(space.region().high(index));
        boolean beyond = !points.stream().allMatch(space::isFeasible);
        boolean spread = span[1] - span[0] > 1e-3 * telling(index) && !space.hasContinua();
        if (spread && (range.isEmpty() || fitted && (span[1] - span[0] < FILLED * (high - low) || beyond))) {
            double least = Math.min(0.5 * telling(index), high - low);
            boolean lone = points.size() + curves.size() < 3;
            low = lone && !state.isPopulation() ? low : span[0];
            high = lone && !state.isPopulation()
                    ? high
                    : Math.max(
                            lone && !isCapacity(index) ? 2 * span[1] / (1 + ROOM) : span[1],
                            (state.isPopulation() ? 0 : low) + least);
        } else {
            double[] tight = bounds(index);
            low = tight[0] < low ? span[0] : low;
            high = tight[1] > high ? span[1] : high;
        }
        double ceiling = domain.ceiling(index).orElse(Double.POSITIVE_INFINITY);
        boolean capped = !beyond && low < ceiling;
        return Axis.linear(Palette.name(state), low, capped ? Math.min(high, ceiling) : high);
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
        double least = linear.max() / 1000;
        for (Cycle cycle : census.cycles()) {
            least = Math.min(least, cycle.min()[index]);
        }
        for (double[] x : points) {
            least = x[index] > 0 ? Math.min(least, x[index]) : least;
        }
        double margin = Math.pow(linear.max() / Math.max(least, 1e-280), 0.05);
        return linear.min() > 0
                ? new Axis(linear.label(), linear.min(), linear.max(), true)
                : new Axis(linear.label(), Math.max(least, 1e-280) / margin, linear.max() * margin, true);
    }

    /** Whether a cycle comes so near an axis that only logarithmic scales can show it. */
    public boolean hugsAxes(Window window) {
        return census.cycles().stream()
                .map(cycle -> window.unit(cycle.min()))
                .anyMatch(unit -> space.region().isPopulation(0) && window.x().min() == 0 && unit[0] < 2e-3
                        || space.region().isPopulation(1) && window.y().min() == 0 && unit[1] < 2e-3);
    }

    /** At most two enlargements: of all in a mostly empty window, or of small cycles and crowded equilibria. */
    List<Window> details(Window window) {
        List<Window> details = new ArrayList<>();
        Window fitted = new Window(axis(0, true), axis(1, true));
        double[] corner = window.unit(fitted.state(1, 1));
        double[] origin = window.unit(fitted.state(0, 0));
        boolean within = origin[0] >= 0 && origin[1] >= 0 && corner[0] <= 1 && corner[1] <= 1;
        if (within && !window.x().logarithmic() && (corner[0] - origin[0]) * (corner[1] - origin[1]) < FILLED / 4) {
            details.add(fitted);
            return details;
        }
        for (Cycle cycle : census.cycles()) {
            double[] from = window.unit(cycle.min());
            double[] to = window.unit(cycle.max());
            if (Math.min(to[0] - from[0], to[1] - from[1]) < 1.5 * CROWDED) {
                enlarge(window, cycle.min(), cycle.max(), 0.5, details);
            }
        }
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (window.distance(points.get(i), points.get(j)) < CROWDED / 2) {
                    enlarge(window, points.get(i), points.get(j), 1.2, details);
                }
            }
        }
        return details;
    }

    private void enlarge(Window window, double[] a, double[] b, double margin, List<Window> details) {
        boolean shown = details.stream().anyMatch(detail -> detail.contains(a) && detail.contains(b));
        double apart = window.distance(a, b);
        if (details.size() == 2 || shown || !window.contains(a) || !window.contains(b) || !(apart > 1e-9)) {
            return;
        }
        Axis[] axes = {window.x(), window.y()};
        for (int i = 0; i < 2; i++) {
            double from = Math.min(axes[i].fraction(a[i]), axes[i].fraction(b[i]));
            double to = Math.max(axes[i].fraction(a[i]), axes[i].fraction(b[i]));
            double room = margin * Math.max(to - from, apart / 3);
            axes[i] = new Axis(
                    axes[i].label(),
                    axes[i].value(Math.max(0, from - room)),
                    axes[i].value(to + room),
                    axes[i].logarithmic());
        }
        details.add(new Window(axes[0], axes[1]));
    }
}
