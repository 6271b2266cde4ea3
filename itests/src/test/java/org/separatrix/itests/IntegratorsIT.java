package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.itests.fixtures.RungeKutta;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.Outcome;
import org.separatrix.itests.harness.PluginJar;
import org.separatrix.itests.harness.Program;
import org.separatrix.testkit.SteppingContract;

/** A stranger's integrators, in an installation that has none of its own: whatever follows an orbit there is theirs. */
class IntegratorsIT {
    /** For p > 0 the circle of radius √p attracts, with period 2π/q. */
    private static final String CIRCLE = """
        x' = p*x - q*y - x*(x^2 + y^2)
        y' = q*x + p*y - y*(x^2 + y^2)
        state x = 0.5 in -1..1, y = 0 in -1..1
        param p = 0.25 in -0.3..0.5, q = 1 in 1..2
        vary p, q
        """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void installWithoutIntegrators() throws Exception {
        for (String part : List.of("bin", "lib", "features", "bundles")) {
            Path copy = Files.createDirectories(folder.resolve("home").resolve(part));
            try (Stream<Path> files = Files.list(Installation.home().resolve(part))) {
                for (Path file : files.toList()) {
                    if (!file.getFileName().toString().startsWith("org.separatrix.integrator.")) {
                        Files.copy(file, copy.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
                    }
                }
            }
        }
        new PluginJar(
                        "stranger",
                        RungeKutta.class,
                        RungeKutta.Steps.class,
                        RungeKutta.Pushing.class,
                        RungeKutta.Broken.class)
                .write(Files.createDirectory(folder.resolve("plugins")).resolve("stranger.jar"));
        Files.writeString(folder.resolve("circle.model"), CIRCLE);
        Files.writeString(folder.resolve("decay.model"), "x' = -p*x\nstate x = 1\nparam p = 1");
    }

    /** The cache is a file, so that no archive of classes is made for this installation. */
    private static Program bare(Object... words) {
        return Program.of(folder.resolve("home/bin/separatrix"))
                .with(words)
                .with("--json")
                .isolated()
                .in(folder)
                .env("SEPARATRIX_CACHE", folder.resolve("decay.model"));
    }

    private static Outcome withSolver(String solver, Object... words) {
        return bare(words).with("--plugins", "plugins", "--solver", solver).run();
    }

    private static JsonNode stepped(Object... words) {
        JsonNode result = withSolver("rk4", words).json();
        assertThat(result.get("solvers").toString())
                .contains("{\"kind\":\"integrator\",\"id\":\"rk4\",\"bundle\":\"stranger\"}");
        assertThat(result.get("warnings")).isEmpty();
        return result;
    }

    @Test
    void aPortraitFindsTheCycle() {
        JsonNode cycles = stepped("portrait", "circle.model").get("cycles");
        assertThat(cycles).hasSize(1);
        assertThat(cycles.get(0).get("period").asDouble()).isCloseTo(2 * Math.PI, within(1e-6));
        assertThat(cycles.get(0).get("max").get("x").asDouble()).isCloseTo(0.5, within(1e-6));
    }

    /** The two species are alike, so the diagonal parts their basins, and no start of this grid lies on it. */
    @Test
    void basinsAreSharedEvenly() throws IOException {
        Files.writeString(folder.resolve("rivals.model"), "x' = x*(1 - x - 2*y)\ny' = y*(1 - y - 2*x)");
        JsonNode result = stepped("basins", "rivals.model", "--vary", "x=0:1,y=0:1", "--grid", "8x4");
        assertThat(result.get("basins").findValuesAsText("share")).containsExactly("0.5", "0.5");
    }

    /** The circle is born outside this range, so only orbits can find it. */
    @Test
    void aDiagramFindsADetachedCycle() {
        JsonNode result = stepped("diagram", "circle.model", "--vary", "p=0.1:0.5");
        assertThat(result.get("branches").findValuesAsText("kind")).containsOnlyOnce("cycles");
        assertThat(result.get("branches").findValues("period"))
                .isNotEmpty()
                .allSatisfy(period -> assertThat(period.asDouble()).isCloseTo(2 * Math.PI, within(1e-6)));
    }

    @Test
    void anAtlasHasACycleOnOneSideOfTheHopfCurve() {
        JsonNode result = stepped("atlas", "circle.model");
        assertThat(result.get("unresolved")).isEmpty();
        assertThat(result.get("strata")).hasSize(3);
        for (JsonNode stratum : result.get("strata")) {
            JsonNode sample = stratum.get("sample");
            assertThat(stratum.get("cycles"))
                    .hasSize(sample.get("p").asDouble() > 0 ? 1 : 0)
                    .allSatisfy(cycle -> assertThat(cycle.get("period").asDouble())
                            .isCloseTo(2 * Math.PI / sample.get("q").asDouble(), within(1e-6)));
        }
    }

    @Test
    void oneThatCannotStepSimulatesButIsRefusedAPortrait() {
        JsonNode result = withSolver("pushing", "simulate", "decay.model", "--until", 1, "--max-step", 1.0 / 128)
                .json();
        assertThat(result.get("statistics").toString()).isEqualTo("{\"steps\":128}");
        assertThat(result.get("final").get("x").asDouble()).isCloseTo(Math.exp(-1), within(1e-8));
        assertThat(withSolver("pushing", "portrait", "circle.model").refusal())
                .contains("'pushing' cannot hand out single steps", "these can: broken, rk4");
    }

    @Test
    void itsBatchIntegratorSweeps() {
        JsonNode result = withSolver("pushing", "sweep", "decay.model", "--vary", "p=1:2", "--grid", 2, "--until", 1)
                .json();
        assertThat(result.get("solvers").findValuesAsText("kind")).contains("batch-integrator");
        assertThat(result.get("rows").get(1).get(1).asDouble()).isCloseTo(Math.exp(-2), within(1e-8));
    }

    @Test
    void aFaultInAStepperNamesIt() {
        assertThat(withSolver("broken", "portrait", "circle.model").endedWith(1).err())
                .contains("the integrator 'broken' (stranger 1.0.0) failed", "no tableau");
    }

    @Test
    void withoutTheStiffBundleOnlyItsWorkIsGone() {
        assertThat(bare("portrait", "circle.model").run().refusal()).contains("org.separatrix.integrator.stiff");
        Outcome equilibria = bare("equilibria", "circle.model").run();
        assertThat(equilibria.json().get("equilibria")).hasSize(1);
        assertThat(equilibria.err()).isEmpty();
    }

    @Nested
    class Contract extends SteppingContract {
        @Override
        protected SteppingIntegrator plugin() {
            return new RungeKutta();
        }
    }
}
