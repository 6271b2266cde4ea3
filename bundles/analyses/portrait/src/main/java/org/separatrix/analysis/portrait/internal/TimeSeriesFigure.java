package org.separatrix.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.portrayal.picture.TimedOrbit;

/** The states against time, on the way to an outcome. */
final class TimeSeriesFigure {
    /** More lines than there are colours cannot be told apart. */
    private static final int MOST_STATES = 8;

    /** A state that stays below this part of the largest is magnified by a power of ten. */
    private static final double DWARFED = 0.06;

    /** One that stays below this part is an error of integration, and is not magnified. */
    private static final double NIL = 1e-9;

    /** The room above and below the lines, as a part of their range. */
    private static final double MARGIN = 0.05;

    private TimeSeriesFigure() {}

    /** The time series of a typical orbit that meets an outcome; bare axes if no start is known that leads there. */
    static Figure of(AttractorSet attractors, Outcome outcome) {
        TimedOrbit timed = TimedOrbit.to(attractors, outcome).orElse(new TimedOrbit(List.of(), List.of()));
        List<Quantity> states = attractors.species().states();
        List<List<double[]>> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_STATES, states.size()); i++) {
            lines.add(timed.series(attractors, i));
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
        return Figure.builder(
                        TimedOrbit.time(end), Axis.linear(Text.of(populations ? "population" : "state"), low, high))
                .aspect(0.5)
                .addAll(marks)
                .build();
    }

    private static double size(List<double[]> line) {
        return line.stream().mapToDouble(p -> Math.abs(p[1])).max().orElse(0);
    }
}
