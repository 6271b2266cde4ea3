package org.separatrix.shell.server.internal.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.shell.server.internal.work.Artifact;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Order;
import org.separatrix.shell.server.internal.work.Task;
import org.separatrix.shell.server.internal.work.WorkerPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the stored jobs in the order of their submission. A job that was cut short starts again. */
public final class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    /** A job that has seen the server die this often may be what kills it. */
    private static final int MOST_ATTEMPTS = 3;

    private static final long RETRY_MILLIS = 1000;

    private final JobStore store;
    private final WorkerPool pool;
    private final int queue;
    private final Map<String, Run> runs = new HashMap<>();

    /** Failures that a full disk left no room to record. After a restart those jobs run again. */
    private final Map<String, StoredJob> unrecorded = new HashMap<>();

    private long changes;
    private boolean draining;

    /** How far a running job has come. */
    public record Progress(String stage, double fraction) {}

    public Jobs(JobStore store, WorkerPool pool, int queue) {
        this.store = store;
        this.pool = pool;
        this.queue = queue;
    }

    /** Takes up what the last run of the server left, and starts working. */
    public synchronized void start() {
        for (StoredJob job : store.in(StoredJob.State.RUNNING)) {
            if (job.attempts() >= MOST_ATTEMPTS) {
                fail(
                        job,
                        new HttpProblem(
                                HttpProblem.Kind.FAILED,
                                "the server died " + job.attempts() + " times during this job"));
            } else {
                requeue(job, false);
            }
        }
        for (int i = 0; i < pool.size(); i++) {
            new Thread(this::work, "separatrix-jobs-" + i).start();
        }
    }

    public JobStore store() {
        return store;
    }

    public WorkerPool pool() {
        return pool;
    }

    /** The job, which is on disk when this returns. */
    public synchronized StoredJob submit(Order order) {
        if (store.count(StoredJob.State.QUEUED) + runs.size() >= queue + pool.size()) {
            throw new HttpProblem(HttpProblem.Kind.BUSY, queue + " jobs are waiting already; ask again later");
        }
        StoredJob job = get(store.add(order));
        changed();
        return job;
    }

    public synchronized Optional<StoredJob> find(String id) {
        return store.find(id).map(job -> unrecorded.getOrDefault(id, job));
    }

    public StoredJob get(String id) {
        return find(id).orElseThrow(() -> new HttpProblem(HttpProblem.Kind.NOT_FOUND, "there is no such job"));
    }

    /** The newest jobs below a number, newest first. */
    public synchronized List<StoredJob> newest(long before, int limit) {
        return store.newest(before, limit).stream()
                .map(job -> unrecorded.getOrDefault(job.id(), job))
                .toList();
    }

    public synchronized Optional<Progress> progress(String id) {
        return Optional.ofNullable(runs.get(id)).map(run -> run.progress);
    }

    /** Cancels a job that has not ended, and returns it. */
    public synchronized StoredJob cancel(String id) {
        if (!get(id).state().isFinal()) {
            store.finish(id, StoredJob.State.CANCELLED, null, List.of());
            abandon(id);
        }
        return get(id);
    }

    public synchronized void delete(String id) {
        store.delete(get(id).id());
        unrecorded.remove(id);
        abandon(id);
    }

    private void abandon(String id) {
        Run run = runs.get(id);
        if (run != null) {
            run.cancelled = true;
        }
        changed();
    }

    /** Waits until anything has changed since a call returned {@code seen}, or for a time. */
    public synchronized long awaitChange(long seen, Duration patience) throws InterruptedException {
        Instant end = Instant.now().plus(patience);
        while (changes == seen && Instant.now().isBefore(end)) {
            wait(Math.max(1, Duration.between(Instant.now(), end).toMillis()));
        }
        return changes;
    }

    private synchronized void changed() {
        changes++;
        notifyAll();
    }

    /** Whether nothing more will happen to any job in this run of the server. */
    public synchronized boolean isDrained() {
        return draining && runs.isEmpty();
    }

    /** Starts no more jobs, and lets the running ones go on until a deadline. Those that miss it are queued again. */
    public synchronized void drain(Instant deadline) {
        draining = true;
        changed();
        try {
            while (!runs.isEmpty() && Instant.now().isBefore(deadline)) {
                awaitChange(changes, Duration.between(Instant.now(), deadline));
            }
            pool.close();
            while (!runs.isEmpty()) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            for (Run run = next(); run != null; run = next()) {
                execute(run);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable Run next() throws InterruptedException {
        while (!draining) {
            try {
                List<StoredJob> waiting = store.in(StoredJob.State.QUEUED);
                if (!waiting.isEmpty()) {
                    Run run = new Run(waiting.get(0));
                    store.start(run.job.id());
                    runs.put(run.job.id(), run);
                    changed();
                    return run;
                }
                wait();
            } catch (HttpProblem storeFailed) {
                wait(RETRY_MILLIS);
            }
        }
        return null;
    }

    private void execute(Run run) {
        StoredJob job = run.job;
        try {
            Order order = store.order(job.id()).orElseThrow(CancellationException::new);
            List<Artifact> artifacts = pool.run(Task.of(order, Task.Goal.ALL), run);
            store.finish(job.id(), StoredJob.State.DONE, null, artifacts);
            LOG.info("job {} ({}) is done", job.id(), job.analysis());
        } catch (CancellationException cancelled) {
            LOG.info("job {} was cancelled", job.id());
        } catch (HttpProblem problem) {
            if (problem.kind() == HttpProblem.Kind.STOPPING) {
                requeue(job, true);
            } else {
                fail(job, problem);
            }
        } catch (RuntimeException fault) {
            LOG.error("job {}", job.id(), fault);
            fail(job, new HttpProblem(HttpProblem.Kind.FAULT, "the server's log has the cause"));
        } finally {
            synchronized (this) {
                runs.remove(job.id());
                changed();
            }
        }
    }

    private synchronized void requeue(StoredJob job, boolean forgiven) {
        try {
            if (store.find(job.id()).filter(now -> !now.state().isFinal()).isPresent()) {
                store.requeue(job.id(), forgiven);
            }
        } catch (HttpProblem storeFailed) {
            unrecorded.put(job.id(), job.failed(storeFailed.json().toString()));
        }
    }

    private synchronized void fail(StoredJob job, HttpProblem problem) {
        LOG.info("job {} failed: {}", job.id(), problem.json().get("detail"));
        try {
            store.finish(job.id(), StoredJob.State.FAILED, problem.json().toString(), List.of());
        } catch (HttpProblem storeFailed) {
            unrecorded.put(job.id(), job.failed(problem.json().toString()));
        }
    }

    private final class Run implements Monitor {
        private final StoredJob job;
        private volatile Progress progress = new Progress("starting", 0);
        private volatile boolean cancelled;

        Run(StoredJob job) {
            this.job = job;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void progress(String stage, double fraction) {
            progress = new Progress(stage, fraction);
            changed();
        }
    }
}
