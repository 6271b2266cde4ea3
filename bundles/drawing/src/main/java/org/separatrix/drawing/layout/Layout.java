package org.separatrix.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Element.Group;
import org.separatrix.drawing.scene.Element.Role;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** Arranges a figure on the page, from the top: title, plot, insets, legend. */
public final class Layout {
    /** Below this height over width, a figure is a strip, such as a phase line, and has no vertical axis. */
    public static final double STRIP_ASPECT = 0.3;

    private static final double PLOT_WIDTH = 420;
    private static final double MARGIN = 10;
    private static final double TITLE_ROOM = 20;
    private static final double INSET_ASPECT = 0.8;

    /** Below what an eye or a printer resolves. */
    private static final double PRINT_TOLERANCE = 0.08;

    /** The same for a screen. */
    private static final double SCREEN_TOLERANCE = 0.15;

    /** The same at a zoom of a hundred. */
    private static final double ZOOM_TOLERANCE = 0.001;

    private final Figure figure;
    private final double tolerance;
    private final boolean strip;
    private final Optional<HeatMap> heatMap;
    private final List<Element> elements = new ArrayList<>();
    private final List<Mark> shown = new ArrayList<>();
    private boolean withLegend = true;

    private Layout(Figure figure, double tolerance) {
        this.figure = figure;
        this.tolerance = tolerance;
        strip = figure.aspect() < STRIP_ASPECT;
        heatMap = figure.marks().stream()
                .filter(Mark.Grid.class::isInstance)
                .map(grid -> new HeatMap((Mark.Grid) grid))
                .filter(HeatMap::hasBar)
                .findFirst();
    }

    /** The figure at the size of a journal's column and a half. */
    public static Scene of(Figure figure) {
        return new Layout(figure, PRINT_TOLERANCE).arrange(PLOT_WIDTH, PLOT_WIDTH * figure.aspect());
    }

    /** The figure with a narrower plot, for a panel, so that its lettering stays legible. */
    public static Scene small(Figure figure) {
        double width = 0.66 * PLOT_WIDTH;
        return new Layout(figure, PRINT_TOLERANCE).arrange(width, width * figure.aspect());
    }

    /** The same as {@link #of}, with paths fine enough to zoom into. */
    public static Scene zoomable(Figure figure) {
        return new Layout(figure, ZOOM_TOLERANCE).arrange(PLOT_WIDTH, PLOT_WIDTH * figure.aspect());
    }

    /** The figure with a plot of the given size; the scene is larger by its margins and legend. */
    public static Scene sized(Figure figure, double plotWidth, double plotHeight, boolean withLegend) {
        Layout layout = new Layout(figure, SCREEN_TOLERANCE);
        layout.withLegend = withLegend;
        return layout.arrange(plotWidth, plotHeight);
    }

    private Scene arrange(double plotWidth, double plotHeight) {
        double overhang = figure.isFramed() ? Axes.overhang(figure.x(), plotWidth) : MARGIN;
        double left = figure.isFramed() && !strip ? Axes.beside(figure.y(), plotHeight) : overhang;
        Rect plot = new Rect(left, MARGIN + (figure.title().isEmpty() ? 0 : TITLE_ROOM), plotWidth, plotHeight);
        double width =
                plot.right() + heatMap.map(map -> map.barRoom(plotHeight)).orElse(overhang);
        PlotFrame frame = new PlotFrame(figure.x(), figure.y(), plot, tolerance);
        List<Mark> marks = new ArrayList<>(figure.marks());
        for (int i = 0; i < figure.insets().size(); i++) {
            marks.addAll(outline(figure.insets().get(i), letter(i)));
        }
        elements.addAll(draw(frame, marks, true));
        List<Element> fixed = new ArrayList<>();
        heatMap.ifPresent(map -> fixed.addAll(map.bar(plot)));
        fixed.add(title(figure.title(), plot, Axes.NAME_SIZE));
        double bottom = insets(plot.bottom() + (figure.isFramed() ? Axes.BELOW : MARGIN), width, fixed);
        double indent = Math.min(left, 3 * MARGIN);
        Legend legend = new Legend(withLegend ? shown : List.of(), indent, bottom + 2, width - indent - MARGIN / 2);
        fixed.addAll(legend.elements());
        elements.add(Group.of(Role.FIXED, "", fixed));
        return new Scene(Math.ceil(width), Math.ceil(bottom + legend.height()), plot, figure.x(), figure.y(), elements);
    }

    private List<Element> draw(PlotFrame frame, List<Mark> marks, boolean main) {
        PlotLayout plot = new PlotLayout(frame, marks);
        shown.addAll(plot.visible());
        List<Element> drawn = new ArrayList<>(plot.under());
        if (figure.isFramed()) {
            drawn.addAll(Axes.draw(frame, strip && main, main));
        }
        drawn.addAll(plot.over());
        return drawn;
    }

    private static Element title(String text, Rect plot, double size) {
        Lettering title = Lettering.of(Text.of(text), size).within(plot.width());
        return Axes.words(plot.centerX() - title.width() / 2, plot.y() - 0.7 * size, title);
    }

    /** Draws the insets two to a row, and returns where they end. */
    private double insets(double top, double width, List<Element> fixed) {
        double cell = width / 2;
        double height = INSET_ASPECT * (cell - 70);
        double rowHeight = TITLE_ROOM + height + 26;
        int count = figure.insets().size();
        for (int i = 0; i < count; i++) {
            Figure inset = figure.insets().get(i);
            double start = i % 2 * cell + (i == count - 1 && i % 2 == 0 ? cell / 2 : 0);
            double left = Axes.beside(inset.y(), height) - 20;
            double plotWidth = cell - left - Axes.overhang(inset.x(), cell - left);
            int row = i / 2;
            Rect plot = new Rect(start + left, top + row * rowHeight + TITLE_ROOM, plotWidth, height);
            fixed.addAll(draw(new PlotFrame(inset.x(), inset.y(), plot, PRINT_TOLERANCE), inset.marks(), false));
            fixed.add(title((letter(i) + " " + inset.title()).strip(), plot, Axes.TICK_SIZE));
        }
        int rows = (count + 1) / 2;
        return top + rows * rowHeight;
    }

    private static String letter(int index) {
        return "(" + (char) ('a' + index % 26) + ")";
    }

    private static List<Mark> outline(Figure inset, String letter) {
        double[] lower = {inset.x().min(), inset.y().min()};
        double[] upper = {inset.x().max(), inset.y().max()};
        List<double[]> box =
                List.of(lower, new double[] {upper[0], lower[1]}, upper, new double[] {lower[0], upper[1]}, lower);
        Style style = Style.of(0x444444).width(0.6);
        return List.of(new Mark.Line(box, 0, style), new Mark.Label(upper[0], upper[1], Text.of(letter), false, style));
    }
}
