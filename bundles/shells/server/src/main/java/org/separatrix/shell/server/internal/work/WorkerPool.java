package org.separatrix.shell.server.internal.work;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import org.separatrix.api.Monitor;

/** A bounded number of workers, which stay warm between tasks, and a bounded queue in front of them. */
public final class WorkerPool implements AutoCloseable {
    private final Launch launch;
    private final int size;
    private final Duration limit;
    private final Semaphore places;
    private final Semaphore turns;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);
    private final Deque<WorkerProcess> idle = new ArrayDeque<>();
    private final Set<WorkerProcess> busy = new HashSet<>();
    private long started;
    private boolean closed;

    public WorkerPool(Launch launch, int size, int queue, Duration limit) {
        this.launch = launch;
        this.size = size;
        this.limit = limit;
        places = new Semaphore(size + queue);
        turns = new Semaphore(size, true);
        clock.setRemoveOnCancelPolicy(true);
    }

    /** Starts one worker ahead of the first task. */
    public void warmUp() {
        giveBack(take());
    }

    /** Waits for a worker and for its answer; a {@link HttpProblem} if the queue is full or there is no answer. */
    public List<Artifact> run(Task task, Monitor monitor) {
        if (!places.tryAcquire()) {
            throw new HttpProblem(HttpProblem.Kind.BUSY, "too many requests are waiting; ask again soon");
        }
        turns.acquireUninterruptibly();
        try {
            WorkerProcess worker = take();
            try {
                return worker.run(task, limit, monitor, clock);
            } finally {
                giveBack(worker);
            }
        } finally {
            turns.release();
            places.release();
        }
    }

    /** The worker used last comes first: its code is the most fully compiled. */
    private synchronized WorkerProcess take() {
        if (closed) {
            throw new HttpProblem(HttpProblem.Kind.STOPPING, "the server takes no more work");
        }
        List<Object> edition = launch.edition();
        for (WorkerProcess worker : List.copyOf(idle)) {
            if (!worker.serves(edition)) {
                worker.kill();
                idle.remove(worker);
            }
        }
        try {
            started += idle.isEmpty() ? 1 : 0;
            WorkerProcess worker = idle.isEmpty() ? launch.start() : idle.pop();
            busy.add(worker);
            return worker;
        } catch (IOException failure) {
            throw new HttpProblem(HttpProblem.Kind.FAULT, "cannot start a worker: " + failure.getMessage());
        }
    }

    private synchronized void giveBack(WorkerProcess worker) {
        busy.remove(worker);
        idle.push(worker);
    }

    public int size() {
        return size;
    }

    public int waiting() {
        return turns.getQueueLength();
    }

    public synchronized int running() {
        return busy.size();
    }

    /** How many processes have been started. */
    public synchronized long started() {
        return started;
    }

    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(WorkerProcess::kill);
        busy.forEach(WorkerProcess::kill);
    }
}
