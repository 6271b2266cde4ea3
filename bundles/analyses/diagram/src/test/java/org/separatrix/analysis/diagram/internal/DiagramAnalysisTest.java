package org.separatrix.analysis.diagram.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;
import org.separatrix.engine.Engine;
import org.separatrix.integrator.stiff.internal.AutoIntegrator;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Bundled;

class DiagramAnalysisTest {

    private static final String CIRCLE = """
            x' = x*(p - x^2 - y^2) - 2*y
            y' = y*(p - x^2 - y^2) + 2*x
            state x in -2..2
            state y in -2..2
            param p = 0 in -1..1
            """;

    private static Request on(String text) {
        return Request.of(ModelParser.parse("m", text), Bundled.solvers());
    }

    private static Result run(Request request) {
        return new DiagramAnalysis().run(request, Monitor.NONE);
    }

    private static Map<?, ?> onlyPoint(Result result) {
        List<?> points = (List<?>) Objects.requireNonNull(result.data().get("points"));
        assertThat(points).hasSize(1);
        return (Map<?, ?>) points.get(0);
    }

    private static List<Block.Picture> pictures(Result result) {
        return result.report().stream()
                .filter(Block.Picture.class::isInstance)
                .map(Block.Picture.class::cast)
                .toList();
    }

    @Test
    void aHopfPointHasItsFrequencyAndLyapunovCoefficient() {
        Map<?, ?> hopf = onlyPoint(run(on(CIRCLE)));
        assertThat((Double) hopf.get("frequency")).isCloseTo(2, within(1e-12));
        assertThat((Double) hopf.get("lyapunov")).isCloseTo(-1, within(1e-9));
        assertThat(hopf.get("criticality")).isEqualTo("supercritical");
    }

    @Test
    void withoutACalculatorAHopfPointIsFoundButItsCriticalityIsUndecided() {
        Request request = Request.of(
                ModelParser.parse("m", CIRCLE), Engine.of(new AutoIntegrator()).solvers());
        Map<?, ?> hopf = onlyPoint(run(request.with(DiagramAnalysis.NO_CYCLES, true)));
        assertThat((Double) hopf.get("frequency")).isCloseTo(2, within(1e-12));
        assertThat(hopf.get("criticality")).isEqualTo("undecided");
    }

    @Test
    void theFiguresHoldTheCyclesAndTheRowsTheirExtremes() {
        Result result = run(on(CIRCLE));
        assertThat(pictures(result))
                .extracting(Block.Picture::name)
                .containsExactly("diagram", "diagram-y", "period", "growth", "eigenvalues", "trace");
        List<Figure> figures =
                pictures(result).stream().map(picture -> picture.figure().get()).toList();
        assertThat(figures.get(0).y().max()).isBetween(1.0, 1.2);
        assertThat(figures.get(0).marks())
                .extracting(mark -> mark.style().legend())
                .contains("stable equilibrium", "unstable equilibrium", "stable cycle", "Hopf");
        Block.DataSet data = (Block.DataSet) result.report().get(result.report().size() - 1);
        assertThat(data.rows())
                .filteredOn(row -> row.get(1).equals("cycle"))
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat((Double) row.get(6)).isCloseTo(Math.sqrt((Double) row.get(2)), within(1e-6)));
    }

    /** The cycles have p = r⁴ - 2r² and z = r², and turn at p = -1. */
    @Test
    void theCycleAtAFoldIsNeitherStableNorUnstable() {
        Result result = run(on("""
                g = p + 2*z - z^2
                x' = x*g - y
                y' = y*g + x
                z' = 3*(x^2 + y^2 - z)
                state x in -2..2
                state y in -2..2
                param p = 0 in -1.2..0.1
                """));
        Block.DataSet data = (Block.DataSet) result.report().get(result.report().size() - 1);
        assertThat(data.rows())
                .filteredOn(row -> row.get(1).equals("cycle") && Math.abs((Double) row.get(2) + 1) < 1e-9)
                .extracting(row -> (String) row.get(3))
                .containsExactly("neutral");
    }

    @Test
    void statesThatConservationRemovedAreReported() {
        String model = "S' = I - p*S*I\nI' = p*S*I - I\nstate S = 9\nstate I = 1\nparam p = 1 in 0.01..1";
        Map<?, ?> state =
                (Map<?, ?>) Objects.requireNonNull(onlyPoint(run(on(model))).get("state"));
        assertThat((Double) state.get("S")).isCloseTo(10, within(1e-9));
        assertThat((Double) state.get("I")).isCloseTo(0, within(1e-9));
    }

    @Test
    void aModelWithoutEquilibriaStillHasAFigure() {
        Result result = run(on("x' = p + x^2\nparam p = 1 in 1..2"));
        assertThat(pictures(result).get(0).figure().get().marks()).isEmpty();
    }

    @Test
    void badRequestsNameTheirCause() {
        Map<String, Request> requests = Map.of(
                "no parameter to vary", on("x' = -x"),
                "say what to vary", on("x' = a - b*x\nparam a = 1, b = 1"),
                "no range", on("x' = a - x\nparam a = 1"),
                "x is no parameter", on(CIRCLE).with(DiagramAnalysis.VARY, Map.of("x", Range.of(0, 1))),
                "atlas varies two",
                        on(CIRCLE).with(DiagramAnalysis.VARY, Map.of("p", Range.of(0, 1), "q", Range.of(0, 1))),
                "wider than", on(CIRCLE).with(DiagramAnalysis.VARY, Map.of("p", Range.of(1, 1 + 1e-12))),
                "must be positive", on(CIRCLE).with(DiagramAnalysis.LOG, List.of("p")),
                "number of one of the 1", on("x' = p - x\nparam p = 1 in 1..2").with(DiagramAnalysis.BRANCH, "2"),
                "z is no state", on(CIRCLE).with(DiagramAnalysis.SHOW, List.of("z")),
                "depend on time", on("x' = a*sin(t) - x\nparam a = 1 in 0..1"));
        requests.forEach((cause, request) -> assertThatThrownBy(() -> run(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
    }
}
