package org.separatrix.shell.desktop.internal;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Listings;
import org.separatrix.shell.desktop.internal.desk.Data;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.panels.Editor;
import org.separatrix.shell.desktop.internal.panels.PortraitPanel;
import org.separatrix.shell.desktop.internal.panels.Sliders;
import org.separatrix.shell.desktop.internal.panels.StatusBar;
import org.separatrix.shell.desktop.internal.plot.Widgets;
import org.separatrix.shell.desktop.internal.store.Preferences;
import org.separatrix.shell.desktop.internal.store.Recovery;
import org.separatrix.shell.desktop.internal.views.Tabs;

/** The window: the model on the left, its portrait in the middle, and the views on the right. */
final class MainWindow {
    private final JFrame frame = new JFrame();
    private final Desk desk;
    private final Documents documents;
    private final PluginManager plugins;

    MainWindow(Desk desk, Preferences preferences, Optional<Recovery> recovery, List<Path> pluginFolders) {
        this.desk = desk;
        documents = new Documents(desk, frame, preferences, recovery);
        plugins = new PluginManager(frame, desk.engine().registry(), pluginFolders);
        frame.setJMenuBar(new Menus(desk, documents, preferences).bar(plugins::show, this::quit));
        JComponent model = Widgets.split(
                JSplitPane.VERTICAL_SPLIT, 0.38, new Sliders(desk).component(), new Editor(desk).component());
        JComponent results = Widgets.split(
                JSplitPane.HORIZONTAL_SPLIT, 0.51, new PortraitPanel(desk).component(), new Tabs(desk).component());
        frame.add(Widgets.stack(
                null,
                Widgets.split(JSplitPane.HORIZONTAL_SPLIT, 0.245, Widgets.stack(catalogue(), model, null), results),
                StatusBar.of(desk)));
        frame.setTransferHandler(new Drops(this::dropped));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    }

    /** Shows the window, with the file that its workspace came from; {@code closed} runs once it is gone. */
    void open(Optional<Path> file, Runnable closed) {
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                documents.offerRecovery();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }

            @Override
            public void windowClosed(WindowEvent event) {
                documents.close();
                closed.run();
            }
        });
        if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
            Desktop.getDesktop().setQuitHandler((event, response) -> {
                response.cancelQuit();
                quit();
            });
        }
        desk.engine()
                .registry()
                .watch(() -> SwingUtilities.invokeLater(() -> {
                    desk.pluginsChanged();
                    plugins.refresh();
                }));
        documents.adopt(desk.workspace(), file);
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension wanted = UIScale.scale(new Dimension(1500, 940));
        frame.setSize(Math.min(screen.width, wanted.width), Math.min(screen.height, wanted.height));
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    private void quit() {
        documents.leave(frame::dispose);
    }

    private void dropped(List<Path> files) {
        if (!Engine.ending(files.get(0).toString()).equals("jar")) {
            documents.open(files.get(0));
        } else if (Widgets.confirm(
                frame, "Plug-ins", "Install this plug-in? It is a program that runs with your rights.")) {
            plugins.install(files);
        }
    }

    private JComponent catalogue() {
        JButton models = Widgets.named("catalogue", new JButton("Models"));
        JLabel title = Widgets.named("title", Widgets.label(""));
        Lane listing = new Lane("Models", failure -> Widgets.complain(frame, failure));
        models.addActionListener(event -> listing.replace(monitor -> Listings.models(desk.engine()), listed -> {
            JPopupMenu menu = new JPopupMenu();
            for (Object model : Data.list(listed.data().get("models"))) {
                JMenuItem item = menu.add(Widgets.plain(new JMenuItem()));
                item.setText(Data.text(model, "id") + ": " + Data.text(model, "title"));
                item.addActionListener(chosen -> documents.openModel(Data.text(model, "id")));
            }
            menu.show(models, 0, models.getHeight());
        }));
        desk.listen(() ->
                desk.latest().ifPresent(subject -> title.setText(subject.base().title())));
        JPanel row = new JPanel(new BorderLayout());
        row.add(Widgets.row(models), BorderLayout.WEST);
        row.add(title);
        return row;
    }
}
