package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.Outcome;
import org.separatrix.itests.harness.Program;

/** Follows the plug-in author's guide word for word, outside the checkout, and uses what it installed. */
class AuthorsGuideIT {
    @TempDir
    static Path work;

    private static Outcome guide;

    @BeforeAll
    static void followTheGuide() throws IOException {
        String script = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Installation.CHECKOUT.resolve("docs/plugins-guide.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        guide = asAuthor(Program.of("sh", "-ec", script).withSeparatrixOnPath())
                .env("MAVEN_OPTS", "-XX:+UseSerialGC")
                // It reaches Maven and the processes of its tests, none of which runs long enough for the full
                // compiler.
                .env("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1")
                .run()
                .succeeded();
    }

    private static Program asAuthor(Program program) {
        return program.in(work).env("SEPARATRIX_USER_DIR", work.resolve(".user"));
    }

    private static JsonNode json(String command) {
        return asAuthor(Program.separatrix((Object[]) command.split(" ")).with("--json"))
                .run()
                .json();
    }

    @Test
    void everyProjectRanItsContract() {
        assertThat(guide.err()).doesNotContain("warning: plug-in");
        for (String project : new String[] {"lake", "shampine", "resilience", "divisors", "reactivity"}) {
            assertThat(work.resolve(project).resolve("target/surefire-reports"))
                    .isDirectoryContaining(report -> report.toString().endsWith(".xml"));
        }
    }

    @Test
    void theModelInCodeHasItsKnownEquilibriumAndTheClassifierAddsItsField() {
        JsonNode result = json("equilibria lake-depletion --set K=1.5");
        assertThat(result.findValues("x"))
                .anySatisfy(x -> assertThat(x.asDouble()).isCloseTo(0.4 / (1 - Math.exp(-0.6)), within(1e-9)));
        assertThat(result.findValues("returnTime")).hasSize(1);
        assertThat(result.get("bundles").findValuesAsText("name"))
                .contains("org.example.lakemodel", "org.example.resilienceclassifier");
    }

    /** With no harvest the pond is logistic. */
    @Test
    void theIntegratorSolvesTheModelFile() {
        JsonNode result = json("simulate pond --set H=0 --until 2 --solver shampine");
        assertThat(result.at("/final/x").asDouble()).isCloseTo(100 / (1 + 40.0 / 60 * Math.exp(-2)), within(1e-4));
        assertThat(result.get("solvers").findValuesAsText("id")).containsExactly("shampine");
    }

    /** The eigenvalues are 0.3 and 0.5, and 2 * 0.3 - 0.5 is the nearest to a resonance. */
    @Test
    void theCalculatorAddsItsField() {
        assertThat(json("normal-form predator-prey --at x=0,y=0")
                        .get("smallestDivisor")
                        .asDouble())
                .isCloseTo(0.1, within(1e-12));
    }

    /** In one dimension the reactivity is the slope, 1 - 2x/100 at x = 20 and 80. */
    @Test
    void theAnalysisIsACommand() {
        assertThat(json("reactivity pond").findValues("reactivity"))
                .extracting(value -> Math.round(1e9 * value.asDouble()) / 1e9)
                .containsExactly(0.6, -0.6);
        assertThat(work.resolve("reactivity.html")).content().contains("org.example.reactivityanalysis 1.0.0");
    }

    /** On S + I + R = 1 the symmetric part at (1/2, 1/6, 1/3) has the trace -5/6 and the determinant -73/432. */
    @Test
    void theAnalysisKeepsToAConservedTotal() throws IOException {
        Files.writeString(work.resolve("sirs.model"), """
                S' = R/2 - 2*S*I
                I' = 2*S*I - I
                R' = I - R/2
                state S = 0.9
                state I = 0.1
                state R = 0
                """);
        assertThat(json("reactivity sirs.model").at("/equilibria/0/reactivity").asDouble())
                .isCloseTo(-5.0 / 12 + Math.sqrt(25.0 / 144 + 73.0 / 432), within(1e-12));
    }

    @Test
    void noJarNamesTheInstallation() throws IOException {
        try (ZipFile jar =
                new ZipFile(work.resolve("reactivity/target/reactivity.jar").toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String text = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                assertThat(text.replace("\r\n ", ""))
                        .as(entry.getName())
                        .doesNotContain(Installation.home().toString());
            }
        }
    }
}
