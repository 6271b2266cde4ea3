package org.separatrix.shell.render.internal;

import static org.separatrix.engine.Results.object;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;

/** Figures with their axes, marks and styles, in the coordinates of the data: nothing is clipped, thinned or laid out. */
final class StoredFigures {
    /** More arrowheads than this cannot be told apart on one path. */
    private static final int MOST_ARROWS = 10_000;

    private StoredFigures() {}

    static Object store(Figure figure) {
        return object(
                "title", figure.title(),
                "x", store(figure.x()),
                "y", store(figure.y()),
                "aspect", figure.aspect(),
                "framed", figure.isFramed(),
                "marks",
                        figure.marks().stream()
                                .map(StoredFigures::store)
                                .flatMap(Optional::stream)
                                .toList(),
                "insets", figure.insets().stream().map(StoredFigures::store).toList());
    }

    static Figure restore(JsonPart part) {
        double aspect = part.get("aspect").number();
        if (!(aspect > 0 && Double.isFinite(aspect))) {
            throw part.get("aspect").fault("must be positive");
        }
        Figure.Builder figure = Figure.builder(axis(part.get("x")), axis(part.get("y")))
                .title(part.get("title").string())
                .aspect(aspect)
                .addAll(part.get("marks").list(StoredFigures::mark));
        part.get("insets").list(StoredFigures::restore).forEach(figure::inset);
        return (part.get("framed").flag() ? figure : figure.frameless()).build();
    }

    private static Object store(Axis axis) {
        return object(
                "label",
                StoredValues.storeText(axis.label()),
                "min",
                axis.min(),
                "max",
                axis.max(),
                "logarithmic",
                axis.logarithmic());
    }

    private static Axis axis(JsonPart part) {
        return part.checked(() -> new Axis(
                StoredValues.restoreText(part.get("label")),
                part.get("min").number(),
                part.get("max").number(),
                part.get("logarithmic").flag()));
    }

    /** Nothing for a plug-in's own kind of mark, which no format shows. */
    private static Optional<Object> store(Mark mark) {
        Map<String, Object> stored;
        if (mark instanceof Mark.Line line) {
            stored = object("kind", "line", "points", line.points(), "arrows", line.arrows());
        } else if (mark instanceof Mark.Area area) {
            stored = object("kind", "area", "rings", area.rings());
        } else if (mark instanceof Mark.Dot dot) {
            stored = object(
                    "kind",
                    "dot",
                    "x",
                    dot.x(),
                    "y",
                    dot.y(),
                    "shape",
                    JsonPart.spelling(dot.shape()),
                    "fill",
                    JsonPart.spelling(dot.fill()));
        } else if (mark instanceof Mark.Cloud cloud) {
            stored = object("kind", "cloud", "points", cloud.points());
        } else if (mark instanceof Mark.Arrows arrows) {
            stored = object("kind", "arrows", "vectors", arrows.vectors());
        } else if (mark instanceof Mark.Label label) {
            stored = object(
                    "kind",
                    "label",
                    "x",
                    label.x(),
                    "y",
                    label.y(),
                    "text",
                    StoredValues.storeText(label.text()),
                    "centered",
                    label.centered());
        } else if (mark instanceof Mark.Grid grid) {
            stored = object(
                    "kind",
                    "grid",
                    "values",
                    Arrays.asList(grid.values()),
                    "categories",
                    grid.categories().stream().map(StoredFigures::store).toList());
        } else {
            return Optional.empty();
        }
        stored.put("style", store(mark.style()));
        return Optional.of(stored);
    }

    private static Mark mark(JsonPart part) {
        Style style = style(part.get("style"));
        return switch (part.get("kind").string()) {
            case "line" ->
                new Mark.Line(points(part.get("points")), part.get("arrows").integer(0, MOST_ARROWS), style);
            case "area" -> new Mark.Area(part.get("rings").list(StoredFigures::points), style);
            case "dot" ->
                new Mark.Dot(
                        part.get("x").number(),
                        part.get("y").number(),
                        part.get("shape").constant(Mark.Shape.class),
                        part.get("fill").constant(Mark.Fill.class),
                        style);
            case "cloud" -> new Mark.Cloud(points(part.get("points")), style);
            case "arrows" -> new Mark.Arrows(part.get("vectors").list(vector -> vector.numbers(4)), style);
            case "label" ->
                new Mark.Label(
                        part.get("x").number(),
                        part.get("y").number(),
                        StoredValues.restoreText(part.get("text")),
                        part.get("centered").flag(),
                        style);
            case "grid" ->
                new Mark.Grid(cells(part.get("values")), part.get("categories").list(StoredFigures::style), style);
            default -> throw part.get("kind").unknown();
        };
    }

    private static List<double[]> points(JsonPart part) {
        return part.list(point -> point.numbers(2));
    }

    private static double[][] cells(JsonPart part) {
        double[][] rows = part.list(row -> row.numbers(0)).toArray(double[][]::new);
        if (Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
            throw part.fault("must have rows of one length");
        }
        return rows;
    }

    private static Object store(Style style) {
        return object(
                "color", style.color(),
                "width", style.width(),
                "dash", JsonPart.spelling(style.dash()),
                "legend", style.legend(),
                "key", style.key(),
                "layer", style.layer());
    }

    private static Style style(JsonPart part) {
        return Style.of(part.get("color").integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .width(part.get("width").number())
                .dash(part.get("dash").constant(Style.Dash.class))
                .legend(part.get("legend").string())
                .key(part.get("key").string())
                .layer(part.get("layer").string());
    }
}
