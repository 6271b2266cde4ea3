package org.separatrix.analysis.basins.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.portrayal.InventoryReport;
import org.separatrix.portrayal.Portrait;

/** The data and the blocks of a labelled plane. Shares are of the feasible starts. */
final class BasinsReport {
    private final StartPlane plane;
    private final Portrait portrait;
    private final Labelling labelling;
    private final Map<String, @Nullable Object> found;
    private final List<Map<String, Object>> basins = new ArrayList<>();
    private final long feasible;

    BasinsReport(StartPlane plane, Portrait portrait, Labelling labelling) {
        this.plane = plane;
        this.portrait = portrait;
        this.labelling = labelling;
        found = portrait.data();
        feasible = plane.size() - count(Labelling.INFEASIBLE);
        for (Object outcome : found.get("outcomes") instanceof List<?> list ? list : List.of()) {
            Map<String, Object> basin = new LinkedHashMap<>();
            ((Map<?, ?>) outcome).forEach((key, value) -> basin.put(key.toString(), value));
            long count = count(basins.size());
            basin.put("count", count);
            basin.put("share", share(count));
            basins.add(basin);
        }
    }

    private long count(int label) {
        return Arrays.stream(labelling.labels()).filter(own -> own == label).count();
    }

    private double share(long count) {
        return feasible == 0 ? 0 : (double) count / feasible;
    }

    Result into(Result.Builder result) {
        portrait.inventory().warnings().forEach(result::warn);
        portrait.doubts().forEach(result::warn);
        long undecided = count(Labelling.UNDECIDED);
        if (undecided > 0) {
            result.warn(undecided + " of " + feasible + " starts are undecided: "
                    + (labelling.isComplete()
                            ? "they lie on a boundary between basins, or had reached no outcome when their steps ran out."
                            : "the time limit ended the search."));
        }
        if (feasible == 0) {
            result.warn("No start is feasible: at each, a population is negative or undefined.");
        }
        List<List<Integer>> labels = IntStream.range(0, plane.columns())
                .mapToObj(
                        column -> Arrays.stream(labelling.labels(), column * plane.rows(), (column + 1) * plane.rows())
                                .boxed()
                                .toList())
                .toList();
        return result.put("complete", labelling.isComplete())
                .put(
                        "vary",
                        plane.grid().axes().stream().map(BasinsReport::data).toList())
                .put("from", ByName.of(plane.model().stateNames(), plane.starts()::get))
                .put("conserved", portrait.inventory().conservation().data())
                .put("basins", basins)
                .put("undecided", undecided)
                .put("infeasible", plane.size() - feasible)
                .put("equilibria", found.get("equilibria"))
                .put("cycles", found.get("cycles"))
                .put("labels", labels)
                .put("tolerances", Map.of("rtol", Labelling.TOLERANCE))
                .addLater(this::blocks)
                .build();
    }

    private static Map<String, Object> data(GridAxis corners) {
        Map<String, Object> data = corners.data();
        data.put("count", corners.count() - 1);
        return data;
    }

    private String name(int label) {
        if (label < 0) {
            return label == Labelling.UNDECIDED ? "undecided" : "infeasible";
        }
        return portrait.captions().get(label);
    }

    private List<Block> blocks() {
        List<String> names = IntStream.range(Labelling.INFEASIBLE, basins.size())
                .mapToObj(this::name)
                .toList();
        List<String> legends = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        for (int label = Labelling.INFEASIBLE; label < basins.size(); label++) {
            long count = count(label);
            String name = names.get(legends.size());
            String percent = String.format(Locale.ROOT, "%.1f%%", 100 * share(count));
            legends.add(count == 0 ? "" : label == Labelling.INFEASIBLE ? name : name + " (" + percent + ")");
            if (label >= 0) {
                rows.add(Block.row(
                        name, percent, count, String.valueOf(basins.get(label).get("reading"))));
            }
        }
        List<Block> blocks =
                new ArrayList<>(InventoryReport.totals(portrait.inventory().conservation()));
        blocks.add(new Block.Picture(
                "basins",
                Text.of("The outcome from each start"),
                () -> new BasinsFigure(plane, portrait.attractors()).figure(labelling.labels(), legends)));
        blocks.add(new Block.Table(
                Text.of("The basins among " + feasible + " starts"),
                Block.row("outcome", "share", "starts", "what happens"),
                rows));
        List<String> columns = new ArrayList<>(plane.grid().names());
        columns.addAll(List.of("basin", "outcome"));
        blocks.add(new Block.DataSet(columns, (Iterable<List<Object>>) () -> IntStream.range(0, plane.size())
                .mapToObj(cell -> row(cell, names))
                .iterator()));
        return blocks;
    }

    private List<Object> row(int cell, List<String> names) {
        List<Object> row =
                new ArrayList<>(Arrays.stream(plane.point(cell)).boxed().toList());
        row.add(labelling.labels()[cell]);
        row.add(names.get(labelling.labels()[cell] - Labelling.INFEASIBLE));
        return row;
    }
}
