package org.separatrix.drawing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** A grid of values as pixels, and the bar that explains its colours. */
final class HeatMap {
    /** Values that differ by less than this share of their size differ by rounding, and get one colour. */
    private static final double FLAT = 1e-12;

    /** Samples of the viridis scale, whose lightness rises evenly, so that it reads in grey and to the colour-blind. */
    private static final int[] SCALE = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private static final int OPAQUE = 0xFF000000;
    private static final int BAR_STEPS = 128;
    private static final double BAR_GAP = 12;
    private static final double BAR_WIDTH = 12;

    private final Mark.Grid grid;
    private final Axis values;

    HeatMap(Mark.Grid grid) {
        this.grid = grid;
        DoubleSummaryStatistics finite = Arrays.stream(grid.values())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = finite.getCount() > 0 ? finite.getMin() : 0;
        double high = finite.getMax();
        boolean flat = !(high - low > FLAT * Math.abs(low)) || Double.isInfinite(high - low);
        values = Axis.linear(Text.of(grid.style().legend()), low, flat ? low + Math.max(1, Math.abs(low)) : high);
    }

    boolean hasBar() {
        return grid.categories().isEmpty();
    }

    double barRoom(double height) {
        return BAR_GAP + BAR_WIDTH + Axes.beside(values, height);
    }

    Element raster(Rect plot) {
        double[][] cells = grid.values();
        int columns = cells[0].length;
        int[] pixels = new int[cells.length * columns];
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < columns; column++) {
                pixels[(cells.length - 1 - row) * columns + column] = color(cells[row][column]);
            }
        }
        return new Element.Raster(plot, columns, pixels);
    }

    private int color(double value) {
        if (!Double.isFinite(value)) {
            return 0;
        } else if (hasBar()) {
            return shade(values.fraction(value));
        }
        boolean known = value >= 0 && value < grid.categories().size();
        return known ? OPAQUE | grid.categories().get((int) value).color() : 0;
    }

    private static int shade(double fraction) {
        double place = Math.max(0, Math.min(1, fraction)) * (SCALE.length - 1);
        int below = Math.min((int) place, SCALE.length - 2);
        int color = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = SCALE[below] >> shift & 0xFF;
            int to = SCALE[below + 1] >> shift & 0xFF;
            color |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return color;
    }

    List<Element> bar(Rect plot) {
        Rect bar = new Rect(plot.right() + BAR_GAP, plot.y(), BAR_WIDTH, plot.height());
        int[] pixels = new int[BAR_STEPS];
        for (int i = 0; i < BAR_STEPS; i++) {
            pixels[i] = shade(1 - (i + 0.5) / BAR_STEPS);
        }
        List<Element> elements = new ArrayList<>();
        elements.add(new Element.Raster(bar, 1, pixels));
        elements.add(Element.Stroke.ring(Scene.INK, Axes.RULE, bar.corners()));
        for (Ticks.Tick tick : Axes.vertical(values, plot.height())) {
            double y = bar.bottom() - bar.height() * values.fraction(tick.value());
            elements.add(Element.Stroke.line(Scene.INK, Axes.RULE, bar.right(), y, bar.right() + 4, y));
            elements.add(Axes.words(bar.right() + 7, y + 3.9, Lettering.of(tick.label(), Axes.TICK_SIZE)));
        }
        elements.add(Axes.turned(values, plot.right() + barRoom(plot.height()) - 8, plot));
        return elements;
    }
}
