package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;

/** The states against time, on the way to an outcome. */
public final class TimeSeriesFigure {
    /** More lines than there are colours cannot be told apart. */
    private static final int MOST_STATES = 8;

    /** A state that stays below this part of the largest is magnified by a power of ten. */
    private static final double DWARFED = 0.06;

    private TimeSeriesFigure() {}

    /** The time series of a typical orbit that meets an outcome; bare axes if no start is known that leads there. */
    public static Figure of(AttractorSet census, Outcome outcome) {
        TimedOrbit course = TimedOrbit.to(census, outcome).orElse(new TimedOrbit(List.of(), List.of()));
        List<Quantity> states = census.species().states();
        List<List<double[]>> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_STATES, states.size()); i++) {
            lines.add(course.series(census, i));
        }
        double largest =
                lines.stream().mapToDouble(TimeSeriesFigure::size).max().orElse(0);
        List<Mark> marks = new ArrayList<>();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int i = 0; i < lines.size(); i++) {
            double share = size(lines.get(i)) / largest;
            long factor =
                    share < DWARFED && share > 1e-9 ? Math.round(Math.pow(10, Math.floor(-Math.log10(share)))) : 1;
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
                : values.getMin() - 0.05 * (values.getMax() - values.getMin());
        double high = values.getMax() > low ? values.getMax() + 0.05 * (values.getMax() - low) : low + 1;
        double end =
                course.times().size() > 1 ? course.times().get(course.times().size() - 1) : 1;
        return Figure.builder(time(end), Axis.linear(Text.of(populations ? "population" : "state"), low, high))
                .aspect(0.5)
                .addAll(marks)
                .build();
    }

    static Axis time(double end) {
        return Axis.linear(Text.of("time, ", new Expr.Time()), 0, end);
    }

    private static double size(List<double[]> line) {
        return line.stream().mapToDouble(p -> Math.abs(p[1])).max().orElse(0);
    }
}
