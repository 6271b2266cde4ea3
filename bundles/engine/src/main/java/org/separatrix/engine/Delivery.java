package org.separatrix.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;

/**
 * A result on its way out of any shell. A format holds either the whole result or one figure, which is the first
 * unless another has been picked.
 */
public final class Delivery {
    private final Engine engine;
    private final Result result;
    private final Supplier<Result> picked;

    /** The delivery of a result, with no figure picked. */
    public Delivery(Engine engine, Result result) {
        this(engine, result, () -> result);
    }

    private Delivery(Engine engine, Result result, Supplier<Result> picked) {
        this.engine = engine;
        this.result = result;
        this.picked = picked;
    }

    /** Whether a format holds one figure, and not the whole result. */
    public static boolean holdsOneFigure(Exporter format) {
        return format.mediaType().startsWith("image/") || format.mediaType().equals("application/pdf");
    }

    /** What each file that a format can make of a result holds: a figure by its name, or all by the empty name. */
    public static List<String> parts(Result result, Exporter format) {
        return holdsOneFigure(format)
                ? Results.pictures(result.report()).stream()
                        .map(Block.Picture::name)
                        .distinct()
                        .toList()
                : List.of("");
    }

    /** Picks a figure by its name. An unknown one is bad input only for the formats that need it. */
    public Delivery pick(String figure) {
        return new Delivery(engine, result, () -> Results.withFigure(result, figure));
    }

    /** Picks a picture that the report need not hold, such as one that the user has framed anew. */
    public Delivery pick(Block.Picture picture) {
        return new Delivery(engine, result, () -> Results.withPicture(result, picture));
    }

    /** Writes a file in the format of its ending. It ends up whole or untouched. */
    public void write(Path file) throws IOException {
        engine.export(holdsOneFigure(engine.exporter(file.toString()).service()) ? picked.get() : result, file);
    }
}
