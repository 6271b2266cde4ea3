package org.separatrix.shell.desktop.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Workspace;

class StoredFilesTest {
    @TempDir
    Path folder;

    @Test
    void aModelFileOpensInItsLanguageWithPlainLineEnds() throws IOException {
        assertThat(Disk.read(Files.writeString(folder.resolve("a.ode"), "x'=-x\r\ndone\r"))
                        .source())
                .isEqualTo(new ModelSource("", "ode", "x'=-x\ndone\n"));
        assertThat(Disk.read(Files.writeString(folder.resolve("a.txt"), "x' = 1"))
                        .source()
                        .language())
                .isEqualTo("model");
    }

    @Test
    void aFileThatCannotBeUsedIsNamed() {
        Path file = folder.resolve("absent/a.workspace");
        assertThatThrownBy(() -> Disk.read(file)).hasMessageContainingAll("a.workspace", "no such file");
        assertThatThrownBy(() -> Disk.write(file, "")).hasMessageContainingAll("a.workspace", "no folder");
    }

    @Test
    void whatACrashLeftIsFoundAndAnOrderlyEndLeavesNothing() throws IOException {
        Workspace unsaved = Workspace.of(ModelSource.BLANK).withValues(Map.of("K", "3"));
        Files.createFile(folder.resolve("empty.lock"));
        Recovery fresh = Recovery.claim(folder);
        assertThat(fresh.left()).isEmpty();
        Files.copy(fresh.keep(Optional.of(unsaved)), folder.resolve("crashed.workspace"));
        Files.createFile(folder.resolve("crashed.lock"));
        fresh.close();

        Recovery next = Recovery.claim(folder);
        assertThat(Disk.read(next.left().orElseThrow())).isEqualTo(unsaved);
        next.close();
        next.keep(Optional.of(unsaved));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void settingsAreReadAndDamagedOnesGiveTheDefaults() throws IOException {
        Path file = Files.writeString(folder.resolve("settings"), "theme=dark\nrecent.1=b\nrecent.0=a\n");
        assertThat(new Preferences(file).isDark()).isTrue();
        assertThat(new Preferences(file).recent()).containsExactly("a", "b");
        Files.writeString(file, "theme=dark\nrecent.0=\\uXYZ");
        assertThat(new Preferences(file).isDark()).isFalse();
    }
}
