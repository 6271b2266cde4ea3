package org.separatrix.shell.desktop.internal.views;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.model.Expr;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.plot.Pointer;
import org.separatrix.shell.desktop.internal.plot.Screen;

/** The current values, in a figure whose axes are parameters. A drag or a click sets them; with Shift it does not snap. */
final class Marker implements Pointer {
    private static final int REACH = 10;
    private static final String GESTURE = "marker";

    private final Desk desk;
    private final Lane solving = new Lane("Snapping", failure -> {});
    private List<String> parameters = List.of();
    private SpecialPlaces places = new SpecialPlaces(Map.of(), List.of());
    private boolean held;

    Marker(Desk desk) {
        this.desk = desk;
    }

    /** Moves to a figure. The marker is a point if both its axes are parameters, and a line if the horizontal one is. */
    void enter(Figure figure, Result result, Set<String> known) {
        parameters = Stream.of(figure.x(), figure.y())
                .map(axis -> parameter(axis, known))
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        places = new SpecialPlaces(result.data(), parameters);
    }

    void leave() {
        parameters = List.of();
    }

    private static Optional<String> parameter(Axis axis, Set<String> known) {
        return axis.label().parts().stream()
                .filter(Expr.Symbol.class::isInstance)
                .map(Object::toString)
                .filter(known::contains)
                .findFirst();
    }

    List<String> parameters() {
        return parameters;
    }

    private Optional<double[]> place() {
        return desk.latest()
                .filter(subject ->
                        !parameters.isEmpty() && subject.numbers().keySet().containsAll(parameters))
                .map(subject -> parameters.stream()
                        .mapToDouble(name -> subject.numbers().getOrDefault(name, 0.0))
                        .toArray());
    }

    /** In words, where the marker is. */
    String describe() {
        return place().map(at -> places.describe(at)
                        .orElse("Drag the marker, or click, to set " + String.join(" and ", parameters) + "."))
                .orElse("");
    }

    private static Point2D pixel(Screen screen, double[] at, double otherwise) {
        Point2D pixel = screen.pixel(at[0], at[at.length - 1]);
        return at.length == 1 ? new Point2D.Double(pixel.getX(), otherwise) : pixel;
    }

    @Override
    public boolean grabs(Screen screen, Point pixel) {
        return place().filter(at -> pixel(screen, at, pixel.y).distance(pixel) <= REACH)
                .isPresent();
    }

    @Override
    public void clicked(Screen screen, MouseEvent event) {
        dragged(screen, event);
    }

    @Override
    public void dragged(Screen screen, MouseEvent event) {
        if (parameters.isEmpty()) {
            return;
        }
        held = true;
        Point mouse = event.getPoint();
        Optional<SpecialPlaces.Spot> spot =
                event.isShiftDown() ? Optional.empty() : places.near(at -> pixel(screen, at, mouse.y), mouse, REACH);
        List<Axis> axes = List.of(screen.scene().x(), screen.scene().y());
        List<String> names = parameters;
        double[] free = screen.data(mouse);
        solving.follow(
                monitor -> spot.map(each -> Snapping.exact(each, names, axes, monitor))
                        .orElseGet(() -> Snapping.rounded(free, names, axes)),
                values -> {
                    desk.edit(GESTURE, now -> now.withValues(values));
                    if (!held && !solving.isBusy()) {
                        desk.endGesture();
                    }
                });
    }

    @Override
    public void released() {
        held = false;
        if (!solving.isBusy()) {
            desk.endGesture();
        }
    }

    @Override
    public void decorate(Screen screen, Graphics2D graphics) {
        place().ifPresent(at -> {
            Point2D top = screen.pixel(at[0], screen.scene().y().max());
            Point2D centre = pixel(screen, at, top.getY() + 9);
            if (screen.holds(centre)) {
                graphics.setStroke(new BasicStroke(1.2f));
                if (at.length == 1) {
                    graphics.draw(new Line2D.Double(
                            top, screen.pixel(at[0], screen.scene().y().min())));
                }
                Ellipse2D disc = new Ellipse2D.Double(centre.getX() - 6, centre.getY() - 6, 12, 12);
                Color rim = graphics.getColor();
                graphics.setColor(new Color(0xF0E442));
                graphics.fill(disc);
                graphics.setColor(rim);
                graphics.draw(disc);
            }
        });
    }
}
