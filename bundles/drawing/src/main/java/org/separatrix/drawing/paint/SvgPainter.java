package org.separatrix.drawing.paint;

import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.separatrix.api.figure.Axis;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;
import org.separatrix.drawing.typeset.Plain;

/**
 * Paints a scene as SVG 1.1 with its text as text. The root's {@code data-plot}, {@code data-x} and {@code data-y} let
 * a page turn a click into coordinates; a group's class is its role in a zoom, and its {@code data-key} its entry.
 */
public final class SvgPainter {
    private final StringBuilder svg = new StringBuilder();
    private final long resolution;

    private SvgPainter(long resolution) {
        this.resolution = resolution;
    }

    /** The script by which a page maps between a figure's data and its place; it reads the attributes written here. */
    public static InputStream script() {
        return Objects.requireNonNull(SvgPainter.class.getResourceAsStream("figure.js"));
    }

    /** The svg element, with coordinates to a hundredth of a point. */
    public static String paint(Scene scene, String description) {
        return new SvgPainter(100).document(scene, description);
    }

    /** The svg element, with coordinates fine enough to zoom into. */
    public static String paintFinely(Scene scene, String description) {
        return new SvgPainter(10_000).document(scene, description);
    }

    private String document(Scene scene, String description) {
        Rect plot = scene.plot();
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        attribute("width", scene.width());
        attribute("height", scene.height());
        attribute("viewBox", 0, 0, scene.width(), scene.height());
        attribute("data-plot", plot.x(), plot.y(), plot.width(), plot.height());
        axis("data-x", scene.x());
        axis("data-y", scene.y());
        svg.append(" role=\"img\" aria-label=\"").append(Plain.xml(description)).append('"');
        svg.append(" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" fill=\"none\"");
        svg.append(" fill-rule=\"evenodd\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        scene.elements().forEach(this::element);
        return svg.append("</svg>\n").toString();
    }

    private void axis(String name, Axis axis) {
        svg.append(" " + name + "=\"" + axis.min() + " " + axis.max() + (axis.logarithmic() ? " 1\"" : " 0\""));
    }

    private void element(Element element) {
        if (element instanceof Element.Group group) {
            group(group);
        } else if (element instanceof Element.Stroke stroke) {
            path(stroke.runs(), stroke.closed());
            color("stroke", stroke.color());
            attribute("stroke-width", stroke.width());
            if (!stroke.dashes().isEmpty()) {
                attribute(
                        "stroke-dasharray",
                        stroke.dashes().stream().mapToDouble(dash -> dash).toArray());
            }
            svg.append("/>");
        } else if (element instanceof Element.Fill fill) {
            path(fill.rings(), true);
            color("fill", fill.color());
            svg.append("/>");
        } else if (element instanceof Element.Words words && words.lettering().width() > 0) {
            if (words.halo()) {
                words(words, " stroke=\"#fff\" stroke-width=\"2.6\" stroke-opacity=\"0.85\" aria-hidden=\"true\"");
            }
            words(words, "");
        } else if (element instanceof Element.Raster raster) {
            raster(raster);
        }
    }

    private void group(Element.Group group) {
        svg.append("<g class=\"")
                .append(group.role().name().toLowerCase(Locale.ROOT))
                .append('"');
        if (!group.key().isEmpty()) {
            svg.append(" data-key=\"").append(Plain.xml(group.key())).append('"');
        }
        if (group.role() == Element.Role.ANCHORED) {
            attribute("data-at", group.anchorX(), group.anchorY());
        }
        svg.append('>');
        group.elements().forEach(this::element);
        svg.append("</g>\n");
    }

    private void path(List<double[]> runs, boolean closed) {
        svg.append("<path d=\"");
        for (double[] run : runs) {
            for (int i = 0; i < run.length; i++) {
                svg.append(i == 0 ? 'M' : ' ');
                number(run[i]);
            }
            svg.append(closed && run.length > 0 ? "Z" : "");
        }
        svg.append('"');
    }

    private void words(Element.Words words, String halo) {
        svg.append("<text xml:space=\"preserve\" transform=\"translate(");
        number(words.x());
        svg.append(' ');
        number(words.y());
        svg.append(words.turned() ? ") rotate(-90)\"" : ")\"").append(halo);
        if (halo.isEmpty()) {
            color("fill", words.color());
        }
        svg.append('>');
        for (Lettering.Run run : words.lettering().runs()) {
            svg.append("<tspan");
            attribute("y", -run.rise());
            attribute("font-size", run.size());
            svg.append(run.italic() ? " font-style=\"italic\">" : ">");
            svg.append(Plain.xml(run.text())).append("</tspan>");
        }
        svg.append("</text>");
    }

    private void raster(Element.Raster raster) {
        svg.append("<image preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\"");
        attribute("x", raster.place().x());
        attribute("y", raster.place().y());
        attribute("width", raster.place().width());
        attribute("height", raster.place().height());
        svg.append(" xlink:href=\"data:image/png;base64,");
        svg.append(Base64.getEncoder().encodeToString(Png.encode(raster.pixels(), raster.columns(), 72)));
        svg.append("\"/>");
    }

    private void color(String name, int color) {
        svg.append(' ').append(name).append("=\"#");
        svg.append(Integer.toHexString(0x1000000 | color & 0xFFFFFF), 1, 7).append('"');
    }

    private void attribute(String name, double... values) {
        svg.append(' ').append(name).append("=\"");
        for (int i = 0; i < values.length; i++) {
            svg.append(i == 0 ? "" : " ");
            number(values[i]);
        }
        svg.append('"');
    }

    private void number(double value) {
        long units = Math.round(Math.abs(value) * resolution);
        svg.append(value < 0 && units > 0 ? "-" : "").append(units / resolution);
        long rest = units % resolution;
        svg.append(rest == 0 ? "" : ".");
        for (long place = resolution / 10; rest > 0; place /= 10) {
            svg.append(rest / place);
            rest %= place;
        }
    }
}
