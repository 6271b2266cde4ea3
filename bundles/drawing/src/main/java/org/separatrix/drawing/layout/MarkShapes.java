package org.separatrix.drawing.layout;

import java.util.List;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Element.Fill;
import org.separatrix.drawing.scene.Element.Stroke;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** The shapes of dots, arrowheads and dashes, which plots and legends share. */
final class MarkShapes {
    private static final double OUTLINE = 1.2;

    private MarkShapes() {}

    static double radius(Style style) {
        return 2.2 + 1.2 * style.width();
    }

    static List<Element> dot(Mark.Dot dot, double x, double y) {
        int color = dot.style().color();
        double radius = radius(dot.style());
        if (dot.shape() == Mark.Shape.CROSS) {
            double arm = radius * 0.85;
            List<double[]> arms = List.of(
                    new double[] {x - arm, y - arm, x + arm, y + arm},
                    new double[] {x - arm, y + arm, x + arm, y - arm});
            return List.of(
                    new Stroke(arms, false, Scene.PAPER, 3.6, List.of()),
                    new Stroke(arms, false, color, 1.8, List.of()));
        }
        double[] ring = outline(dot.shape(), x, y, radius);
        Element ground = new Fill(List.of(ring), dot.fill() == Mark.Fill.FULL ? color : Scene.PAPER);
        Element edge = Stroke.ring(color, OUTLINE, ring);
        if (dot.fill() != Mark.Fill.HALF) {
            return List.of(ground, edge);
        }
        double[] half = PathGeometry.clipRing(ring, new Rect(x - 2 * radius, y - 2 * radius, 2 * radius, 4 * radius));
        return List.of(ground, new Fill(List.of(half), color), edge);
    }

    private static double[] outline(Mark.Shape shape, double x, double y, double radius) {
        return switch (shape) {
            case SQUARE -> Rect.around(x, y, 1.7 * radius, 1.7 * radius).corners();
            case DIAMOND -> polygon(x, y, 4, 1.25 * radius, 1.25 * radius);
            case TRIANGLE -> polygon(x, y, 3, 1.3 * radius, 1.3 * radius);
            case STAR -> polygon(x, y, 10, 1.45 * radius, 0.62 * radius);
            default -> polygon(x, y, 24, radius, radius);
        };
    }

    /** A polygon with a corner at the top, whose corners lie at two radii in turn. */
    private static double[] polygon(double x, double y, int corners, double even, double odd) {
        double[] ring = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double radius = i % 2 == 0 ? even : odd;
            ring[2 * i] = x + radius * Math.sin(2 * Math.PI * i / corners);
            ring[2 * i + 1] = y - radius * Math.cos(2 * Math.PI * i / corners);
        }
        return ring;
    }

    /** An arrowhead of a length, centred on a point and aimed along (dx, dy). */
    static double[] head(double x, double y, double dx, double dy, double length) {
        double scale = length / 2 / Math.hypot(dx, dy);
        double ux = dx * scale;
        double uy = dy * scale;
        double spread = 0.72;
        return new double[] {
            x + ux,
            y + uy,
            x - ux - spread * uy,
            y - uy + spread * ux,
            x - 0.55 * ux,
            y - 0.55 * uy,
            x - ux + spread * uy,
            y - uy - spread * ux
        };
    }

    static Stroke stroke(List<double[]> runs, Style style) {
        double unit = Math.max(1, style.width());
        List<Double> dashes = switch (style.dash()) {
            case DASHED -> List.of(3.5 * unit, 3 * unit);
            case DOTTED -> List.of(0.1 * unit, 2.2 * unit);
            case DASH_DOT -> List.of(4.5 * unit, 2.4 * unit, 0.1 * unit, 2.4 * unit);
            default -> List.of();
        };
        return new Stroke(runs, false, style.color(), style.width(), dashes);
    }
}
