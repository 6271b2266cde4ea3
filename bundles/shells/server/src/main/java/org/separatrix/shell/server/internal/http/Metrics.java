package org.separatrix.shell.server.internal.http;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.separatrix.shell.server.internal.jobs.Jobs;
import org.separatrix.shell.server.internal.jobs.StoredJob;
import org.separatrix.shell.server.internal.work.WorkerPool;

/** What the server has done and is doing, in the text format of Prometheus. No label holds a client's text. */
final class Metrics {
    private static final double[] BUCKETS = {0.01, 0.05, 0.25, 1, 5, 30, Double.POSITIVE_INFINITY};

    private final WorkerPool direct;
    private final Jobs jobs;
    private final Map<String, Long> requests = new TreeMap<>();
    private final Map<String, long[]> buckets = new TreeMap<>();
    private final Map<String, Double> seconds = new TreeMap<>();

    Metrics(WorkerPool direct, Jobs jobs) {
        this.direct = direct;
        this.jobs = jobs;
    }

    synchronized void count(String route, int status, long nanos) {
        String label = "route=\"" + route + "\"";
        requests.merge(label + ",status=\"" + status + "\"", 1L, Long::sum);
        seconds.merge(label, nanos / 1e9, Double::sum);
        long[] counts = buckets.computeIfAbsent(label, unused -> new long[BUCKETS.length]);
        Arrays.setAll(counts, i -> counts[i] + (nanos / 1e9 <= BUCKETS[i] ? 1 : 0));
    }

    String text() {
        StringBuilder text = new StringBuilder();
        requests(text);
        family("jobs", "gauge", "Stored jobs.", text);
        for (StoredJob.State state : StoredJob.State.values()) {
            sample("jobs", "state=\"" + state.word() + "\"", jobs.store().count(state), text);
        }
        pools("workers_busy", "gauge", "Workers at work.", WorkerPool::running, text);
        pools("workers_started_total", "counter", "Worker processes started.", WorkerPool::started, text);
        family("requests_waiting", "gauge", "Direct requests that wait for a worker.", text);
        return text + "separatrix_requests_waiting " + direct.waiting() + "\n";
    }

    private synchronized void requests(StringBuilder text) {
        family("requests_total", "counter", "Requests answered.", text);
        requests.forEach((labels, count) -> sample("requests_total", labels, count, text));
        family("request_seconds", "histogram", "The time to answer a request.", text);
        buckets.forEach((label, counts) -> {
            for (int i = 0; i < BUCKETS.length; i++) {
                String bound = i == BUCKETS.length - 1 ? "+Inf" : Double.toString(BUCKETS[i]);
                sample("request_seconds_bucket", label + ",le=\"" + bound + "\"", counts[i], text);
            }
            sample("request_seconds_sum", label, seconds.getOrDefault(label, 0.0), text);
            sample("request_seconds_count", label, counts[BUCKETS.length - 1], text);
        });
    }

    private void pools(String name, String type, String help, ToLongFunction<WorkerPool> value, StringBuilder text) {
        family(name, type, help, text);
        sample(name, "pool=\"direct\"", value.applyAsLong(direct), text);
        sample(name, "pool=\"jobs\"", value.applyAsLong(jobs.pool()), text);
    }

    private static void family(String name, String type, String help, StringBuilder text) {
        text.append("# HELP separatrix_" + name + " " + help + "\n# TYPE separatrix_" + name + " " + type + "\n");
    }

    private static void sample(String name, String labels, Number value, StringBuilder text) {
        text.append("separatrix_" + name + "{" + labels + "} " + value + "\n");
    }
}
