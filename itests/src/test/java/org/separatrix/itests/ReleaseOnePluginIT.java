package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.host.Separatrix;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Rational;
import org.separatrix.api.view.View;
import org.separatrix.api.view.Workbench;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.Outcome;
import org.separatrix.itests.harness.Program;
import org.separatrix.testkit.AnalysisContract;
import org.separatrix.testkit.ClassifierContract;
import org.separatrix.testkit.ExporterContract;
import org.separatrix.testkit.IntegratorContract;
import org.separatrix.testkit.ModelContract;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.testkit.ReaderContract;
import org.separatrix.testkit.WriterContract;

/** A jar that was built against release 1, with a service of every kind, works and passes today's contracts. */
class ReleaseOnePluginIT {
    private static final Path PLUGINS =
            Path.of("src/test/resources/release1/plugin").toAbsolutePath();

    private static Separatrix host;

    private final Path folder = Installation.newFolder();

    @BeforeAll
    static void open() {
        System.setProperty("separatrix.home", Installation.home().toString());
        System.setProperty("separatrix.plugins", "none");
        host = Separatrix.open(Installation.home(), PLUGINS);
    }

    @AfterAll
    static void close() {
        host.close();
    }

    private static <T extends Plugin> T service(Class<T> kind, String id) {
        return host.services(kind).stream()
                .filter(service -> service.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Outcome run(String command) {
        return Program.separatrix((Object[]) command.split(" "))
                .with("--plugins", PLUGINS, "--json")
                .in(folder)
                .run()
                .succeeded();
    }

    @Test
    void itsAnalysisRunsItsModelWithItsIntegratorAndExporter() {
        JsonNode result = run("resilience pond --solver shampine --with K=2 --tags a,b --window x=0.1:9 --bare"
                        + " --out r.outline --out r.svg --out r.html --out r.tex --out r.csv")
                .json();
        // The traces are r - m at the origin, and -r + e K/(1 + K) - m where the algae are alone.
        assertThat(result.at("/traces/0").asDouble()).isCloseTo(0.8, within(1e-12));
        assertThat(result.at("/traces/2").asDouble()).isCloseTo(-1 + 1.0 / 3 - 0.2, within(1e-12));
        assertThat(result.get("decay").asDouble()).isCloseTo(Math.exp(-2), within(1e-7));
        assertThat(result.get("calculators").toString()).contains("divisors", "hopf");
        assertThat(result.get("solvers").findValuesAsText("id")).contains("shampine", "return-time");
        assertThat(folder.resolve("r.outline")).content().contains("course: 6 marks", "[Details]", "single directions");
        assertThat(folder.resolve("r.svg")).content().contains("way back");
    }

    @Test
    void itsWriterReaderAndClassifierServeOurCommands() {
        run("convert pond pond.prefix --set K=1");
        JsonNode inside = run("equilibria pond.prefix").json().at("/equilibria/1");
        // The grazers rest at x = m/(e - m) = 2/3, where y = (1 - x)(1 + x).
        assertThat(inside.at("/exact/y").asText()).isEqualTo("5/9");
        assertThat(inside.findValue("returnTime").asDouble())
                .isCloseTo(-1 / inside.at("/eigenvalues/0/re").asDouble(), within(1e-9));
    }

    @Test
    void itsCalculatorServesNormalForms() {
        // The eigenvalues are 1 and -1/5, so the smallest divisor up to degree 3 is |2 (-1/5) - (-1/5)|.
        JsonNode result = run("normal-form pond --at x=0,y=0 --order 3").json();
        assertThat(result.findValue("smallestDivisor").asDouble()).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void itsIntegratorSweepsItsModelInJava() {
        JsonNode result =
                run("sweep pond-depletion --solver shampine --grid 2 --until 1").json();
        assertThat(result.at("/endings/time").asInt()).isEqualTo(4);
        assertThat(result.get("solvers").findValuesAsText("id")).contains("shampine");
    }

    @Test
    void itsStudyRuns() throws IOException {
        run("study pond --out report");
        assertThat(Files.readString(folder.resolve("report/index.html"))).contains("The pond", "way back");
    }

    @Test
    void itsViewFollowsAndChangesAWorkbench() {
        List<Object> given = new ArrayList<>();
        Workbench workbench = (Workbench) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Workbench.class}, (proxy, method, arguments) -> {
                    given.addAll(arguments == null ? List.of() : List.of(arguments));
                    return Optional.of(host.model("pond"));
                });
        JButton button = (JButton) service(View.class, "reset").open(workbench);
        ((Runnable) given.get(0)).run();
        button.doClick(0);
        assertThat(button.getText()).isEqualTo("pond");
        assertThat(given).last().isEqualTo(Map.of("K", Rational.ONE));
    }

    @Nested
    class ItsModelFile extends ModelContract {
        @Override
        protected ModelProvider plugin() {
            return service(ModelProvider.class, "pond");
        }
    }

    @Nested
    class ItsModelInJava extends ModelContract {
        @Override
        protected ModelProvider plugin() {
            return service(ModelProvider.class, "pond-depletion");
        }
    }

    @Nested
    class ItsIntegrator extends IntegratorContract {
        @Override
        protected Integrator integrator() {
            return service(Integrator.class, "shampine");
        }
    }

    @Nested
    class ItsClassifier extends ClassifierContract {
        @Override
        protected EquilibriumClassifier plugin() {
            return service(EquilibriumClassifier.class, "return-time");
        }
    }

    @Nested
    class ItsCalculator extends NormalFormContract {
        @Override
        protected NormalFormCalculator plugin() {
            return service(NormalFormCalculator.class, "divisors");
        }
    }

    @Nested
    class ItsAnalysis extends AnalysisContract {
        @Override
        protected Analysis plugin() {
            return service(Analysis.class, "resilience");
        }
    }

    @Nested
    class ItsExporter extends ExporterContract {
        @Override
        protected Exporter exporter() {
            return service(Exporter.class, "outline");
        }
    }

    @Nested
    class ItsReader extends ReaderContract {
        @Override
        protected ModelReader plugin() {
            return service(ModelReader.class, "prefix");
        }

        @Override
        protected String sample() {
            return "x / 1 2 * x + 1 * -1 y\ny 2 / * x y + 1 ^ x 2\n";
        }
    }

    @Nested
    class ItsWriter extends WriterContract {
        @Override
        protected ModelWriter plugin() {
            return service(ModelWriter.class, "prefix");
        }

        @Override
        protected ModelReader reader() {
            return service(ModelReader.class, "prefix");
        }
    }
}
