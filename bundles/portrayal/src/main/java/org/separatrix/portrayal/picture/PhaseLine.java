package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/** The pictures of one state: its rate over the phase line, and a fan of solutions. */
public final class PhaseLine {
    /** The arrows along the whole axis. */
    private static final double ARROWS = 4;

    /** A stretch below this part of their spacing has no room for one. */
    private static final double STUB = 0.15;

    /** Rates beyond so many times their ninth decile belong to a pole, and may leave the plot. */
    private static final double POLE = 6;

    /** The room above and below the graph, as a part of its height. */
    private static final double ROOM = 0.12;

    private static final int SAMPLES = 600;
    private static final int FAN = 14;

    private final AttractorSet attractors;
    private final PhaseSpace space;
    private final Axis axis;
    private final List<String> captions;
    private final List<Stretch> stretches = new ArrayList<>();

    /** A stretch between equilibria or poles, with the place of its outcome; -1 if it has none. */
    public record Stretch(double from, double to, int outcome) {}

    /** Cuts an axis wherever the rate is zero or changes sign. */
    public PhaseLine(AttractorSet attractors, Axis axis, List<String> captions) {
        this.attractors = attractors;
        this.axis = axis;
        this.captions = captions;
        space = attractors.space();
        List<Double> cuts = new ArrayList<>(List.of(axis.min(), axis.max()));
        space.points().stream()
                .map(point -> point.state()[0])
                .filter(x -> x > axis.min() && x < axis.max())
                .forEach(cuts::add);
        for (int k = 1; k < SAMPLES - 1; k++) {
            double a = axis.value((double) k / SAMPLES);
            double b = axis.value((k + 1.0) / SAMPLES);
            if (rate(a) * rate(b) < 0 && cuts.stream().noneMatch(cut -> cut >= a && cut <= b)) {
                cuts.add((a + b) / 2);
            }
        }
        cuts.sort(null);
        for (int k = 1; k < cuts.size(); k++) {
            double middle = (cuts.get(k - 1) + cuts.get(k)) / 2;
            stretches.add(new Stretch(cuts.get(k - 1), cuts.get(k), attractors.outcomeFrom(new double[] {middle})));
        }
    }

    private double rate(double x) {
        return space.rate(new double[] {x})[0];
    }

    /** The stretches from left to right. */
    public List<Stretch> stretches() {
        return List.copyOf(stretches);
    }

    /** The rate against the state, with arrows and equilibria on the line of zero. */
    public Figure figure() {
        List<double[]> graph = new ArrayList<>();
        for (int k = 0; k <= SAMPLES; k++) {
            double x = axis.value((double) k / SAMPLES);
            graph.add(new double[] {x, rate(x)});
        }
        Axis rates = rateAxis(graph);
        for (int k = SAMPLES; k > 0; k--) {
            if (graph.get(k)[1] * graph.get(k - 1)[1] < 0
                    && Math.abs(graph.get(k)[1] - graph.get(k - 1)[1]) > rates.max() - rates.min()) {
                graph.add(k, new double[] {Double.NaN, Double.NaN});
            }
        }
        Figure.Builder figure = Figure.builder(axis, rates).aspect(0.6);
        for (Stretch stretch : stretches) {
            shade(figure, stretch, new double[] {stretch.from(), rates.min(), stretch.to(), rates.max()});
        }
        figure.add(new Mark.Line(graph, 0, Style.BLUE.width(1.8).layer("flow")));
        for (Stretch stretch : stretches) {
            double[] left = {stretch.from(), 0};
            double[] right = {stretch.to(), 0};
            double sign = Math.signum(rate((stretch.from() + stretch.to()) / 2));
            int arrows = sign == 0
                    ? 0
                    : (int) Math.ceil(ARROWS * (axis.fraction(stretch.to()) - axis.fraction(stretch.from())) - STUB);
            figure.add(new Mark.Line(
                    sign > 0 ? List.of(left, right) : List.of(right, left),
                    arrows,
                    Style.BLACK.width(1.4).layer("flow")));
        }
        for (int i = 0; i < space.points().size(); i++) {
            double x = space.point(i).state()[0];
            if (x >= axis.min() && x <= axis.max()) {
                figure.add(Palette.equilibrium(x, 0, space.point(i).type())).add(Palette.label(x, 0, i));
            }
        }
        return figure.build();
    }

    /** Shows the rate between the equilibria in full; its steep tails and poles may leave the plot. */
    private Axis rateAxis(List<double[]> graph) {
        double from = stretches.size() > 1 ? stretches.get(0).from() : axis.min();
        double to = stretches.size() > 1 ? stretches.get(stretches.size() - 1).from() : axis.max();
        double[] inner = graph.stream()
                .filter(p -> p[0] >= from && p[0] <= to)
                .mapToDouble(p -> Math.abs(p[1]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double reach =
                inner.length == 0 ? 0 : Math.min(2 * inner[inner.length - 1], POLE * inner[inner.length * 9 / 10]);
        double[] values =
                graph.stream().mapToDouble(p -> p[1]).filter(Double::isFinite).toArray();
        double low = Math.max(-reach, Math.min(0, Arrays.stream(values).min().orElse(0)));
        double high = Math.min(reach, Math.max(0, Arrays.stream(values).max().orElse(0)));
        double room = high > low ? ROOM * (high - low) : 1;
        return Axis.linear(
                Text.of(
                        "rate of change, ",
                        Expr.symbol(attractors.species().reduced(0).name() + "'")),
                low - room,
                high + room);
    }

    private void shade(Figure.Builder figure, Stretch stretch, double[] box) {
        if (stretch.outcome() >= 0 && attractors.outcomes().size() > 1) {
            List<double[]> ring = List.of(
                    new double[] {box[0], box[1]}, new double[] {box[2], box[1]},
                    new double[] {box[2], box[3]}, new double[] {box[0], box[3]});
            figure.add(new Mark.Area(List.of(ring), Palette.basin(stretch.outcome(), captions.get(stretch.outcome()))));
        }
    }

    /** Solutions against time from starts all along the axis, and from either side of each unstable equilibrium. */
    public Figure fan() {
        List<double[]> starts = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int count =
                    (int) Math.max(2, Math.round(FAN * (axis.fraction(stretch.to()) - axis.fraction(stretch.from()))));
            for (int k = 0; k < count; k++) {
                double fraction = 0.5 - 0.5 * Math.cos(Math.PI * (k + 0.5) / count);
                starts.add(new double[] {stretch.from() + fraction * (stretch.to() - stretch.from())});
            }
        }
        starts.removeIf(x -> attractors.outcomeFrom(x) < 0);
        double[] durations = starts.stream()
                .mapToDouble(x -> TimedOrbit.duration(
                        attractors,
                        x,
                        attractors.outcomes().get(attractors.outcomeFrom(x)).limitSet()))
                .sorted()
                .toArray();
        double end = durations.length == 0 ? 1 : durations[durations.length * 3 / 4];
        Figure.Builder figure = Figure.builder(TimedOrbit.time(end), axis).aspect(0.6);
        stretches.forEach(stretch -> shade(figure, stretch, new double[] {0, stretch.from(), end, stretch.to()}));
        for (double[] start : starts) {
            TimedOrbit timed = TimedOrbit.from(attractors, start, end);
            List<double[]> line = new ArrayList<>();
            for (int k = 0; k < timed.times().size(); k++) {
                line.add(new double[] {timed.times().get(k), timed.states().get(k)[0]});
            }
            figure.add(new Mark.Line(line, 0, Style.BLUE.width(1)));
        }
        for (RestPoint point : space.points()) {
            Style style = point.attracts(1)
                    ? Style.BLACK.legend("stable equilibrium")
                    : Style.BLACK.dash(Style.Dash.DASHED).legend("unstable equilibrium");
            figure.add(new Mark.Line(
                    List.of(new double[] {0, point.state()[0]}, new double[] {end, point.state()[0]}), 0, style));
        }
        return figure.build();
    }
}
