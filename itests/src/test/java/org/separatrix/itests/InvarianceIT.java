package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.itests.fixtures.Disguise;
import org.separatrix.itests.harness.Felix;

/** Units, names and the order of the equations change no answer. */
class InvarianceIT {
    private static final int DISGUISES = Integer.getInteger("separatrix.disguises", 2);

    /** Ten thousand times the tolerance of a step, which allows for the errors that add up over a run. */
    private static final double AGREEMENT = 1e-5;

    private static Felix felix;

    /** A model, with the range of its parameter p. */
    enum Sample {
        MEASLES(0.5, 12, """
                S' = (1 - S)/50 - 100*p*S*I; E' = 100*p*S*I - 45*E; I' = 45*E - 73*I
                param p = 8; state S = 0.2, E = 0, I = 0.0001
                """),
        VIRUS(0.2, 3, """
                T' = (1 - T)/100 - p*T*V; I' = p*T*V - I/2; V' = 20*I - 23*V
                param p = 0.4; state T = 1, I = 0, V = 1e-9
                """),
        ENRICHMENT(0.5, 5, """
                x' = x*(1 - x/p) - x*y/(1 + x); y' = x*y/(1 + x) - y/2
                param p = 4; state x = 1, y = 1
                """),
        STAGES(0.5, 9, """
                x' = x*(1 - x/p) - x*y/(1 + x); z' = 2*x*y/(1 + x) - 1.2*z; y' = z - y/2
                param p = 6; state x = 1, z = 0, y = 1
                """),
        PLANKTON(0.05, 0.9, """
                N' = P/10 + p*Z - N*P/(1 + N); P' = N*P/(1 + N) - P*Z/(1 + P) - P/10; Z' = P*Z/(1 + P) - p*Z
                param p = 0.3; state N = 2, P = 0.5, Z = 0.5
                """),
        NERVE(0, 1, """
                v' = v - v^3/3 - w + p; w' = (v + 0.7 - 0.8*w)/5
                param p = 0.8; state v = 1, w = 1
                """);

        private final Range range;
        private final String text;

        Sample(double low, double high, String text) {
            range = Range.of(low, high);
            this.text = text;
        }
    }

    /** A finding, as a text that must be the same, and numbers that must agree. */
    private record Finding(String text, List<Double> numbers) {}

    /** Reads the results for a model in the names and units of the plain one. */
    private record Reader(
            Model model, List<String> states, UnaryOperator<String> name, ToDoubleFunction<String> unit, double speed) {
        JsonNode run(String analysis, Map<String, ?> options) {
            return new ObjectMapper()
                    .valueToTree(
                            felix.separatrix().run(analysis, model, options).data());
        }

        List<Double> point(JsonNode point) {
            return states.stream()
                    .map(state -> point.get(name.apply(state)).asDouble() / unit.applyAsDouble(state))
                    .toList();
        }

        String survivors(JsonNode outcome) {
            Set<String> alive = new HashSet<>();
            outcome.get("survivors").forEach(survivor -> alive.add(survivor.asText()));
            return states.stream()
                    .filter(state -> alive.contains(name.apply(state)))
                    .toList()
                    .toString();
        }

        List<Finding> findings(Range range) {
            List<Finding> found = new ArrayList<>();
            found.add(new Finding(
                    "simulated",
                    point(run("simulate", Map.of("until", 30 / speed)).get("final"))));
            JsonNode portrait = run("portrait", Map.of());
            portrait.get("equilibria")
                    .forEach(one -> found.add(
                            new Finding(one.get("type") + " " + one.get("feasible"), point(one.get("state")))));
            portrait.get("outcomes")
                    .forEach(one -> found.add(new Finding("outcome " + one.get("kind") + survivors(one), List.of())));
            portrait.get("cycles")
                    .forEach(one -> found.add(new Finding(
                            "cycle " + one.get("stability"),
                            List.of(one.get("period").asDouble() * speed))));
            double scale = unit.applyAsDouble("p");
            JsonNode diagram = run(
                    "diagram", Map.of("vary", name.apply("p") + "=" + range.min() * scale + ":" + range.max() * scale));
            for (JsonNode point : diagram.get("points")) {
                found.add(new Finding(
                        "point " + point.get("kind"),
                        List.of(point.get("parameters").get(name.apply("p")).asDouble() / scale)));
            }
            found.add(new Finding("unresolved " + diagram.get("unresolved"), List.of()));
            found.sort(Comparator.comparing(Finding::text)
                    .thenComparing(
                            one -> one.numbers().stream().mapToDouble(x -> x).sum()));
            return found;
        }
    }

    @BeforeAll
    static void start() throws Exception {
        felix = Felix.start(60);
    }

    @AfterAll
    static void stop() {
        felix.close();
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void aModelInDisguiseGetsTheSameAnswers(Sample sample) {
        Model plain = felix.separatrix().read("plain.model", sample.text);
        List<Finding> expected =
                new Reader(plain, plain.stateNames(), name -> name, name -> 1, 1).findings(sample.range);
        assertThat(expected)
                .extracting(Finding::text)
                .contains("unresolved []")
                .anyMatch(text -> text.startsWith("point"));
        Random random = new Random(sample.ordinal());
        for (int round = 0; round < DISGUISES; round++) {
            Disguise disguise = new Disguise(plain, random);
            Model model = disguise.model();
            List<Finding> found = new Reader(
                            model,
                            plain.stateNames(),
                            disguise::name,
                            name -> disguise.unit(name).doubleValue(),
                            disguise.speed())
                    .findings(sample.range);
            assertThat(found.stream().map(Finding::text))
                    .as("%s", model.rates())
                    .containsExactlyElementsOf(
                            expected.stream().map(Finding::text).toList());
            for (int i = 0; i < found.size(); i++) {
                for (int k = 0; k < found.get(i).numbers().size(); k++) {
                    double value = expected.get(i).numbers().get(k);
                    assertThat(found.get(i).numbers().get(k))
                            .as("%s of %s", found.get(i), model.rates())
                            .isCloseTo(value, within(AGREEMENT * Math.abs(value)));
                }
            }
        }
    }
}
