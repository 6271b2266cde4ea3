package org.separatrix.shell.desktop.internal.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.report.Text;
import org.separatrix.language.FormulaParser;

class SnappingTest {
    private static final List<String> NAMES = List.of("p", "q");
    private static final Axis UNIT = Axis.linear(Text.of(), 0, 1);

    /** The unit circle and the diagonal, which cross at p = q = sqrt(1/2). */
    private final SpecialPlaces landmarks = new SpecialPlaces(
            Map.of(
                    "points",
                            List.of(Map.of(
                                    "kind",
                                    "crossing",
                                    "parameters",
                                    Map.of("p", Math.sqrt(0.5), "q", Math.sqrt(0.5)))),
                    "curves",
                            List.of(
                                    Map.of(
                                            "kind",
                                            "fold",
                                            "equation",
                                            "p - q",
                                            "points",
                                            List.of(new double[] {0, 0}, new double[] {1, 1})),
                                    Map.of(
                                            "kind",
                                            "hopf",
                                            "equation",
                                            "p^2 + q^2 - 1",
                                            "points",
                                            IntStream.rangeClosed(0, 50)
                                                    .mapToObj(i -> new double[] {
                                                        Math.cos(i * Math.PI / 100), Math.sin(i * Math.PI / 100)
                                                    })
                                                    .toList()))),
            NAMES);

    private Optional<Map<String, String>> snap(double x, double y) {
        return landmarks
                .near(at -> new Point2D.Double(400 * at[0], 400 * at[1]), new Point2D.Double(x, y), 10)
                .map(spot -> Snapping.exact(spot, NAMES, List.of(UNIT, UNIT), Monitor.NONE));
    }

    private static double value(Map<String, String> values, String name) {
        return Evaluation.of(FormulaParser.parse(values.get(name)), Map.of());
    }

    @Test
    void landsExactlyOnACurve() {
        Map<String, String> values = snap(123, 384).orElseThrow();
        double[] at = {value(values, "p"), value(values, "q")};
        assertThat(values.toString()).contains("sqrt");
        assertThat(Math.hypot(at[0], at[1])).isCloseTo(1, within(1e-15));
        assertThat(landmarks.describe(at)).contains("On a hopf curve.");
    }

    @Test
    void prefersAPointAndLeavesTheRestFree() {
        Map<String, String> values = snap(288, 280).orElseThrow();
        assertThat(values.get("p")).contains("sqrt(2)").isEqualTo(values.get("q"));
        assertThat(value(values, "p")).isCloseTo(Math.sqrt(0.5), within(1e-15));
        assertThat(snap(200, 100)).isEmpty();
    }
}
