package org.separatrix.itests;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.host.Separatrix;
import org.separatrix.api.model.Model;
import org.separatrix.itests.harness.Chromium;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.Program;
import org.separatrix.itests.harness.Server;
import org.separatrix.shell.desktop.internal.desk.Workspace;
import org.separatrix.shell.desktop.internal.store.Disk;
import org.separatrix.shell.desktop.internal.store.WorkspaceFormat;

/** What release 1 stored opens whole. The README beside the files says how each was made. */
class ReleaseOneFilesIT {
    private static final Path STORED =
            Path.of("src/test/resources/release1/stored").toAbsolutePath();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String JOBS = "/api/v1/jobs/";

    /** Two versions agree on a trajectory to some multiples of the integrator's tolerance of 1e-9. */
    private static final double SAME_TRAJECTORY = 1e-7;

    private static Separatrix host;

    /** A copy, since resuming and serving change the files. */
    private static Path copy;

    private static Server server;

    @BeforeAll
    static void open() {
        copy = Installation.newFolder();
        Program.of("cp", "-R", STORED + "/.", copy).run().succeeded();
        Program.of("tar", "xzf", "server/data.tar.gz").in(copy).run().succeeded();
        System.setProperty("separatrix.plugins", "none");
        host = Separatrix.open(Installation.home());
        server = Server.start("--data", copy.resolve("data"));
    }

    @AfterAll
    static void close() {
        server.close();
        host.close();
    }

    private static JsonNode stored(String file) throws IOException {
        try (InputStream in = Files.newInputStream(STORED.resolve(file))) {
            return JSON.readTree(file.endsWith(".gz") ? new GZIPInputStream(in) : in);
        }
    }

    private static JsonNode analyse(String analysis, Model model, Map<String, ?> options) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        host.export(host.run(analysis, model, options), "json", json);
        return JSON.readTree(json.toByteArray());
    }

    private static JsonNode command(String folder, String words) {
        return Program.separatrix((Object[]) words.split(" "))
                .with("--json")
                .in(copy.resolve(folder))
                .run()
                .json();
    }

    /** The path of every field, and the type of every value but null. The items of a list share one path. */
    private static Set<String> fields(JsonNode json, String path) {
        Set<String> fields =
                new TreeSet<>(json.isNull() ? Set.of(path) : Set.of(path, path + ": " + json.getNodeType()));
        json.properties().forEach(field -> fields.addAll(fields(field.getValue(), path + "." + field.getKey())));
        if (json.isArray()) {
            json.forEach(item -> fields.addAll(fields(item, path + "[]")));
        }
        return fields;
    }

    private static void assertKeepsEveryField(JsonNode today, JsonNode then) {
        Set<String> lost = fields(then, "");
        lost.removeAll(fields(today, ""));
        assertThat(lost).as("the fields of release 1 that are gone").isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lake.model", "lake.ode", "lake.xml"})
    void aModelFileHasTheSameEquilibria(String file) throws IOException {
        Model model = host.model(STORED.resolve("models").resolve(file).toString());
        JsonNode today = analyse("equilibria", model, Map.of());
        JsonNode then = stored("results/equilibria.json.gz");
        for (String field : List.of("parameters", "exact", "type")) {
            assertThat(today.findValues(field)).isNotEmpty().isEqualTo(then.findValues(field));
        }
    }

    static List<String> commands() throws IOException {
        return Files.readAllLines(STORED.resolve("results/commands.txt"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aResultStillHasEveryField(String command) throws IOException {
        String[] words = command.split(" ");
        Map<String, String> options = new LinkedHashMap<>();
        for (int i = 2; i < words.length; i += 2) {
            options.put(words[i].substring("--".length()), words[i + 1]);
        }
        Model model = host.model(STORED.resolve("results").resolve(words[1]).toString());
        assertKeepsEveryField(analyse(words[0], model, options), stored("results/" + words[0] + ".json.gz"));
    }

    @Test
    void aStudyRunsAgain() throws IOException {
        JsonNode today = command("study", "study lake.study --out again");
        JsonNode then = stored("study/results.json.gz");
        assertKeepsEveryField(today, then);
        assertThat(today.findValues("command")).hasSize(3).isEqualTo(then.findValues("command"));
        assertThat(copy.resolve("study/again").toFile().list()).contains("index.html", "before.svg", "after.pdf");
    }

    @Test
    void shardsMergeAndASweepThatWasCutShortResumes() throws IOException {
        List<String> part = Files.readAllLines(STORED.resolve("sweep/grid.csv.part"));
        int wholeLines = part.size() - 1;
        command("sweep", "merge shard2.csv shard1.csv --out merged.csv");
        List<String> merged = Files.readAllLines(copy.resolve("sweep/merged.csv"));
        assertThat(merged).hasSize(101).containsAll(Files.readAllLines(STORED.resolve("sweep/shard2.csv")));

        JsonNode result =
                command("sweep", "sweep ../models/lake.model --grid 10x10 --until 20 --resume --out grid.csv");
        assertThat(result.get("resumed").asInt()).isEqualTo(wholeLines - 1);
        List<String> resumed = Files.readAllLines(copy.resolve("sweep/grid.csv"));
        assertThat(resumed)
                .hasSameSizeAs(merged)
                .startsWith(part.subList(0, wholeLines).toArray(String[]::new));
        for (int row = wholeLines; row < merged.size(); row++) {
            assertThat(numbers(resumed.get(row))).containsExactly(numbers(merged.get(row)), within(SAME_TRAJECTORY));
        }
    }

    private static double[] numbers(String row) {
        return Pattern.compile(",")
                .splitAsStream(row.replace(",time", ""))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void aWorkspaceKeepsEveryLine() throws IOException {
        Path file = STORED.resolve("lake.workspace");
        Workspace workspace = Disk.read(file);
        assertThat(WorkspaceFormat.write(workspace).lines()).containsSubsequence(Files.readAllLines(file));
        assertThat(workspace.values()).isEqualTo(Map.of("K", "2*sqrt(2)"));
        assertThat(workspace.trajectories().starts()).containsExactly(Map.of("x", 1.5, "y", 1e-9));
        assertThat(host.read("lake.model", workspace.source().text()).title()).isEqualTo("A lake");
    }

    @Test
    void aServersStoreKeepsItsFinishedJobAndRunsTheOthers() throws IOException {
        JsonNode jobs = stored("server/jobs.json").get("jobs");
        assertThat(jobs.findValuesAsText("state")).containsExactly("queued", "running", "done");
        for (JsonNode job : jobs) {
            assertThat(server.get(JOBS + job.get("id").asText() + "/events").text(200))
                    .contains("event: done\n");
        }
        String finished = JOBS + jobs.at("/2/id").asText();
        assertKeepsEveryField(server.get(finished).json(200), jobs.get(2));
        assertThat(server.get(finished + "/result").json(200)).isEqualTo(stored("server/result.json"));
        JsonNode decay =
                server.get(JOBS + jobs.at("/1/id").asText() + "/result").json(200);
        assertThat(decay.at("/final/x").asDouble()).isCloseTo(Math.exp(-1), within(SAME_TRAJECTORY));
    }

    @Test
    void linksToThePageShowWhatTheyShowed() throws IOException {
        List<String> links = Files.readAllLines(STORED.resolve("server/links.txt")).stream()
                .map(link -> server.url() + "/#" + URI.create(link).getFragment())
                .toList();
        try (Chromium chromium = new Chromium()) {
            Page portrait = chromium.open(links.get(0));
            assertThat(portrait.locator("#title")).hasText("A lake");
            assertThat(portrait.locator("#value-K")).hasValue("5/2");
            assertThat(portrait.locator("#until")).hasValue("20");
            assertThat(portrait.locator(".trajectories polyline")).hasCount(2);
            assertThat(portrait.locator("#series svg")).isVisible();
            Page job = chromium.open(links.get(1));
            assertThat(job.frameLocator("iframe").locator("main")).containsText("saddle");
        }
    }
}
