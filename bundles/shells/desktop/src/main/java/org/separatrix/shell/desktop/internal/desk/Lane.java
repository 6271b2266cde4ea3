package org.separatrix.shell.desktop.internal.desk;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.engine.Faults;

/**
 * Work off the event thread, of which only the newest matters. Its methods are called, and its results arrive, on the
 * event thread.
 */
public final class Lane {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "separatrix-desktop");
        thread.setDaemon(true);
        return thread;
    });

    private final String label;
    private final Consumer<RuntimeException> failure;
    private @Nullable Attempt running;
    private @Nullable Runnable next;

    /** What is done off the event thread. A file that cannot be written is reported as bad input. */
    public interface Work<T> {
        T apply(Monitor monitor) throws IOException;
    }

    /** A lane whose failures, and whose cancellation by the user, go to a listener. */
    public Lane(String label, Consumer<RuntimeException> failure) {
        this.label = label;
        this.failure = failure;
    }

    /** Starts work at once. Earlier work is cancelled, and its result never arrives. */
    public <T> void replace(Work<T> work, Consumer<T> result) {
        drop();
        start(work, result);
    }

    /** Starts work when the running work has delivered, unless newer work has come by then. */
    public <T> void follow(Work<T> work, Consumer<T> result) {
        if (running == null) {
            start(work, result);
        } else {
            next = () -> start(work, result);
        }
    }

    /** Cancels all work in silence. */
    public void drop() {
        if (running != null) {
            running.cancelled = true;
        }
        running = null;
        next = null;
    }

    /** Cancels all work, and tells the listener if there was any. */
    public void cancel() {
        if (isBusy()) {
            drop();
            failure.accept(new CancellationException("Cancelled."));
        }
    }

    public boolean isBusy() {
        return running != null;
    }

    /** What the running work is doing. */
    public String stage() {
        return running == null || running.stage.isEmpty() ? label : label + ": " + running.stage;
    }

    /** How far the running work has come, from 0 to 1. */
    public double fraction() {
        return running == null ? 0 : running.fraction;
    }

    private <T> void start(Work<T> work, Consumer<T> result) {
        Attempt attempt = new Attempt();
        running = attempt;
        THREADS.execute(() -> {
            Runnable outcome = outcome(work, result, attempt);
            SwingUtilities.invokeLater(() -> deliver(attempt, outcome));
        });
    }

    private <T> Runnable outcome(Work<T> work, Consumer<T> result, Monitor monitor) {
        try {
            T value = work.apply(monitor);
            return () -> result.accept(value);
        } catch (InputException | ComputationException | CancellationException expected) {
            return () -> failure.accept(expected);
        } catch (IOException unwritable) {
            return () -> failure.accept(new InputException(String.valueOf(unwritable.getMessage())));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
            return () -> failure.accept(new ComputationException(Faults.describe(fault), fault));
        }
    }

    private void deliver(Attempt attempt, Runnable outcome) {
        if (attempt == running) {
            Runnable waiting = next;
            running = null;
            next = null;
            if (waiting != null) {
                waiting.run();
            }
            outcome.run();
        }
    }

    private static final class Attempt implements Monitor {
        private volatile boolean cancelled;
        private volatile String stage = "";
        private volatile double fraction;

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void progress(String now, double done) {
            stage = now;
            fraction = done;
        }
    }
}
