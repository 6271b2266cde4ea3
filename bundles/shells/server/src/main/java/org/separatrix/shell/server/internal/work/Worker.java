package org.separatrix.shell.server.internal.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Faults;

/** A worker process, from the inside: it does the tasks that come on its input, and ends when the server does. */
public final class Worker {
    private static final long PROGRESS_NANOS = 100_000_000;

    private final Engine engine;
    private final int threads;
    private final DataOutputStream out;

    public Worker(Engine engine, int threads, OutputStream out) {
        this.engine = engine;
        this.threads = threads;
        this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
    }

    /** Reads on while a task runs, so that the end of the input is noticed at once. Returns the exit status. */
    public int serve(InputStream input) throws IOException {
        engine.registry().loadAll();
        DataInputStream in = new DataInputStream(new BufferedInputStream(input));
        ExecutorService runner = Executors.newSingleThreadExecutor();
        send(PipeMessage.of(PipeMessage.Kind.READY, Json.object()));
        try {
            while (true) {
                ObjectNode head = PipeMessage.read(in).head();
                runner.execute(() -> send(answer(head)));
            }
        } catch (EOFException serverEnded) {
            return 0;
        }
    }

    private PipeMessage answer(ObjectNode head) {
        try {
            run(
                    Task.of(head),
                    new Progress(System.nanoTime() + head.get("nanos").asLong()));
            return PipeMessage.of(PipeMessage.Kind.DONE, Json.object());
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
            return PipeMessage.of(PipeMessage.Kind.PROBLEM, problem(fault).json());
        }
    }

    private static HttpProblem problem(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return new HttpProblem(
                        HttpProblem.Kind.PAST_LIMIT, "it needed more memory than this server allows (--memory-mb)");
            } else if (cause instanceof HttpProblem problem) {
                return problem;
            }
        }
        if (fault instanceof InputException input) {
            return HttpProblem.of(input);
        }
        return new HttpProblem(
                HttpProblem.Kind.FAILED,
                fault instanceof ComputationException ? String.valueOf(fault.getMessage()) : Faults.describe(fault));
    }

    private void run(Task task, Monitor monitor) {
        Order order = task.order();
        Map<String, Object> options = order.options(engine);
        Model model = order.model(engine);
        if (task.goal() == Task.Goal.CHECK) {
            engine.request(order.analysis(), model, options);
            order.checkFormats(engine);
            return;
        }
        Result result = engine.run(order.analysis(), model, options, threads, monitor);
        Rendering rendering = new Rendering(engine, result);
        monitor.progress("drawing", 1);
        List<Artifact> artifacts = task.goal() == Task.Goal.ONE
                ? List.of(rendering.one(task.format(), task.figure()))
                : rendering.all(order.formats());
        for (Artifact artifact : artifacts) {
            ObjectNode head = Json.object().put("format", artifact.format()).put("figure", artifact.figure());
            send(new PipeMessage(
                    PipeMessage.Kind.ARTIFACT, head.put("mediaType", artifact.mediaType()), artifact.content()));
        }
    }

    private void send(PipeMessage frame) {
        try {
            frame.write(out);
        } catch (IOException serverEnded) {
            throw new UncheckedIOException(serverEnded);
        }
    }

    /** The server cancels a task by ending the process, so this monitor never does. */
    private final class Progress implements Monitor {
        private final long deadline;
        private final AtomicLong last = new AtomicLong(System.nanoTime());

        Progress(long deadline) {
            this.deadline = deadline;
        }

        @Override
        public boolean isCancelled() {
            return false;
        }

        @Override
        public boolean isOutOfTime() {
            return System.nanoTime() - deadline >= 0;
        }

        @Override
        public void progress(String stage, double fraction) {
            long now = System.nanoTime();
            long before = last.get();
            if (Double.isFinite(fraction) && now - before >= PROGRESS_NANOS && last.compareAndSet(before, now)) {
                send(PipeMessage.of(
                        PipeMessage.Kind.PROGRESS,
                        Json.object().put("stage", stage).put("fraction", fraction)));
            }
        }
    }
}
