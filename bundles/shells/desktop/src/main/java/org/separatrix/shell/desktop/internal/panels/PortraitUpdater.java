package org.separatrix.shell.desktop.internal.panels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.drawing.Blocks;
import org.separatrix.numerics.flow.SolverOption;
import org.separatrix.portrayal.picture.QuickPortrait;
import org.separatrix.portrayal.picture.Window;
import org.separatrix.shell.desktop.internal.desk.Data;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.desk.Outlook;
import org.separatrix.shell.desktop.internal.desk.Subject;

/**
 * Keeps a portrait up with the workspace. While values change it is a sketch, of flow, nullclines and equilibria; once
 * they rest, the full analysis takes its place.
 */
final class PortraitUpdater {
    private static final int REST_MILLIS = 150;

    private final Desk desk;
    private final Runnable arrived;
    private final Lane full;
    private final Lane sketching = new Lane("Sketching", failure -> sketcher = null);
    private final Timer rest = new Timer(REST_MILLIS, event -> analyse());
    private @Nullable Wish wish;
    private @Nullable Drawn drawn;
    private @Nullable Sketcher sketcher;
    private String failure = "";

    /** What a portrait is made from. */
    record Wish(Subject subject, Map<String, Range> window, boolean logarithmic) {
        Map<String, String> options() {
            Map<String, String> options = new LinkedHashMap<>();
            String ranges = window.entrySet().stream()
                    .filter(range -> subject.model().stateNames().contains(range.getKey()))
                    .map(range -> range.getKey() + "=" + range.getValue().min() + ":"
                            + range.getValue().max())
                    .collect(Collectors.joining(","));
            options.put("window", ranges);
            options.put("log", logarithmic ? "true" : "");
            options.values().removeIf(String::isEmpty);
            return options;
        }
    }

    /**
     * A portrait.
     *
     * @param states the states along the axes; one for a phase line
     * @param result empty for a sketch
     */
    record Drawn(Wish wish, Figure figure, List<String> states, Optional<Result> result) {}

    /** A model, compiled so that all its parameters can change. */
    private record Sketcher(Model base, List<String> free, QuickPortrait sketch) {}

    PortraitUpdater(Desk desk, Runnable arrived) {
        this.desk = desk;
        this.arrived = arrived;
        rest.setRepeats(false);
        full = desk.lane("Portrait", why -> {
            failure = String.valueOf(why.getMessage());
            drawn = why instanceof CancellationException ? drawn : null;
            sketching.drop();
            arrived.run();
        });
        desk.listen(this::update);
    }

    Optional<Drawn> drawn() {
        return Optional.ofNullable(drawn);
    }

    /** Why the full portrait is missing; empty while it may still come. */
    String failure() {
        return failure;
    }

    /** Whether this is the full portrait of the workspace as it now is. */
    boolean isFinal(Drawn portrait) {
        return portrait.result().isPresent()
                && portrait.wish().equals(wish)
                && desk.subject().isPresent();
    }

    private void update() {
        Outlook outlook = desk.workspace().outlook();
        Wish now = desk.latest()
                .map(subject -> new Wish(subject, outlook.window(), outlook.logarithmic()))
                .orElse(null);
        if (now != null && !now.equals(wish)) {
            wish = now;
            failure = "";
            full.drop();
            rest.restart();
            sketch(now);
        }
    }

    private void sketch(Wish now) {
        Drawn before = drawn;
        Sketcher ready = sketcher;
        if (before == null
                || ready == null
                || ready.base() != now.subject().base()
                || before.wish().logarithmic() != now.logarithmic()) {
            return;
        }
        Window window = new Window(axis(now, before, 0), axis(now, before, 1));
        double[] values = ready.free().stream()
                .mapToDouble(name -> now.subject().numbers().getOrDefault(name, 0.0))
                .toArray();
        sketching.follow(monitor -> ready.sketch().figure(window, values, monitor), figure -> {
            drawn = new Drawn(now, figure, before.states(), Optional.empty());
            arrived.run();
        });
    }

    /** An axis of an earlier portrait, over the range that is now wished. */
    static Axis axis(Wish now, Drawn earlier, int index) {
        Axis axis = index == 0 ? earlier.figure().x() : earlier.figure().y();
        Range range = index < earlier.states().size()
                ? now.window().get(earlier.states().get(index))
                : null;
        return range == null || axis.logarithmic() && range.min() <= 0
                ? axis
                : new Axis(axis.label(), range.min(), range.max(), axis.logarithmic());
    }

    private void analyse() {
        Wish now = Objects.requireNonNull(wish);
        full.replace(monitor -> analysed(now, monitor), done -> {
            sketching.drop();
            drawn = done;
            arrived.run();
            prepareSketches(now.subject().base(), done);
        });
    }

    private Drawn analysed(Wish now, Monitor monitor) {
        Result result = desk.analyse(now.subject(), "portrait", now.options(), monitor);
        List<String> states =
                Data.names(result.data().get("window")).stream().limit(2).toList();
        return new Drawn(now, Blocks.firstPicture(result).figure().get(), states, Optional.of(result));
    }

    private void prepareSketches(Model base, Drawn done) {
        if (base.states().size() == 2 && done.states().size() == 2 && (sketcher == null || sketcher.base() != base)) {
            List<String> free = base.parameters().stream().map(Quantity::name).toList();
            sketching.follow(
                    monitor -> new Sketcher(
                            base,
                            free,
                            new QuickPortrait(
                                    base,
                                    free,
                                    SolverOption.stepping(
                                            Request.of(base, desk.engine().solvers())))),
                    ready -> sketcher = ready);
        }
    }
}
