package org.separatrix.ensemble;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;

/**
 * Says which rows a CSV file holds, in a small file beside it whose name ends in {@code .job}.
 *
 * @param job the job's fingerprint
 * @param points the size of the whole grid
 * @param shard which share of it, from 1
 */
public record Manifest(String job, long points, int shard, int shards) {
    /** The most shards of one sweep. */
    public static final int MOST_SHARDS = 10_000;

    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 1000;

    /** Where the manifest of a file lies. */
    public static Path beside(Path rows) {
        return rows.resolveSibling(rows.getFileName() + ".job");
    }

    /** The content of the manifest's file. */
    public byte[] bytes() {
        String text = "separatrix sweep, format " + FORMAT + "\njob " + job + "\npoints " + points + "\nshard " + shard
                + "/" + shards + "\n";
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** The manifest of a file, if it has one. One that cannot be understood is bad input. */
    public static Optional<Manifest> of(Path rows) throws IOException {
        Path file = beside(rows);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher parts = Pattern.compile("separatrix sweep, format " + FORMAT
                            + "\\s+job ([0-9a-f]{64})\\s+points ([0-9]{1,10})\\s+shard ([0-9]{1,5})/([0-9]{1,5})\\s*")
                    .matcher(new String(in.readNBytes(MOST_BYTES), StandardCharsets.US_ASCII));
            if (parts.matches()) {
                Manifest manifest = new Manifest(
                        parts.group(1),
                        Long.parseLong(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        Integer.parseInt(parts.group(4)));
                if (manifest.shard >= 1 && manifest.shard <= manifest.shards && manifest.shards <= MOST_SHARDS) {
                    return Optional.of(manifest);
                }
            }
        }
        throw new InputException(file.toString(), 0, 0, "it is damaged, or comes from another version");
    }
}
