package org.separatrix.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.portrayal.picture.PhaseLine;
import org.separatrix.portrayal.picture.TimedOrbit;

/** The states against time: on the way to an outcome, or from many starts of a single state. */
final class TimeSeriesFigure {
    /** More lines than there are colours cannot be told apart. */
    private static final int MOST_STATES = 8;

    /** A state that stays below this part of the largest is magnified by a power of ten. */
    private static final double DWARFED = 0.06;

    /** One that stays below this part is an error of integration, and is not magnified. */
    private static final double NIL = 1e-9;

    /** The room above and below the lines, as a part of their range. */
    private static final double MARGIN = 0.05;

    /** About so many solutions fill a fan without crowding it. */
    private static final int FAN = 14;

    private TimeSeriesFigure() {}

    /** The time series of a typical orbit that meets an outcome; bare axes if no start is known that leads there. */
    static Figure of(AttractorSet attractors, Outcome outcome) {
        TimedOrbit timed = TimedOrbit.to(attractors, outcome).orElse(new TimedOrbit(List.of(), List.of()));
        List<Quantity> states = attractors.species().states();
        List<List<double[]>> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_STATES, states.size()); i++) {
            int state = i;
            lines.add(series(timed, x -> attractors.species().expand(x)[state]));
        }
        double largest =
                lines.stream().mapToDouble(TimeSeriesFigure::size).max().orElse(0);
        List<Mark> marks = new ArrayList<>();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int i = 0; i < lines.size(); i++) {
            double share = size(lines.get(i)) / largest;
            long factor = share < DWARFED && share > NIL ? Math.round(Math.pow(10, Math.floor(-Math.log10(share)))) : 1;
            List<double[]> line = lines.get(i).stream()
                    .map(p -> new double[] {p[0], factor * p[1]})
                    .toList();
            line.forEach(p -> values.accept(p[1]));
            Quantity state = states.get(i);
            String name = (state.label().isEmpty() ? "" : state.label() + ", ") + state.name();
            marks.add(new Mark.Line(
                    line, 0, Style.series(i).width(1.3).legend(factor > 1 ? name + " × " + factor : name)));
        }
        boolean populations = states.stream().allMatch(Quantity::isPopulation);
        double low = populations || values.getCount() == 0
                ? 0
                : values.getMin() - MARGIN * (values.getMax() - values.getMin());
        double high = values.getMax() > low ? values.getMax() + MARGIN * (values.getMax() - low) : low + 1;
        double end = timed.times().size() > 1 ? timed.times().get(timed.times().size() - 1) : 1;
        return Figure.builder(time(end), Axis.linear(Text.of(populations ? "population" : "state"), low, high))
                .aspect(0.5)
                .addAll(marks)
                .build();
    }

    /** Solutions from starts all along a phase line, closer together beside its equilibria. */
    static Figure fan(AttractorSet attractors, PhaseLine line, Axis axis) {
        List<double[]> starts = new ArrayList<>();
        for (PhaseLine.Stretch stretch : line.stretches()) {
            double share = axis.fraction(stretch.to()) - axis.fraction(stretch.from());
            int count = (int) Math.max(2, Math.round(FAN * share));
            for (int k = 0; k < count; k++) {
                double fraction = 0.5 - 0.5 * Math.cos(Math.PI * (k + 0.5) / count);
                starts.add(new double[] {stretch.from() + fraction * (stretch.to() - stretch.from())});
            }
        }
        starts.removeIf(x -> attractors.outcomeFrom(x) < 0);
        double[] durations = starts.stream()
                .mapToDouble(x -> TimedOrbit.duration(attractors, x))
                .sorted()
                .toArray();
        double end = durations.length == 0 ? 1 : durations[durations.length * 3 / 4];
        Figure.Builder figure = Figure.builder(time(end), axis).aspect(0.6);
        figure.addAll(line.shading(stretch -> new double[] {0, stretch.from(), end, stretch.to()}));
        for (double[] start : starts) {
            figure.add(
                    new Mark.Line(series(TimedOrbit.from(attractors, start, end), x -> x[0]), 0, Style.BLUE.width(1)));
        }
        for (RestPoint point : attractors.space().points()) {
            Style style = point.attracts(1)
                    ? Style.BLACK.legend("stable equilibrium")
                    : Style.BLACK.dash(Style.Dash.DASHED).legend("unstable equilibrium");
            double level = point.state()[0];
            figure.add(new Mark.Line(List.of(new double[] {0, level}, new double[] {end, level}), 0, style));
        }
        return figure.build();
    }

    private static Axis time(double end) {
        return Axis.linear(Text.of("time, ", new Expr.Time()), 0, end);
    }

    /** The pairs {time, value} along an orbit. */
    private static List<double[]> series(TimedOrbit timed, ToDoubleFunction<double[]> value) {
        return IntStream.range(0, timed.times().size())
                .mapToObj(k -> new double[] {
                    timed.times().get(k), value.applyAsDouble(timed.states().get(k))
                })
                .toList();
    }

    private static double size(List<double[]> line) {
        return line.stream().mapToDouble(p -> Math.abs(p[1])).max().orElse(0);
    }
}
