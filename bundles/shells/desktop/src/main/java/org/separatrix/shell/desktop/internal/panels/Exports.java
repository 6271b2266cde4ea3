package org.separatrix.shell.desktop.internal.panels;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.engine.Delivery;
import org.separatrix.engine.Offer;
import org.separatrix.shell.desktop.internal.desk.CommandText;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.desk.Subject;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** Takes what is on show out of the window: as a file, or as the command that makes it. */
public final class Exports {
    private static final List<String> FIRST = List.of("svg", "pdf", "png", "csv");

    private final Desk desk;
    private final Supplier<Optional<Shown>> shown;
    private final JButton button;
    private final Lane writing;

    /**
     * A result on show.
     *
     * @param figure the figure as the user has framed it, if one is on show
     */
    public record Shown(
            String analysis, Subject subject, Map<String, String> options, Result result, Optional<Figure> figure) {}

    /** Exports of whatever the supplier has; it is empty while there is no current result. */
    public Exports(String name, Desk desk, Supplier<Optional<Shown>> shown) {
        this.desk = desk;
        this.shown = shown;
        button = Widgets.named("export " + name, Widgets.button("Export", this::offer));
        writing = desk.lane("Writing", failure -> Widgets.complain(button, failure));
    }

    public JButton button() {
        return button;
    }

    private void offer() {
        JPopupMenu menu = new JPopupMenu();
        Optional<Shown> now = shown.get();
        List<Exporter> exporters = desk.engine().offers(Exporter.class).stream()
                .map(Offer::service)
                .sorted(Comparator.comparing(exporter -> (FIRST.indexOf(exporter.id()) + 100) % 100))
                .toList();
        for (Exporter exporter : exporters) {
            JMenuItem item = menu.add(exporter.id().toUpperCase(Locale.ROOT) + "…");
            item.addActionListener(event -> now.ifPresent(what -> save(what, exporter)));
        }
        menu.addSeparator();
        menu.add("Copy as command").addActionListener(event -> now.ifPresent(this::copy));
        Stream.of(menu.getComponents()).forEach(item -> item.setEnabled(now.isPresent()));
        menu.show(button, 0, button.getHeight());
    }

    private void save(Shown what, Exporter exporter) {
        Delivery whole = new Delivery(desk.engine(), what.result());
        Delivery delivery = what.figure()
                .map(figure ->
                        new Block.Picture(what.analysis(), Text.of(what.result().title()), () -> figure))
                .map(whole::pick)
                .orElse(whole);
        Choosers.toSave(button, what.analysis(), exporter.id())
                .ifPresent(file -> writing.replace(
                        monitor -> {
                            delivery.write(file);
                            return file;
                        },
                        done -> {}));
    }

    private void copy(Shown what) {
        writing.follow(
                monitor -> CommandText.of(desk.engine(), what.analysis(), what.subject(), what.options()),
                command -> Toolkit.getDefaultToolkit()
                        .getSystemClipboard()
                        .setContents(new StringSelection(command), null));
    }
}
