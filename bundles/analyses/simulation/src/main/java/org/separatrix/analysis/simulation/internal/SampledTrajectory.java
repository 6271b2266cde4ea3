package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.separatrix.algebra.ByName;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.model.Expr;
import org.separatrix.ensemble.IntegrationOptions;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.InvariantPlanes;
import org.separatrix.toolbox.linear.Dense;

/** One trajectory, sampled at equally spaced times up to where it ended. */
final class SampledTrajectory {
    /** A population that is below zero by no more than this part of its greatest value is there by rounding. */
    private static final double ROUNDING = 1e-11;

    /** A run that ends beyond this size has left the range of doubles, rather than met a pole. */
    private static final double OUTGROWN = 1e100;

    private final Experiment experiment;
    private final Flow flow;
    private final double[] start;
    private final double[] least;
    private final double[] most;
    private final double[] times;
    private final double[][] columns;
    private final double[] last;
    private final double[] negativeSince;
    private final Map<String, Long> statistics = new TreeMap<>();
    private int count;
    private long steps;
    private Ending ending = new Ending(Ending.Reason.TIME, 0);

    /** A run that has not yet begun. */
    SampledTrajectory(Experiment experiment, List<Expr> formulas, int samples) {
        this.experiment = experiment;
        start = experiment.start(formulas);
        flow = experiment.flow().keepingTo(InvariantPlanes.through(experiment.model(), formulas, List.of()));
        least = start.clone();
        most = start.clone();
        last = start.clone();
        times = new double[samples];
        Arrays.setAll(times, k -> k == samples - 1 ? experiment.until() : experiment.until() * k / (samples - 1) + 0.0);
        columns = new double[experiment.quantities().size()][samples];
        negativeSince = new double[start.length];
        Arrays.fill(negativeSince, Double.NaN);
        record(start);
    }

    /** Follows the trajectory, once, and shows each step to others too. */
    void run(Consumer<Step> others, Monitor monitor) {
        StepObserver observer = new StepObserver() {
            @Override
            public boolean accept(Step step) {
                others.accept(step);
                return see(step, monitor);
            }

            @Override
            public void report(Map<String, Long> counts) {
                counts.forEach((name, count) -> statistics.merge(name, count, Long::sum));
            }
        };
        ending = flow.run(start, 0, experiment.until(), observer, monitor);
    }

    /** Shows the same steps once more. */
    void replay(Consumer<Step> others, Monitor monitor) {
        StepObserver observer = step -> {
            others.accept(step);
            return true;
        };
        if (steps > 0) {
            flow.withBudget(steps).run(start, 0, experiment.until(), observer, monitor);
        }
    }

    private boolean see(Step step, Monitor monitor) {
        while (count < times.length && Math.abs(times[count]) <= Math.abs(step.until())) {
            step.interpolate(times[count], last);
            record(last);
        }
        step.interpolate(step.until(), last);
        for (int i = 0; i < last.length; i++) {
            int state = i;
            least[i] = Math.min(least[i], last[i]);
            most[i] = Math.max(most[i], last[i]);
            if (last[i] < 0 && start[i] >= 0 && Double.isNaN(negativeSince[i])) {
                negativeSince[i] = experiment.flow().crossing(step, x -> x[state]);
            }
        }
        if (++steps % 1024 == 0) {
            monitor.progress("integrating", step.until() / experiment.until());
        }
        return !monitor.isOutOfTime();
    }

    private void record(double[] state) {
        double[] row = experiment.values(times[count], state);
        for (int i = 0; i < row.length; i++) {
            columns[i][count] = row[i];
        }
        count++;
    }

    double[] start() {
        return start;
    }

    double[] last() {
        return last;
    }

    Ending ending() {
        return ending;
    }

    long steps() {
        return steps;
    }

    int count() {
        return count;
    }

    /** The time, then each quantity. */
    List<Object> row(int sample) {
        List<Object> row = new ArrayList<>(List.of(times[sample]));
        for (double[] column : columns) {
            row.add(column[sample]);
        }
        return row;
    }

    Map<String, Object> data() {

        Map<String, Object> data = new LinkedHashMap<>();
        data.put("from", ByName.of(experiment.model().stateNames(), start));
        data.put("times", Arrays.copyOf(times, count));
        data.put("series", ByName.of(experiment.names(), i -> Arrays.copyOf(columns[i], count)));
        data.put("final", ByName.of(experiment.model().stateNames(), last));
        data.put("ended", IntegrationOptions.word(ending.reason()));
        data.put("end", ending.time());
        data.put("steps", steps);
        data.put("statistics", statistics);
        return data;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String when = " at t = " + Digits.of(ending.time());
        switch (ending.reason()) {
            case BLOW_UP ->
                warnings.add(
                        Dense.norm(last) > OUTGROWN
                                ? "The solution outgrows the range of numbers" + when + ", and the run ends there."
                                : "The solution blows up" + when + ", and the run ends there.");
            case STALLED ->
                warnings.add("The run stalled" + when + ": a rate is undefined or infinite there, jumps without end,"
                        + " or cannot be computed to the tolerances.");
            case OUT_OF_BUDGET ->
                warnings.add("The run ended" + when + ", after the limit of " + steps
                        + " steps. A looser --rtol or another --solver may get further.");
            case STOPPED -> warnings.add("The time limit ended the run" + when + ".");
            case TIME -> {}
        }
        for (int i = 0; i < start.length; i++) {
            if (!Double.isNaN(negativeSince[i])
                    && least[i] < -ROUNDING * most[i]
                    && flow.system().isPopulation(i)) {
                warnings.add(experiment.quantities().get(i) + " falls below zero at t = " + Digits.of(negativeSince[i])
                        + ". If it is a population, it has died out there, and what follows has no meaning;"
                        + " if not, give it a range that reaches below zero.");
            }
        }
        return warnings;
    }
}
