package org.separatrix.shell.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import org.separatrix.shell.server.internal.work.Artifact;

/** Several formats of one result as one answer, by RFC 7578. */
final class Multipart {
    static final String TYPE = "multipart/form-data";

    private static final String HEAD =
            "--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s.%2$s\"\r\nContent-Type: %s\r\n\r\n";

    private Multipart() {}

    /** Each part is named by its format, and its file by its figure. */
    static Artifact of(List<Artifact> parts) {
        String boundary = UUID.randomUUID().toString();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Artifact part : parts) {
            String name = part.figure().isEmpty() ? "result" : URLEncoder.encode(part.figure(), UTF_8);
            body.writeBytes(HEAD.formatted(boundary, part.format(), name, part.mediaType())
                    .getBytes(UTF_8));
            body.writeBytes(part.content());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return new Artifact("", "", TYPE + "; boundary=" + boundary, body.toByteArray());
    }
}
