package org.separatrix.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.typeset.Plain;

class TicksTest {
    private static List<String> labels(double min, double max, boolean logarithmic) {
        return Ticks.of(new Axis(Text.of(), min, max, logarithmic), 5).stream()
                .map(tick -> Plain.of(tick.label()))
                .filter(label -> !label.isEmpty())
                .toList();
    }

    @Test
    void stepsAreRoundAndReachEndsThatRoundingHasMoved() {
        assertThat(labels(-1, 1, false)).containsExactly("−1.0", "−0.5", "0", "0.5", "1.0");
        assertThat(labels(0, 12, false)).containsExactly("0", "2.5", "5.0", "7.5", "10.0");
        assertThat(labels(0.1 + 0.2, 0.8, false)).containsExactly("0.3", "0.4", "0.5", "0.6", "0.7", "0.8");
    }

    @Test
    void aLogarithmicAxisIsLabelledByHowManyDecadesItSpans() {
        assertThat(labels(1, 5, true)).containsExactly("1", "2", "3", "4", "5");
        assertThat(labels(1, 20, true)).containsExactly("1", "2", "5", "10", "20");
        assertThat(labels(0.01, 100, true)).containsExactly("0.01", "0.1", "1", "10", "100");
        assertThat(labels(1e-300, 1, true)).hasSizeBetween(4, 6);
    }
}
