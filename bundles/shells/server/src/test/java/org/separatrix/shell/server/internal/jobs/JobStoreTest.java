package org.separatrix.shell.server.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.api.InputException;
import org.separatrix.shell.server.internal.work.Artifact;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;
import org.separatrix.shell.server.internal.work.Order;

class JobStoreTest {
    private static final Order ORDER = new Order(Json.read("{\"analysis\": \"atlas\", \"source\": \"x' = '); --\"}"));

    @TempDir
    private Path folder;

    @BeforeAll
    static void keepTheDriverOutOfTheFolders() {
        System.setProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"));
    }

    private static Artifact noise(String format, int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        return new Artifact(format, "", "text/plain", content);
    }

    private static byte[] content(JobStore store, String id) {
        return store.artifact(id, store.entries(id).get(0)).orElseThrow().content();
    }

    @Test
    void aFullStoreKeepsWhatItHadAndTakesMoreAfterADeletion() throws IOException {
        Path odd = folder.resolve("a b?c=#%");
        String first;
        try (JobStore store = JobStore.open(odd, 1)) {
            first = store.add(ORDER);
            store.finish(first, StoredJob.State.DONE, null, List.of(noise("json", 600_000)));
            String second = store.add(ORDER);
            assertThatThrownBy(() -> store.finish(
                            second, StoredJob.State.DONE, null, List.of(noise("json", 9), noise("csv", 600_000))))
                    .isInstanceOfSatisfying(
                            HttpProblem.class,
                            full -> assertThat(full.kind().status()).isEqualTo(507));
            assertThat(store.entries(second)).isEmpty();
            assertThat(store.find(second).orElseThrow().state()).isEqualTo(StoredJob.State.QUEUED);
        }
        try (JobStore store = JobStore.open(odd, 1)) {
            assertThat(content(store, first)).isEqualTo(noise("json", 600_000).content());
            assertThat(store.order(first).orElseThrow().json()).isEqualTo(ORDER.json());
            store.delete(first);
            String third = store.add(ORDER);
            store.finish(third, StoredJob.State.DONE, null, List.of(noise("json", 700_000)));
            assertThat(content(store, third)).hasSize(700_000);
        }
    }

    @Test
    void aStoreOfVersionOneOpensWhole() throws IOException, SQLException {
        List<String> written = List.of(
                "CREATE TABLE job (number INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE, analysis TEXT, "
                        + "model TEXT, state TEXT, attempts INTEGER, submitted INTEGER, finished INTEGER, problem TEXT, "
                        + "request TEXT)",
                "CREATE TABLE artifact (job TEXT, format TEXT, figure TEXT, media_type TEXT, content BLOB)",
                "INSERT INTO job VALUES (7, 'j', 'show', 'm', 'done', 1, 1000, 2000, NULL, "
                        + "'{\"analysis\": \"show\", \"model\": \"m\"}')",
                "INSERT INTO artifact VALUES ('j', 'json', '', 'application/json', x'7b7d')");
        Database.open(folder.resolve(JobStore.FILE), List.of(written), 1).close();
        try (JobStore store = JobStore.open(folder, 1)) {
            assertThat(store.find("j").orElseThrow().finished()).isEqualTo("1970-01-01T00:00:02Z");
            assertThat(store.order("j").orElseThrow().analysis()).isEqualTo("show");
            assertThat(content(store, "j")).asString().isEqualTo("{}");
        }
    }

    @Test
    void aMigrationHappensWholeOrNotAtAllAndANewerStoreIsLeftAlone() throws IOException, SQLException {
        Path file = folder.resolve(JobStore.FILE);
        try (JobStore store = JobStore.open(folder, 1)) {
            store.add(ORDER);
        }
        List<List<String>> later = new ArrayList<>(JobStore.MIGRATIONS);
        later.add(List.of("DELETE FROM job", "no statement"));
        assertThatThrownBy(() -> Database.open(file, later, 1)).isInstanceOf(SQLException.class);
        later.set(later.size() - 1, List.of("ALTER TABLE job ADD COLUMN owner TEXT DEFAULT 'lab'"));
        try (Database migrated = Database.open(file, later, 1)) {
            assertThat(migrated.query("SELECT owner FROM job", row -> row.getString(1)))
                    .containsExactly("lab");
        }
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> JobStore.open(folder, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("use a newer one");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void refusesAFolderInUseAndAFileThatIsNoDatabase() throws IOException {
        try (JobStore store = JobStore.open(folder, 1)) {
            assertThat(store.count(StoredJob.State.DONE)).isZero();
            assertThatThrownBy(() -> JobStore.open(folder, 1)).hasMessageContaining("another server");
        }
        Files.writeString(folder.resolve(JobStore.FILE), "notes ".repeat(50));
        assertThatThrownBy(() -> JobStore.open(folder, 1)).hasMessageContaining("cannot open the store");
        assertThat(folder.resolve(JobStore.FILE)).hasContent("notes ".repeat(50));
    }
}
