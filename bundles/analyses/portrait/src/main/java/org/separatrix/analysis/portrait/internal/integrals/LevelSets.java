package org.separatrix.analysis.portrait.internal.integrals;

import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.portrayal.picture.Contours;
import org.separatrix.portrayal.picture.Palette;
import org.separatrix.portrayal.picture.Window;

/** Draws level sets of a first integral in the plane, so that the bands between them have about equal areas. */
final class LevelSets {
    /** A logarithm has no value where a population is zero, so the edge is moved in by this part of the window. */
    private static final double INSIDE = 1e-12;

    private static final int LEVELS = 14;
    private static final int SAMPLES = 40;

    private final Kernel kernel;
    private final Window window;

    LevelSets(Model model, Expr integral, Window window) {
        kernel = CompiledSystem.of(model).compile(List.of(integral));
        this.window = window;
    }

    private double at(double... state) {
        double[] value = new double[1];
        kernel.evaluate(0, state, new double[0], value);
        return value[0];
    }

    Figure figure(PhaseSpace space) {
        Figure.Builder figure = Figure.builder(window.x(), window.y()).aspect(Window.ASPECT);
        double[] values = IntStream.range(0, SAMPLES * SAMPLES)
                .mapToDouble(k ->
                        at(window.state((k % SAMPLES + 0.5) / SAMPLES, (Math.floorDiv(k, SAMPLES) + 0.5) / SAMPLES)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        for (int k = 0; k < LEVELS && values.length > 0; k++) {
            // Near an extremum the area grows as the square of the radius, so the ends get closer quantiles.
            double share = Math.pow(Math.sin(Math.PI / 2 * (k + 1) / (LEVELS + 1)), 2);
            draw(
                    figure,
                    values[(int) (share * values.length)],
                    Style.BLUE.width(1).legend("level set"));
        }
        List<RestPoint> shown =
                space.points().stream().filter(p -> window.contains(p.state())).toList();
        shown.stream()
                .filter(point -> point.kind().isSaddleLike())
                .mapToDouble(point -> at(point.state()))
                .filter(Double::isFinite)
                .distinct()
                .forEach(level -> draw(figure, level, Style.VERMILION.legend("level set through a saddle")));
        shown.forEach(point -> figure.add(Palette.equilibrium(point.state()[0], point.state()[1], point.type())));
        return figure.build();
    }

    private static double inside(Axis axis, double value) {
        return Math.max(axis.value(INSIDE), value);
    }

    private void draw(Figure.Builder figure, double level, Style style) {
        Contours.of((x, y) -> at(inside(window.x(), x), inside(window.y(), y)) - level, window)
                .forEach(path -> figure.add(new Mark.Line(path, 0, style)));
    }
}
