package org.separatrix.portrayal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.report.Text;

class ContoursTest {
    private static final Axis AXIS = Axis.linear(Text.of(), -2, 2);
    private static final Window WINDOW = new Window(AXIS, AXIS);

    @Test
    void closesACircleWithItsLength() {
        List<List<double[]>> branches = Contours.of((x, y) -> x * x + y * y - 2, WINDOW);
        assertThat(branches).hasSize(1);
        List<double[]> circle = branches.get(0);
        double length = 0;
        for (int k = 1; k < circle.size(); k++) {
            length += Math.hypot(circle.get(k)[0] - circle.get(k - 1)[0], circle.get(k)[1] - circle.get(k - 1)[1]);
        }
        assertThat(circle.get(0)).isEqualTo(circle.get(circle.size() - 1));
        assertThat(length).isCloseTo(2 * Math.PI * Math.sqrt(2), withinPercentage(0.01));
    }

    @Test
    void tracesBothBranchesOfAHyperbolaButNotItsPole() {
        assertThat(Contours.of((x, y) -> y - 1 / x, WINDOW))
                .hasSize(2)
                .allSatisfy(branch -> assertThat(branch)
                        .allSatisfy(p -> assertThat(p[0] * p[1]).isCloseTo(1, within(1e-6))));
    }

    @Test
    void findsABranchOnTheEdgeButNoJump() {
        assertThat(Contours.of((x, y) -> x + 2, WINDOW)).hasSize(1);
        assertThat(Contours.of((x, y) -> Math.signum(x - 0.31), WINDOW)).isEmpty();
    }
}
