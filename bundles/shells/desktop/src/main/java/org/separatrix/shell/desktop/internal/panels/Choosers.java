package org.separatrix.shell.desktop.internal.panels;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.separatrix.engine.Engine;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** The dialogs for files. Each opens in the folder where the last one ended. */
public final class Choosers {
    private static File folder = new File("").getAbsoluteFile();

    private Choosers() {}

    public static Optional<Path> toOpen(Component parent, String kind, String... endings) {
        JFileChooser chooser = chooser(kind, endings);
        return chosen(chooser, chooser.showOpenDialog(SwingUtilities.getRoot(parent)));
    }

    /** A file with one of these endings, the first if the user gave none. Replacing a file needs the user's consent. */
    public static Optional<Path> toSave(Component parent, String name, String... endings) {
        JFileChooser chooser = chooser("Files", endings);
        chooser.setSelectedFile(new File(name + "." + endings[0]));
        return chosen(chooser, chooser.showSaveDialog(SwingUtilities.getRoot(parent)))
                .map(file -> List.of(endings).contains(Engine.ending(file.toString()))
                        ? file
                        : Path.of(file + "." + endings[0]))
                .filter(file -> !Files.exists(file)
                        || Widgets.confirm(
                                SwingUtilities.getRoot(parent),
                                "The file exists",
                                "Replace " + file.getFileName() + "?"));
    }

    private static JFileChooser chooser(String kind, String... endings) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setFileFilter(new FileNameExtensionFilter(kind + " (." + String.join(", .", endings) + ")", endings));
        return chooser;
    }

    private static Optional<Path> chosen(JFileChooser chooser, int answer) {
        folder = chooser.getCurrentDirectory();
        return answer == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }
}
