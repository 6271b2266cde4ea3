package org.separatrix.shell.desktop.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.layout.Layout;

class ScreenTest {
    private static final Axis LINEAR = Axis.linear(Text.of("x"), 0, 10);
    private static final Axis DECADES = new Axis(Text.of("y"), 0.01, 100, true);

    @Test
    void theMiddleOfThePlotIsTheMiddleOfEachAxisAndAPixelOutsideTakesTheEdge() {
        Screen screen = new Screen(Layout.of(Figure.builder(LINEAR, DECADES).build()), 2);
        assertThat(screen.fractions(screen.pixel(5, 1))).containsExactly(new double[] {0.5, 0.5}, within(1e-12));
        assertThat(screen.holds(screen.pixel(12, 1))).isFalse();
        assertThat(screen.data(screen.pixel(12, 10))).containsExactly(new double[] {10, 10}, within(1e-9));
    }

    @Test
    void aZoomStopsBeforeRoundingShows() {
        assertThat(Screen.part(LINEAR, 0.5, 0.75)).isEqualTo(Axis.linear(LINEAR.label(), 5, 7.5));
        assertThat(Screen.part(LINEAR, 0.5, 0.5 + 1e-14)).isSameAs(LINEAR);
    }

    @Test
    void aValueHasTheDigitsThatAPixelTellsApart() {
        assertThat(Screen.rounded(Axis.linear(Text.of(), 0, 20), Math.PI)).hasToString("3.14");
        assertThat(Screen.rounded(DECADES, Math.PI / 100)).hasToString("0.0314");
    }
}
