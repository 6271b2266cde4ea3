package org.separatrix.shell.server.internal.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.engine.Names;
import org.separatrix.shell.server.internal.jobs.JobStore;
import org.separatrix.shell.server.internal.jobs.Jobs;
import org.separatrix.shell.server.internal.jobs.StoredJob;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;
import org.separatrix.shell.server.internal.work.Order;
import org.separatrix.shell.server.internal.work.Task;
import org.separatrix.shell.server.internal.work.WorkerPool;

/** The routes under {@code /api/v1/jobs}. */
final class JobRoutes {
    private static final int PAGE = 100;
    private static final int MOST_STREAMS = 200;

    /** A silent stream gets a comment this often, which keeps proxies patient and finds clients that have left. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private final Jobs jobs;
    private final WorkerPool checker;
    private final Semaphore streams = new Semaphore(MOST_STREAMS);

    JobRoutes(Jobs jobs, WorkerPool checker) {
        this.jobs = jobs;
        this.checker = checker;
    }

    void submit(Exchange exchange) throws IOException {
        Order order = new Order(exchange.body());
        checker.run(Task.of(order, Task.Goal.CHECK), Monitor.NONE);
        StoredJob job = jobs.submit(order);
        exchange.set("Location", "/api/v1/jobs/" + job.id());
        exchange.send(202, summary(job));
    }

    void list(Exchange exchange) throws IOException {
        String before = exchange.query("before").orElse("9".repeat(18));
        if (!before.matches("\\d{1,18}")) {
            throw new InputException("before must be the number of a job");
        }
        ObjectNode page = Json.object().put("format", 1);
        ArrayNode listed = page.putArray("jobs");
        List<StoredJob> found = jobs.newest(Long.parseLong(before), PAGE + 1);
        found.stream().limit(PAGE).forEach(job -> listed.add(summary(job)));
        exchange.send(200, page.put("more", found.size() > PAGE));
    }

    void show(Exchange exchange, String id) throws IOException {
        ObjectNode json = summary(jobs.get(id));
        jobs.store().order(id).ifPresent(order -> json.set("request", order.json()));
        json.set(
                "results",
                Json.tree(
                        jobs.store().entries(id).stream().map(JobRoutes::entry).toList()));
        exchange.send(200, json);
    }

    private static ObjectNode entry(JobStore.Entry entry) {
        ObjectNode json = Json.object().put("format", entry.format());
        json.put("figure", entry.figure().isEmpty() ? null : entry.figure());
        return json.put("mediaType", entry.mediaType()).put("bytes", entry.size());
    }

    void cancel(Exchange exchange, String id) throws IOException {
        StoredJob job = jobs.cancel(id);
        if (job.state() != StoredJob.State.CANCELLED) {
            throw new HttpProblem(
                    HttpProblem.Kind.CONFLICT,
                    "the job has ended: its state is " + job.state().word());
        }
        exchange.send(200, summary(job));
    }

    void delete(Exchange exchange, String id) {
        jobs.delete(id);
        exchange.sendNothing();
    }

    void result(Exchange exchange, String id) throws IOException {
        StoredJob job = jobs.get(id);
        if (job.state() != StoredJob.State.DONE) {
            throw new HttpProblem(
                    HttpProblem.Kind.CONFLICT,
                    "the job has no result: its state is " + job.state().word());
        }
        List<JobStore.Entry> entries = jobs.store().entries(id);
        Optional<String> figure = exchange.query("figure");
        List<JobStore.Entry> named = entries.stream()
                .filter(entry -> figure.orElse(entry.figure()).equals(entry.figure()))
                .toList();
        if (named.isEmpty()) {
            List<String> known = entries.stream()
                    .map(JobStore.Entry::figure)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            throw Names.unknown("figure", figure.orElse(""), known);
        }
        Map<String, String> offered = named.stream()
                .collect(Collectors.toMap(JobStore.Entry::format, JobStore.Entry::mediaType, (first, same) -> first));
        String format = Negotiation.format(exchange.query("format"), exchange.header("Accept"), offered);
        exchange.send(named.stream()
                .filter(entry -> entry.format().equals(format))
                .findFirst()
                .flatMap(entry -> jobs.store().artifact(id, entry))
                .orElseThrow(() -> new HttpProblem(HttpProblem.Kind.NOT_FOUND, "the job has just been deleted")));
    }

    /** Sends the job as an event named after its state, at once and after each change, until it has ended. */
    void events(Exchange exchange, String id) throws IOException {
        StoredJob job = jobs.get(id);
        if (!streams.tryAcquire()) {
            throw new HttpProblem(
                    HttpProblem.Kind.BUSY, "too many clients follow jobs; ask for the job itself instead");
        }
        try (OutputStream out = exchange.stream("text/event-stream")) {
            follow(job, out);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            streams.release();
        }
    }

    private void follow(StoredJob first, OutputStream out) throws IOException, InterruptedException {
        String sent = "";
        long seen = -1;
        for (boolean last = false; !last; ) {
            seen = jobs.awaitChange(seen, HEARTBEAT);
            last = jobs.isDrained();
            StoredJob job = jobs.find(first.id()).orElseGet(first::cancelled);
            String event = "event: " + job.state().word() + "\ndata: " + summary(job) + "\n\n";
            out.write((event.equals(sent) ? ":\n\n" : event).getBytes(StandardCharsets.UTF_8));
            sent = event;
            last |= job.state().isFinal();
        }
    }

    private ObjectNode summary(StoredJob job) {
        ObjectNode json = Json.object().put("format", 1).put("id", job.id()).put("number", job.number());
        json.put("analysis", job.analysis()).put("model", job.model().isEmpty() ? null : job.model());
        json.put("state", job.state().word()).put("submitted", job.submitted().toString());
        json.put("finished", job.finished() == null ? null : job.finished().toString());
        if (job.state() == StoredJob.State.RUNNING) {
            jobs.progress(job.id())
                    .ifPresent(now ->
                            json.putObject("progress").put("stage", now.stage()).put("fraction", now.fraction()));
        }
        return job.problem() == null ? json : json.set("problem", Json.read(job.problem()));
    }
}
