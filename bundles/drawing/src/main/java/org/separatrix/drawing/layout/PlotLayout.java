package org.separatrix.drawing.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Element.Group;
import org.separatrix.drawing.scene.Element.Role;
import org.separatrix.drawing.scene.Rect;

/** The marks within one frame: clipped and thinned geometry under the frame, symbols and labels over it. */
final class PlotLayout {
    /** Lines along the frame belong to the plot, whatever the rounding. */
    private static final double SLACK = 0.01;

    /** A thinner line is background, such as a streamline, and labels may cover it. */
    private static final double THINNEST_AVOIDED = 1;

    /** The points of a cloud within a square of this side print as one, so one of them is kept. */
    private static final double SPOT = 0.4;

    private static final double ARROW_LENGTH = 11;

    private final PlotFrame frame;
    private final Rect window;
    private final Labels placer;
    private final List<Element> under = new ArrayList<>();
    private final List<Element> over = new ArrayList<>();
    private final List<Mark> visible = new ArrayList<>();

    PlotLayout(PlotFrame frame, List<Mark> marks) {
        this.frame = frame;
        window = frame.plot().grow(SLACK);
        placer = new Labels(frame);
        List<Mark.Label> labels = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Label label) {
                labels.add(label);
            } else if (draw(mark)) {
                visible.add(mark);
            }
        }
        over.addAll(placer.place(labels));
    }

    List<Element> under() {
        return under;
    }

    List<Element> over() {
        return over;
    }

    /** The marks of which something lies within the frame. */
    List<Mark> visible() {
        return visible;
    }

    private boolean draw(Mark mark) {
        if (mark instanceof Mark.Line line) {
            return line(line);
        } else if (mark instanceof Mark.Area area) {
            return area(area);
        } else if (mark instanceof Mark.Dot dot) {
            return dot(dot);
        } else if (mark instanceof Mark.Cloud cloud) {
            return cloud(cloud);
        } else if (mark instanceof Mark.Arrows arrows) {
            return arrows(arrows);
        } else if (mark instanceof Mark.Grid grid && grid.values().length > 0 && grid.values()[0].length > 0) {
            return geometry(grid.style(), new HeatMap(grid).raster(frame.plot()));
        }
        return false;
    }

    private boolean geometry(Style style, Element... elements) {
        return under.add(Group.of(Role.GEOMETRY, style.key(), List.of(elements)));
    }

    private boolean line(Mark.Line line) {
        List<double[]> runs = new ArrayList<>();
        for (double[] run : PathGeometry.clipLine(frame.page(line.points()), window)) {
            runs.add(PathGeometry.thin(run, frame.tolerance()));
        }
        if (runs.isEmpty()) {
            return false;
        }
        if (line.style().width() >= THINNEST_AVOIDED) {
            runs.forEach(placer::avoid);
        }
        geometry(line.style(), MarkShapes.stroke(runs, line.style()));
        if (line.arrows() > 0) {
            heads(runs, line.arrows(), line.style());
        }
        return true;
    }

    private void heads(List<double[]> runs, int count, Style style) {
        double size = 4.2 + 2.2 * style.width();
        double total = runs.stream().mapToDouble(PathGeometry::length).sum();
        double spacing = total / Math.min(count, Math.floor(total / (2 * size)));
        double next = spacing / 2;
        for (double[] run : runs) {
            double length = PathGeometry.length(run);
            for (; next < length; next += spacing) {
                double[] here = PathGeometry.at(run, next);
                double[] behind = PathGeometry.at(run, next - size / 2);
                double[] ahead = PathGeometry.at(run, next + size / 2);
                if (ahead[0] != behind[0] || ahead[1] != behind[1]) {
                    double[] head = MarkShapes.head(here[0], here[1], ahead[0] - behind[0], ahead[1] - behind[1], size);
                    Element fill = new Element.Fill(List.of(head), style.color());
                    under.add(new Group(Role.ANCHORED, "", here[0], here[1], List.of(fill)));
                }
            }
            next -= length;
        }
    }

    private boolean area(Mark.Area area) {
        List<double[]> rings = new ArrayList<>();
        for (List<double[]> ring : area.rings()) {
            double[] clipped = PathGeometry.thin(PathGeometry.clipRing(frame.page(ring), window), frame.tolerance());
            if (clipped.length >= 6) {
                rings.add(clipped);
            }
        }
        placer.area(area.style().key(), rings);
        return !rings.isEmpty()
                && geometry(area.style(), new Element.Fill(rings, area.style().color()));
    }

    private boolean dot(Mark.Dot dot) {
        double x = frame.pageX(dot.x());
        double y = frame.pageY(dot.y());
        if (!window.contains(x, y)) {
            return false;
        }
        double size = 2 * MarkShapes.radius(dot.style());
        placer.avoid(Rect.around(x, y, size, size));
        return over.add(new Group(Role.ANCHORED, dot.style().key(), x, y, MarkShapes.dot(dot, x, y)));
    }

    private boolean cloud(Mark.Cloud cloud) {

        int columns = (int) (window.width() / SPOT) + 1;
        BitSet seen = new BitSet();
        List<double[]> specks = new ArrayList<>();
        for (double[] point : cloud.points()) {
            double x = frame.pageX(point[0]);
            double y = frame.pageY(point[1]);
            int cell = (int) ((y - window.y()) / SPOT) * columns + (int) ((x - window.x()) / SPOT);
            if (window.contains(x, y) && !seen.get(cell)) {
                seen.set(cell);
                specks.add(new double[] {x, y, x, y});
            }
        }
        return !specks.isEmpty()
                && geometry(
                        cloud.style(), MarkShapes.stroke(specks, cloud.style().dash(Style.Dash.SOLID)));
    }

    private boolean arrows(Mark.Arrows arrows) {
        List<double[]> shafts = new ArrayList<>();
        List<double[]> heads = new ArrayList<>();
        for (double[] vector : arrows.vectors()) {
            double x = frame.pageX(vector[0]);
            double y = frame.pageY(vector[1]);
            double dx = vector[2] * frame.slopeX(vector[0]);
            double dy = vector[3] * frame.slopeY(vector[1]);
            double scale = ARROW_LENGTH / 2 / Math.hypot(dx, dy);
            if (window.grow(-ARROW_LENGTH / 2).contains(x, y) && Double.isFinite(scale) && scale > 0) {
                shafts.add(new double[] {x - dx * scale, y - dy * scale, x + dx * scale / 2, y + dy * scale / 2});
                heads.add(MarkShapes.head(x + dx * scale * 0.6, y + dy * scale * 0.6, dx, dy, 4.4));
            }
        }
        Style style = arrows.style();
        return !shafts.isEmpty()
                && geometry(
                        style,
                        MarkShapes.stroke(shafts, style.width(Math.min(style.width(), 0.8))),
                        new Element.Fill(heads, style.color()));
    }
}
