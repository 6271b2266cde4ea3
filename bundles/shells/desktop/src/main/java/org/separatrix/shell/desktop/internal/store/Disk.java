package org.separatrix.shell.desktop.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.separatrix.api.InputException;
import org.separatrix.engine.Engine;
import org.separatrix.engine.OutputFiles;
import org.separatrix.language.Decoding;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Workspace;

/** Reads and writes the desktop's files. A failure names the file; a file is whole or untouched. */
public final class Disk {
    /** The editor would crawl on more. */
    private static final int MOST_BYTES = 8 << 20;

    private Disk() {}

    public static boolean isWorkspace(Path file) {
        return Engine.ending(file.toString()).equals(WorkspaceFormat.ENDING);
    }

    /** A workspace, or a new one around a model file. */
    public static Workspace read(Path file) {
        String name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MOST_BYTES + 1);
            if (content.length > MOST_BYTES) {
                throw new InputException(
                        name, 0, 0, "too large for the desktop: the limit is " + (MOST_BYTES >> 20) + " MB");
            } else if (isWorkspace(file)) {
                return WorkspaceFormat.read(name, content);
            }
            String ending = Engine.ending(name);
            String text = Decoding.text(name, content).replaceAll("\r\n?", "\n");
            return Workspace.of(new ModelSource("", ending.isEmpty() || ending.equals("txt") ? "model" : ending, text));
        } catch (IOException failure) {
            throw new InputException(name, 0, 0, "cannot read it: " + OutputFiles.reason(failure));
        }
    }

    public static Path write(Path file, String text) throws IOException {
        OutputFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return file;
    }
}
