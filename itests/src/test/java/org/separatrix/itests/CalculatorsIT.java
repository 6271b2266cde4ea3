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
import org.junit.jupiter.api.Test;
import org.separatrix.itests.fixtures.PlanarHopf;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.PluginJar;
import org.separatrix.itests.harness.Program;

/** The work of a calculator goes with its bundle, and a stranger's calculator can do it instead. */
class CalculatorsIT {
    private static final String HOPF = "org.separatrix.normalform.hopf";
    private static final String ZEROS = "org.separatrix.normalform.bogdanovtakens";

    /** A Hopf curve at p = 0 with l1 = q/4, and so a Bautin point at q = 0. */
    private static final String LIENARD = """
        x' = y
        y' = -x + p*y + q*x^2*y - x^4*y
        state x in -1.5..1.5
        state y in -1.5..1.5
        param p = 0 in -0.3..0.4
        param q = -1 in -1..1.5
        vary p, q
        """;

    /** Two folds that meet in a cusp. */
    private static final String CUSP = """
        x' = p + q*x - x^3
        state x in -3..3
        param p = 0 in -1..1
        param q = 0 in -1..1
        vary p, q
        """;

    private static Path work;
    private static Path stripped;
    private static Path plugins;

    @BeforeAll
    static void takeTheBundlesAway() throws Exception {
        work = Installation.newFolder();
        Files.writeString(work.resolve("lienard.model"), LIENARD);
        Files.writeString(work.resolve("cusp.model"), CUSP);
        Files.writeString(work.resolve("takens.model"), "x' = y\ny' = x^2 - x*y\nstate x in -1..1\nstate y in -1..1");
        stripped = Installation.newFolder();
        for (String folder : List.of("bin", "lib", "features", "bundles")) {
            copy(folder);
        }
        Files.delete(stripped.resolve("bundles/" + HOPF + ".jar"));
        Files.delete(stripped.resolve("bundles/" + ZEROS + ".jar"));
        plugins = Installation.newFolder();
        new PluginJar("org.example.hopf", PlanarHopf.class).write(plugins.resolve("hopf.jar"));
    }

    private static void copy(String folder) throws IOException {
        Path target = Files.createDirectory(stripped.resolve(folder));
        try (Stream<Path> files = Files.list(Installation.home().resolve(folder))) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** The cache is a file, so that no archive of classes is made for an installation that is thrown away. */
    private static JsonNode without(Object... arguments) {
        return Program.of(stripped.resolve("bin/separatrix"))
                .with(arguments)
                .with("--json")
                .isolated()
                .env("SEPARATRIX_CACHE", work.resolve("cusp.model"))
                .in(work)
                .run()
                .json();
    }

    private static List<String> calculators(JsonNode result) {
        return result.get("solvers").findParents("kind").stream()
                .filter(use -> use.get("kind").asText().equals("normal-form"))
                .map(use -> use.get("id").asText())
                .toList();
    }

    private static JsonNode hopfPoint(JsonNode diagram) {
        assertThat(diagram.get("points").findValuesAsText("kind")).containsExactly("hopf");
        return diagram.at("/points/0");
    }

    @Test
    void aDiagramWithoutTheHopfBundleLeavesTheCriticalityUndecided() {
        JsonNode diagram = without("diagram", "lienard.model", "--no-cycles");
        assertThat(hopfPoint(diagram).get("criticality").asText()).isEqualTo("undecided");
        assertThat(hopfPoint(diagram).get("lyapunov").isNull()).isTrue();
        assertThat(diagram.get("warnings").toString()).contains(HOPF).doesNotContain(ZEROS);
        assertThat(calculators(diagram)).isEmpty();
    }

    @Test
    void anAtlasWithoutItAdmitsTheBautinPointsThatItCannotFind() {
        JsonNode atlas = without("atlas", "lienard.model");
        assertThat(atlas.findValuesAsText("kind")).contains("hopf").doesNotContain("bautin");
        assertThat(atlas.toString()).doesNotContain("supercritical", "subcritical", "-weak-focus");
        assertThat(atlas.get("unresolved").toString()).contains("Bautin points");
        assertThat(atlas.get("warnings").toString()).contains(HOPF);
    }

    @Test
    void anAtlasWithoutTheOtherBundleKeepsItsFoldsAndCuspButNamesNoTypeOnThem() {
        JsonNode atlas = without("atlas", "cusp.model");
        assertThat(atlas.findValuesAsText("kind")).contains("fold", "cusp");
        assertThat(atlas.findValuesAsText("type"))
                .contains("nonhyperbolic")
                .doesNotContain("saddle-node", "stable-weak-node");
        assertThat(atlas.get("warnings").toString()).contains(ZEROS).doesNotContain(HOPF);
    }

    @Test
    void equilibriaAndNormalFormsSayWhatIsMissing() {
        JsonNode equilibria = without("equilibria", "lienard.model");
        assertThat(equilibria.at("/equilibria/0/type").asText()).isEqualTo("nonhyperbolic");
        assertThat(equilibria.get("warnings").toString()).contains(HOPF);
        JsonNode form = without("normal-form", "takens.model", "--at", "x=0,y=0");
        assertThat(form.get("type").asText()).isEqualTo("nonhyperbolic");
        assertThat(form.has("bogdanovTakens") || form.has("a")).isFalse();
        assertThat(form.get("warnings").toString()).contains(ZEROS);
        assertThat(calculators(form)).containsExactly("poincare-dulac");
    }

    @Test
    void aStrangersCalculatorIsAskedBeforeOursInADiagram() {
        JsonNode diagram = Program.separatrix("diagram", "lienard.model", "--no-cycles", "--json", "--plugins", plugins)
                .in(work)
                .run()
                .json();
        assertThat(hopfPoint(diagram).get("lyapunov").asDouble()).isCloseTo(-0.25, within(1e-9));
        assertThat(hopfPoint(diagram).get("criticality").asText()).isEqualTo("supercritical");
        assertThat(calculators(diagram)).containsExactly("planar-hopf");
    }

    @Test
    void aStrangersCalculatorStandsInForOursInAnAtlas() {
        JsonNode atlas = without("atlas", "lienard.model", "--plugins", plugins);
        assertThat(atlas.findValuesAsText("kind")).contains("bautin", "cycle-fold");
        assertThat(atlas.findValuesAsText("criticality")).contains("supercritical", "subcritical");
        assertThat(atlas.findValuesAsText("type")).contains("stable-weak-focus", "unstable-weak-focus");
        assertThat(atlas.get("warnings").toString()).doesNotContain(HOPF);
        assertThat(calculators(atlas)).containsExactly("planar-hopf");
    }
}
