package org.separatrix.analysis.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.report.Block;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Results;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Integrators;

class SimulateTest {
    private static Result simulate(String model, Map<String, ?> options) {
        return Engine.of(new Simulate(), Integrators.AUTO)
                .run("simulate", ModelParser.parse("test", model.replace(';', '\n')), options, 1, Monitor.NONE);
    }

    private static double[] series(Map<?, ?> run, String name) {
        return (double[]) ((Map<?, ?>) run.get("series")).get(name);
    }

    @Test
    void samplesStatesAndNamedExpressions() {
        Result result = simulate(
                "x' = -r*x; twice = 2*x + t; param r = ln(2), K = 8",
                Map.of("from", "x=K", "until", 3, "samples", 4, "show", "twice,K"));
        assertThat((double[]) result.data().get("times")).containsExactly(0, 1, 2, 3);
        assertThat(series(result.data(), "x")).containsExactly(new double[] {8, 4, 2, 1}, within(1e-8));
        assertThat(series(result.data(), "twice")).containsExactly(new double[] {16, 9, 6, 5}, within(1e-8));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aBlowUpEndsTheSamples() {
        Result result = simulate("x' = x^2; state x = 0.4", Map.of("until", 4, "samples", 5));
        assertThat(result.data()).containsEntry("ended", "blow-up");
        assertThat(series(result.data(), "x")).containsExactly(new double[] {0.4, 2 / 3.0, 2}, within(1e-7));
        assertThat(result.warnings()).singleElement().asString().contains("blows up at t = 2.5");
    }

    @Test
    void saysWhenAHarvestEmptiesAPopulation() {
        assertThat(simulate("x' = -x - 1; state x = 1", Map.of()).warnings())
                .singleElement()
                .asString()
                .contains("x falls below zero at t = 0.693147");
    }

    @Test
    void eachOfSeveralStartsCompletesTheCommonOne() {
        Result result = simulate(
                "x' = y; y' = 0", Map.of("from", "y=2", "starts", "x=min(1,5); x=0,y=3", "until", 1, "samples", 2));
        List<?> runs = (List<?>) result.data().get("runs");
        assertThat(series((Map<?, ?>) runs.get(0), "x")).containsExactly(new double[] {1, 3}, within(1e-12));
        assertThat(series((Map<?, ?>) runs.get(1), "x")).containsExactly(new double[] {0, 3}, within(1e-12));
    }

    @Test
    void theFigureShowsASpikeThatTheSamplesMiss() {
        Result result = simulate(
                "x' = 1000*(heav(t - 31.4)*heav(31.41 - t) - heav(t - 31.41)*heav(31.42 - t)); state x = 1",
                Map.of("samples", 2));
        Figure figure = Results.pictures(result.report()).get(0).figure().get();
        assertThat(figure.y().max()).isBetween(11.0, 12.0);
    }

    @Test
    void underATimeLimitAFigureTakesNoFurtherStep() {
        AtomicBoolean over = new AtomicBoolean();
        Result result = Engine.of(new Simulate(), Integrators.AUTO)
                .run(
                        "simulate",
                        ModelParser.parse("test", "x' = y\ny' = -x"),
                        Map.of("from", "x=0,y=3", "until", 2000, "time-limit", 1e6),
                        1,
                        over::get);
        over.set(true);
        for (Block.Picture picture : Results.pictures(result.report())) {
            assertThat(picture.figure().get().y().max()).isCloseTo(3 + 0.04 * 6, within(1e-3));
        }
    }

    @Test
    void badInputIsNamed() {
        Map.<Map<String, ?>, String>of(
                        Map.of("from", "X=1"), "no state X",
                        Map.of("from", "r=1"), "--set",
                        Map.of("from", "x=0"), "rate of x is not defined",
                        Map.of("show", "rr"), "nothing named rr",
                        Map.of("starts", "x"), "name=value",
                        Map.of("until", 0), "--until")
                .forEach((options, message) -> assertThatThrownBy(() -> simulate("x' = r/x; param r = 1", options))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
