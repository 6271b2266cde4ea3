package org.separatrix.shell.desktop.internal.desk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Result;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Offer;

/** The one state that all parts of the window share, and tell each other of. It belongs to the event thread. */
public final class Desk {
    private final Engine engine;
    private final int threads;
    private final Lane reading = new Lane("Reading the model", this::unreadable);
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Runnable> pluginListeners = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();
    private History history;
    private @Nullable Subject subject;
    private @Nullable RuntimeException fault;
    private Map<String, Double> selection = Map.of();

    public Desk(Engine engine, int threads, Workspace first) {
        this.engine = engine;
        this.threads = threads;
        history = new History(first);
        read(null);
    }

    public Engine engine() {
        return engine;
    }

    public Workspace workspace() {
        return history.present();
    }

    /** The model of the workspace as it now is; empty while it is being read, or has a fault. */
    public Optional<Subject> subject() {
        return latest().filter(read -> read.isOf(workspace()));
    }

    /** The model that was last read, which may be a move of a slider behind. */
    public Optional<Subject> latest() {
        return Optional.ofNullable(subject);
    }

    /** Why there is no model. */
    public Optional<RuntimeException> fault() {
        return Optional.ofNullable(fault);
    }

    /** Runs an analysis. Call it from a lane's work. */
    public Result analyse(Subject of, String analysis, Map<String, ?> options, Monitor monitor) {
        Map<String, Object> all = new LinkedHashMap<>(options);
        all.put("set", of.changedValues());
        return engine.run(analysis, of.base(), all, threads, monitor);
    }

    /** A lane whose work the user sees, and can cancel. */
    public Lane lane(String label, Consumer<RuntimeException> failure) {
        Lane lane = new Lane(label, failure);
        lanes.add(lane);
        return lane;
    }

    public List<Lane> busyLanes() {
        return lanes.stream().filter(Lane::isBusy).toList();
    }

    /** Calls a listener after every change of anything here. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void forget(Runnable listener) {
        listeners.remove(listener);
    }

    /** Changes the workspace, as one step of the history. */
    public void edit(UnaryOperator<Workspace> change) {
        edit("", change);
    }

    /** Changes the workspace, in the same step as the last change if that had the same gesture. */
    public void edit(String gesture, UnaryOperator<Workspace> change) {
        Workspace before = workspace();
        Workspace after = change.apply(before);
        if (!after.equals(before)) {
            history.record(after, gesture);
            moved(before);
        }
    }

    public void endGesture() {
        history.endGesture();
    }

    public boolean canMove(boolean back) {
        return history.canMove(back);
    }

    /** Undoes a step, or redoes one. */
    public void move(boolean back) {
        Workspace before = workspace();
        history.move(back);
        moved(before);
    }

    /** Starts afresh with another workspace. */
    public void open(Workspace workspace) {
        history = new History(workspace);
        selection = Map.of();
        reading.drop();
        subject = null;
        read(null);
        announce();
    }

    /** The state of the chosen equilibrium, or of a point near it; empty for none. */
    public Map<String, Double> selection() {
        return selection;
    }

    public void select(Map<String, Double> state) {
        if (!state.equals(selection)) {
            selection = state;
            announce();
        }
    }

    /** Calls a listener now, and after every change among the plug-ins, ahead of the other listeners. */
    public void followPlugins(Runnable listener) {
        pluginListeners.add(listener);
        listener.run();
    }

    /** The ids of the installed services of a kind. */
    public List<String> installed(Class<? extends Plugin> kind) {
        return engine.offers(kind).stream().map(Offer::id).toList();
    }

    /** Reads the model again, so that every result is made anew by the solvers that are there now. */
    public void pluginsChanged() {
        read(null);
        List.copyOf(pluginListeners).forEach(Runnable::run);
        announce();
    }

    private void moved(Workspace before) {
        if (!before.source().equals(workspace().source())) {
            reading.drop();
            read(null);
        } else if (!before.values().equals(workspace().values())) {
            read(subject);
        }
        announce();
    }

    private void read(@Nullable Subject earlier) {
        Workspace workspace = workspace();
        reading.follow(monitor -> Subject.of(workspace, engine, earlier), read -> {
            subject = read;
            fault = null;
            announce();
        });
    }

    private void unreadable(RuntimeException why) {
        fault = why;
        announce();
    }

    private void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
