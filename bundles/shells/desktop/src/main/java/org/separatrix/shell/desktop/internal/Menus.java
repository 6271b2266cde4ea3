package org.separatrix.shell.desktop.internal;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.KeyStroke;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Workspace;
import org.separatrix.shell.desktop.internal.plot.Widgets;
import org.separatrix.shell.desktop.internal.store.Preferences;

/** The menu bar, with the usual shortcuts. */
final class Menus {
    private static final String HELP = """
            Portrait: click for a trajectory, or on an equilibrium for its normal form.
            Any figure: drag to pan, and turn the wheel to zoom.
            Atlas and diagram: drag the yellow marker, or click, to set the parameters.
            The marker snaps to curves and points, unless Shift is held.
            A value in bold differs from the model's text; empty its field to go back.
            Escape cancels all work.""";

    private final int command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    private final Desk desk;
    private final Documents documents;
    private final Preferences preferences;

    Menus(Desk desk, Documents documents, Preferences preferences) {
        this.desk = desk;
        this.documents = documents;
        this.preferences = preferences;
    }

    JMenuBar bar(Runnable plugins, Runnable quit) {
        JMenuBar bar = new JMenuBar();
        JMenu tools = menu("Tools");
        JMenuItem dark = tools.add(new JCheckBoxMenuItem("Dark theme", preferences.isDark()));
        dark.addActionListener(event -> {
            preferences.setDark(dark.isSelected());
            applyTheme(dark.isSelected());
        });
        item(tools, "Plug-ins…", plugins);
        JMenu help = menu("Help");
        item(
                        help,
                        "Mouse and keys",
                        () -> JOptionPane.showMessageDialog(
                                bar.getRootPane(), HELP, "Mouse and keys", JOptionPane.PLAIN_MESSAGE))
                .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0));
        Stream.of(file(quit), edit(), tools, help).forEach(bar::add);
        return bar;
    }

    static void applyTheme(boolean dark) {
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    private JMenu file(Runnable quit) {
        JMenu file = menu("File");
        Runnable blank =
                () -> documents.leave(() -> documents.adopt(Workspace.of(ModelSource.BLANK), Optional.empty()));
        shortcut(item(file, "New model", blank), KeyEvent.VK_N, 0);
        shortcut(item(file, "Open…", documents::open), KeyEvent.VK_O, 0);
        JMenu recent = new JMenu("Open recent");
        file.add(recent);
        file.addItemListener(event -> {
            recent.removeAll();
            preferences.recent().forEach(name -> item(recent, name, () -> documents.open(Path.of(name))));
            recent.setEnabled(recent.getItemCount() > 0);
        });
        file.addSeparator();
        shortcut(item(file, "Save workspace", () -> documents.save(false, () -> {})), KeyEvent.VK_S, 0);
        shortcut(
                item(file, "Save workspace as…", () -> documents.save(true, () -> {})),
                KeyEvent.VK_S,
                InputEvent.SHIFT_DOWN_MASK);
        item(file, "Save model as…", documents::saveModel);
        file.addSeparator();
        shortcut(item(file, "Quit", quit), KeyEvent.VK_Q, 0);
        return file;
    }

    private JMenu edit() {
        JMenu edit = menu("Edit");
        JMenuItem undo = shortcut(item(edit, "Undo", () -> desk.move(true)), KeyEvent.VK_Z, 0);
        JMenuItem redo =
                shortcut(item(edit, "Redo", () -> desk.move(false)), KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK);
        edit.registerKeyboardAction(
                event -> desk.move(false),
                KeyStroke.getKeyStroke(KeyEvent.VK_Y, command),
                JComponent.WHEN_IN_FOCUSED_WINDOW);
        desk.listen(() -> {
            undo.setEnabled(desk.canMove(true));
            redo.setEnabled(desk.canMove(false));
        });
        edit.addSeparator();
        item(
                edit,
                "Reset the values",
                () -> desk.edit(now -> now.withValues(
                        now.values().keySet().stream().collect(Collectors.toMap(name -> name, name -> "")))));
        return edit;
    }

    private static JMenu menu(String title) {
        JMenu menu = new JMenu(title);
        menu.setMnemonic(title.charAt(0));
        return menu;
    }

    private static JMenuItem item(JMenu menu, String title, Runnable action) {
        JMenuItem item = menu.add(Widgets.plain(new JMenuItem()));
        item.setText(title);
        item.addActionListener(event -> action.run());
        return item;
    }

    private JMenuItem shortcut(JMenuItem item, int key, int modifiers) {
        item.setAccelerator(KeyStroke.getKeyStroke(key, command | modifiers));
        return item;
    }
}
