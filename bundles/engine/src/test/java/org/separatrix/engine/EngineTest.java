package org.separatrix.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;

class EngineTest {
    private static final Model MODEL =
            ModelParser.parse("pond.model", "x' = r*x*(1 - x/K) - x*y\ny' = x*y - y\nparam r = 2, K = 10, half = K/2")
                    .toBuilder()
                    .parameterSet("lean", Map.of("K", Rational.of(3), "r", Rational.ONE))
                    .build();

    private record Fake(String id, BiFunction<Request, Monitor, Result.Builder> work) implements Analysis {
        @Override
        public String title() {
            return id;
        }

        @Override
        public List<Option<?>> options() {
            return List.of();
        }

        @Override
        public Result run(Request request, Monitor monitor) {
            return work.apply(request, monitor).build();
        }
    }

    private final Engine engine = Engine.of(
            new Fake("clock", (request, monitor) -> Result.builder("").put("late", monitor.isOutOfTime())),
            new Fake(
                    "inner",
                    (request, monitor) -> Result.builder("")
                            .put("values", List.of(new double[] {1, Double.NaN}, new Complex(0, 2), Rational.of(1, 3)))
                            .warn("inner doubts")),
            new Fake(
                    "outer",
                    (request, monitor) -> Result.builder("")
                            .put(
                                    "got",
                                    request.solvers()
                                            .analyse("inner", request.model(), Map.of(), monitor)
                                            .data()
                                            .get("values"))));

    private Map<String, ?> run(String analysis, Map<String, ?> options) {
        return engine.run(analysis, MODEL, options, 1, Monitor.NONE).data();
    }

    @Test
    void setFollowsTheNamedSetAndDependentParametersFollowBoth() {
        assertThat(run("clock", Map.of("parameter-set", "lean", "set", "K=2*K")).get("parameters"))
                .isEqualTo(Map.of("r", 1.0, "K", 6.0, "half", 3.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        set           | k=1    | did you mean 'K'?
        set           | K=0    | divides by K, which is zero
        set           | K=x    | but no state
        set           | K=half | K
        parameter-set | leen   | did you mean 'lean'?
        sett          | K=1    | there is no option 'sett'
        """)
    void refusesBadSettings(String option, String value, String cause) {
        assertThatThrownBy(() -> run("clock", Map.of(option, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aDivisionThatATestRulesOutIsAllowed() {
        Model guarded = ModelParser.parse("guarded.model", "x' = ifelse(K > 0, x/K, 0)\nparam K = 0");
        assertThat(engine.request("clock", guarded, Map.of()).model().id()).isEqualTo("guarded");
    }

    @Test
    void kindsAreInferredOverWhatTheAnalysisVaries() {
        Model model = ModelParser.parse("m", "x' = a*y - x; y' = 1 - y; param a = 1 in -1..1; vary a");
        Analysis varying = new Analysis() {
            @Override
            public String id() {
                return "varying";
            }

            @Override
            public String title() {
                return id();
            }

            @Override
            public List<Option<?>> options() {
                return List.of(Option.ranges("vary", ""), Option.flag("wide", ""));
            }

            @Override
            public Map<String, Range> varied(Request request) {
                return Map.of("a", Range.of(request.get(Option.flag("wide", "")) ? -1 : 0, 1));
            }

            @Override
            public Result run(Request request, Monitor monitor) {
                return Result.builder("").build();
            }
        };
        Engine host = Engine.of(varying);
        assertThat(host.request("varying", model, Map.of())
                        .model()
                        .states()
                        .get(0)
                        .isPopulation())
                .isTrue();
        assertThat(host.request("varying", model, Map.of("wide", true))
                        .model()
                        .states()
                        .get(0)
                        .isPopulation())
                .isFalse();
    }

    @Test
    void valuesThatLeaveNoRoomWithinTheWallsAreRefused() {
        Model model = ModelParser.parse("m", "x' = 1 - x; K = 2; where 1 <= x <= K");
        assertThatThrownBy(() -> engine.request("clock", model, Map.of("set", "K=0.5")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no point lies");
    }

    @Test
    void aPointThatNobodyClassifiesNamesTheMissingBundles() {
        RecordingSolvers run = new RecordingSolvers(Engine.of());
        Equilibrium unread = (Equilibrium) Proxy.newProxyInstance(
                Equilibrium.class.getClassLoader(), new Class<?>[] {Equilibrium.class}, (proxy, method, arguments) -> {
                    throw new AssertionError(method.getName());
                });
        run.classify(unread, Monitor.NONE);
        assertThat(String.join(" ", run.warnings()))
                .contains("org.separatrix.classifier.linear", "org.separatrix.classifier.degenerate");
    }

    @Test
    void theTimeLimitReachesTheMonitor() {
        assertThat(run("clock", Map.of("time-limit", 0)).get("late")).isEqualTo(true);
        assertThat(run("clock", Map.of("time-limit", 1e9)).get("late")).isEqualTo(false);
    }

    @Test
    void anAnalysisGetsAnothersJsonAndPassesOnItsWarnings() {
        Map<String, ?> result = run("outer", Map.of());
        assertThat(result.get("got")).hasToString("[[1.0, null], {re=0.0, im=2.0}, 1/3]");
        assertThat(result.get("warnings")).isEqualTo(List.of("inner doubts"));
        assertThat(result.get("solvers").toString()).contains("kind=analysis, id=inner");
    }

    @Test
    void aFailedWriteLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "before");
        assertThatThrownBy(() -> OutputFiles.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void aWriteGoesThroughALink(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("real.csv"), "before");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        OutputFiles.write(link, out -> out.write('x'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
    }
}
