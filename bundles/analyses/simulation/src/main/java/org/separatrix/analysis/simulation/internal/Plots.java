package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.SeriesAxes;

/** The figures of a simulation: the quantities against time, and the first two states against each other. */
final class Plots {
    private static final int MOST_LINES = 32;

    /** The axes show a run that blows up as far as this fraction of its time, or nothing else could be seen. */
    private static final double BEFORE_BLOW_UP = 0.97;

    /** A logarithmic axis leaves out smaller values, so that its margin stays within the doubles. */
    private static final double LEAST_SHOWN = 1e-300;

    private final Experiment experiment;
    private final List<SampledTrajectory> runs;
    private final List<Integer> chosen;
    private final boolean logarithmic;
    private final Monitor monitor;
    private final Map<SampledTrajectory, Tracing> tracings = new HashMap<>();

    Plots(
            Experiment experiment,
            List<SampledTrajectory> runs,
            List<Integer> chosen,
            boolean logarithmic,
            Monitor monitor) {
        this.experiment = experiment;
        this.runs = runs;
        this.chosen = chosen;
        this.logarithmic = logarithmic;
        this.monitor = monitor;
    }

    /** The tracing of a run that is about to begin, which then need not be followed again for a figure. */
    synchronized Tracing watch(SampledTrajectory run) {
        return tracings.computeIfAbsent(run, this::blank);
    }

    private Tracing blank(SampledTrajectory run) {
        IntStream plane = IntStream.range(0, Math.min(2, run.start().length));
        return new Tracing(
                experiment, run, Stream.concat(drawn().stream(), plane.boxed()).toList(), runs.size());
    }

    private synchronized Tracing tracing(SampledTrajectory run) {
        return tracings.computeIfAbsent(run, untraced -> {
            Tracing tracing = blank(run);
            run.replay(tracing::see, monitor);
            return tracing;
        });
    }

    List<Block> pictures() {
        int count = experiment.quantities().size();
        List<Block> pictures = new ArrayList<>();
        String some = count > MOST_LINES && chosen.isEmpty() ? " (" + MOST_LINES + " of " + count + " quantities)" : "";
        pictures.add(new Block.Picture("series", Text.of("The course in time" + some), this::series));
        if (experiment.model().states().size() > 1) {
            pictures.add(new Block.Picture("phase", Text.of("The trajectory; a circle marks its start"), this::phase));
        }
        return pictures;
    }

    static String describe(Experiment experiment, SampledTrajectory run) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < Math.min(4, run.start().length); i++) {
            parts.add(experiment.quantities().get(i).name() + " = " + Digits.of(run.start()[i]));
        }
        return String.join(", ", parts) + (run.start().length > parts.size() ? ", …" : "");
    }

    /** What was asked for by name comes before the states when not all can be drawn. */
    private List<Integer> drawn() {
        if (!chosen.isEmpty()) {
            return chosen;
        }
        int count = experiment.quantities().size();
        int shown = Math.min(MOST_LINES, count - experiment.model().states().size());
        return IntStream.range(0, count)
                .filter(i -> i < MOST_LINES - shown || i >= count - shown)
                .boxed()
                .toList();
    }

    Figure series() {
        List<Integer> drawn = drawn();
        List<Mark> marks = new ArrayList<>();
        Extent extent = new Extent();
        double end = 0;
        for (int r = 0; r < runs.size(); r++) {
            SampledTrajectory run = runs.get(r);
            Tracing tracing = tracing(run);
            end = Math.abs(run.ending().time()) > Math.abs(end) ? run.ending().time() : end;
            for (int i = 0; i < drawn.size(); i++) {
                List<double[]> line = tracing.line(drawn.get(i));
                marks.add(new Mark.Line(line, 0, style(r, i, drawn)));
                line.stream()
                        .filter(point -> Math.abs(point[0]) <= visibleUntil(run))
                        .forEach(point -> extent.add(point[1]));
            }
        }
        end = end == 0 ? experiment.until() : end;
        Text label =
                drawn.size() == 1 ? SeriesAxes.label(experiment.quantities().get(drawn.get(0))) : Text.of(valueName());
        Axis time = Axis.linear(Text.of("time, ", new Expr.Time()), Math.min(0, end), Math.max(0, end));
        return Figure.builder(time, extent.axis(label))
                .aspect(0.6)
                .addAll(marks)
                .build();
    }

    private String valueName() {
        boolean populations =
                experiment.quantities().size() == experiment.model().states().size()
                        && experiment.quantities().stream().allMatch(Quantity::isPopulation);
        return populations ? "amount" : "value";
    }

    private static double visibleUntil(SampledTrajectory run) {
        return Math.abs(run.ending().time()) * (run.ending().reason() == Ending.Reason.BLOW_UP ? BEFORE_BLOW_UP : 1);
    }

    /** Colour tells the quantities apart and the dash the runs; with one quantity, colour tells the runs apart. */
    private Style style(int run, int index, List<Integer> drawn) {
        Quantity quantity = experiment.quantities().get(drawn.get(index));
        String name = quantity.label().isEmpty() ? quantity.name() : quantity.label() + ", " + quantity.name();
        Style.Dash[] dashes = Style.Dash.values();
        if (drawn.size() == 1) {
            return runs.size() == 1 ? Style.BLUE : runStyle(run);
        } else if (runs.size() == 1 || runs.size() > dashes.length || runs.size() * drawn.size() > 12) {
            return Style.series(index).legend(name);
        }
        return Style.series(index).dash(dashes[run]).legend(name + ", from " + describe(experiment, runs.get(run)));
    }

    private Style runStyle(int run) {
        boolean few = runs.size() > 1 && runs.size() <= 8;
        return few ? Style.series(run).legend("from " + describe(experiment, runs.get(run))) : Style.BLUE;
    }

    private Figure phase() {
        List<Mark> marks = new ArrayList<>();
        List<Extent> extents = Arrays.asList(new Extent(), new Extent());
        for (int r = 0; r < runs.size(); r++) {
            SampledTrajectory run = runs.get(r);
            Tracing tracing = tracing(run);
            Style style = runStyle(r).width(run.steps() > 500 ? 0.6 : 1.5);
            marks.add(new Mark.Line(tracing.path(), 2, style));
            marks.add(new Mark.Dot(
                    run.start()[0],
                    run.start()[1],
                    Mark.Shape.CIRCLE,
                    Mark.Fill.OPEN,
                    runStyle(r).legend("")));
            for (int i = 0; i < 2; i++) {
                for (double[] point : tracing.line(i)) {
                    extents.get(i).add(Math.abs(point[0]) <= visibleUntil(run) ? point[1] : Double.NaN);
                }
            }
        }
        List<Quantity> states = experiment.quantities();
        return Figure.builder(
                        extents.get(0).axis(SeriesAxes.label(states.get(0))),
                        extents.get(1).axis(SeriesAxes.label(states.get(1))))
                .addAll(marks)
                .build();
    }

    /** The values that an axis has to show. */
    private final class Extent {
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;

        void add(double value) {
            if (Double.isFinite(value) && (value > LEAST_SHOWN || !logarithmic)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }

        Axis axis(Text label) {
            if (!logarithmic || least > most) {
                return SeriesAxes.around(label, least, most);
            }
            double margin = Math.min(1e5, Math.exp(0.03 * (Math.log(most) - Math.log(least)) + 0.05));
            return new Axis(label, least / margin, most * margin, true);
        }
    }
}
