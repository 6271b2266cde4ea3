package org.separatrix.shell.desktop.internal.panels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.drawing.Blocks;
import org.separatrix.engine.OptionValues;
import org.separatrix.shell.desktop.internal.desk.Data;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.desk.Subject;
import org.separatrix.shell.desktop.internal.desk.Trajectories;
import org.separatrix.shell.desktop.internal.plot.Plot;
import org.separatrix.shell.desktop.internal.plot.Pointer;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** The user's trajectories: computed as the model changes, shown in time here, and handed to the portrait. */
public final class Orbits {
    private static final int SAMPLES = 2000;

    /** A longer time is taken for a slip: it would be followed anew at every move of a slider. */
    private static final double LATEST = 1e12;

    private final Desk desk;
    private final Lane lane;
    private final Runnable arrived;
    private final Plot plot = new Plot("time series", new Pointer() {});
    private final JTextField until;
    private List<Object> asked = List.of();
    private @Nullable Runs runs;

    private record Runs(Subject subject, Trajectories trajectories, List<Result> results, Figure last) {}

    /** Calls {@code arrived} whenever there are new trajectories, or none. */
    Orbits(Desk desk, Runnable arrived) {
        this.desk = desk;
        this.arrived = arrived;
        lane = desk.lane("Trajectories", failure -> none(String.valueOf(failure.getMessage())));
        until = Widgets.field("until", 5, this::setUntil);
        desk.listen(this::update);
    }

    JComponent component() {
        JButton clear = Widgets.button(
                "Clear",
                () -> desk.edit(now ->
                        now.with(new Trajectories(List.of(), now.trajectories().until()))));
        Exports exports = new Exports("time series", desk, this::shown);
        return Widgets.stack(
                Widgets.row(new JLabel("Trajectories until t ="), until, clear, exports.button()), plot, null);
    }

    private void setUntil(String text) {
        try {
            double time = OptionValues.parse(Option.number("until", "", -LATEST, LATEST), text, null);
            desk.edit(now -> now.with(new Trajectories(now.trajectories().starts(), time)));
        } catch (InputException fault) {
            until.setText(OptionValues.plain(desk.workspace().trajectories().until()));
            Widgets.complain(until, fault);
        }
    }

    private void update() {
        Trajectories wanted = desk.workspace().trajectories();
        Subject subject = desk.latest().orElse(null);
        if (subject != null && !asked.equals(List.of(subject, wanted))) {
            asked = List.of(subject, wanted);
            until.setText(OptionValues.plain(wanted.until()));
            List<Map<String, Double>> starts = starts(subject, wanted);
            if (starts.isEmpty()) {
                lane.drop();
                none("Click in the portrait to start a trajectory.");
            } else {
                lane.follow(monitor -> run(subject, wanted, monitor), this::show);
            }
        }
        plot.mark(isCurrent() ? "" : "updating", desk.fault().isPresent());
    }

    private static List<Map<String, Double>> starts(Subject subject, Trajectories wanted) {
        return wanted.starts().stream()
                .filter(start -> subject.model().stateNames().containsAll(start.keySet()))
                .toList();
    }

    private static Map<String, String> options(Map<String, Double> start, double until) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("from", start.entrySet().stream().map(Object::toString).collect(Collectors.joining(",")));
        options.put("until", OptionValues.plain(until));
        options.put("samples", Integer.toString(SAMPLES));
        return options;
    }

    private Runs run(Subject subject, Trajectories wanted, Monitor monitor) {
        List<Result> results = starts(subject, wanted).stream()
                .map(start -> desk.analyse(subject, "simulate", options(start, wanted.until()), monitor))
                .toList();
        return new Runs(
                subject,
                wanted,
                results,
                Blocks.firstPicture(results.get(results.size() - 1)).figure().get());
    }

    private void show(Runs done) {
        runs = done;
        plot.show(done.last());
        plot.mark(isCurrent() ? "" : "updating", false);
        arrived.run();
    }

    private void none(String why) {
        boolean had = runs != null;
        runs = null;
        plot.clear(why);
        if (had) {
            arrived.run();
        }
    }

    /** Whether what is on show belongs to the workspace as it now is. */
    boolean isCurrent() {
        return runs == null
                || desk.subject().orElse(null) == runs.subject()
                        && runs.trajectories().equals(desk.workspace().trajectories());
    }

    private Optional<Exports.Shown> shown() {
        return Optional.ofNullable(runs).filter(each -> isCurrent()).map(now -> {
            int last = now.results().size() - 1;
            Map<String, Double> start =
                    starts(now.subject(), now.trajectories()).get(last);
            return new Exports.Shown(
                    "simulate",
                    now.subject(),
                    options(start, now.trajectories().until()),
                    now.results().get(last),
                    plot.shown());
        });
    }

    /** The trajectories in the plane of two states; the newest, whose course in time is on show, is the boldest. */
    List<Mark> marks(String across, String up) {
        List<Mark> marks = new ArrayList<>();
        List<Result> results = runs == null ? List.of() : runs.results();
        for (Result result : results) {
            double[] xs = Data.numbers(Data.field(result.data().get("series"), across));
            double[] ys = Data.numbers(Data.field(result.data().get("series"), up));
            if (xs.length > 0 && xs.length == ys.length) {
                Style style = Style.of(0x7B2D8E).width(result == results.get(results.size() - 1) ? 1.7 : 1);
                marks.add(new Mark.Line(
                        IntStream.range(0, xs.length)
                                .mapToObj(i -> new double[] {xs[i], ys[i]})
                                .toList(),
                        2,
                        style));
                marks.add(new Mark.Dot(xs[0], ys[0], Mark.Shape.CIRCLE, Mark.Fill.FULL, style.width(0.2)));
            }
        }
        return marks;
    }
}
