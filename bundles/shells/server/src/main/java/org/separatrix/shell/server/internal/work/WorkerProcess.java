package org.separatrix.shell.server.internal.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.separatrix.api.Monitor;

/** A worker process, from the outside. It does one task at a time. */
final class WorkerProcess {
    /** At this share of its limit an analysis is asked to end with what it has, which leaves time to draw that. */
    private static final double SOFT_SHARE = 0.8;

    /** The time to start, which does not count against a task. */
    private static final Duration START = Duration.ofMinutes(2);

    private static final long WATCH_MILLIS = 50;

    /** The exit statuses after SIGINT and SIGTERM, which a terminal or a service manager sends to the whole group. */
    private static final List<Integer> TOLD_TO_STOP = List.of(130, 143);

    private final Process process;
    private final List<Object> edition;
    private final DataInputStream in;
    private final DataOutputStream out;
    private boolean ready;
    private volatile boolean ended;
    private volatile boolean late;
    private volatile long deadline;

    WorkerProcess(Process process, List<Object> edition) {
        this.process = process;
        this.edition = edition;
        in = new DataInputStream(process.getInputStream());
        out = new DataOutputStream(process.getOutputStream());
    }

    boolean serves(List<Object> current) {
        return !ended && process.isAlive() && edition.equals(current);
    }

    /** The answer to a task; else a {@link HttpProblem}, or a {@link CancellationException} if the monitor asks for it. */
    List<Artifact> run(Task task, Duration limit, Monitor monitor, ScheduledExecutorService clock) {
        deadline = System.nanoTime() + START.toNanos();
        ScheduledFuture<?> watch =
                clock.scheduleWithFixedDelay(() -> watch(monitor), WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        try {
            ready = ready || PipeMessage.read(in).kind() == PipeMessage.Kind.READY;
            deadline = System.nanoTime() + limit.toNanos();
            PipeMessage.of(PipeMessage.Kind.TASK, task.json().put("nanos", (long)
                            (SOFT_SHARE * (double) limit.toNanos())))
                    .write(out);
            return answer(monitor);
        } catch (IOException broken) {
            throw failure(limit, monitor);
        } catch (OutOfMemoryError noRoomForTheAnswer) {
            kill();
            throw new HttpProblem(HttpProblem.Kind.PAST_LIMIT, "the server has no memory for a result of this size");
        } finally {
            watch.cancel(false);
        }
    }

    private void watch(Monitor monitor) {
        late = late || System.nanoTime() - deadline > 0;
        if (late || monitor.isCancelled()) {
            kill();
        }
    }

    private List<Artifact> answer(Monitor monitor) throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        for (PipeMessage frame = PipeMessage.read(in);
                frame.kind() != PipeMessage.Kind.DONE;
                frame = PipeMessage.read(in)) {
            ObjectNode head = frame.head();
            if (frame.kind() == PipeMessage.Kind.PROGRESS) {
                monitor.progress(
                        head.path("stage").asText(), head.path("fraction").asDouble());
            } else if (frame.kind() == PipeMessage.Kind.ARTIFACT) {
                artifacts.add(new Artifact(
                        head.path("format").asText(),
                        head.path("figure").asText(),
                        head.path("mediaType").asText(),
                        frame.content()));
            } else {
                HttpProblem problem = HttpProblem.of(head);
                if (problem.kind() == HttpProblem.Kind.PAST_LIMIT) {
                    kill();
                }
                throw problem;
            }
        }
        return artifacts;
    }

    private RuntimeException failure(Duration limit, Monitor monitor) {
        boolean stopped = ended;
        int status = process.onExit()
                .thenApply(Process::exitValue)
                .completeOnTimeout(-1, 2, TimeUnit.SECONDS)
                .join();
        kill();
        if (monitor.isCancelled()) {
            return new CancellationException();
        } else if (late) {
            return new HttpProblem(
                    HttpProblem.Kind.PAST_LIMIT,
                    "it needed more than the " + limit.toSeconds() + " s that this server allows");
        } else if (stopped || TOLD_TO_STOP.contains(status)) {
            return new HttpProblem(HttpProblem.Kind.STOPPING, "the work was interrupted; ask again");
        }
        return new HttpProblem(HttpProblem.Kind.FAILED, "the process that did the work ended with status " + status);
    }

    void kill() {
        ended = true;
        process.toHandle().destroyForcibly();
    }
}
