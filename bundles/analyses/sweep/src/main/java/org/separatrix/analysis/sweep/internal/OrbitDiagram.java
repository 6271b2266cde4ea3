package org.separatrix.analysis.sweep.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Step;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.SeriesAxes;
import org.separatrix.ensemble.Batch;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.ensemble.JobRunner;
import org.separatrix.ensemble.Pipeline;
import org.separatrix.ensemble.Slice;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.roots.Roots;

/**
 * Every peak and trough of a state after the discarded time, against the one name that is varied: a cycle shows as
 * lines, a period doubling as their fork, chaos as a cloud. The rows hold only the extremes, so the trajectories are
 * followed again when a figure is drawn. Those that the time limit leaves out show their rows' extremes.
 */
record OrbitDiagram(SweepPlan plan, JobRunner runner, RowStore store, List<String> drawn, Monitor monitor) {
    private static final int MOST_COLUMNS = 1200;
    private static final int MOST_TURNS = 400;

    /** A state that moves by less than this fraction of the figure is drawn as settled. */
    private static final double STILL = 1e-3;

    private record Column(double at, List<double[]> peaks, List<double[]> troughs, double[] end) {}

    List<Block> pictures() {
        return drawn.stream()
                .<Block>map(name -> new Block.Picture(
                        name, Text.of("Orbit diagram of ", SeriesAxes.label(plan.quantity(name))), () -> figure(name)))
                .toList();
    }

    private Figure figure(String name) {
        GridAxis axis = plan.job().grid().axes().get(0);
        int state = plan.job().model().stateNames().indexOf(name);
        List<Column> columns = new ArrayList<>();
        int stride = (axis.count() - 1) / MOST_COLUMNS + 1;
        Pipeline.run(
                Slice.shard(store.count(), 0, stride),
                before -> 1,
                plan.request().threads(),
                (point, inner) -> follow(point, state, inner),
                columns::add,
                monitor);
        List<double[]> extremes = extremes(state, (long) stride * columns.size(), stride);
        DoubleSummaryStatistics all = Stream.concat(
                        columns.stream().flatMap(column -> heights(column).boxed()),
                        extremes.stream().map(point -> point[1]))
                .filter(Double::isFinite)
                .mapToDouble(height -> height)
                .summaryStatistics();
        Axis y = SeriesAxes.around(SeriesAxes.label(plan.quantity(name)), all.getMin(), all.getMax());
        List<List<double[]>> clouds = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), extremes);
        for (Column column : columns) {
            DoubleSummaryStatistics own = heights(column).summaryStatistics();
            if (own.getMax() - own.getMin() > STILL * (y.max() - y.min())) {
                clouds.get(0).addAll(column.peaks());
                clouds.get(1).addAll(column.troughs());
            } else if (Double.isFinite(column.end()[1])) {
                clouds.get(2).add(column.end());
            }
        }
        List<Style> styles = List.of(
                Style.BLUE.legend("peaks"),
                Style.VERMILION.legend("troughs"),
                Style.BLACK.legend("no oscillation"),
                Style.GREEN.legend("least and greatest only (time limit)"));
        Figure.Builder figure = Figure.builder(
                        new Axis(
                                HeatMaps.label(plan, axis),
                                axis.range().min(),
                                axis.range().max(),
                                axis.isLogarithmic()),
                        y)
                .aspect(0.66);
        for (int k = 0; k < clouds.size(); k++) {
            if (!clouds.get(k).isEmpty()) {
                figure.add(new Mark.Cloud(clouds.get(k), styles.get(k).width(store.count() > 300 ? 0.8 : 2)));
            }
        }
        return figure.build();
    }

    /** The least and the greatest value of a state in every so many rows, from one on. */
    private List<double[]> extremes(int state, long first, int stride) {
        int least = 1 + plan.job().starts().size() + 2 * state;
        try (Stream<double[]> rows =
                first < store.count() ? store.rows(k -> k >= first && k % stride == 0) : Stream.empty()) {
            return rows.flatMap(row ->
                            Stream.of(new double[] {row[0], row[least]}, new double[] {row[0], row[least + 1]}))
                    .filter(point -> Double.isFinite(point[1]))
                    .toList();
        }
    }

    private static DoubleStream heights(Column column) {
        return Stream.of(column.peaks(), column.troughs(), List.of(column.end()))
                .flatMap(List::stream)
                .mapToDouble(point -> point[1]);
    }

    private Column follow(Slice point, int state, Monitor inner) {
        inner.checkCancelled();
        Batch batch = runner.batch(point);
        double at = plan.job().grid().point(point.first())[0];
        Column column = new Column(at, new ArrayList<>(), new ArrayList<>(), new double[] {at, Double.NaN});
        Flow flow = runner.flow(batch.parameters(0));
        Turns turns = new Turns(column, flow, state);
        Ending ending = flow.run(batch.start(0), 0, plan.job().span().until(), turns::see, inner);
        return ending.reason() == Ending.Reason.TIME
                ? column
                : new Column(at, List.of(), List.of(), new double[] {at, Double.NaN});
    }

    /** Notes where a state's rate changes sign. */
    private final class Turns {
        private final Column column;
        private final Flow flow;
        private final double[] parameters;
        private final int state;
        private final double[] x;
        private final double[] rates;
        private double before;
        private int count;

        Turns(Column column, Flow flow, int state) {
            this.column = column;
            this.flow = flow;
            this.state = state;
            parameters = flow.parameters();
            x = new double[flow.system().dimension()];
            rates = new double[x.length];
        }

        private double rate(Step step, double time) {
            step.interpolate(time, x);
            flow.system().rates(time, x, parameters, rates);
            return rates[state];
        }

        boolean see(Step step) {
            if (step.until() >= plan.job().span().discard()) {
                double after = rate(step, step.until());
                column.end()[1] = x[state];
                if (Math.signum(before) * Math.signum(after) < 0) {
                    step.interpolate(Roots.between(step.from(), step.until(), time -> rate(step, time)), x);
                    List<double[]> turns = before > 0 ? column.peaks() : column.troughs();
                    double[] turn = {column.at(), x[state]};
                    // Of very many turns the latest are kept.
                    if (turns.size() < MOST_TURNS) {
                        turns.add(turn);
                    } else {
                        turns.set(count / 2 % MOST_TURNS, turn);
                    }
                    count++;
                }
                before = after;
            }
            return true;
        }
    }
}
