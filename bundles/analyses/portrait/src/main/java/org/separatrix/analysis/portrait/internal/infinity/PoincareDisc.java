package org.separatrix.analysis.portrait.internal.infinity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LocalType;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.portrayal.Portrait;
import org.separatrix.portrayal.picture.Contours;
import org.separatrix.portrayal.picture.Palette;
import org.separatrix.portrayal.picture.Streamlines;
import org.separatrix.portrayal.picture.Window;

/**
 * Draws the Poincaré disc: the upper half of the sphere, seen from above. A state (x, y), in units that put the
 * equilibria well inside, is at (x, y)/√(1 + x² + y²), and the rim is infinity.
 */
final class PoincareDisc {
    private static final double MARGIN = 1.12;
    private static final int RIM_POINTS = 240;

    /** A separatrix starts this far from its point; a slow one, whose direction is only tangent, a little farther. */
    private static final double OFFSET = 1e-4;

    private static final double SLOW_OFFSET = 5e-3;

    /** A separatrix ends this near an equilibrium, or at this length. */
    private static final double ARRIVED = 3e-3;

    /** The tolerance of a separatrix, far below its offset from its point. */
    private static final double RELATIVE = 1e-8;

    /** Near rounding, so that an orbit beside the rim or an axis stays on its side of it. */
    private static final double ABSOLUTE = 1e-14;

    /** Steps are drawn as two chords each, which look smooth at this length. */
    private static final double LONGEST_STEP = 0.02;

    /** A separatrix this long has left its own point, and may come back to it. */
    private static final double DEPARTED = 4 * ARRIVED;

    /** The disc is smaller than a plot, so its streamlines lie closer. */
    private static final double SPACING = 0.8 * Streamlines.SPACING;

    private static final double LONGEST = 9;
    private static final int MOST_STEPS = 5_000;

    private final Model model;
    private final Inventory inventory;
    private final Infinity infinity;
    private final List<ChartEquilibrium> equilibria = new ArrayList<>();
    private final List<List<double[]>> cycles;
    private final AttractorSet attractors;
    private final double[] units;

    PoincareDisc(Infinity infinity, Portrait portrait) {
        this.infinity = infinity;
        inventory = portrait.inventory();
        attractors = portrait.attractors();
        cycles = attractors.cycles().stream().map(Cycle::path).toList();
        model = inventory.conservation().reduced();
        for (EquilibriumPoint point : inventory.points()) {
            LocalType type = attractors.space().point(equilibria.size()).type();
            equilibria.add(new ChartEquilibrium(
                    point, type, point.classification().reason(), x -> new double[] {x[0], x[1], 1}));
        }
        equilibria.addAll(infinity.points());
        units = new double[] {unit(0), unit(1)};
    }

    /** The geometric mean of the equilibria's coordinates that are not zero and of the cycles' peaks, to one digit. */
    private double unit(int state) {
        DoubleStream peaks = cycles.stream()
                .mapToDouble(path ->
                        path.stream().mapToDouble(x -> Math.abs(x[state])).max().orElse(0));
        double mean = DoubleStream.concat(
                        peaks, inventory.points().stream().mapToDouble(point -> Math.abs(point.location()[state])))
                .filter(size -> size > 0)
                .map(Math::log)
                .average()
                .orElse(0);
        return BigDecimal.valueOf(Math.exp(mean)).round(new MathContext(1)).doubleValue();
    }

    Text caption() {
        return Text.of(
                "The Poincaré disc. Its rim is infinity, and ",
                symbol(0),
                " and ",
                symbol(1),
                " are in units of ",
                units[0],
                " and ",
                units[1],
                ".");
    }

    private Expr symbol(int state) {
        return Expr.symbol(model.stateNames().get(state));
    }

    private double[] onSphere(double... homogeneous) {
        double x = homogeneous[0] / units[0];
        double y = homogeneous[1] / units[1];
        double length = Math.hypot(Math.hypot(x, y), homogeneous[2]);
        return new double[] {x / length, y / length, homogeneous[2] / length};
    }

    Figure figure() {
        double wide = MARGIN / Window.ASPECT;
        Window window = new Window(Axis.linear(Text.of(""), -wide, wide), Axis.linear(Text.of(""), -MARGIN, MARGIN));
        List<Expr> rates = infinity.field().onSphere(units);
        List<Mark.Line> orbits = new ArrayList<>(separatrices(rates));
        for (List<double[]> cycle : cycles) {
            List<double[]> path =
                    cycle.stream().map(x -> flat(onSphere(x[0], x[1], 1))).toList();
            orbits.add(new Mark.Line(path, 2, Palette.CYCLE.legend("cycle")));
        }
        Figure.Builder figure =
                Figure.builder(window.x(), window.y()).aspect(Window.ASPECT).frameless();
        addFrame(figure);
        Expr height = Rational.ONE
                .minus(Compactification.X.pow(Rational.of(2)))
                .minus(Compactification.Y.pow(Rational.of(2)))
                .pow(Rational.of(1, 2));
        List<Expr> seen = rates.subList(0, 2).stream()
                .map(rate -> rate.substitute(Map.of("Z", height)))
                .toList();
        VectorField plane = CompiledSystem.of(seen, Compactification.NAMES.subList(0, 2), List.of())
                .field();
        List<List<double[]>> drawn =
                new ArrayList<>(orbits.stream().map(Mark.Line::points).toList());
        drawn.add(arc(0, 2 * Math.PI));
        Streamlines.of(plane, window, SPACING, drawn)
                .forEach(line -> figure.add(new Mark.Line(line.states(), 1, Palette.FLOW)));
        figure.add(
                new Mark.Line(arc(0, 2 * Math.PI), 0, infinity.circle() ? Palette.CONTINUUM : Style.BLACK.width(1.2)));
        figure.addAll(orbits);
        addContinua(figure, window, height);
        for (ChartEquilibrium rest : equilibria) {
            double[] at = onSphere(rest.place());
            figure.add(Palette.equilibrium(at[0], at[1], rest.type()));
        }
        return figure.build();
    }

    private void addFrame(Figure.Builder figure) {
        boolean first = model.states().get(0).isPopulation();
        boolean second = model.states().get(1).isPopulation();
        if (first || second) {
            List<double[]> sector = arc(first ? Math.PI / 2 : Math.PI, second ? 2 * Math.PI : 1.5 * Math.PI);
            sector.add(new double[2]);
            figure.add(new Mark.Area(List.of(sector), Palette.INFEASIBLE));
        }
        Style axis = Style.BLACK.width(0.5).dash(Style.Dash.DOTTED);
        figure.add(new Mark.Line(List.of(new double[] {-1, 0}, new double[] {1, 0}), 0, axis))
                .add(new Mark.Line(List.of(new double[] {0, -1}, new double[] {0, 1}), 0, axis))
                .add(new Mark.Label(1.09, 0, Text.of(symbol(0)), true, Style.BLACK))
                .add(new Mark.Label(0, 1.075, Text.of(symbol(1)), true, Style.BLACK));
    }

    private void addContinua(Figure.Builder figure, Window window, Expr height) {
        Map<String, Expr> states = Map.of(
                model.stateNames().get(0),
                        Compactification.X.times(Rational.decimal(units[0])).over(height),
                model.stateNames().get(1),
                        Compactification.Y.times(Rational.decimal(units[1])).over(height));
        for (Continuum continuum : inventory.continua()) {
            List<Expr> equation = Collections.nCopies(2, continuum.equation().substitute(states));
            CompiledSystem curve = CompiledSystem.of(equation, Compactification.NAMES.subList(0, 2), List.of());
            Contours.of((x, y) -> curve.rates(new double[] {x, y}, new double[0])[0], window)
                    .forEach(path -> figure.add(new Mark.Line(path, 0, Palette.CONTINUUM)));
        }
    }

    private static List<double[]> arc(double from, double to) {
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k <= RIM_POINTS; k++) {
            double angle = from + (to - from) * k / RIM_POINTS;
            points.add(new double[] {Math.cos(angle), Math.sin(angle)});
        }
        return points;
    }

    private static double[] flat(double[] point) {
        return new double[] {point[0], point[1]};
    }

    /** Time is replaced by length on the sphere, so that slow orbits are drawn as far as fast ones. */
    private List<Mark.Line> separatrices(List<Expr> rates) {
        Expr speed = Expr.sum(
                        rates.stream().map(rate -> rate.pow(Rational.of(2))).toList())
                .pow(Rational.of(1, 2));
        List<Expr> steady = rates.stream().map(rate -> rate.over(speed)).toList();
        Flow flow = Flow.of(
                        CompiledSystem.of(steady, Compactification.NAMES, List.of()),
                        new double[0],
                        attractors.space().integrator())
                .withTolerances(RELATIVE, ABSOLUTE)
                .withLongestStep(LONGEST_STEP)
                .withBudget(MOST_STEPS);
        List<Mark.Line> lines = new ArrayList<>();
        for (ChartEquilibrium rest : equilibria) {
            boolean far = rest.place()[2] == 0;
            for (ChartEquilibrium.Branch branch : rest.separatrices()) {
                if (!far || branch.direction()[1] > 0) {
                    lines.add(follow(flow, rest, branch));
                }
            }
        }
        return lines;
    }

    private Mark.Line follow(Flow flow, ChartEquilibrium rest, ChartEquilibrium.Branch branch) {
        double[] origin = onSphere(rest.place());
        double probe = OFFSET
                * Math.min(1, Math.min(units[0], units[1]))
                / Math.hypot(branch.direction()[0], branch.direction()[1]);
        double moved = distance(origin, moved(rest, branch, probe));
        double[] start = moved(rest, branch, probe * (branch.slow() ? SLOW_OFFSET : OFFSET) / moved);
        List<double[]> ends =
                equilibria.stream().map(other -> onSphere(other.place())).toList();
        double[] here = new double[3];
        StepObserver untilRest = step -> {
            step.interpolate(step.until(), here);
            return Math.abs(step.until()) < DEPARTED || ends.stream().noneMatch(end -> distance(end, here) < ARRIVED);
        };
        List<double[]> path = new ArrayList<>(List.of(flat(origin)));
        flow.trajectory(start, 0, branch.time() * LONGEST, untilRest, attractors.monitor())
                .points(2)
                .forEach(point -> path.add(flat(point)));
        if (branch.time() < 0) {
            Collections.reverse(path);
        }
        Style style = branch.time() < 0 ? Palette.INCOMING : Palette.OUTGOING;
        return new Mark.Line(path, 1, style);
    }

    private double[] moved(ChartEquilibrium rest, ChartEquilibrium.Branch branch, double step) {
        double[] at = rest.point().location();
        return onSphere(rest.lift()
                .apply(new double[] {at[0] + step * branch.direction()[0], at[1] + step * branch.direction()[1]}));
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }
}
