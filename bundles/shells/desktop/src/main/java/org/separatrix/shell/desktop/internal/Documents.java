package org.separatrix.shell.desktop.internal;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.engine.Engine;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Lane;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Subject;
import org.separatrix.shell.desktop.internal.desk.Workspace;
import org.separatrix.shell.desktop.internal.panels.Choosers;
import org.separatrix.shell.desktop.internal.plot.Widgets;
import org.separatrix.shell.desktop.internal.store.Disk;
import org.separatrix.shell.desktop.internal.store.Preferences;
import org.separatrix.shell.desktop.internal.store.Recovery;
import org.separatrix.shell.desktop.internal.store.WorkspaceFormat;
import org.slf4j.LoggerFactory;

/** The workspace as a file: opening, saving, the question about unsaved work, and the copy kept against a crash. */
final class Documents {
    private static final int KEEP_MILLIS = 500;

    private final Desk desk;
    private final JFrame frame;
    private final Preferences preferences;
    private final Optional<Recovery> recovery;
    private final Lane disk;
    private final Lane keeping = new Lane(
            "Keeping a copy",
            failure -> LoggerFactory.getLogger(Documents.class).warn(failure.getMessage()));
    private final Timer keep = new Timer(KEEP_MILLIS, event -> keepCopy());
    private Optional<Path> file = Optional.empty();
    private @Nullable Workspace saved;

    /** While this is so, the copy on disk may be a crashed window's, and must not be touched. */
    private boolean recovering = true;

    Documents(Desk desk, JFrame frame, Preferences preferences, Optional<Recovery> recovery) {
        this.desk = desk;
        this.frame = frame;
        this.preferences = preferences;
        this.recovery = recovery;
        saved = desk.workspace();
        disk = new Lane("Files", failure -> Widgets.complain(frame, failure));
        keep.setRepeats(false);
        desk.listen(this::changed);
        changed();
    }

    /** Looking around is saved with the rest, but is not worth a question. */
    private boolean isUnsaved() {
        return saved == null || !desk.workspace().with(saved.outlook()).equals(saved);
    }

    private String name() {
        String id = desk.workspace().source().id();
        return file.map(path -> String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse(id.isEmpty() ? "untitled" : id);
    }

    private void changed() {
        frame.setTitle(name() + (isUnsaved() ? " *" : "") + " – Separatrix");
        if (!keep.isRunning() && frame.isShowing()) {
            keep.start();
        }
    }

    private void keepCopy() {
        Optional<Workspace> unsaved = Optional.of(desk.workspace()).filter(now -> isUnsaved());
        if (!recovering) {
            recovery.ifPresent(copy -> keeping.follow(monitor -> copy.keep(unsaved), kept -> {}));
        }
    }

    /** Offers the work that a crashed window left, if there is any. */
    void offerRecovery() {
        Optional<Path> left = recovery.flatMap(Recovery::left);
        String question = "Separatrix ended with unsaved work. Open that work again?";
        if (left.isEmpty() || ask(question, "Recover", "Discard") == 1) {
            recovering = false;
            keepCopy();
            return;
        }
        disk.follow(monitor -> Disk.read(left.get()), workspace -> {
            adopt(workspace, Optional.empty());
            saved = null;
            recovering = false;
            changed();
        });
    }

    /** The index of the answer; -1 if the dialog was closed. */
    private int ask(String question, String... answers) {
        return JOptionPane.showOptionDialog(
                frame,
                Widgets.label(question),
                "Separatrix",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** Does something that ends the present work, once that is saved or the user has given it up. */
    void leave(Runnable then) {
        int answer = isUnsaved() ? ask("Save the changes to " + name() + "?", "Save", "Discard", "Cancel") : 1;
        if (answer == 0) {
            save(false, then);
        } else if (answer == 1) {
            then.run();
        }
    }

    /** Takes a workspace as it has been saved. */
    void adopt(Workspace workspace, Optional<Path> from) {
        saved = workspace;
        file = from;
        from.ifPresent(preferences::remember);
        desk.open(workspace);
    }

    void openModel(String id) {
        leave(() -> disk.follow(
                monitor -> ModelSource.installed(desk.engine(), id),
                source -> adopt(Workspace.of(source), Optional.empty())));
    }

    void open(Path chosen) {
        disk.follow(monitor -> Disk.read(chosen), workspace -> leave(() -> adopt(workspace, Optional.of(chosen))));
    }

    void open() {
        Choosers.toOpen(frame, "Workspaces and models", WorkspaceFormat.ENDING, "model", "ode", "xml", "sbml")
                .ifPresent(this::open);
    }

    void save(boolean elsewhere, Runnable then) {
        Workspace workspace = desk.workspace();
        file.filter(path -> !elsewhere && Disk.isWorkspace(path))
                .or(() -> Choosers.toSave(frame, name(), WorkspaceFormat.ENDING))
                .ifPresent(target ->
                        disk.follow(monitor -> Disk.write(target, WorkspaceFormat.write(workspace)), written -> {
                            saved = workspace;
                            file = Optional.of(written);
                            preferences.remember(written);
                            changed();
                            then.run();
                        }));
    }

    void saveModel() {
        ModelSource source = desk.workspace().source();
        Optional<Subject> subject = desk.subject();
        Choosers.toSave(frame, name(), "model", "ode", "xml")
                .ifPresent(target -> disk.follow(
                        monitor -> Disk.write(target, text(source, subject, target.toString())),
                        preferences::remember));
    }

    /** The model's text as typed where that says it all, else with the values now set. */
    private String text(ModelSource source, Optional<Subject> subject, String file) {
        if (Engine.ending(file).equals(source.language())
                && subject.map(now -> now.changedValues().isEmpty()).orElse(true)) {
            return source.text();
        }
        Model model = subject.orElseThrow(() -> new InputException("the model has an error"))
                .model();
        return desk.engine().writer(file).write(model);
    }

    void close() {
        recovery.filter(copy -> !recovering).ifPresent(Recovery::close);
    }
}
