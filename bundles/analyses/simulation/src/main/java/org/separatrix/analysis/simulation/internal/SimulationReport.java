package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.ensemble.IntegrationOptions;

/** The tables of a simulation: a short one, and every sample for CSV. */
record SimulationReport(Experiment experiment, List<SampledTrajectory> runs) {
    private static final int TABLE_ROWS = 21;

    /** More quantities than this do not fit across a page. */
    private static final int TABLE_COLUMNS = 8;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        boolean wide = experiment.names().size() > TABLE_COLUMNS;
        if (runs.size() > 1 && !wide) {
            blocks.add(byRun());
        } else {
            blocks.add(wide ? byQuantity() : byTime());
        }
        List<String> columns = new ArrayList<>(runs.size() > 1 ? List.of("run", "t") : List.of("t"));
        columns.addAll(experiment.names());
        blocks.add(new Block.DataSet(columns, (Iterable<List<Object>>) this::samples));
        return blocks;
    }

    /** The samples of all runs in turn, each made when it is asked for; {@code flatMap} would make a whole run at once. */
    private Iterator<List<Object>> samples() {
        return IntStream.range(0, runs.size())
                .mapToObj(r -> IntStream.range(0, runs.get(r).count()).mapToObj(k -> sample(r, k)))
                .reduce(Stream.empty(), Stream::concat)
                .iterator();
    }

    /** With several runs a row begins with its run. */
    private List<Object> sample(int run, int index) {
        List<Object> row = runs.get(run).row(index);
        if (runs.size() > 1) {
            row.add(0, run + 1);
        }
        return row;
    }

    private Block byTime() {
        SampledTrajectory series = runs.get(0);
        int stride = Math.max(1, (series.count() + TABLE_ROWS - 3) / (TABLE_ROWS - 1));
        List<List<Text>> rows = IntStream.range(0, series.count())
                .filter(k -> k % stride == 0 || k == series.count() - 1)
                .mapToObj(k -> Block.row(series.row(k).toArray()))
                .toList();
        List<Text> header = new ArrayList<>(Block.row(new Expr.Time()));
        experiment.names().forEach(name -> header.add(Text.of(Expr.symbol(name))));
        String caption = stride == 1
                ? "The samples"
                : rows.size() + " of the " + series.count() + " samples; a .csv or .json file holds them all";
        return new Block.Table(Text.of(caption), header, rows);
    }

    private Block byRun() {
        List<Text> header = new ArrayList<>(Block.row("start", "ended", "at"));
        experiment.model().stateNames().forEach(name -> header.add(Text.of(Expr.symbol(name))));
        List<List<Text>> rows = new ArrayList<>();
        for (SampledTrajectory run : runs) {
            List<Text> row = new ArrayList<>(Block.row(
                    Plots.describe(experiment, run),
                    IntegrationOptions.word(run.ending().reason()),
                    run.ending().time()));
            Arrays.stream(run.last()).forEach(value -> row.add(Text.of(value)));
            rows.add(row);
        }
        return new Block.Table(Text.of("Where each run ends"), header, rows);
    }

    private Block byQuantity() {
        SampledTrajectory series = runs.get(0);
        double end = series.ending().time();
        double[] first = experiment.values(0, series.start());
        double[] last = experiment.values(end, series.last());
        List<String> names = experiment.names();
        List<List<Text>> rows = IntStream.range(0, first.length)
                .mapToObj(i -> Block.row(Expr.symbol(names.get(i)), first[i], last[i]))
                .toList();
        Text caption =
                Text.of(runs.size() > 1 ? "The first run" : "The run", "; a .csv or .json file holds each sample");
        return new Block.Table(caption, Block.row("", "at the start", Text.of("at t = ", end)), rows);
    }
}
