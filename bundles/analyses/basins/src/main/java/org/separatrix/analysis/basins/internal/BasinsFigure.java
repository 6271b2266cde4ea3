package org.separatrix.analysis.basins.internal;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.SeriesAxes;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.portrayal.picture.Palette;
import org.separatrix.portrayal.picture.Window;

/** The basins in colours, with the attracting equilibria and cycles as they project on the plane. */
record BasinsFigure(StartPlane plane, AttractorSet attractors) {
    private static final List<Style> COLOURS =
            List.of(Style.SKY, Style.ORANGE, Style.GREEN, Style.PURPLE, Style.YELLOW, Style.BLUE, Style.VERMILION);

    /** The legends are by label, from {@code INFEASIBLE} up. */
    Figure figure(int[] labels, List<String> legends) {
        List<Style> styles = new ArrayList<>(List.of(Palette.INFEASIBLE, Style.of(0x555555)));
        for (int k = 0; styles.size() < legends.size(); k++) {
            styles.add(COLOURS.get(k % COLOURS.size()).tint(new double[] {0.65, 1, 0.3}[k / COLOURS.size() % 3]));
        }
        for (int k = 0; k < styles.size(); k++) {
            styles.set(k, styles.get(k).legend(legends.get(k)));
        }
        double[][] cells = new double[plane.rows()][plane.columns()];
        for (int cell = 0; cell < labels.length; cell++) {
            cells[cell % plane.rows()][cell / plane.rows()] = labels[cell] - Labelling.INFEASIBLE;
        }
        boolean line = plane.grid().axes().size() == 1;
        Axis x = axis(0);
        Axis y = line ? Axis.linear(Text.of(), -1, 1) : axis(1);
        Figure.Builder figure =
                Figure.builder(x, y).aspect(line ? 0.12 : Window.ASPECT).add(new Mark.Grid(cells, styles, Style.BLACK));
        boolean projected = plane.model().states().size() > plane.grid().axes().size();
        for (Outcome outcome : attractors.outcomes()) {
            LimitSet limitSet = outcome.limitSet();
            if (limitSet.kind() == LimitSet.Kind.CYCLE && !line) {
                List<double[]> path = attractors.cycles().get(limitSet.index()).path().stream()
                        .map(this::project)
                        .toList();
                figure.add(new Mark.Line(
                        path, 2, Style.BLACK.legend(projected ? "cycle, projected" : "attracting cycle")));
            } else if (limitSet.kind() == LimitSet.Kind.EQUILIBRIUM) {
                double[] at = project(attractors.space().point(limitSet.index()).state());
                if (new Window(x, y).contains(at)) {
                    Style style = Style.BLACK.legend(projected ? "equilibrium, projected" : "attracting equilibrium");
                    figure.add(new Mark.Dot(at[0], at[1], Mark.Shape.CIRCLE, Mark.Fill.FULL, style));
                    figure.add(Palette.label(at[0], at[1], limitSet.index()));
                }
            }
        }
        return figure.build();
    }

    private double[] project(double[] state) {
        int[] places = plane.places();
        return new double[] {state[places[0]], places.length > 1 ? state[places[1]] : 0};
    }

    private Axis axis(int index) {
        GridAxis axis = plane.grid().axes().get(index);
        Text label = SeriesAxes.label(plane.model().quantity(axis.name()).orElseThrow());
        return new Axis(
                Text.of("start of ", label), axis.range().min(), axis.range().max(), axis.isLogarithmic());
    }
}
