package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Step;

/**
 * A trajectory followed once more for drawing, so that a figure does not depend on {@code --samples}. Within each of
 * many spans of time a quantity keeps its least and its greatest value, so no spike is lost however long the run.
 */
final class Tracing {
    private static final int SPANS = 1500;
    private static final int POINTS_IN_STEP = 8;
    private static final int MOST_PATH_POINTS = 100_000;

    private final Experiment experiment;
    private final double end;
    private final double[] state;
    private final List<List<double[]>> lines = new ArrayList<>();
    private final List<double[]> path = new ArrayList<>();
    private final double[][] least;
    private final double[][] most;
    private int span = -1;

    Tracing(Experiment experiment, Series series, List<Integer> drawn, Monitor monitor) {
        this.experiment = experiment;
        end = series.ending().time();
        state = series.start().clone();
        least = new double[drawn.size()][];
        most = new double[drawn.size()][];
        drawn.forEach(quantity -> lines.add(new ArrayList<>()));
        add(0, drawn);
        if (series.steps() > 0) {
            series.flow()
                    .withBudget(series.steps())
                    .run(series.start(), 0, experiment.until(), step -> see(step, drawn), monitor);
        }
        flush();
        double[] last = experiment.values(end, state);
        for (int i = 0; i < least.length; i++) {
            lines.get(i).add(new double[] {end, last[drawn.get(i)]});
        }
    }

    private boolean see(Step step, List<Integer> drawn) {
        double length = step.until() - step.from();
        int points = Math.max(POINTS_IN_STEP, (int) (SPANS * length / end));
        for (int k = 1; k <= points; k++) {
            double time = k == points ? step.until() : step.from() + length * k / points;
            step.interpolate(time, state);
            add(time, drawn);
        }
        return true;
    }

    private void add(double time, List<Integer> drawn) {
        double[] values = experiment.values(time, state);
        if (state.length > 1 && path.size() < MOST_PATH_POINTS) {
            path.add(new double[] {state[0], state[1]});
        }
        int now = time == 0 ? 0 : 1 + (int) (SPANS * time / end);
        if (now != span) {
            flush();
        }
        for (int i = 0; i < least.length; i++) {
            double[] point = {time, values[drawn.get(i)]};
            least[i] = now != span || point[1] < least[i][1] ? point : least[i];
            most[i] = now != span || point[1] > most[i][1] ? point : most[i];
        }
        span = now;
    }

    private void flush() {
        for (int i = 0; span >= 0 && i < least.length; i++) {
            boolean rising = Math.abs(least[i][0]) <= Math.abs(most[i][0]);
            lines.get(i).add(rising ? least[i] : most[i]);
            if (least[i] != most[i]) {
                lines.get(i).add(rising ? most[i] : least[i]);
            }
        }
    }

    /** The points {time, value} of the n-th quantity drawn. */
    List<double[]> line(int index) {
        return lines.get(index);
    }

    /** The first two states, over the first part of a very long run. */
    List<double[]> path() {
        return path;
    }
}
