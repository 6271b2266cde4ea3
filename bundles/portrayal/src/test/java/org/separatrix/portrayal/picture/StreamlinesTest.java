package org.separatrix.portrayal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.report.Text;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.support.Models;

class StreamlinesTest {
    private static List<Streamlines.Streamline> lines(String rates, List<List<double[]>> drawn) {
        Axis axis = Axis.linear(Text.of(), -1, 1);
        return Streamlines.of(
                CompiledSystem.of(Models.model(rates)).field(), new Window(axis, axis), Streamlines.SPACING, drawn);
    }

    @Test
    void aRotationGivesCirclesThatRunItsWay() {
        assertThat(lines("x' = -y; y' = x", List.of())).hasSizeGreaterThan(8).allSatisfy(line -> {
            double[] first = line.states().get(0);
            double[] second = line.states().get(1);
            assertThat(first[0] * second[1] - first[1] * second[0]).isPositive();
            assertThat(line.states())
                    .allSatisfy(x ->
                            assertThat(Math.hypot(x[0], x[1])).isCloseTo(Math.hypot(first[0], first[1]), within(1e-3)));
        });
    }

    /** A spacing of 0.05 widths is 1/8 in y, as the plot is 0.8 widths high. */
    @Test
    void aUniformFlowIsSpacedEvenlyFromWhatIsDrawn() {
        List<double[]> axis = List.of(new double[] {-1, 0}, new double[] {1, 0});
        double[] heights = lines("x' = 1; y' = 0", List.of(axis)).stream()
                .mapToDouble(line -> 8 * line.states().get(0)[1])
                .filter(height -> Math.abs(height) < 7.5)
                .sorted()
                .toArray();
        assertThat(heights)
                .containsExactly(new double[] {-7, -6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6, 7}, within(1e-9));
    }
}
