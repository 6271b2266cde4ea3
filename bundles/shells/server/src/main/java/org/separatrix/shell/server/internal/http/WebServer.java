package org.separatrix.shell.server.internal.http;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.engine.Faults;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;
import org.slf4j.LoggerFactory;

/**
 * Jetty, from Felix's HTTP bundle. It is set up here and not through the HTTP whiteboard, so that a port in use is an
 * error that the user sees, and no plug-in can add a route that passes the guard by.
 */
public final class WebServer {
    /** Each waiting request and each stream of events holds a thread, so there is one for every connection. */
    private static final int MOST_CONNECTIONS = 1500;

    private static final int JETTY_THREADS = 32;
    private static final Duration IDLE = Duration.ofSeconds(30);

    /** The time for the last answers to leave. */
    private static final Duration LAST_WORDS = Duration.ofSeconds(2);

    private final Server jetty = new Server(new QueuedThreadPool(MOST_CONNECTIONS + JETTY_THREADS, 4));
    private final ServerConnector connector;
    private final InetAddress address;
    private final AtomicInteger open = new AtomicInteger();
    private volatile boolean stopping;

    private WebServer(InetSocketAddress socket) {
        address = socket.getAddress();
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(socket.getPort());
        connector.setIdleTimeout(IDLE.toMillis());
        connector.setAcceptQueueSize(MOST_CONNECTIONS);
        jetty.addConnector(connector);
        jetty.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, jetty));
        jetty.setErrorHandler(WebServer::malformed);
    }

    /** Takes the port, and answers nothing yet. */
    public static WebServer bind(InetSocketAddress socket) {
        WebServer server = new WebServer(socket);
        try {
            server.connector.open();
        } catch (IOException failure) {
            String cause = String.valueOf((failure.getCause() == null ? failure : failure.getCause()).getMessage());
            throw new InputException("cannot listen on " + socket.getHostString() + ", port " + socket.getPort() + ": "
                    + cause + "; choose another --port or --bind");
        }
        return server;
    }

    /** What Jetty refuses before any route sees it. */
    private static boolean malformed(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        response.getHeaders().put("Content-Type", Exchange.PROBLEM_TYPE);
        byte[] body = Json.bytes(Json.object()
                .put("type", "about:blank")
                .put("title", HttpStatus.getMessage(status))
                .put("status", status));
        response.write(true, ByteBuffer.wrap(body), callback);
        return true;
    }

    public void start(Router router, Guard guard, int bodyLimit) {
        jetty.setHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) {
                open.incrementAndGet();
                try {
                    router.answer(new Exchange(request, response, bodyLimit), exchange -> admit(exchange, guard));
                    callback.succeeded();
                } catch (IOException clientLeft) {
                    callback.failed(new EofException(clientLeft));
                } finally {
                    open.decrementAndGet();
                }
                return true;
            }
        });
        try {
            jetty.start();
        } catch (Exception failure) {
            throw new ComputationException("the server cannot start: " + Faults.describe(failure), failure);
        }
    }

    private void admit(Exchange exchange, Guard guard) {
        guard.admit(exchange);
        if (stopping && (exchange.method().equals("POST") || exchange.path().equals("/health"))) {
            throw new HttpProblem(HttpProblem.Kind.STOPPING, "the server is ending its work, and takes no more");
        }
    }

    /** Where a browser on this machine finds the page. */
    public String url() {
        String host = address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
        return "http://" + (address.isAnyLocalAddress() ? "localhost" : host) + ":" + connector.getLocalPort() + "/";
    }

    public void refuseNewWork() {
        stopping = true;
    }

    /** Lets open requests end, until a deadline. */
    public void stop(Instant deadline) {
        while (open.get() > 0 && Instant.now().isBefore(deadline.plus(LAST_WORDS))) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        try {
            connector.stop();
        } catch (Exception failure) {
            LoggerFactory.getLogger(WebServer.class).warn("cannot close the port: {}", Faults.describe(failure));
        }
    }
}
