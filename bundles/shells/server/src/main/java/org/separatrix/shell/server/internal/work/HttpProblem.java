package org.separatrix.shell.server.internal.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.separatrix.api.InputException;

/** Why a request has no answer, as RFC 9457 describes it. */
public final class HttpProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String TYPE = "urn:separatrix:problem:";

    /** The kinds of problem, each with its HTTP status. */
    public enum Kind {
        BAD_INPUT(400, "bad-input", "The input cannot be used"),
        NO_TOKEN(401, "no-token", "The token is missing or wrong"),
        FOREIGN(403, "foreign", "The request is for another host, or from another site"),
        NOT_FOUND(404, "not-found", "There is no such thing"),
        WRONG_METHOD(405, "wrong-method", "The route does not take this method"),
        NOT_ACCEPTABLE(406, "not-acceptable", "The result does not come in that format"),
        CONFLICT(409, "conflict", "The job is not in a state for that"),
        TOO_LARGE(413, "too-large", "The request is too large"),
        FAILED(422, "computation-failed", "The computation failed"),
        PAST_LIMIT(422, "past-limit", "The computation went past a limit"),
        BUSY(429, "busy", "The queue is full"),
        FAULT(500, "fault", "The server failed"),
        STOPPING(503, "stopping", "The server is stopping"),
        STORE_FULL(507, "store-full", "The store cannot be written");

        private final int status;
        private final String slug;
        private final String title;

        Kind(int status, String slug, String title) {
            this.status = status;
            this.slug = slug;
            this.title = title;
        }

        public int status() {
            return status;
        }
    }

    private final Kind kind;
    private final int line;
    private final int column;

    public HttpProblem(Kind kind, String detail) {
        this(kind, detail, 0, 0);
    }

    private HttpProblem(Kind kind, String detail, int line, int column) {
        super(detail, null, false, false);
        this.kind = kind;
        this.line = line;
        this.column = column;
    }

    /** Bad input, with its place in the model's text if it has one. */
    public static HttpProblem of(InputException fault) {
        return new HttpProblem(Kind.BAD_INPUT, fault.reason(), fault.line(), fault.column());
    }

    /** The problem that {@link #json} wrote. */
    static HttpProblem of(JsonNode json) {
        Kind found = Kind.FAULT;
        for (Kind kind : Kind.values()) {
            found = json.path("type").asText().equals(TYPE + kind.slug) ? kind : found;
        }
        return new HttpProblem(
                found,
                json.path("detail").asText(),
                json.path("line").asInt(),
                json.path("column").asInt());
    }

    public Kind kind() {
        return kind;
    }

    public ObjectNode json() {
        ObjectNode json = Json.object().put("type", TYPE + kind.slug).put("title", kind.title);
        json.put("status", kind.status).put("detail", getMessage());
        if (line > 0) {
            json.put("line", line);
        }
        return column > 0 ? json.put("column", column) : json;
    }
}
