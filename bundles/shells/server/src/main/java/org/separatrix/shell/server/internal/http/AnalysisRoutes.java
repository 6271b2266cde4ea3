package org.separatrix.shell.server.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Listings;
import org.separatrix.engine.ModelText;
import org.separatrix.engine.Names;
import org.separatrix.engine.Offer;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;
import org.separatrix.shell.server.internal.work.Order;
import org.separatrix.shell.server.internal.work.Task;
import org.separatrix.shell.server.internal.work.WorkerPool;

/** The models, and analyses that are answered while the client waits. */
record AnalysisRoutes(Engine engine, WorkerPool pool) {
    void models(Exchange exchange) throws IOException {
        exchange.send(200, Json.tree(Listings.models(engine).data()));
    }

    void source(Exchange exchange, String id) throws IOException {
        require(ModelProvider.class, "model", id);
        try {
            exchange.send("text/plain", ModelText.of(engine, engine.model(id)));
        } catch (InputException noText) {
            throw new HttpProblem(HttpProblem.Kind.NOT_ACCEPTABLE, noText.reason());
        }
    }

    void run(Exchange exchange, String command) throws IOException {
        ObjectNode body = exchange.body();
        require(Analysis.class, "analysis", command);
        Order order = new Order(body.put("analysis", command));
        if (exchange.header("Accept").filter(Multipart.TYPE::equals).isPresent()) {
            order.checkFormats(engine);
            exchange.send(Multipart.of(pool.run(Task.of(order, Task.Goal.ALL), Monitor.NONE)));
            return;
        }
        Map<String, String> offered = engine.offers(Exporter.class).stream()
                .collect(Collectors.toMap(Offer::id, offer -> offer.service().mediaType()));
        String format = Negotiation.format(exchange.query("format"), exchange.header("Accept"), offered);
        Task task =
                new Task(order, Task.Goal.ONE, format, exchange.query("figure").orElse(""));
        exchange.send(pool.run(task, Monitor.NONE).get(0));
    }

    private void require(Class<? extends Plugin> kind, String noun, String id) {
        if (engine.find(kind, id).isEmpty()) {
            List<String> known = engine.offers(kind).stream().map(Offer::id).toList();
            throw new HttpProblem(
                    HttpProblem.Kind.NOT_FOUND, Names.unknown(noun, id, known).reason());
        }
    }
}
