package org.separatrix.analysis.sweep.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.ensemble.IntegrationOptions;
import org.separatrix.ensemble.Job;
import org.separatrix.ensemble.JobRunner;
import org.separatrix.ensemble.RowFormat;

/**
 * The data and the blocks of a finished sweep.
 *
 * @param kept the number of rows that an earlier run had written
 */
record SweepReport(SweepPlan plan, JobRunner runner, RowStore store, long kept, Monitor monitor) {
    private static final int STATES_DRAWN = 4;
    private static final int TABLE_ROWS = 11;
    private static final int TABLE_COLUMNS = 13;

    /** A row with the word for its ending. */
    static List<Object> cells(double[] row) {
        List<Object> cells = new ArrayList<>(row.length);
        for (int i = 0; i < row.length - 1; i++) {
            cells.add(row[i]);
        }
        cells.add(RowFormat.ending((int) row[row.length - 1]));
        return cells;
    }

    Result into(Result.Builder result) {
        Job job = plan.job();
        Map<String, Long> endings = new LinkedHashMap<>();
        for (int code = 0; code < store.endings.length; code++) {
            endings.put(RowFormat.ending(code), store.endings[code]);
            if (code > 0 && store.endings[code] > 0) {
                result.warn(store.endings[code] + " of " + store.count() + " trajectories ended early ("
                        + RowFormat.ending(code) + "); their rows have no values.");
            }
        }
        if (!store.isWhole()) {
            result.warn("The time limit ended the sweep after " + store.count() + " of "
                    + plan.slice().count() + " points."
                    + (store instanceof FileStore ? " The same command with --resume goes on from there." : ""));
        }
        return result.put("complete", store.isWhole())
                .put("vary", job.grid().axes().stream().map(GridAxis::data).toList())
                .put("until", job.span().until())
                .put("discard", job.span().discard())
                .put("shard", plan.shard() + "/" + plan.shards())
                .put("points", store.count())
                .put("resumed", kept)
                .put("endings", endings)
                .put("batched", runner.isBatched())
                .put("columns", job.columns())
                .putAll(store.data())
                .put("tolerances", IntegrationOptions.tolerances(plan.request()))
                .addLater(this::blocks)
                .build();
    }

    private List<Block> blocks() {
        Job job = plan.job();
        Object file = store.data().get("file");
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.paragraph(
                store.count() + " trajectories over "
                        + String.join(" and ", job.grid().names()),
                plan.shards() > 1 ? " (shard " + plan.shard() + " of " + plan.shards() + ")" : "",
                ", each up to t = ",
                job.span().until(),
                ", with extremes from t = ",
                job.span().discard(),
                " on.",
                kept > 0 ? " " + kept + " were kept from an earlier run." : "",
                file == null ? "" : " The rows are in " + file + "."));
        List<String> states = job.model().stateNames();
        List<String> drawn = plan.request().get(SweepPlan.SHOW).isEmpty()
                ? states.subList(0, Math.min(STATES_DRAWN, states.size()))
                : plan.request().get(SweepPlan.SHOW);
        if (plan.shards() == 1 && job.grid().axes().size() == 1) {
            blocks.addAll(new OrbitDiagram(plan, runner, store, drawn, monitor).pictures());
        } else if (plan.shards() == 1 && job.grid().axes().size() == 2) {
            blocks.addAll(new HeatMaps(plan, store, drawn).pictures());
        }
        if (file == null && job.width() <= TABLE_COLUMNS) {
            blocks.add(sample());
        }
        blocks.add(new Block.DataSet(job.columns(), (Iterable<List<Object>>)
                () -> store.rows(number -> true).map(SweepReport::cells).iterator()));
        return blocks;
    }

    private Block sample() {
        long stride = Math.max(1, (store.count() + TABLE_ROWS - 2) / TABLE_ROWS);
        List<String> columns = plan.job().columns();
        List<Text> header = columns.stream()
                .map(name -> Text.of(plan.request().model().quantity(name).isPresent() ? Expr.symbol(name) : name))
                .toList();
        try (Stream<double[]> rows = store.rows(number -> number % stride == 0 || number == store.count() - 1)) {
            List<List<Text>> cells = rows.map(row -> cells(row).stream()
                            .map(cell -> Text.of(cell.equals(Double.NaN) ? "" : cell))
                            .toList())
                    .toList();
            return new Block.Table(
                    Text.of(stride == 1 ? "The rows" : "Some of the rows; a .csv file holds them all"), header, cells);
        }
    }
}
