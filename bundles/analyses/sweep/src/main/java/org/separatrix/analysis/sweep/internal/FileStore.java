package org.separatrix.analysis.sweep.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.separatrix.api.InputException;
import org.separatrix.ensemble.JobFormat;
import org.separatrix.ensemble.Manifest;
import org.separatrix.ensemble.RowFormat;
import org.separatrix.ensemble.RowReader;

/**
 * Rows streamed to FILE.part, which becomes FILE when it is whole. A manifest beside it names the job, so that a run
 * that was killed can be resumed by the same job alone. A finished shard keeps its manifest, for merging.
 */
final class FileStore extends RowStore {
    private final String name;
    private final Path target;
    private final Path draft;
    private final Manifest manifest;
    private final String header;
    private final FileChannel channel;
    private boolean alreadyWhole;

    private FileStore(String name, Path target, SweepPlan plan) throws IOException {
        super(plan);
        this.name = name;
        this.target = target;
        draft = target.resolveSibling(target.getFileName() + ".part");
        manifest = new Manifest(
                JobFormat.fingerprint(plan.job()), plan.job().grid().size(), plan.shard(), plan.shards());
        header = RowFormat.header(plan.job().columns());
        channel = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    static FileStore open(String name, SweepPlan plan, boolean resume) throws IOException {
        FileStore store = new FileStore(name, path(name), plan);
        try {
            store.begin(resume);
            return store;
        } catch (IOException | RuntimeException failure) {
            store.close();
            throw failure;
        }
    }

    private static Path path(String name) throws IOException {
        try {
            Path path = Path.of(name).toAbsolutePath();
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder) || Files.exists(path) && !Files.isRegularFile(path)) {
                throw new InputException("cannot write " + name + ": it must be a plain file in a folder that exists");
            }
            return Files.exists(path) ? path.toRealPath() : path;
        } catch (InvalidPathException invalid) {
            throw new InputException("'" + name + "' cannot be the name of a file");
        }
    }

    private void begin(boolean resume) throws IOException {
        if (!lock()) {
            throw new InputException("another sweep is writing " + name);
        }
        long kept = 0;
        if (resume && channel.size() > 0) {
            if (!Manifest.of(draft).equals(Optional.of(manifest))) {
                throw new InputException("--resume: " + name + ".part comes from a sweep with another model or other"
                        + " options; give the same ones, or leave out --resume to start again");
            }
            // Opening the file a second time, and closing that, would release the lock.
            kept = scan(Channels.newInputStream(channel));
        } else if (resume && Files.exists(target) && Manifest.of(target).equals(Optional.of(manifest))) {
            try (InputStream in = Files.newInputStream(target)) {
                alreadyWhole = scan(in) == Files.size(target) && isWhole();
            }
            if (alreadyWhole) {
                return;
            }
            Arrays.fill(endings, 0);
        }
        channel.truncate(kept).position(kept);
        if (kept == 0) {
            Files.write(Manifest.beside(draft), manifest.bytes());
            write((header + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        } catch (IOException unsupported) {
            // Some network file systems have no locks.
            return true;
        }
    }

    /** Counts the sound rows at the beginning of a file, and returns their length in bytes, with the header. */
    private long scan(InputStream in) throws IOException {
        RowReader lines = new RowReader(in);
        long length = header.equals(lines.next()) ? lines.position() : 0;
        for (long rows = plan.slice().count(); length > 0 && rows > 0; rows--) {
            String line = lines.next();
            int ending = line == null ? -1 : RowFormat.endingOf(line, width);
            if (ending < 0) {
                break;
            }
            endings[ending]++;
            length = lines.position();
        }
        return length;
    }

    private void write(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    Runnable adding(double[] rows) {
        byte[] text = RowFormat.lines(rows, width);
        return () -> {
            write(text);
            tally(rows);
        };
    }

    @Override
    void finish() throws IOException {
        if (alreadyWhole) {
            Files.delete(draft);
        } else if (isWhole()) {
            // In this order no moment leaves a manifest beside rows of another job.
            Files.deleteIfExists(Manifest.beside(target));
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            if (plan.request().find(SweepPlan.SHARD).isPresent()) {
                Files.move(Manifest.beside(draft), Manifest.beside(target), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.deleteIfExists(Manifest.beside(draft));
        }
    }

    @Override
    Stream<double[]> rows(LongPredicate wanted) {
        long[] number = {0};
        try {
            return Files.lines(isWhole() ? target : draft)
                    .skip(1)
                    .filter(line -> wanted.test(number[0]++))
                    .map(line -> RowFormat.parse(line, width));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    Map<String, Object> data() {
        return Map.of("file", isWhole() ? name : name + ".part");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
