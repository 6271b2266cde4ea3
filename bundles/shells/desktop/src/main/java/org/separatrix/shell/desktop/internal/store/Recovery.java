package org.separatrix.shell.desktop.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import org.separatrix.engine.OutputFiles;
import org.separatrix.shell.desktop.internal.desk.Workspace;
import org.slf4j.LoggerFactory;

/**
 * A copy of one window's unsaved work. The window holds a lock beside it, so a copy whose lock is free was left by a
 * crash.
 */
public final class Recovery {
    private final Path copy;
    private final Path lockFile;
    private final FileChannel lock;
    private boolean closed;

    private Recovery(Path lockFile, FileChannel lock) {
        this.lockFile = lockFile;
        this.lock = lock;
        copy = lockFile.resolveSibling(
                String.valueOf(lockFile.getFileName()).replace(".lock", "." + WorkspaceFormat.ENDING));
    }

    /** Takes over what a crashed window left in a folder, or else begins anew. */
    public static Recovery claim(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(folder, "*.lock")) {
            for (Path file : locks) {
                Optional<Recovery> free = lock(file);
                if (free.isPresent() && free.get().left().isPresent()) {
                    return free.get();
                }
                free.ifPresent(Recovery::close);
            }
        }
        return lock(folder.resolve(UUID.randomUUID() + ".lock"))
                .orElseThrow(() -> new IOException("cannot lock " + folder));
    }

    private static Optional<Recovery> lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(new Recovery(file, channel));
    }

    /** The copy, if there is one. */
    public Optional<Path> left() {
        return Optional.of(copy).filter(Files::exists);
    }

    /** Keeps unsaved work, or with none removes the copy. */
    public synchronized Path keep(Optional<Workspace> unsaved) throws IOException {
        if (unsaved.isPresent() && !closed) {
            return Disk.write(copy, WorkspaceFormat.write(unsaved.get()));
        }
        copy.toFile().delete();
        return copy;
    }

    /** Removes all: the window closes in good order. */
    public synchronized void close() {
        closed = true;
        try (lock) {
            Files.deleteIfExists(copy);
            Files.deleteIfExists(lockFile);
        } catch (IOException failure) {
            LoggerFactory.getLogger(Recovery.class).warn("cannot remove {}: {}", copy, OutputFiles.reason(failure));
        }
    }
}
