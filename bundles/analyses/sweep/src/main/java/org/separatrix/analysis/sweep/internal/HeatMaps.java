package org.separatrix.analysis.sweep.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.SeriesAxes;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.ensemble.RowFormat;

/** The columns of a sweep over two names, as colours on their plane. A very fine grid is thinned. */
record HeatMaps(SweepPlan plan, RowStore store, List<String> drawn) {
    private static final int MOST_CELLS = 1024;
    private static final List<Style> ENDINGS = List.of(Style.SKY.tint(0.4), Style.VERMILION, Style.BLACK, Style.ORANGE);

    List<Block> pictures() {
        List<String> states = plan.job().model().stateNames();
        List<Block> pictures = new ArrayList<>();
        for (String name : drawn) {
            int last = 2 + states.indexOf(name);
            int least = 2 + states.size() + 2 * states.indexOf(name);
            String label = plan.quantity(name).label();
            String what = label.isEmpty() ? name : label + ", " + name;
            Block end = picture(name, "final " + what, row -> row[last]);
            Block swing = picture(name + "_range", "range of " + what, row -> row[least + 1] - row[least]);
            // Once the transient is discarded, the range shows where the model oscillates.
            pictures.addAll(plan.job().span().discard() > 0 ? List.of(swing, end) : List.of(end, swing));
            pictures.add(picture(name + "_min", "least " + what, row -> row[least]));
            pictures.add(picture(name + "_max", "greatest " + what, row -> row[least + 1]));
        }
        if (store.endings[0] < store.count()) {
            List<Style> kinds = IntStream.range(0, ENDINGS.size())
                    .mapToObj(code -> ENDINGS.get(code).legend(store.endings[code] > 0 ? RowFormat.ending(code) : ""))
                    .toList();
            pictures.add(new Block.Picture(
                    "ended",
                    Text.of("How each trajectory ended"),
                    () -> figure(row -> row[row.length - 1], kinds, "")));
        }
        return pictures;
    }

    private Block picture(String name, String what, ToDoubleFunction<double[]> value) {
        String blank = store.endings[0] < plan.slice().count() ? "; blank where there is no value" : "";
        return new Block.Picture(name, Text.of("The " + what + blank), () -> figure(value, List.of(), what));
    }

    private Figure figure(ToDoubleFunction<double[]> value, List<Style> categories, String legend) {
        GridAxis across = plan.job().grid().axes().get(0);
        GridAxis up = plan.job().grid().axes().get(1);
        int every = stride(across);
        int each = stride(up);
        double[][] cells = new double[(up.count() - 1) / each + 1][(across.count() - 1) / every + 1];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
        int[] next = {0};
        try (Stream<double[]> rows = store.rows(k -> k / up.count() % every == 0 && k % up.count() % each == 0)) {
            rows.forEachOrdered(row -> {
                cells[next[0] % cells.length][next[0] / cells.length] = value.applyAsDouble(row);
                next[0]++;
            });
        }
        return Figure.builder(axis(across), axis(up))
                .add(new Mark.Grid(cells, categories, Style.BLACK.legend(legend)))
                .build();
    }

    private static int stride(GridAxis axis) {
        return (axis.count() - 1) / MOST_CELLS + 1;
    }

    /** Each point is the middle of its cell. */
    private Axis axis(GridAxis axis) {
        int stride = stride(axis);
        int last = (axis.count() - 1) / stride * stride;
        return new Axis(
                label(plan, axis), axis.value(-stride / 2.0), axis.value(last + stride / 2.0), axis.isLogarithmic());
    }

    static Text label(SweepPlan plan, GridAxis axis) {
        boolean state = plan.job().model().stateNames().contains(axis.name());
        return Text.of(state ? "start of " : "", SeriesAxes.label(plan.quantity(axis.name())));
    }
}
