package org.separatrix.exporter.html.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.Provenance;
import org.separatrix.drawing.paint.SvgPainter;
import org.separatrix.drawing.typeset.Plain;

/** Writes a report as one page that loads nothing else. Without its script, the page shows every entry in turn. */
@Component(service = Exporter.class)
public final class HtmlExporter extends FileFormat {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="%s">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>
            %s</style>
            </head>
            <body>
            <main>
            <h1>%2$s</h1>
            %s</main>
            <footer>%s</footer>
            <script>%s</script>
            </body>
            </html>
            """;

    public HtmlExporter() {
        super("html", "text/html", "The report as one page that works offline");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        String script = text(SvgPainter.script()) + resource("zoom.js") + resource("explorer.js");
        String policy =
                "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src '" + hash(script) + "'";
        String page = PAGE.formatted(
                policy,
                Plain.xml(result.title()),
                resource("report.css"),
                Body.of(result),
                Plain.xml(Provenance.of(result)),
                script);
        out.write(page.getBytes(StandardCharsets.UTF_8));
    }

    private static String resource(String name) throws IOException {
        return text(Objects.requireNonNull(HtmlExporter.class.getResourceAsStream(name), name));
    }

    /** A browser hashes a script after it has turned every line end into a line feed. */
    private static String text(InputStream in) throws IOException {
        try (in) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java runtime must have SHA-256", missing);
        }
    }
}
