package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.separatrix.algebra.ByName;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.numerics.roots.Roots;

/**
 * The spans of a trajectory in which no rate changes its sign: in the plane, the arcs between its crossings of the
 * nullclines. Spans with the same signs are the same phase, numbered in the order of their first appearance.
 */
final class Phases {
    private static final int MOST_SPANS = 200;
    private static final int LOOKS_IN_STEP = 8;
    private static final int BISECTIONS = 50;

    /** A rate that would change its state by less than this share over the whole run may be the integrator's noise. */
    private static final double NOISE = 1e-7;

    private final Experiment experiment;
    private final VectorField field;
    private final List<Span> spans = new ArrayList<>();
    private final List<List<Integer>> patterns = new ArrayList<>();
    private final double[] state;
    private final double[] rates;
    private final int[] signs;
    private double begun;
    private double[] first;

    private record Span(int phase, double from, double until, double[] start) {}

    Phases(Experiment experiment, VectorField field, double[] start) {
        this.experiment = experiment;
        this.field = field;
        first = start;
        state = first.clone();
        rates = new double[state.length];
        signs = new int[state.length];
    }

    /** Learns that the run has ended at a time. */
    void end(double time) {
        if (!isCut()) {
            close(time);
        }
    }

    /** Whether the run has more spans than are listed. */
    boolean isCut() {
        return spans.size() >= MOST_SPANS;
    }

    /** Takes in the next step. */
    void see(Step step) {
        for (int k = 1; k <= LOOKS_IN_STEP && !isCut(); k++) {
            double time = step.from() + (step.until() - step.from()) * k / LOOKS_IN_STEP;
            look(step, time);
            TreeMap<Double, List<Integer>> turns = new TreeMap<>(Comparator.comparingDouble(Math::abs));
            int[] now = new int[signs.length];
            Arrays.setAll(
                    now,
                    i -> Math.abs(rates[i] * experiment.until()) > NOISE * Math.abs(state[i])
                            ? (int) Math.signum(rates[i])
                            : 0);
            for (int i = 0; i < signs.length; i++) {
                if (now[i] * signs[i] < 0) {
                    double before = time - (step.until() - step.from()) / LOOKS_IN_STEP;
                    turns.computeIfAbsent(turn(step, i, before, time), none -> new ArrayList<>())
                            .add(i);
                } else if (signs[i] == 0) {
                    signs[i] = now[i];
                }
            }
            turns.forEach((when, turned) -> {
                close(when);
                look(step, when);
                first = state.clone();
                turned.forEach(i -> signs[i] = -signs[i]);
            });
        }
    }

    private void look(Step step, double time) {
        step.interpolate(time, state);
        field.evaluate(time, state, rates);
    }

    private double turn(Step step, int index, double from, double to) {
        return Roots.bisect(from, to, BISECTIONS, time -> {
                    look(step, time);
                    return !(rates[index] * signs[index] < 0);
                })
                .fails();
    }

    private void close(double time) {
        List<Integer> pattern = Arrays.stream(signs).boxed().toList();
        if (!patterns.contains(pattern)) {
            patterns.add(pattern);
        }
        spans.add(new Span(patterns.indexOf(pattern) + 1, begun, time, first));
        begun = time;
    }

    private List<String> names(Span span, int sign) {
        List<String> states = experiment.model().stateNames();
        return IntStream.range(0, states.size())
                .filter(i -> patterns.get(span.phase() - 1).get(i) == sign)
                .mapToObj(states::get)
                .toList();
    }

    List<Map<String, Object>> data() {
        List<Map<String, Object>> data = new ArrayList<>();
        for (Span span : spans) {

            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("phase", span.phase());
            entry.put("from", span.from());
            entry.put("until", span.until());
            entry.put("state", ByName.of(experiment.model().stateNames(), span.start()));
            entry.put("rising", names(span, 1));
            entry.put("falling", names(span, -1));
            data.add(entry);
        }
        return data;
    }

    Block table() {
        List<List<Text>> rows = spans.stream()
                .map(span -> Block.row(
                        span.phase(),
                        span.from(),
                        span.until(),
                        String.join(", ", names(span, 1)),
                        String.join(", ", names(span, -1))))
                .toList();
        return new Block.Table(Text.of("Phases"), Block.row("phase", "from", "until", "rising", "falling"), rows);
    }

    /** A figure of the course in time, with a numbered band behind it for each span. */
    Figure behind(Figure series) {
        Figure.Builder figure = Figure.builder(series.x(), series.y()).aspect(series.aspect());
        double low = series.y().min();
        double high = series.y().max();
        for (Span span : spans) {
            List<double[]> band = List.of(
                    new double[] {span.from(), low},
                    new double[] {span.until(), low},
                    new double[] {span.until(), high},
                    new double[] {span.from(), high});
            figure.add(
                    new Mark.Area(List.of(band), Style.series(span.phase() + 1).tint(0.16)));
            if (Math.abs(span.until() - span.from())
                    > (series.x().max() - series.x().min()) / 40) {
                figure.add(new Mark.Label(
                        (span.from() + span.until()) / 2,
                        series.y().value(0.96),
                        Text.of(span.phase()),
                        true,
                        Style.BLACK));
            }
        }
        return figure.addAll(series.marks()).build();
    }
}
