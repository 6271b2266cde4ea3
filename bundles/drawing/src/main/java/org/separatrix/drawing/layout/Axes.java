package org.separatrix.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.layout.Ticks.Tick;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Element.Group;
import org.separatrix.drawing.scene.Element.Role;
import org.separatrix.drawing.scene.Element.Stroke;
import org.separatrix.drawing.scene.Element.Words;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** The frame of a plot, with its ticks and the names of its axes. */
final class Axes {
    static final double TICK_SIZE = 11;
    static final double NAME_SIZE = 13;
    static final double RULE = 0.8;

    /** The room below a plot for its ticks and the name of its axis. */
    static final double BELOW = 42;

    private static final double TICK_LENGTH = 4;
    private static final double TICK_SPACING = 52;

    private Axes() {}

    /** The room beside a plot of this height for the ticks and the name of a vertical axis. */
    static double beside(Axis axis, double height) {
        return widest(vertical(axis, height)) + 32;
    }

    /** The room past the end of a horizontal axis that its last label needs. */
    static double overhang(Axis axis, double width) {
        return Math.max(12, widest(horizontal(axis, width)) / 2 + 3);
    }

    static List<Tick> vertical(Axis axis, double height) {
        List<Tick> ticks = Ticks.of(axis, (int) Math.max(3, Math.min(8, height / 42)));
        return spaced(ticks, axis, (TICK_SIZE + 2) / height);
    }

    private static List<Tick> horizontal(Axis axis, double width) {
        int most = (int) Math.max(3, Math.min(10, width / TICK_SPACING));
        while (most > 2 && (widest(Ticks.of(axis, most)) + 10) * most > width) {
            most--;
        }
        List<Tick> ticks = Ticks.of(axis, most);
        return spaced(ticks, axis, (widest(ticks) + 4) / width);
    }

    /** The ticks, without the labels that come within a fraction of the axis of the one before. */
    private static List<Tick> spaced(List<Tick> ticks, Axis axis, double least) {
        List<Tick> spaced = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticks) {
            double place = axis.fraction(tick.value());
            boolean labelled = !tick.label().parts().isEmpty() && place - last >= least;
            spaced.add(labelled ? tick : new Tick(tick.value(), Text.of()));
            last = labelled ? place : last;
        }
        return spaced;
    }

    private static double widest(List<Tick> ticks) {
        double widest = 0;
        for (Tick tick : ticks) {
            widest = Math.max(widest, Lettering.of(tick.label(), TICK_SIZE).width());
        }
        return widest;
    }

    static List<Element> draw(PlotFrame frame, boolean strip, boolean named) {
        Rect plot = frame.plot();
        List<Element> fixed = new ArrayList<>();
        List<Element> scales = new ArrayList<>();
        fixed.add(
                strip
                        ? Stroke.line(Scene.INK, RULE, plot.x(), plot.bottom(), plot.right(), plot.bottom())
                        : Stroke.ring(Scene.INK, RULE, plot.corners()));
        for (Tick tick : horizontal(frame.x(), plot.width())) {
            double x = frame.pageX(tick.value());
            Lettering label = Lettering.of(tick.label(), TICK_SIZE);
            scales.add(Stroke.line(Scene.INK, RULE, x, plot.bottom(), x, plot.bottom() + length(tick)));
            scales.add(words(x - label.width() / 2, plot.bottom() + 17, label));
        }
        if (!strip) {
            for (Tick tick : vertical(frame.y(), plot.height())) {
                double y = frame.pageY(tick.value());
                Lettering label = Lettering.of(tick.label(), TICK_SIZE);
                scales.add(Stroke.line(Scene.INK, RULE, plot.x() - length(tick), y, plot.x(), y));
                scales.add(words(plot.x() - 7 - label.width(), y + 3.9, label));
            }
        }
        if (named) {
            Lettering name = Lettering.of(frame.x().label(), NAME_SIZE).within(plot.width());
            fixed.add(words(plot.centerX() - name.width() / 2, plot.bottom() + 35, name));
            if (!strip) {
                fixed.add(turned(frame.y(), plot.x() - beside(frame.y(), plot.height()) + 16, plot));
            }
        }
        return List.of(Group.of(Role.FIXED, "", fixed), Group.of(Role.TICKS, "", scales));
    }

    /** The name of a vertical axis, with its baseline at x. */
    static Words turned(Axis axis, double x, Rect plot) {
        Lettering name = Lettering.of(axis.label(), NAME_SIZE).within(plot.height());
        return new Words(x, plot.centerY() + name.width() / 2, name, Scene.INK, true, false);
    }

    static Words words(double x, double y, Lettering lettering) {
        return new Words(x, y, lettering, Scene.INK, false, false);
    }

    private static double length(Tick tick) {
        return tick.label().parts().isEmpty() ? TICK_LENGTH / 2 : TICK_LENGTH;
    }
}
