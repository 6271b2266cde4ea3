package org.separatrix.shell.render.internal;

import static org.separatrix.engine.Results.object;

import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;

/** Figures and styles, which are no records. Marks keep the coordinates of the data: nothing is clipped or thinned. */
final class StoredFigures {
    private StoredFigures() {}

    static Object store(Figure figure) {
        return object(
                "title", figure.title(),
                "x", StoredParts.store(figure.x()),
                "y", StoredParts.store(figure.y()),
                "aspect", figure.aspect(),
                "framed", figure.isFramed(),
                "marks", StoredParts.store(figure.marks()),
                "insets", StoredParts.store(figure.insets()));
    }

    static Figure figure(JsonPart part) {
        double aspect = part.get("aspect").number();
        if (!(aspect > 0 && Double.isFinite(aspect))) {
            throw part.get("aspect").fault("must be positive");
        }
        Axis x = StoredParts.restore(part.get("x"), Axis.class);
        Axis y = StoredParts.restore(part.get("y"), Axis.class);
        Figure.Builder figure = Figure.builder(x, y)
                .title(part.get("title").string())
                .aspect(aspect)
                .addAll(part.get("marks").list(mark -> StoredParts.restore(mark, Mark.class)));
        part.get("insets").list(StoredFigures::figure).forEach(figure::inset);
        return (part.get("framed").flag() ? figure : figure.frameless()).build();
    }

    static Object store(Style style) {
        return object(
                "color", style.color(),
                "width", style.width(),
                "dash", JsonPart.spelling(style.dash()),
                "legend", style.legend(),
                "key", style.key(),
                "layer", style.layer());
    }

    static Style style(JsonPart part) {
        return Style.of(part.get("color").integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .width(part.get("width").number())
                .dash(part.get("dash").constant(Style.Dash.class))
                .legend(part.get("legend").string())
                .key(part.get("key").string())
                .layer(part.get("layer").string());
    }
}
