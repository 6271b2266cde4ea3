package org.separatrix.shell.merge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.api.InputException;
import org.separatrix.ensemble.Manifest;

class ShardsTest {
    private static final String JOB = "a".repeat(64);

    @TempDir
    Path folder;

    private Path shard(String job, int shard, String rows) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "shard", ".csv"), "p,ended\n" + rows);
        Files.write(Manifest.beside(file), new Manifest(job, 3, shard, 2).bytes());
        return file;
    }

    @Test
    void dealsTheRowsBackInOrder() throws IOException {
        Path all = folder.resolve("all.csv");
        Shards.of(List.of(shard(JOB, 2, "1,blow-up\n"), shard(JOB, 1, "0,time\n2,time\n")))
                .join(all);
        assertThat(all).hasContent("p,ended\n0,time\n1,blow-up\n2,time\n");
        assertThat(Manifest.of(all)).contains(new Manifest(JOB, 3, 1, 1));
    }

    @Test
    void refusesAnythingButTheWholeSet() throws IOException {
        Path first = shard(JOB, 1, "0,time\n2,time\n");
        refuses("missing: 2/2", first);
        refuses("and so is", first, first);
        refuses("another sweep", first, shard("b".repeat(64), 2, "1,time\n"));
        refuses("cut short", first, shard(JOB, 2, "1,ti"));
        refuses("more rows", first, shard(JOB, 2, "1,time\n3,time\n"));
        refuses("beside it", first, Files.writeString(folder.resolve("bare.csv"), "p,ended\n"));
    }

    private void refuses(String message, Path... files) {
        Path all = folder.resolve("all.csv");
        assertThatThrownBy(() -> Shards.of(List.of(files)).join(all))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(all).doesNotExist();
    }
}
