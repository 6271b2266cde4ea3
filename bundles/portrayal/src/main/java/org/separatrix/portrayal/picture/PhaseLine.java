package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.orbits.PhaseSpace;

/** The picture of one state: its rate over the phase line. */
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
        figure.addAll(shading(stretch -> new double[] {stretch.from(), rates.min(), stretch.to(), rates.max()}));
        figure.add(new Mark.Line(graph, 0, Style.BLUE.width(1.8).layer("flow")));
        for (Stretch stretch : stretches) {
            double[] left = {stretch.from(), 0};
            double[] right = {stretch.to(), 0};
            double sign = Math.signum(rate((stretch.from() + stretch.to()) / 2));
            double share = axis.fraction(stretch.to()) - axis.fraction(stretch.from());
            int arrows = sign == 0 ? 0 : (int) Math.ceil(ARROWS * share - STUB);
            List<double[]> path = sign > 0 ? List.of(left, right) : List.of(right, left);
            figure.add(new Mark.Line(path, arrows, Style.BLACK.width(1.4).layer("flow")));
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
        Expr rate = Expr.symbol(attractors.species().reduced(0).name() + "'");
        return Axis.linear(Text.of("rate of change, ", rate), low - room, high + room);
    }

    /** The colours of the basins, given the rectangle {left, bottom, right, top} that each stretch has in a figure. */
    public List<Mark> shading(Function<Stretch, double[]> rectangle) {
        List<Mark> marks = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.outcome() >= 0 && attractors.outcomes().size() > 1) {
                double[] box = rectangle.apply(stretch);
                double[][] ring = {{box[0], box[1]}, {box[2], box[1]}, {box[2], box[3]}, {box[0], box[3]}};
                Style style = Palette.basin(stretch.outcome(), captions.get(stretch.outcome()));
                marks.add(new Mark.Area(List.of(List.of(ring)), style));
            }
        }
        return marks;
    }
}
