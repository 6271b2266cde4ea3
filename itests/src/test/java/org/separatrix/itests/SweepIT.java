package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.itests.harness.Program;
import org.separatrix.itests.harness.Running;
import org.separatrix.itests.harness.Wait;

/** However a sweep is spread or interrupted, its file has the bytes of one undisturbed run. All is on loopback. */
class SweepIT {
    private static final String READY = "ready at (127\\.0\\.0\\.1:\\d+),";

    @TempDir
    static Path folder;

    private static Path whole;

    private static Program sweep(String file) {
        return Program.separatrix("sweep", "own.model", "--grid", "240x200", "--until", 200, "--discard", 100)
                .optimised()
                .with("--json", "--out", file)
                .in(folder);
    }

    @BeforeAll
    static void runUndisturbed() throws IOException {
        Files.writeString(folder.resolve("own.model"), """
                intake = y*(1 - exp(-a*x))/a
                x' = x - intake - x^2/100
                y' = intake - y - d*y^2
                state x = 10, y = 5
                param a = 0.3 in 0.1..0.6, d = 0.1 in 0.05..0.4
                vary a, d
                """);
        assertThat(sweep("whole.csv").run().json().get("batched").asBoolean()).isTrue();
        whole = folder.resolve("whole.csv");
    }

    private static void awaitRows(String file) {
        Wait.until(
                "the first rows", () -> folder.resolve(file + ".part").toFile().length() > 1000);
    }

    @Test
    void aKilledRunResumes() {
        try (Running first = sweep("killed.csv").with("--threads", 1).start()) {
            awaitRows("killed.csv");
            first.signal("KILL").await();
        }
        assertThat(folder.resolve("killed.csv")).doesNotExist();
        assertThat(sweep("killed.csv")
                        .with("--resume")
                        .run()
                        .json()
                        .get("resumed")
                        .asLong())
                .isPositive();
        assertThat(folder.resolve("killed.csv")).hasSameBinaryContentAs(whole);
    }

    @Test
    void shardsMerge() {
        sweep("a.csv").with("--shard", "1/2").run().succeeded();
        sweep("b.csv").with("--shard", "2/2").run().succeeded();
        Program.separatrix("merge", "b.csv", "a.csv", "--out", "merged.csv")
                .in(folder)
                .run()
                .succeeded();
        assertThat(folder.resolve("merged.csv")).hasSameBinaryContentAs(whole);
    }

    @Test
    void theDeathOfTheWorkerThatWasNamedLosesNothing() {
        Program worker =
                Program.separatrix("worker", "--port", 0, "--threads", 1).optimised();
        try (Running first = worker.start()) {
            String address = first.awaitOutput(READY).group(1);
            try (Running second = worker.with("--join", address).start()) {
                second.awaitOutput(READY);
                try (Running sweep =
                        sweep("spread.csv").with("--cluster", address).start()) {
                    awaitRows("spread.csv");
                    first.signal("KILL");
                    JsonNode result = sweep.await().json();
                    assertThat(result.get("warnings").toString()).contains(address + " was lost");
                }
            }
        }
        assertThat(folder.resolve("spread.csv")).hasSameBinaryContentAs(whole);
    }
}
