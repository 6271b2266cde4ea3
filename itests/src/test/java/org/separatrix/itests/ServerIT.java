package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.separatrix.itests.fixtures.Stubborn;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.PluginJar;
import org.separatrix.itests.harness.Program;
import org.separatrix.itests.harness.Server;
import org.separatrix.itests.harness.Wait;

/** Requests that are answered while the client waits. */
class ServerIT {
    private static final String ANALYSES = "/api/v1/analyses/";
    private static final Path PLUGINS = Installation.newFolder();
    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start("--plugins", PLUGINS, "--body-kb", 8);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void answersWithTheJsonOfTheCommand() {
        JsonNode printed = Program.separatrix("equilibria", "predator-prey", "--set", "p12=0.8", "--json")
                .run()
                .json();
        Object body = Map.of("model", "predator-prey", "options", Map.of("set", Map.of("p12", 0.8)));
        assertThat(server.post(ANALYSES + "equilibria", body).json(200)).isEqualTo(printed);
        assertThat(printed.findValuesAsText("type")).contains("saddle-node");
        assertThat(server.get("/api/v1/models").json(200).findValuesAsText("id"))
                .contains("bazykin");
    }

    @Test
    void aTitleStaysTextInEveryFormat() {
        Object body = Map.of("source", "title <script>alert(1)</script>\nx' = -x\nstate x = 1 \"<script>\"");
        for (String type : List.of("text/html", "image/svg+xml")) {
            Server.Answer answer = server.post(ANALYSES + "portrait", body, "Accept", type);
            assertThat(answer.text(200)).contains("&lt;script&gt;").doesNotContain("<script>alert");
            assertThat(answer.header("Content-Type")).startsWith(type);
            assertThat(answer.header("Content-Security-Policy")).startsWith("default-src 'none'");
        }
    }

    @Test
    void oneRunGivesSeveralFormatsAndLeavesNoneOutInSilence() {
        Function<String, Server.Answer> ask = format -> server.post(
                ANALYSES + "show",
                Map.of("source", "x' = -x", "formats", List.of(format)),
                "Accept",
                "multipart/form-data");

        assertThat(ask.apply("txt").text(200))
                .contains("name=\"json\"", "name=\"txt\"")
                .doesNotContain("name=\"html\"");
        assertThat(ask.apply("gif").problem(400)).contains("gif");
    }

    @Test
    void badRequestsGetProblemsThatNameTheCause() {
        JsonNode typo = server.post(ANALYSES + "show", Map.of("source", "x' = -x\ny' = x +* y"))
                .json(400);
        assertThat(List.of(typo.get("line").asInt(), typo.get("column").asInt()))
                .containsExactly(2, 9);
        assertThat(server.post(ANALYSES + "show", "{\"model\": ").problem(400)).contains("not JSON");
        assertThat(server.post(ANALYSES + "show", "{\"modle\": \"a\"}").problem(400))
                .contains("model");
        assertThat(server.post(ANALYSES + "atlus", "{}").problem(404)).contains("atlas");
        assertThat(server.get(ANALYSES + "show").problem(405)).contains("POST");
        assertThat(server.post(ANALYSES + "show", " ".repeat(9000)).problem(413))
                .contains("8 kB");
        assertThat(server.post(ANALYSES + "show?format=png", Map.of("model", "bazykin"))
                        .problem(406))
                .contains("no figure");
    }

    @Test
    void noRequestCanNameAFile() throws IOException {
        Path file = Files.writeString(Installation.newFolder().resolve("private.model"), "x' = -x");
        assertThat(server.post(ANALYSES + "show", Map.of("model", file.toString()))
                        .problem(400))
                .contains("no model");
        for (String option : List.of("out", "plugins", "cluster")) {
            Object body = Map.of("model", "bazykin", "options", Map.of(option, file.toString()));
            assertThat(server.post(ANALYSES + "sweep", body).problem(400)).contains("does not take it");
        }
        Object include = Map.of("source", "x'=-x\n#include " + file + "\ndone", "language", "ode");
        assertThat(server.post(ANALYSES + "show", include).problem(400)).contains("include");
    }

    @Test
    void refusesAForeignHostOrOrigin() throws IOException {
        server.get("/health", "Origin", "http://other.example").problem(403);
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            String request = "GET /health HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readAllBytes()).asString().startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void refusesAPortInUse() {
        assertThat(Program.separatrix(
                                "serve", "--port", URI.create(server.url()).getPort())
                        .run()
                        .refusal())
                .contains("cannot listen", "--port");
    }

    @Test
    void servesWhatIsDroppedInWithoutARestart() throws Exception {
        String options = "/paths/~1api~1v1~1analyses~1stubborn/post/requestBody/content/application~1json/schema"
                + "/properties/options/properties";
        Path jar = new PluginJar("org.example.stubborn", Stubborn.class)
                .header("Separatrix-Models", "decay.model")
                .file("decay.model", "x' = -x")
                .write(PLUGINS.resolve("stubborn.jar"));
        Object body = Map.of("model", "decay", "options", Map.of("hoard", 2));
        Wait.until(
                "the analysis", () -> server.post(ANALYSES + "stubborn", body).status() == 200);
        assertThat(server.post(ANALYSES + "stubborn", body)
                        .json(200)
                        .get("hoarded")
                        .asInt())
                .isEqualTo(2);
        JsonNode declared = server.get("/api/v1/openapi.json").json(200).at(options);
        assertThat(declared.fieldNames()).toIterable().contains("hoard", "set").doesNotContain("log");
        server.post(ANALYSES + "stubborn", Map.of("model", "decay", "options", Map.of("log", "a")))
                .problem(400);
        Files.delete(jar);
        Wait.until("its removal", () -> server.post(ANALYSES + "stubborn", body).status() == 404);
    }

    @Test
    void thirtyTwoClientsEachGetTheirOwnAnswers() throws Exception {
        Instant end = Instant.now().plusSeconds(30);
        List<Callable<Integer>> clients = IntStream.range(0, 32)
                .<Callable<Integer>>mapToObj(seed -> () -> askUntil(end, new Random(seed)))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        for (Future<Integer> answered : threads.invokeAll(clients)) {
            assertThat(answered.get()).isPositive();
        }
        threads.shutdown();
        assertThat(server.get("/metrics").text(200))
                .contains("separatrix_requests_total{route=\"/api/v1/analyses/{command}\",status=\"200\"}")
                .doesNotContain("status=\"5");
    }

    /** Checks the logistic curve and the coexistence point of competitors against their closed forms. */
    private static int askUntil(Instant end, Random random) {
        int answered = 0;
        do {
            int k = 3 + random.nextInt(1000);
            Object growth = Map.of("source", "x' = x*(1 - x/" + k + ")", "options", Map.of("from", "x=1", "until", 2));
            assertThat(server.post(ANALYSES + "simulate", growth)
                            .json(200)
                            .at("/final/x")
                            .asDouble())
                    .isCloseTo(k / (1 + (k - 1) * Math.exp(-2)), within(1e-5));
            Object rivals = Map.of("model", "logistic-competition", "options", Map.of("set", Map.of("M", k, "N", k)));
            assertThat(server.post(ANALYSES + "equilibria", rivals).json(200).findValues("state"))
                    .anyMatch(state -> Math.abs(state.get("x").asDouble() - 2.0 * k / 3) < 1e-9);
            answered++;
        } while (Instant.now().isBefore(end));
        return answered;
    }
}
