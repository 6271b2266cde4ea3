package org.separatrix.shell.desktop.internal;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Faults;
import org.separatrix.engine.Installation;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.Offer;
import org.separatrix.engine.OutputFiles;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Workspace;
import org.separatrix.shell.desktop.internal.store.Disk;
import org.separatrix.shell.desktop.internal.store.Preferences;
import org.separatrix.shell.desktop.internal.store.Recovery;
import org.slf4j.LoggerFactory;

/** Opens the window, and returns when it is closed. */
@Component(service = Command.class)
public final class DesktopCommand implements Command {
    private final Installation installation;

    /** The command of an installation. */
    @Activate
    public DesktopCommand(@Reference Installation installation) {
        this.installation = installation;
    }

    @Override
    public String id() {
        return "desktop";
    }

    @Override
    public String title() {
        return "Explore a model with the mouse, in a window";
    }

    @Override
    public String usage() {
        return "[MODEL-OR-WORKSPACE]";
    }

    @Override
    public List<String> examples() {
        return List.of("desktop", "desktop bazykin", "desktop lake.workspace");
    }

    @Override
    public int run(Invocation given) throws InterruptedException {
        Engine engine = given.engine();
        Optional<String> named = given.arguments(0, 1).stream().findFirst();
        requireDisplay();
        engine.registry().loadAll();
        Optional<Path> file = named.map(Engine::path)
                .filter(path ->
                        engine.find(ModelProvider.class, path.toString()).isEmpty())
                .filter(path ->
                        Files.exists(path) || !Engine.ending(path.toString()).isEmpty());
        Workspace first = file.map(Disk::read)
                .orElseGet(() -> Workspace.of(named.or(() -> engine.offers(ModelProvider.class).stream()
                                .map(Offer::id)
                                .findFirst())
                        .map(id -> ModelSource.installed(engine, id))
                        .orElse(ModelSource.BLANK)));
        Path folder = installation.userPlugins().resolveSibling("desktop");
        Optional<Recovery> recovery = recovery(folder, given);
        Preferences preferences = new Preferences(folder.resolve("settings.properties"));
        List<Path> pluginFolders = Stream.of(
                        List.of(installation.userPlugins()), installation.pluginFolders(), given.pluginFolders())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> LoggerFactory.getLogger(DesktopCommand.class)
                .error(Faults.describe(fault), System.getenv("SEPARATRIX_DEBUG") == null ? null : fault));
        CompletableFuture<Integer> status = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            try {
                Thread.currentThread().setContextClassLoader(DesktopCommand.class.getClassLoader());
                Menus.applyTheme(preferences.isDark());
                new MainWindow(new Desk(engine, given.threads(), first), preferences, recovery, pluginFolders)
                        .open(file, () -> status.complete(0));
            } catch (RuntimeException | LinkageError fault) {
                status.completeExceptionally(fault);
            }
        });
        try {
            return status.get();
        } catch (ExecutionException failure) {
            throw new ComputationException("cannot open the window: " + Faults.describe(failure), failure);
        }
    }

    private static void requireDisplay() {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException | AWTError | LinkageError none) {
            throw new InputException("there is no display to open a window on, or this Java runtime is a headless one;"
                    + " 'separatrix serve' offers the same in a web browser");
        }
    }

    private static Optional<Recovery> recovery(Path folder, Invocation given) {
        try {
            return Optional.of(Recovery.claim(folder));
        } catch (IOException failure) {
            given.err()
                    .println("warning: unsaved work will not survive a crash: " + folder + ": "
                            + OutputFiles.reason(failure));
            return Optional.empty();
        }
    }
}
