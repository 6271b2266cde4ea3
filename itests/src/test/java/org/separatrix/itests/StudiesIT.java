package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.Program;
import org.separatrix.language.FormulaParser;

/** The bundled studies against the five texts, with their slips put right. */
class StudiesIT {
    private final Path folder = Installation.newFolder();
    private JsonNode study;

    private void run(String id) throws IOException {
        study = Program.separatrix("study", id, "--out", folder, "--json").run().json();
        assertThat(folder.resolve("index.html")).content().contains("<svg", "<math", "To repeat this study");
        assertThat(study.get("bundles").findValuesAsText("name")).contains("org.separatrix.classifier.linear");
    }

    /** This comes last, so that the numbers are checked even where the test then counts as skipped. */
    @AfterEach
    void theLatexReportCompiles() throws IOException {
        Program.assumeInstalled("pdflatex");
        String log = Program.of("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "report.tex")
                .in(folder)
                .run()
                .succeeded()
                .out();
        int figures = Files.readString(folder.resolve("report.tex")).split("\\\\plot\\{", -1).length - 1;
        assertThat(log.replace("\n", "").split("\\.pdf>", -1)).hasSize(figures + 1);
        assertThat(log).doesNotContain("Overfull \\hbox");
    }

    private static Stream<JsonNode> all(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }

    /** The result of the first run whose command matches. */
    private JsonNode result(String regex) {
        return all(study.get("runs"))
                .filter(run -> Pattern.compile(regex)
                        .matcher(run.get("command").asText())
                        .find())
                .findFirst()
                .orElseThrow()
                .get("result");
    }

    private List<String> types(String regex) {
        return all(result(regex).get("equilibria"))
                .map(point -> point.get("type").asText())
                .toList();
    }

    private List<String> outcomes(String regex) {
        return all(result(regex).get("outcomes"))
                .map(outcome -> outcome.get("kind").asText()
                        + outcome.get("survivors").toString().replace("\"", ""))
                .toList();
    }

    /** Asserts that formulas have the values of others, at a point where nothing cancels by chance. */
    private static void assertFormulas(Stream<JsonNode> found, String... expected) {
        Map<String, Double> at = new HashMap<>();
        Random random = new Random(4);
        Stream.of("r1 r2 K1 K2 p12 p21 alpha eps a b c p q x y n1 n2".split(" "))
                .forEach(name -> at.put(name, random.nextDouble(0.1, 0.9)));
        List<String> formulas =
                found.map(formula -> formula.isNull() ? "pi" : formula.asText()).toList();
        assertThat(formulas).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            String wanted = expected[i].equals("resonant") ? "pi" : expected[i];
            assertThat(Evaluation.of(FormulaParser.parse(formulas.get(i)), at))
                    .as("%s against %s", formulas.get(i), wanted)
                    .isCloseTo(Evaluation.of(FormulaParser.parse(wanted), at), within(1e-10));
        }
    }

    private static void assertTable(JsonNode form, String... h) {
        assertFormulas(all(form.get("table")).map(row -> row.get("h")), h);
    }

    private static double point(JsonNode diagram, String kind, int index, String field) {
        return all(diagram.get("points"))
                .filter(point -> point.get("kind").asText().equals(kind))
                .toList()
                .get(index)
                .at(field)
                .asDouble();
    }

    @Test
    void predatorPrey() throws IOException {
        run("predator-prey");
        assertThat(types("equilibria.*p12=0.4")).containsExactly("unstable-node", "saddle", "stable-node", "saddle");
        assertThat(types("equilibria.*K1/K2")).containsExactly("unstable-node", "saddle-node", "saddle");
        assertThat(types("equilibria.*p12=1.2")).containsExactly("saddle", "unstable-node", "stable-node", "saddle");
        assertThat(types("r1=1")).contains("stable-focus");
        JsonNode form = result("normal-form");
        assertFormulas(all(form.get("equations")), "-r1*(p21/K2 + 1/K1)*n1^2", "-r2*n2 + p21*(r1 - r2)/K2*n1*n2");
        assertTable(form, "resonant", "p21*r1*(p21/K2 + 1/K1)/r2", "r1/(r2*K2)", "resonant", "0", "1/K2");
        assertThat(result("atlas").get("curves").findValuesAsText("equation"))
                .containsOnly("5*p12 - 4", "15*p12 - 32 - 16*p21");
        assertThat(outcomes("portrait.*p12=0.4")).containsExactly("equilibrium[x,y]");
        assertThat(outcomes("portrait.*p12=1.2")).containsExactly("equilibrium[y]");
    }

    @Test
    void competition() throws IOException {
        run("competition");
        JsonNode line = result("x=alpha");
        assertThat(line.get("type").asText()).isEqualTo("degenerate-saddle-node");
        assertFormulas(all(line.get("equations")), "(r2*alpha - r1*alpha - r2*K1)/K1*n1 + (r2 - r1)*n1*n2", "0");
        assertFormulas(Stream.of(line.at("/table/0/X")), "-(K1*r2^2 + alpha*r1^2 - alpha*r2^2)/(K1*alpha*r1)");
        assertFormulas(all(result("K2/K1 --at x=0").get("equations")), "-r2*n1 + (r2 - r1)*n1*n2", "0");
        JsonNode first = result("set p21=K2/K1 --at");
        assertFormulas(all(first.get("equations")), "-r1*n1 + p12/K1*(r1 - r2)*n1*n2", "r2*(p12/K1 - 1/K2)*n2^2");
        assertTable(first, "1/K1", "0", "resonant", "r2/(r1*K1)", "p12*r2*(p12/K1 - 1/K2)/r1", "resonant");
        JsonNode second = result("set p12=K1/K2 --at");
        assertFormulas(all(second.get("equations")), "r1*(p21/K2 - 1/K1)*n1^2", "-r2*n2 + p21*(r2 - r1)/K2*n1*n2");
        assertTable(second, "resonant", "p21*r1*(p21/K2 - 1/K1)/r2", "r1/(r2*K2)", "resonant", "0", "1/K2");
        assertThat(result("equilibria").get("continua")).hasSize(1);
    }

    @Test
    void bazykin() throws IOException {
        run("bazykin");
        assertFormulas(
                result("--polynomial").get("states").findValues("rate").stream(),
                "x*(1 + alpha*x - eps*x - y - alpha*eps*x^2)",
                "y*(-1 - alpha*x + x)");
        assertThat(types("alpha=0,eps=0")).containsExactly("saddle", "center");
        assertThat(types("alpha=0,eps=2")).contains("stable-degenerate-node");
        assertThat(types("alpha=2.*eps=0")).contains("unstable-degenerate-node");
        JsonNode form = result("rescaled");
        assertFormulas(all(form.get("equations")), "-n1 + eps*(eps - 3)*n1*n2", "eps^2*n2^2");
        assertTable(form, "-eps*(eps - 2)", "0", "resonant", "-eps^2", "-eps", "resonant");
        assertThat(result("normal-form bazykin").get("type").asText()).isEqualTo("stable-weak-focus");
        assertThat(point(result("diagram"), "hopf", 0, "/parameters/eps")).isCloseTo(21 / 130.0, within(1e-9));
        assertThat(result("portrait").at("/cycles/0/min/x").asDouble())
                .isPositive()
                .isLessThan(1e-14);
        assertThat(result("atlas bazykin-polynomial").get("strata")).hasSize(22);
        assertThat(result("atlas bazykin-1974").get("curves").findValuesAsText("kind"))
                .contains("hopf", "transcritical");
        new BazykinAtlas(result("atlas bazykin( --out \\S+)?$")).assertRight();
    }

    @Test
    void alleeHarvest() throws IOException {
        run("allee-harvest");
        assertThat(result("--starts").get("runs").findValues("final"))
                .map(state -> Math.round(10 * state.get("x").asDouble()))
                .containsExactly(10L, 10L, 10L, 10L, 10L, 10L, 1L, 0L, 0L);
        JsonNode inner = all(result("--symbolic").get("equilibria"))
                .filter(point -> point.at("/formulas/x").asText().equals("c"))
                .findFirst()
                .orElseThrow();
        assertFormulas(Stream.of(inner.get("trace"), inner.get("determinant")), "c*(1 + a - 2*c)", "c*(c - a)*(1 - c)");
        JsonNode diagram = result("diagram");
        assertThat(point(diagram, "node-focus", 0, "/parameters/c")).isCloseTo(0.1259, within(1e-4));
        assertThat(point(diagram, "node-focus", 1, "/parameters/c")).isCloseTo(0.8783, within(1e-4));
        assertThat(point(diagram, "heteroclinic", 0, "/parameters/c")).isCloseTo(0.4455986214, within(1e-9));
        assertThat(point(diagram, "hopf", 0, "/lyapunov")).isCloseTo(-2.5750689191, within(1e-8));
        assertThat(result("portrait.*c=0 ").get("continua")).hasSize(1);
        assertThat(outcomes("portrait.*c=0.44")).containsExactly("equilibrium[]");
        assertThat(outcomes("portrait.*c=0.46")).containsExactlyInAnyOrder("equilibrium[]", "cycle[x,y]");
        assertThat(outcomes("d=0.01")).anyMatch(outcome -> outcome.startsWith("collapse"));
    }

    @Test
    void lotkaVolterra() throws IOException {
        run("lotka-volterra");
        assertFormulas(Stream.of(result("portrait lotka").get("firstIntegral")), "q*x + p*y - a*ln(y) - b*ln(x)");
        JsonNode phases = result("--phases").get("phases");
        assertThat(phases.findValuesAsText("phase")).startsWith("1", "2", "3", "4", "1");
        assertThat(phases.at("/1/state/y").asDouble()).isCloseTo(2, withinPercentage(1e-5));
        assertThat(phases.at("/2/state/x").asDouble()).isCloseTo(6, withinPercentage(1e-5));
        assertThat(phases.at("/4/state/y").asDouble()).isCloseTo(0.6, withinPercentage(1e-5));
        assertThat(outcomes("p=2,q=0.4")).containsExactly("equilibrium[y]");
        assertThat(outcomes("portrait logistic-competition$")).containsExactly("equilibrium[x,y]");
        assertThat(outcomes("p=2,q=1$")).containsExactlyInAnyOrder("equilibrium[x]", "equilibrium[y]");
        assertThat(outcomes("p=3/2")).containsExactly("continuum[x,y]");
        assertThat(outcomes("portrait cooperation$")).containsExactly("equilibrium[x,y]");
        assertThat(outcomes("portrait cooperation --set"))
                .singleElement()
                .asString()
                .startsWith("unbounded");
    }
}
