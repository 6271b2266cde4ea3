package org.separatrix.analysis.sweep.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Mark;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Results;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Integrators;

class SweepTest {
    private static final String LOGISTIC = "x' = r*x*(1 - x/K); state x = 1; param r = 1, K = 10*r";

    @TempDir
    Path folder;

    private static Result sweep(String model, int threads, Object... options) {
        Map<String, Object> given = new HashMap<>(Results.object(options));
        return Engine.of(new Sweep(), Integrators.AUTO)
                .run("sweep", ModelParser.parse("test", model.replace(';', '\n')), given, threads, Monitor.NONE);
    }

    private static Result toFile(Path file, int threads, Object... more) {
        Object[] options = {"vary", "r=1:2,x=1:3", "grid", "9x7", "csv", file.toString()};
        Object[] all = Arrays.copyOf(options, options.length + more.length);
        System.arraycopy(more, 0, all, options.length, more.length);
        return sweep(LOGISTIC, threads, all);
    }

    private static List<?> row(Result result, int index) {
        return (List<?>) ((List<?>) result.data().get("rows")).get(index);
    }

    private static double logistic(double r, double start, double t) {
        return 10 * r / (1 + (10 * r / start - 1) * Math.exp(-r * t));
    }

    private static Mark firstMark(Result result, String picture) {
        return Results.pictures(Results.withFigure(result, picture).report())
                .get(0)
                .figure()
                .get()
                .marks()
                .get(0);
    }

    @Test
    void theLastNameRunsFastestAndDependentParametersFollow() {
        Result result = sweep(LOGISTIC, 2, "vary", "r=1:2,x=1:3", "grid", "2x3", "until", 2, "discard", 1);
        assertThat(result.data()).containsEntry("columns", List.of("r", "x", "x", "x_min", "x_max", "ended"));
        double[] expected = {2, 2, logistic(2, 2, 2), logistic(2, 2, 1), logistic(2, 2, 2)};
        assertThat(row(result, 4).stream()
                        .limit(5)
                        .mapToDouble(Double.class::cast)
                        .toArray())
                .containsExactly(expected, within(1e-7));
        assertThat(((Mark.Grid) firstMark(result, "x_min")).values()[2][1]).isCloseTo(logistic(2, 3, 1), within(1e-7));
    }

    @Test
    void aTrajectoryThatExplodesHasNoValues() {
        Result result = sweep("x' = p*x^2; state x = 1; param p = 0", 1, "vary", "p=-1:1", "grid", "2", "until", 3);
        assertThat((Double) row(result, 0).get(1)).isCloseTo(0.25, within(1e-8));
        assertThat(row(result, 1)).isEqualTo(List.of(1.0, Double.NaN, Double.NaN, Double.NaN, "blow-up"));
        assertThat(result.warnings()).singleElement().asString().contains("1 of 2", "blow-up");
    }

    @Test
    void theOrbitDiagramHoldsThePeaksOfEachCycle() {
        String hopf = "x' = p*x - y - x*(x^2 + y^2); y' = x + p*y - y*(x^2 + y^2); param p = 1";
        Result result = sweep(hopf, 2, "vary", "p=1:4", "grid", "4", "from", "x=1,y=0", "until", 40, "discard", 20);
        assertThat(((Mark.Cloud) firstMark(result, "x")).points())
                .hasSize(12)
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(Math.sqrt(point[0]), within(1e-6)));
    }

    @Test
    void anOrbitDiagramThatIsOutOfTimeShowsTheExtremesOfTheRows() {
        AtomicBoolean late = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public boolean isOutOfTime() {
                return late.get();
            }
        };
        Result result = Engine.of(new Sweep(), Integrators.AUTO)
                .run(
                        "sweep",
                        ModelParser.parse("test", LOGISTIC.replace(';', '\n')),
                        Map.of("vary", "r=1:2", "grid", "2", "until", 2),
                        1,
                        monitor);
        late.set(true);
        assertThat(((Mark.Cloud) firstMark(result, "x"))
                        .points().stream().mapToDouble(point -> point[1]).toArray())
                .containsExactly(new double[] {1, logistic(1, 1, 2), 1, logistic(2, 1, 2)}, within(1e-7));
    }

    @Test
    void resumingAfterACutAnywhereGivesTheSameBytes() throws IOException {
        Path whole = folder.resolve("whole.csv");
        toFile(whole, 1);
        byte[] bytes = Files.readAllBytes(whole);
        assertThat(folder.toFile().list()).containsExactly("whole.csv");
        Path file = folder.resolve("cut.csv");
        for (int cut : new int[] {0, 7, 24, 400, bytes.length - 1, bytes.length}) {
            Files.deleteIfExists(file);
            assertThat(toFile(file, 3, "time-limit", 0).data()).containsEntry("complete", false);
            assertThat(file).doesNotExist();
            // After a power cut a file may end in zeros.
            Files.write(folder.resolve("cut.csv.part"), Arrays.copyOf(Arrays.copyOf(bytes, cut), cut + 50));
            long rows = Math.max(
                    0,
                    Files.readString(whole)
                                    .chars()
                                    .limit(cut)
                                    .filter(c -> c == '\n')
                                    .count()
                            - 1);
            assertThat(toFile(file, 3, "resume", true).data()).containsEntry("resumed", rows);
            assertThat(file).hasBinaryContent(bytes);
        }
    }

    @Test
    void anotherJobCannotResume() {
        Path file = folder.resolve("grid.csv");
        toFile(file, 1, "time-limit", 0);
        assertThatThrownBy(() -> toFile(file, 1, "resume", true, "until", 5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("other options");
    }

    @Test
    void badInputIsNamed() {
        Map.of(
                        List.of("grid", "3x3"), "2 sizes",
                        List.of("grid", "1"), "at least 2",
                        List.of("grid", "-4"), "whole numbers",
                        List.of("grid", "99999999999999"), "limit",
                        List.of("grid", "90000000"), "--out FILE.csv",
                        List.of("discard", "100"), "--discard",
                        List.of("shard", "3/2"), "I/N",
                        List.of("log", "r"), "above zero",
                        List.of("resume", "true"), "--out",
                        List.of("cluster", "127.0.0.1:1"), "not installed")
                .forEach((option, message) -> assertThatThrownBy(
                                () -> sweep(LOGISTIC, 1, "vary", "r=0:1", option.get(0), option.get(1)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
