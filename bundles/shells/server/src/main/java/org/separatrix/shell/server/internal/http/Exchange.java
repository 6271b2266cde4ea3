package org.separatrix.shell.server.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.separatrix.api.InputException;
import org.separatrix.shell.server.internal.work.Artifact;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;

/** One request and its answer. */
final class Exchange {
    static final String PROBLEM_TYPE = "application/problem+json";

    /** A result may style itself and hold pictures. */
    private static final String RESULT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

    /** A report narrows this to its one script, by a policy of its own. */
    private static final String REPORT_POLICY = RESULT_POLICY + "; script-src 'unsafe-inline'";

    private static final String RETRY_SECONDS = "2";

    private final Request request;
    private final Response response;
    private final int bodyLimit;

    Exchange(Request request, Response response, int bodyLimit) {
        this.request = request;
        this.response = response;
        this.bodyLimit = bodyLimit;
        // A connection is silent while its analysis runs, which is no reason to close it.
        request.addIdleTimeoutListener(timeout -> false);
        set("X-Content-Type-Options", "nosniff");
        set("Referrer-Policy", "same-origin");
        set("Cache-Control", "no-store");
        set("Cross-Origin-Resource-Policy", "same-origin");
    }

    String method() {
        return request.getMethod();
    }

    String path() {
        return Request.getPathInContext(request);
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeaders().get(name));
    }

    Optional<String> cookie(String name) {
        return Request.getCookies(request).stream()
                .filter(cookie -> cookie.getName().equals(name))
                .map(cookie -> cookie.getValue())
                .findFirst();
    }

    Optional<String> query(String name) {
        try {
            return Optional.ofNullable(Request.extractQueryParameters(request).getValue(name));
        } catch (RuntimeException malformed) {
            if (malformed instanceof HttpException || malformed instanceof IllegalArgumentException) {
                throw new InputException("the query is not percent-encoded UTF-8");
            }
            throw malformed;
        }
    }

    ObjectNode body() throws IOException {
        byte[] body = request.getLength() > bodyLimit
                ? new byte[0]
                : Content.Source.asInputStream(request).readNBytes(bodyLimit + 1);
        if (Math.max(body.length, request.getLength()) > bodyLimit) {
            throw new HttpProblem(
                    HttpProblem.Kind.TOO_LARGE, "this server takes at most " + bodyLimit / 1024 + " kB (--body-kb)");
        }
        return Json.read(body);
    }

    void set(String header, String value) {
        response.getHeaders().put(header, value);
    }

    int status() {
        return response.getStatus();
    }

    void send(int status, String mediaType, byte[] content) throws IOException {
        response.setStatus(status);
        set("Content-Type", mediaType.startsWith("text/") ? mediaType + "; charset=utf-8" : mediaType);
        set("Content-Length", Integer.toString(content.length));
        Content.Sink.write(response, true, ByteBuffer.wrap(content));
    }

    void send(int status, JsonNode json) throws IOException {
        send(status, "application/json", Json.bytes(json));
    }

    void send(String mediaType, String text) throws IOException {
        send(200, mediaType, text.getBytes(StandardCharsets.UTF_8));
    }

    void send(Artifact artifact) throws IOException {
        set("Content-Security-Policy", artifact.format().equals("html") ? REPORT_POLICY : RESULT_POLICY);
        set("Vary", "Accept");
        send(200, artifact.mediaType(), artifact.content());
    }

    void send(HttpProblem problem) throws IOException {
        if (response.isCommitted()) {
            throw new IOException("the answer has begun", problem);
        }
        if (problem.kind() == HttpProblem.Kind.BUSY || problem.kind() == HttpProblem.Kind.STOPPING) {
            set("Retry-After", RETRY_SECONDS);
        } else if (problem.kind() == HttpProblem.Kind.NO_TOKEN) {
            set("WWW-Authenticate", "Bearer");
        }
        if (!request.consumeAvailable()) {
            set("Connection", "close");
        }
        send(problem.kind().status(), PROBLEM_TYPE, Json.bytes(problem.json()));
    }

    void sendNothing() {
        response.setStatus(204);
    }

    /** An answer that is written bit by bit. Each write is sent at once. */
    OutputStream stream(String mediaType) {
        response.setStatus(200);
        set("Content-Type", mediaType);
        set("X-Accel-Buffering", "no");
        return Content.Sink.asOutputStream(response);
    }
}
