package org.separatrix.shell.desktop.internal.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.typeset.Plain;
import org.separatrix.shell.desktop.internal.desk.Data;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.desk.Subject;
import org.separatrix.shell.desktop.internal.panels.Exports;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** The list of equilibria. The chosen one is ringed in the portrait, and its normal form is shown here. */
final class EquilibriaPanel {
    private static final int REST_MILLIS = 200;

    private final Desk desk;
    private final Runnable reveal;
    private final JTable table = Widgets.table("equilibria", "", "state", "type", "eigenvalues");
    private final JEditorPane details = Markup.pane("normal form");
    private final Timer rest = new Timer(REST_MILLIS, event -> list());
    private final Lane listing;
    private final Lane reducing;
    private Optional<Subject> subject = Optional.empty();
    private Optional<Exports.Shown> shown = Optional.empty();
    private List<Map<String, Double>> states = List.of();
    private Map<String, Double> chosen = Map.of();

    EquilibriaPanel(Desk desk, Runnable reveal) {
        this.desk = desk;
        this.reveal = reveal;
        listing = desk.lane("Equilibria", failure -> say(String.valueOf(failure.getMessage())));
        reducing = desk.lane("Normal form", failure -> say(String.valueOf(failure.getMessage())));
        rest.setRepeats(false);
        table.getSelectionModel().addListSelectionListener(event -> {
            if (table.getSelectedRow() >= 0) {
                choose(states.get(table.getSelectedRow()));
            }
        });
        table.getColumnModel().getColumn(0).setMaxWidth(table.getRowHeight() * 2);
        desk.listen(this::update);
    }

    JComponent component() {
        JPanel tools = Widgets.row(new Exports("equilibria", desk, () -> shown).button());
        return Widgets.stack(
                tools,
                Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.24, Widgets.scrolling(table), Widgets.scrolling(details)),
                null);
    }

    private void say(String words) {
        Widgets.show(details, "<html><p>" + Plain.xml(words));
    }

    private void update() {
        if (!subject.equals(desk.subject())) {
            subject = desk.subject();
            listing.drop();
            reducing.drop();
            rest.restart();
            chosen = Map.of();
            if (shown.isPresent() || !states.isEmpty()) {
                shown = Optional.empty();
                Widgets.fill(table, List.of());
                states = List.of();
                say("");
            }
        } else if (!desk.selection().equals(chosen) && !states.isEmpty()) {
            follow();
            reveal.run();
        }
    }

    private void list() {
        subject.ifPresent(now ->
                listing.replace(monitor -> desk.analyse(now, "equilibria", Map.of(), monitor), result -> {
                    List<?> found = Data.list(result.data().get("equilibria"));
                    states = found.stream()
                            .map(each -> Data.point(Data.field(each, "state")))
                            .toList();
                    Widgets.fill(
                            table,
                            IntStream.range(0, found.size())
                                    .mapToObj(i -> row(i, found.get(i)))
                                    .toList());
                    shown = Optional.of(new Exports.Shown("equilibria", now, Map.of(), result, Optional.empty()));
                    say(summary(result));
                    follow();
                }));
    }

    private static String summary(Result result) {
        int curves = Data.list(result.data().get("continua")).size();
        return (Boolean.TRUE.equals(result.data().get("complete"))
                        ? "The list is proved complete. "
                        : "The list may be incomplete. ")
                + (curves == 0 ? "" : "There are also equilibria that are not isolated. ")
                + String.join(" ", result.warnings())
                + " Choose an equilibrium, here or in the portrait, for its normal form.";
    }

    private static List<String> row(int index, @Nullable Object equilibrium) {
        String state = Data.point(Data.field(equilibrium, "state")).values().stream()
                .map(Plain::number)
                .collect(Collectors.joining(", ", "(", ")"));
        String eigenvalues = Data.list(Data.field(equilibrium, "eigenvalues")).stream()
                .map(value -> Plain.of(Text.of(value)))
                .collect(Collectors.joining(", "));
        boolean feasible = Boolean.TRUE.equals(Data.field(equilibrium, "feasible"));
        return List.of(
                "E" + (index + 1),
                state,
                Data.text(equilibrium, "type") + (feasible ? "" : ", infeasible"),
                eigenvalues);
    }

    /** Chooses the equilibrium nearest to the desk's selection, so that the choice follows it as parameters change. */
    private void follow() {
        Map<String, Double> near = desk.selection();
        if (near.isEmpty()) {
            return;
        }
        IntStream.range(0, states.size())
                .boxed()
                .min(Comparator.comparing(i -> near.entrySet().stream()
                        .mapToDouble(part -> Math.abs(states.get(i).getOrDefault(part.getKey(), 0.0) - part.getValue()))
                        .sum()))
                .ifPresent(i -> {
                    table.setRowSelectionInterval(i, i);
                    choose(states.get(i));
                });
    }

    private void choose(Map<String, Double> state) {
        if (!state.equals(chosen) && subject.isPresent()) {
            chosen = state;
            Subject now = subject.get();
            Map<String, String> at =
                    Map.of("at", state.entrySet().stream().map(Object::toString).collect(Collectors.joining(",")));
            say("");
            reducing.replace(
                    monitor -> {
                        Result result = desk.analyse(now, "normal-form", at, monitor);
                        return Map.entry(result, Markup.of(result));
                    },
                    done -> {
                        shown = Optional.of(new Exports.Shown("normal-form", now, at, done.getKey(), Optional.empty()));
                        Widgets.show(details, done.getValue());
                    });
        }
        desk.select(state);
    }
}
