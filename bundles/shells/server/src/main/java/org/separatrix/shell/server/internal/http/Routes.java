package org.separatrix.shell.server.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.drawing.paint.SvgPainter;
import org.separatrix.engine.Engine;
import org.separatrix.shell.server.internal.jobs.Jobs;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;
import org.separatrix.shell.server.internal.work.WorkerPool;

/** Every route of the server. */
public final class Routes {
    private static final String PAGE_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; "
            + "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final Map<String, String> ASSET_TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private Routes() {}

    public static Router router(Engine engine, WorkerPool direct, Jobs jobs, Guard guard) {
        Metrics metrics = new Metrics(direct, jobs);
        AnalysisRoutes analyses = new AnalysisRoutes(engine, direct);
        JobRoutes stored = new JobRoutes(jobs, direct);
        return new Router(metrics)
                .add("GET", "/", (exchange, none) -> asset(exchange, "index.html"))
                .add("GET", "/page/{file}", Routes::asset)
                .add(
                        "GET",
                        "/health",
                        (exchange, none) -> exchange.send(200, Json.object().put("status", "ok")))
                .add("GET", "/metrics", (exchange, none) -> exchange.send("text/plain; version=0.0.4", metrics.text()))
                .add("GET", "/api/v1/openapi.json", (exchange, none) -> exchange.send(200, OpenApi.document(engine)))
                .add("POST", "/api/v1/session", (exchange, none) -> guard.remember(exchange))
                .add("GET", "/api/v1/models", (exchange, none) -> analyses.models(exchange))
                .add("GET", "/api/v1/models/{id}", analyses::source)
                .add("POST", "/api/v1/analyses/{command}", analyses::run)
                .add("GET", "/api/v1/jobs", (exchange, none) -> stored.list(exchange))
                .add("POST", "/api/v1/jobs", (exchange, none) -> stored.submit(exchange))
                .add("GET", "/api/v1/jobs/{id}", stored::show)
                .add("DELETE", "/api/v1/jobs/{id}", stored::delete)
                .add("POST", "/api/v1/jobs/{id}/cancel", stored::cancel)
                .add("GET", "/api/v1/jobs/{id}/events", stored::events)
                .add("GET", "/api/v1/jobs/{id}/result", stored::result);
    }

    private static @Nullable InputStream open(String file) {
        return file.equals("figure.js") ? SvgPainter.script() : Routes.class.getResourceAsStream("/page/" + file);
    }

    private static void asset(Exchange exchange, String file) throws IOException {
        String type = file.matches("[a-z]+\\.[a-z]+") ? ASSET_TYPES.get(Engine.ending(file)) : null;
        try (InputStream in = type == null ? null : open(file)) {
            if (in == null || type == null) {
                throw new HttpProblem(HttpProblem.Kind.NOT_FOUND, "the page has no such file");
            }
            exchange.set("Content-Security-Policy", PAGE_POLICY);
            exchange.send(200, type, in.readAllBytes());
        }
    }
}
