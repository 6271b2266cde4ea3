package org.separatrix.drawing.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;

/** The legend, in columns below the plot, where it can hide nothing. */
final class Legend {
    private static final double SIZE = 11;
    private static final double LINE = 15;
    private static final double SAMPLE = 24;
    private static final double INDENT = SAMPLE + 6;
    private static final double GUTTER = 14;
    private static final int MOST_COLUMNS = 4;

    private final List<Element> elements = new ArrayList<>();
    private double height;

    /** Lays out the entries of these marks in a box of the given corner and width. */
    Legend(List<Mark> marks, double left, double top, double width) {
        Map<String, Mark> entries = entries(marks);
        List<String> texts = List.copyOf(entries.keySet());
        int columns = MOST_COLUMNS;
        while (columns > 1
                && widths(texts, columns).stream().mapToDouble(each -> each).sum() - GUTTER > width) {
            columns--;
        }
        int rows = rows(texts, columns);
        List<Double> widths = widths(texts, columns);
        double x = left;
        double y = top;
        for (int i = 0; i < texts.size(); i++) {
            if (i > 0 && i % rows == 0) {
                x += widths.get(i / rows - 1);
                y = top;
            }
            Mark mark = entries.get(texts.get(i));
            if (mark != null) {
                elements.addAll(sample(mark, x, y + LINE / 2));
            }
            for (String line : wrap(texts.get(i), width - INDENT)) {
                elements.add(Axes.words(
                        x + INDENT, y + LINE / 2 + 3.9, lettering(line).within(width - INDENT)));
                y += LINE;
            }
            height = Math.max(height, y - top + 6);
        }
    }

    List<Element> elements() {
        return elements;
    }

    double height() {
        return height;
    }

    private static Map<String, Mark> entries(List<Mark> marks) {
        Map<String, Mark> entries = new LinkedHashMap<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Grid grid) {
                for (Style category : grid.categories()) {
                    entries.putIfAbsent(category.legend(), new Mark.Area(List.of(), category));
                }
            } else if (!(mark instanceof Mark.Label)) {
                entries.putIfAbsent(mark.style().legend(), mark);
            }
        }
        entries.remove("");
        return entries;
    }

    private static int rows(List<String> texts, int columns) {
        return Math.max(1, (texts.size() + columns - 1) / columns);
    }

    private static List<Double> widths(List<String> texts, int columns) {
        List<Double> widths = new ArrayList<>();
        int rows = rows(texts, columns);
        for (int start = 0; start < texts.size(); start += rows) {
            widths.add(INDENT
                    + GUTTER
                    + texts.subList(start, Math.min(texts.size(), start + rows)).stream()
                            .mapToDouble(text -> lettering(text).width())
                            .max()
                            .orElse(0));
        }
        return widths;
    }

    private static Lettering lettering(String text) {
        return Lettering.of(Text.of(text), SIZE);
    }

    private static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && lettering(line + " " + word).width() > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    private static List<Element> sample(Mark mark, double x, double y) {
        int color = mark.style().color();
        if (mark instanceof Mark.Dot dot) {
            return MarkShapes.dot(dot, x + SAMPLE / 2, y);
        } else if (mark instanceof Mark.Area) {
            double[] patch = new Rect(x + 2, y - 5, SAMPLE - 4, 10).corners();
            return List.of(new Element.Fill(List.of(patch), color), Element.Stroke.ring(0x808080, 0.5, patch));
        } else if (mark instanceof Mark.Cloud) {
            return List.of(Element.Stroke.line(color, 3, x + SAMPLE / 2, y, x + SAMPLE / 2, y));
        }
        return List.of(MarkShapes.stroke(List.of(new double[] {x, y, x + SAMPLE, y}), mark.style()));
    }
}
