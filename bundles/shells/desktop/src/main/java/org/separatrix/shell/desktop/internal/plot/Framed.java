package org.separatrix.shell.desktop.internal.plot;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.drawing.layout.Layout;
import org.separatrix.drawing.scene.Scene;

/** A figure as the screen has it: on the user's axes, without the hidden layers, and without insets. */
record Framed(Figure figure, Axis x, Axis y, Set<String> hidden) {

    /** A layout is done again while its margins move by this many points, which would show as a gap. */
    private static final double SETTLED = 2;

    private static final double SMALLEST_PLOT = 40;

    Figure shown() {
        Figure.Builder shown = Figure.builder(x, y).title(figure.title()).aspect(figure.aspect());
        figure.marks().stream()
                .filter(mark -> !hidden.contains(mark.style().layer()))
                .forEach(shown::add);
        return (figure.isFramed() ? shown : shown.frameless()).build();
    }

    /** Lays the figure out to fill a panel; the margins of an earlier scene are the first guess at this one's. */
    Scene fill(double width, double height, @Nullable Scene earlier) {
        Figure shown = shown();
        Scene scene = earlier == null ? layout(shown, width, height) : earlier;
        for (int pass = 0; pass < 3; pass++) {
            double plotWidth = Math.max(
                    SMALLEST_PLOT, width - (scene.width() - scene.plot().width()));
            double room = Math.max(
                    SMALLEST_PLOT, height - (scene.height() - scene.plot().height()));
            Scene before = scene;
            scene = layout(
                    shown,
                    plotWidth,
                    figure.aspect() < Layout.STRIP_ASPECT ? Math.min(room, plotWidth * figure.aspect()) : room);
            if (Math.abs(margins(scene) - margins(before)) < SETTLED) {
                break;
            }
        }
        return scene;
    }

    private Scene layout(Figure shown, double width, double height) {
        return Layout.sized(shown, width, height, !hidden.contains(Plot.LEGEND));
    }

    private static double margins(Scene scene) {
        return scene.width()
                - scene.plot().width()
                + scene.height()
                - scene.plot().height();
    }
}
