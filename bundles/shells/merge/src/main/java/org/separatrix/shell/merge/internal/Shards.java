package org.separatrix.shell.merge.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.api.InputException;
import org.separatrix.engine.OutputFiles;
import org.separatrix.ensemble.Manifest;
import org.separatrix.ensemble.RowFormat;
import org.separatrix.ensemble.RowReader;

/** All the shards of one sweep, in order, and the manifest of their whole. */
record Shards(List<Path> files, Manifest whole) {
    private static final int MOST_NAMED = 20;

    /** Refuses files that are not exactly the shards of one job. */
    static Shards of(List<Path> given) throws IOException {
        Map<Integer, Path> files = new TreeMap<>();
        Manifest first = manifest(given.get(0));
        for (Path file : given) {
            Manifest manifest = manifest(file);
            if (!manifest.equals(new Manifest(first.job(), first.points(), manifest.shard(), manifest.shards()))) {
                throw fault(
                        file,
                        0,
                        "it comes from another sweep than " + given.get(0) + ": the model or an option differs");
            } else if (manifest.shards() != first.shards()) {
                throw fault(
                        file,
                        0,
                        "it is one of " + manifest.shards() + " shards, and " + given.get(0) + " one of "
                                + first.shards());
            }
            Path earlier = files.put(manifest.shard(), file);
            if (earlier != null) {
                throw fault(file, 0, "it is shard " + manifest.shard() + ", and so is " + earlier);
            }
        }
        if (files.size() < first.shards()) {
            String missing = IntStream.rangeClosed(1, first.shards())
                    .filter(shard -> !files.containsKey(shard))
                    .limit(MOST_NAMED)
                    .mapToObj(shard -> shard + "/" + first.shards())
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    "shards are missing: " + missing + (first.shards() - files.size() > MOST_NAMED ? ", …" : ""));
        }
        return new Shards(List.copyOf(files.values()), new Manifest(first.job(), first.points(), 1, 1));
    }

    private static Manifest manifest(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw fault(file, 0, "there is no such file, or it cannot be read");
        }
        return Manifest.of(file)
                .orElseThrow(() -> fault(
                        file,
                        0,
                        "sweep --shard writes " + Manifest.beside(file).getFileName()
                                + " beside it, which is missing"));
    }

    private static InputException fault(Path file, long line, String reason) {
        return new InputException(file.toString(), (int) line, 0, reason);
    }

    /** Writes the file that one machine would have written, and its manifest. */
    void join(Path target) throws IOException {
        for (Path file : files) {
            if (Files.exists(target) && Files.isSameFile(file, target)) {
                throw new InputException("cannot write " + target + ": it is one of the shards");
            }
        }
        List<RowReader> sources = new ArrayList<>();
        try {
            for (Path file : files) {
                sources.add(new RowReader(Files.newInputStream(file)));
            }
            OutputFiles.write(target, out -> {
                deal(sources, out);
                Files.deleteIfExists(Manifest.beside(target));
            });
        } finally {
            for (RowReader source : sources) {
                source.close();
            }
        }
        OutputFiles.write(Manifest.beside(target), out -> out.write(whole.bytes()));
    }

    private void deal(List<RowReader> sources, OutputStream out) throws IOException {
        String header = sources.get(0).next();
        for (int shard = 0; shard < sources.size(); shard++) {
            if (header == null
                    || !header.endsWith(",ended")
                    || shard > 0 && !header.equals(sources.get(shard).next())) {
                throw fault(
                        files.get(shard),
                        1,
                        "this is not the header that the sweep wrote; was the file saved by an editor?");
            }
        }
        int width = String.valueOf(header).split(",", -1).length;
        out.write((header + "\n").getBytes(StandardCharsets.UTF_8));
        for (long point = 0; point < whole.points(); point++) {
            int shard = (int) (point % sources.size());
            String line = sources.get(shard).next();
            if (line == null || RowFormat.endingOf(line, width) < 0) {
                throw fault(files.get(shard), 2 + point / sources.size(), "the shard is cut short or damaged here");
            }
            out.write(line.getBytes(StandardCharsets.UTF_8));
            out.write('\n');
        }
        for (int shard = 0; shard < sources.size(); shard++) {
            if (!sources.get(shard).isAtEnd()) {
                throw fault(files.get(shard), 0, "it has more rows than its share");
            }
        }
    }
}
