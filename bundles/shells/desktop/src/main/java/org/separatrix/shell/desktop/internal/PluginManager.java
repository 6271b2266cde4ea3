package org.separatrix.shell.desktop.internal;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.separatrix.api.InputException;
import org.separatrix.engine.Installed;
import org.separatrix.engine.OutputFiles;
import org.separatrix.engine.PluginInstaller;
import org.separatrix.engine.Registry;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.panels.Choosers;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/**
 * Installs, stops and removes plug-ins, by changing the files of the plug-in folders. The host follows those, so the
 * change holds for the command line too.
 */
final class PluginManager {
    /** Added to a file's name, this ending keeps the host from loading it. */
    private static final String STOPPED = ".stopped";

    private final Registry registry;
    private final List<Path> folders;
    private final JDialog dialog;
    private final JTable table = Widgets.table("plug-ins", "name", "version", "state", "services and problems");
    private final JButton stop = Widgets.button("Stop", this::toggle);
    private final JButton remove = Widgets.button("Remove", this::remove);
    private final Lane changing;
    private final Lane listing;
    private List<Installed> listed = List.of();

    /** A manager that installs into the first of these folders. */
    PluginManager(JFrame owner, Registry registry, List<Path> folders) {
        this.registry = registry;
        this.folders = folders;
        dialog = new JDialog(owner, "Plug-ins");
        changing = new Lane("Plug-ins", failure -> Widgets.complain(dialog, failure));
        listing = new Lane("Plug-ins", failure -> Widgets.complain(dialog, failure));
        JButton install = Widgets.button(
                "Install…",
                () -> Choosers.toOpen(dialog, "Bundles and models", "jar", "model", "ode", "xml")
                        .ifPresent(file -> install(List.of(file))));
        JTextArea advice = Widgets.prose("advice");
        advice.setText(
                "Drop a bundle or a model file here to install it. A bundle is a program that runs with your rights.");
        dialog.add(Widgets.stack(
                advice,
                Widgets.scrolling(table),
                Widgets.row(install, stop, remove, Widgets.button("Close", dialog::dispose))));
        Stream.of(dialog.getRootPane(), table, advice)
                .forEach(part -> part.setTransferHandler(new Drops(this::install)));
        table.getColumnModel().getColumn(0).setPreferredWidth(200);
        table.getColumnModel().getColumn(3).setPreferredWidth(340);
        table.getSelectionModel().addListSelectionListener(event -> enableButtons());
        dialog.setSize(UIScale.scale(new Dimension(760, 340)));
    }

    void show() {
        refresh();
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
    }

    void install(List<Path> files) {
        show();
        change(monitor -> PluginInstaller.install(registry, files, folders.get(0)));
    }

    void refresh() {
        listing.follow(monitor -> list(), found -> {
            String chosen =
                    chosen().map(plugin -> plugin.file().replace(STOPPED, "")).orElse("");
            Widgets.fill(table, found.stream().map(PluginManager::row).toList());
            listed = found;
            IntStream.range(0, found.size())
                    .filter(i -> found.get(i).file().replace(STOPPED, "").equals(chosen))
                    .forEach(i -> table.setRowSelectionInterval(i, i));
            enableButtons();
        });
    }

    private List<Installed> list() {
        List<Installed> found = new ArrayList<>(PluginInstaller.plugins(registry));
        found.removeIf(plugin -> !Files.exists(Path.of(plugin.file())));
        for (Path folder : folders) {
            for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
                if (file.getName().endsWith(STOPPED)) {
                    found.add(new Installed(
                            file.getName().replace(STOPPED, ""),
                            "",
                            "stopped",
                            file.getAbsolutePath(),
                            List.of(),
                            List.of()));
                }
            }
        }
        return found;
    }

    private static List<String> row(Installed plugin) {
        Stream<String> services = plugin.services().stream().map(service -> service.kind() + " " + service.id());
        String details = Stream.concat(plugin.problems().stream(), services).collect(Collectors.joining(", "));
        return List.of(plugin.name(), plugin.version(), plugin.state().toLowerCase(Locale.ROOT), details);
    }

    private Optional<Installed> chosen() {
        return table.getSelectedRow() < 0 ? Optional.empty() : Optional.of(listed.get(table.getSelectedRow()));
    }

    private void enableButtons() {
        stop.setText(chosen().filter(plugin -> plugin.file().endsWith(STOPPED)).isPresent() ? "Start" : "Stop");
        Stream.of(stop, remove).forEach(button -> button.setEnabled(chosen().isPresent()));
    }

    private void toggle() {
        chosen().map(Installed::file).ifPresent(file -> {
            String renamed =
                    file.endsWith(STOPPED) ? file.substring(0, file.length() - STOPPED.length()) : file + STOPPED;
            change(monitor -> Files.move(Path.of(file), Path.of(renamed)));
        });
    }

    private void remove() {
        chosen().map(Installed::file).ifPresent(file -> {
            if (Widgets.confirm(dialog, "Remove", "Delete " + file + "?")) {
                change(monitor -> Files.deleteIfExists(Path.of(file)));
            }
        });
    }

    private void change(Lane.Work<Object> change) {
        changing.follow(
                monitor -> {
                    try {
                        return change.apply(monitor);
                    } catch (IOException failure) {
                        throw new InputException("cannot change the plug-in folder: " + OutputFiles.reason(failure));
                    }
                },
                done -> refresh());
    }
}
