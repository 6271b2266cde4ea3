package org.separatrix.shell.desktop.internal.views;

import java.awt.CardLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.engine.Results;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.desk.Subject;
import org.separatrix.shell.desktop.internal.desk.Workspace;
import org.separatrix.shell.desktop.internal.panels.Exports;
import org.separatrix.shell.desktop.internal.plot.Plot;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** One analysis: its form, and its result as figures and as a report. */
final class AnalysisPanel {
    private static final String REPORT = "report";

    private final Desk desk;
    private final String analysis;
    private final OptionForm form;
    private final Marker marker;
    private final Plot plot;
    private final JEditorPane report;
    private final JTextArea note;
    private final JComboBox<String> part;
    private final JToggleButton options = new JToggleButton("Options", true);
    private final JPanel cards = new JPanel(new CardLayout());
    private final Lane running;
    private final Lane drawing;
    private @Nullable Finished finished;

    /** A result; its text is prepared with it, off the event thread. */
    private record Finished(Subject subject, Map<String, String> options, Result result, String html) {}

    AnalysisPanel(Desk desk, String analysis) {
        this.desk = desk;
        this.analysis = analysis;
        form = new OptionForm(desk, analysis);
        marker = new Marker(desk);
        plot = new Plot(analysis + " plot", marker);
        report = Markup.pane(analysis + " report");
        note = Widgets.prose(analysis + " note");
        part = Widgets.choice(analysis + " part");
        running = desk.lane(analysis, failure -> note.setText(failure.getMessage()));
        drawing = desk.lane("Drawing", failure -> plot.clear(String.valueOf(failure.getMessage())));
        desk.listen(this::mark);
    }

    JComponent component() {
        cards.add(plot, "plot");
        cards.add(Widgets.scrolling(report), REPORT);
        plot.clear(desk.engine()
                .find(Analysis.class, analysis)
                .map(offer -> offer.service().title())
                .orElse("Not installed"));
        options.addItemListener(event -> form.component().setVisible(options.isSelected()));
        part.addActionListener(event -> showPart());
        part.setVisible(false);
        note.setRows(4);
        JButton run = Widgets.named("run " + analysis, Widgets.button("Run", this::run));
        JPanel tools = Widgets.row(run, options, new Exports(analysis, desk, this::shown).button(), part);
        return Widgets.stack(Widgets.stack(tools, form.component(), null), cards, Widgets.scrolling(note));
    }

    private void run() {
        Map<String, String> given = form.read();
        desk.subject()
                .ifPresentOrElse(
                        subject -> {
                            note.setText("Working …");
                            running.replace(
                                    monitor -> {
                                        Result result = desk.analyse(subject, analysis, given, monitor);
                                        return new Finished(subject, given, result, Markup.of(result));
                                    },
                                    this::show);
                        },
                        () -> note.setText("The model has an error, or is still being read."));
    }

    private void show(Finished done) {
        finished = done;
        options.setSelected(false);
        plot.clear("");
        Widgets.show(report, "");
        List<String> parts = new ArrayList<>(Results.pictures(done.result().report()).stream()
                .map(Block.Picture::name)
                .toList());
        parts.add(REPORT);
        part.setModel(new DefaultComboBoxModel<>(parts.toArray(String[]::new)));
        part.setVisible(true);
        note.setText("");
        showPart();
    }

    /** Also undoes any panning and zooming. */
    private void showPart() {
        Finished now = Objects.requireNonNull(finished);
        boolean text = part.getSelectedIndex() == part.getItemCount() - 1;
        ((CardLayout) cards.getLayout()).show(cards, text ? REPORT : "plot");
        if (text) {
            drawing.drop();
            marker.leave();
            Widgets.show(report, now.html());
            mark();
            return;
        }
        Block.Picture picture = Results.pictures(now.result().report()).get(part.getSelectedIndex());
        drawing.replace(monitor -> picture.figure().get(), figure -> {
            marker.enter(figure, now.result(), now.subject().numbers().keySet());
            plot.show(figure);
            mark();
        });
    }

    /** A result stays current while only the parameters along its axes change. */
    private boolean isCurrent(Finished now) {
        Workspace workspace = desk.workspace();
        Map<String, String> then = new HashMap<>(now.subject().values());
        Map<String, String> present = new HashMap<>(workspace.values());
        Stream.of(then, present).forEach(values -> values.keySet().removeAll(marker.parameters()));
        return now.subject().source().equals(workspace.source())
                && then.equals(present)
                && now.options().equals(workspace.options(analysis));
    }

    private void mark() {
        if (finished == null) {
            return;
        }
        boolean current = isCurrent(finished);
        plot.mark(current ? "" : "out of date: run it again", !current);
        report.setEnabled(current);
        String words = current
                ? (marker.describe() + " " + String.join(" ", finished.result().warnings())).strip()
                : "The model, its values or the options have changed since this was computed.";
        if (!running.isBusy() && !words.equals(note.getText())) {
            Widgets.show(note, words);
        }
    }

    private Optional<Exports.Shown> shown() {
        return Optional.ofNullable(finished)
                .filter(this::isCurrent)
                .map(now -> new Exports.Shown(
                        analysis,
                        now.subject(),
                        now.options(),
                        now.result(),
                        plot.shown().filter(figure -> plot.isShowing())));
    }
}
