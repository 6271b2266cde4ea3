package org.separatrix.drawing.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.figure.Mark;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;

/**
 * Places labels one by one, each where it costs least: near its point, on no other label or symbol, and across few
 * lines. A label that ends up away from what it names gets a leader line.
 */
final class Labels {
    private static final double SIZE = 11;
    private static final double CELL = 3;
    private static final int DIRECTIONS = 16;
    private static final double[] GAPS = {2, 5, 9, 14, 20, 27, 35, 45, 58, 75, 100};

    /** Costs, in points of distance: the label would rather go this much farther. */
    private static final double COLLISION = 1000;

    private static final double PER_CELL_OF_LINE = 3;
    private static final double CROSSED_LEADER = 40;

    /** From this gap on, a reader can no longer tell what a label belongs to. */
    private static final double LEADER_GAP = 7;

    /** A leader line stops this far short of a point, so that it does not run into the point's symbol. */
    private static final double SYMBOL_RADIUS = 4;

    private final PlotFrame frame;
    private final int columns;
    private final boolean[] inked;
    private final List<Rect> taken = new ArrayList<>();
    private final List<double[]> leaders = new ArrayList<>();
    private final Map<String, List<double[]>> areas = new HashMap<>();

    Labels(PlotFrame frame) {
        this.frame = frame;
        columns = (int) (frame.plot().width() / CELL) + 1;
        inked = new boolean[columns * ((int) (frame.plot().height() / CELL) + 1)];
    }

    void avoid(Rect symbol) {
        taken.add(symbol);
    }

    void avoid(double[] run) {
        for (int i = 0; i + 3 < run.length; i += 2) {
            double dx = run[i + 2] - run[i];
            double dy = run[i + 3] - run[i + 1];
            int steps = (int) ((Math.abs(dx) + Math.abs(dy)) / CELL) + 1;
            for (int step = 0; step <= steps; step++) {
                inked[cell(run[i] + dx * step / steps, run[i + 1] + dy * step / steps)] = true;
            }
        }
    }

    /** Notes the area that a centred label of the same key should lie within. */
    void area(String key, List<double[]> rings) {
        if (!key.isEmpty()) {
            areas.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(rings);
        }
    }

    private int cell(double x, double y) {
        int column = Math.max(0, Math.min(columns - 1, (int) ((x - frame.plot().x()) / CELL)));
        int row = Math.max(
                0, Math.min(inked.length / columns - 1, (int) ((y - frame.plot().y()) / CELL)));
        return row * columns + column;
    }

    List<Element> place(List<Mark.Label> labels) {
        List<Request> requests = new ArrayList<>();
        for (Mark.Label label : labels) {
            Request request = new Request(
                    label, frame.pageX(label.x()), frame.pageY(label.y()), Lettering.of(label.text(), SIZE));
            if (frame.plot().grow(0.5).contains(request.x, request.y)) {
                requests.add(request);
            }
        }
        List<Element> elements = new ArrayList<>();
        List<Request> displaced = new ArrayList<>();
        for (Request request : requests) {
            Rect box = request.box(request.x, request.y);
            if (request.label.centered() && isInsideItsArea(request, box) && !collides(box)) {
                elements.add(draw(request, box, false));
            } else {
                displaced.add(request);
            }
        }
        displaced.forEach(request -> taken.add(Rect.around(request.x, request.y, 3, 3)));
        displaced.sort(Comparator.comparing(request -> request.label.centered()));
        displaced.forEach(request -> elements.add(beside(request)));
        return elements;
    }

    private Element beside(Request request) {
        Rect best = request.box(request.x, request.y);
        double least = Double.POSITIVE_INFINITY;
        boolean leader = false;
        for (double gap : GAPS) {
            for (int direction = 0; direction < DIRECTIONS && gap < least; direction++) {
                Rect box = request.toward(Math.PI * (-0.25 + 2.0 * direction / DIRECTIONS), gap);
                boolean far = request.label.centered() ? !isInsideItsArea(request, box) : gap > LEADER_GAP + 2;
                double cost = gap + cost(request, box, far) + (far && gap < LEADER_GAP + 2 ? COLLISION / 2 : 0);
                if (cost < least) {
                    least = cost;
                    best = box;
                    leader = far;
                }
            }
        }
        return draw(request, best, leader);
    }

    private double cost(Request request, Rect box, boolean far) {
        double cost = collides(box) ? COLLISION : 0;
        for (double y = box.y(); y < box.bottom() + CELL; y += CELL) {
            for (double x = box.x(); x < box.right() + CELL; x += CELL) {
                cost += inked[cell(Math.min(x, box.right()), Math.min(y, box.bottom()))] ? PER_CELL_OF_LINE : 0;
            }
        }
        for (double[] leader : leaders) {
            cost += PathGeometry.clipLine(leader, box).isEmpty() ? 0 : CROSSED_LEADER;
        }
        if (far) {
            double[] leader = request.leader(box);
            for (Rect other : taken) {
                boolean crossed = !other.contains(request.x, request.y)
                        && !PathGeometry.clipLine(leader, other).isEmpty();
                cost += crossed ? CROSSED_LEADER : 0;
            }
        }
        return cost;
    }

    private boolean collides(Rect box) {
        Rect padded = box.grow(0.8);
        return !frame.plot().contains(box) || taken.stream().anyMatch(padded::overlaps);
    }

    private boolean isInsideItsArea(Request request, Rect box) {
        List<double[]> rings = areas.get(request.label.style().key());
        if (rings == null) {
            return box.grow(LEADER_GAP).contains(request.x, request.y);
        }
        double[] corners = box.corners();
        for (int i = 0; i < corners.length; i += 2) {
            if (!PathGeometry.encloses(rings, corners[i], corners[i + 1])) {
                return false;
            }
        }
        return true;
    }

    private Element draw(Request request, Rect box, boolean leader) {
        taken.add(box);
        int color = request.label.style().color();
        List<Element> parts = new ArrayList<>();
        if (leader) {
            leaders.add(request.leader(box));
            double[] line = request.leader(box);
            double[] start = PathGeometry.at(line, request.label.centered() ? 0 : SYMBOL_RADIUS);
            parts.add(Element.Stroke.line(0x444444, 0.5, start[0], start[1], line[2], line[3]));
        }
        parts.add(new Element.Words(box.x() + 1, box.centerY() + 0.36 * SIZE, request.lettering, color, false, true));
        return new Element.Group(Element.Role.ANCHORED, request.label.style().key(), request.x, request.y, parts);
    }

    private record Request(Mark.Label label, double x, double y, Lettering lettering) {
        Rect box(double centerX, double centerY) {
            return Rect.around(centerX, centerY, lettering.width() + 2, SIZE);
        }

        /** The box that lies in a direction from the point, with a gap between the point and its edge. */
        Rect toward(double angle, double gap) {
            Rect box = box(x, y);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double across = Math.max(-1, Math.min(1, 1.5 * cos));
            double down = Math.max(-1, Math.min(1, 1.5 * sin));
            return box(x + gap * cos + across * box.width() / 2, y + gap * sin + down * box.height() / 2);
        }

        double[] leader(Rect box) {
            return new double[] {
                x, y, Math.max(box.x(), Math.min(box.right(), x)), Math.max(box.y(), Math.min(box.bottom(), y))
            };
        }
    }
}
