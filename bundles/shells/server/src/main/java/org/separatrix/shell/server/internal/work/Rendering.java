package org.separatrix.shell.server.internal.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.engine.Delivery;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Results;

/** Writes one result into memory, in the formats that are asked for. */
final class Rendering {
    private final Engine engine;
    private final Result result;
    private long written;

    Rendering(Engine engine, Result result) {
        this.engine = engine;
        this.result = result;
    }

    Artifact one(String format, String figure) {
        Result shown = figure.isEmpty() ? result : Results.withFigure(result, figure);
        ByteArrayOutputStream content = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                written += length;
                if (written > PipeMessage.MOST_BYTES) {
                    throw new UncheckedIOException(new IOException(new HttpProblem(
                            HttpProblem.Kind.PAST_LIMIT,
                            "the result is larger than " + (PipeMessage.MOST_BYTES >> 20) + " MB")));
                }
                super.write(bytes, offset, length);
            }
        };
        try {
            engine.export(shown, format, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InputException nothingToWrite) {
            throw new HttpProblem(
                    HttpProblem.Kind.NOT_ACCEPTABLE, nothingToWrite.reason().split(";", -1)[0]);
        }
        String mediaType = engine.offer(Exporter.class, format).service().mediaType();
        return new Artifact(format, figure, mediaType, content.toByteArray());
    }

    /** JSON, and each of these formats (or of all, if none is named) that can hold something of the result. */
    List<Artifact> all(List<String> formats) {
        List<Artifact> artifacts = new ArrayList<>();
        for (Exporter exporter : engine.services(Exporter.class)) {
            if (formats.isEmpty()
                    || formats.contains(exporter.id())
                    || exporter.id().equals("json")) {
                for (String figure : Delivery.parts(result, exporter)) {
                    try {
                        artifacts.add(one(exporter.id(), figure));
                    } catch (HttpProblem problem) {
                        if (problem.kind() != HttpProblem.Kind.NOT_ACCEPTABLE) {
                            throw problem;
                        }
                    }
                }
            }
        }
        return artifacts;
    }
}
