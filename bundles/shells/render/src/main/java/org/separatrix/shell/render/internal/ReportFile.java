package org.separatrix.shell.render.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.engine.Results;

/**
 * The stored form of a result: JSON that holds its title, warnings, data and whole report, figures included. It holds
 * data alone, and names no class. {@code docs/formats.md} describes it.
 */
final class ReportFile {
    static final String FORMAT = "separatrix-report";

    /** Rises with each new kind of block, mark, value or formula. A field that a reader may pass over needs no rise. */
    static final int VERSION = 1;

    /** A report is read whole, and takes about four times its size in memory. */
    static final long MOST_BYTES = 256L << 20;

    private ReportFile() {}

    /** Writes a result, and leaves the stream open. It draws every figure, and refuses to pass the size given. */
    static void write(Result result, OutputStream out, long mostBytes) throws IOException {
        JsonTree.write(
                Results.object(
                        "format", FORMAT,
                        "version", VERSION,
                        "title", result.title(),
                        "warnings", result.warnings(),
                        "data", StoredValues.storeAll(result.data()),
                        "report", StoredParts.store(result.report())),
                out,
                mostBytes);
    }

    /** The result in a stream, or an {@link InputException} that names the file and what is wrong with it. */
    static Result read(String file, InputStream in, long mostBytes) throws IOException {
        try {
            JsonPart root = new JsonPart(JsonTree.read(in, mostBytes), null, "");
            requireKnownFormat(root);
            Result.Builder result = Result.builder(root.get("title").string());
            root.get("warnings").list(JsonPart::string).forEach(result::warn);
            result.putAll(StoredValues.restoreAll(root.get("data")));
            root.get("report")
                    .list(block -> StoredParts.restore(block, Block.class))
                    .forEach(result::add);
            return result.build();
        } catch (InputException fault) {
            throw new InputException(file, fault.line(), fault.column(), fault.reason());
        } catch (OutOfMemoryError full) {
            throw new InputException(file, 0, 0, "too large for the memory; allow more with SEPARATRIX_OPTS=-Xmx8g");
        }
    }

    private static void requireKnownFormat(JsonPart root) {
        if (!(root.value() instanceof Map<?, ?> fields && FORMAT.equals(fields.get("format")))) {
            throw new InputException("this is no stored report; an analysis writes one with --out NAME.report");
        }
        int version = root.get("version").integer(1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new InputException("the report has version " + version + ", and this Separatrix reads those up to "
                    + VERSION + "; a newer Separatrix may read it");
        }
    }
}
