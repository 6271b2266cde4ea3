package org.separatrix.shell.server.internal.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the route of a request, and turns whatever goes wrong into a problem. */
public final class Router {
    private static final Logger LOG = LoggerFactory.getLogger(Router.class);

    private final List<Route> routes = new ArrayList<>();
    private final Metrics metrics;

    /** Answers a request; {@code name} is the part of the path that stands for the template's {@code {name}}. */
    interface Action {
        void answer(Exchange exchange, String name) throws IOException;
    }

    private record Route(String method, String template, Pattern pattern, Action action) {}

    Router(Metrics metrics) {
        this.metrics = metrics;
    }

    Router add(String method, String template, Action action) {
        Pattern pattern = Pattern.compile(template.replace(".", "\\.").replaceAll("\\{\\w+}", "([^/]{1,200})"));
        routes.add(new Route(method, template, pattern, action));
        return this;
    }

    void answer(Exchange exchange, Consumer<Exchange> admission) throws IOException {
        long start = System.nanoTime();
        List<Route> matching = routes.stream()
                .filter(route -> route.pattern.matcher(exchange.path()).matches())
                .toList();
        String template = matching.isEmpty() ? "other" : matching.get(0).template;
        try {
            admission.accept(exchange);
            dispatch(exchange, matching);
        } catch (HttpProblem problem) {
            exchange.send(problem);
        } catch (InputException fault) {
            exchange.send(HttpProblem.of(fault));
        } catch (ComputationException failure) {
            exchange.send(new HttpProblem(HttpProblem.Kind.FAILED, String.valueOf(failure.getMessage())));
        } catch (RuntimeException | LinkageError fault) {
            LOG.error("{} {}", exchange.method(), template, fault);
            exchange.send(new HttpProblem(HttpProblem.Kind.FAULT, "the server's log has the cause"));
        } finally {
            long nanos = System.nanoTime() - start;
            metrics.count(template, exchange.status(), nanos);
            LOG.debug("{} {} {} in {} ms", exchange.method(), template, exchange.status(), nanos / 1_000_000);
        }
    }

    private static void dispatch(Exchange exchange, List<Route> matching) throws IOException {
        String method = exchange.method().equals("HEAD") ? "GET" : exchange.method();
        for (Route route : matching) {
            Matcher path = route.pattern.matcher(exchange.path());
            if (route.method.equals(method) && path.matches()) {
                route.action.answer(exchange, path.groupCount() > 0 ? path.group(1) : "");
                return;
            }
        }
        if (matching.isEmpty()) {
            throw new HttpProblem(
                    HttpProblem.Kind.NOT_FOUND, "there is no such route; /api/v1/openapi.json lists them");
        }
        String allowed = String.join(", ", matching.stream().map(Route::method).toList());
        exchange.set("Allow", allowed);
        throw new HttpProblem(HttpProblem.Kind.WRONG_METHOD, "this route takes " + allowed);
    }
}
