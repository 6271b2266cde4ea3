package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.separatrix.api.integration.Step;

/**
 * The lines of a trajectory for drawing, so that a figure does not depend on {@code --samples}. Within each of many
 * spans of time a quantity keeps its least and its greatest value, so no spike is lost however long the run. The spans
 * widen as the run goes on, since its end may not be known beforehand.
 */
final class Tracing {
    private static final int MOST_SPANS = 1500;

    /** A line is thinned once it has so many points for each span. */
    private static final int POINTS_IN_SPAN = 4;

    /** The lines of all runs share so many points, some 40 MB, and under a time limit their paths as many. */
    private static final int SHARED_POINTS = 1_000_000;

    private static final int POINTS_IN_STEP = 8;
    private static final int MOST_PATH_POINTS = 100_000;

    private final Experiment experiment;
    private final int spans;
    private final int pathPoints;
    private final double reached;
    private final double[] state;
    private final Map<Integer, List<double[]>> lines = new LinkedHashMap<>();
    private final List<double[]> path = new ArrayList<>();

    /** For these quantities of one of so many runs, which may have been followed before or not. */
    Tracing(Experiment experiment, SampledTrajectory run, List<Integer> quantities, int runs) {
        spans = Math.max(1, Math.min(MOST_SPANS, SHARED_POINTS / POINTS_IN_SPAN / runs / quantities.size()));

        this.experiment = experiment;
        state = run.start().clone();
        reached = Math.abs(run.ending().time());
        pathPoints = reached > 0 ? MOST_PATH_POINTS : Math.min(MOST_PATH_POINTS, SHARED_POINTS / runs);
        quantities.forEach(quantity -> lines.put(quantity, new ArrayList<>()));
        add(0, true);
    }

    /** Takes in the next step. */
    void see(Step step) {
        double length = step.until() - step.from();
        int points =
                Math.max(POINTS_IN_STEP, (int) (spans * Math.abs(length) / Math.max(reached, Math.abs(step.until()))));
        int stride = reached > 0 ? 1 : points / Math.max(POINTS_IN_STEP, (int) (spans * length / experiment.until()));
        for (int k = 1; k <= points; k++) {
            double time = k == points ? step.until() : step.from() + length * k / points;
            step.interpolate(time, state);
            add(time, (points - k) % stride == 0);
        }
    }

    private void add(double time, boolean toPath) {
        double[] values = experiment.values(time, state);
        if (toPath && state.length > 1 && path.size() < pathPoints) {
            path.add(new double[] {state[0], state[1]});
        }
        lines.forEach((quantity, line) -> line.add(new double[] {time, values[quantity]}));
        lines.replaceAll((quantity, line) -> line.size() < POINTS_IN_SPAN * spans ? line : thinned(line));
    }

    /** The ends of a line, and its extremes in each span between them. */
    private List<double[]> thinned(List<double[]> line) {
        double[] last = line.get(line.size() - 1);
        List<double[]> kept = new ArrayList<>(List.of(line.get(0)));
        for (int from = 1, to = 1; from < line.size() - 1; from = to) {
            double[] least = line.get(from);
            double[] most = least;
            int span = (int) (spans * least[0] / last[0]);
            for (; to < line.size() - 1 && (int) (spans * line.get(to)[0] / last[0]) == span; to++) {
                least = line.get(to)[1] < least[1] ? line.get(to) : least;
                most = line.get(to)[1] > most[1] ? line.get(to) : most;
            }
            boolean rising = Math.abs(least[0]) <= Math.abs(most[0]);
            kept.addAll(least == most ? List.of(least) : rising ? List.of(least, most) : List.of(most, least));
        }
        if (line.size() > 1) {
            kept.add(last);
        }
        return kept;
    }

    /** The points {time, value} of a quantity. */
    List<double[]> line(int quantity) {
        return thinned(Objects.requireNonNull(lines.get(quantity)));
    }

    /** The first two states, over the first part of a very long run. */
    List<double[]> path() {
        return path;
    }
}
