package org.separatrix.analysis.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.portrayal.Portrait;
import org.separatrix.portrayal.PortraitView;
import org.separatrix.portrayal.picture.QuickPortrait;
import org.separatrix.portrayal.picture.Window;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class PortraitViewTest {
    private static Portrait portrait(String model) {
        return Portrait.of(Models.model(model), Bundled.solvers(), Integrators.AUTO, Monitor.NONE);
    }

    private static WindowData view(String model, Map<String, Range> ranges) {
        Portrait portrait = portrait(model);
        return new WindowData(portrait, portrait.view(new PortraitView.Choice(ranges, false, false, false)));
    }

    private static double[] shares(WindowData view) {
        return ((List<?>) Objects.requireNonNull(view.data().get("basins")))
                .stream()
                        .mapToDouble(basin -> (Double) Objects.requireNonNull(((Map<?, ?>) basin).get("share")))
                        .sorted()
                        .toArray();
    }

    private static List<Mark.Line> lines(Figure figure, String layer) {
        return figure.marks().stream()
                .filter(mark ->
                        mark instanceof Mark.Line && mark.style().layer().equals(layer))
                .map(Mark.Line.class::cast)
                .toList();
    }

    /** The separatrix is the diagonal, which cuts a quarter off a window twice as wide as high. */
    @Test
    void aSeparatrixBoundsBasins() {
        WindowData view =
                view("x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x)", Map.of("x", Range.of(0, 2), "y", Range.of(0, 1)));
        assertThat(shares(view)).containsExactly(new double[] {0.25, 0.75}, within(0.005));
    }

    /** The diagonal is an orbit into the corner, so it parts the basins although no saddle marks it. */
    @Test
    void findsABoundaryThatIsNoSeparatrix() {
        WindowData view =
                view("x' = -1 - x*y; y' = -1 - x*y + (x - y)/100", Map.of("x", Range.of(0, 2), "y", Range.of(0, 1)));
        assertThat(shares(view)).containsExactly(new double[] {0.25, 0.75}, within(0.01));
    }

    @Test
    void cutsThePhaseLineAtItsEquilibria() {
        assertThat(shares(view("x' = x*(x - 0.2)*(1 - x)", Map.of("x", Range.of(0, 2)))))
                .containsExactly(new double[] {0.1, 0.9}, within(1e-12));
    }

    @Test
    void tracesASquaredFactorButNoPole() {
        QuickPortrait sketch = new QuickPortrait(
                Models.model("x' = (x^2 + y^2 - p)^2/(x - 0.3); y' = 1; param p = 2"), List.of("p"), Integrators.AUTO);
        Axis axis = Axis.linear(Text.of("x"), -2, 2);
        Figure figure = sketch.figure(new Window(axis, axis), new double[] {1}, Monitor.NONE);
        assertThat(lines(figure, "nullclines"))
                .singleElement()
                .satisfies(circle -> assertThat(circle.points())
                        .hasSizeGreaterThan(100)
                        .allSatisfy(point ->
                                assertThat(Math.hypot(point[0], point[1])).isCloseTo(1, within(1e-6))));
    }

    /** Along an orbit of this system y/x² is constant. */
    @Test
    void streamlinesAreOrbits() {
        Figure figure = view("x' = x; y' = 2*y", Map.of("x", Range.of(1, 2), "y", Range.of(1, 3)))
                .view()
                .figure(List.of());
        assertThat(lines(figure, "flow")).hasSizeGreaterThan(10).allSatisfy(line -> {
            double[] first = line.points().get(0);
            double[] last = line.points().get(line.points().size() - 1);
            assertThat(last[1] / (last[0] * last[0])).isCloseTo(first[1] / (first[0] * first[0]), within(1e-3));
            assertThat(last[0]).isGreaterThan(first[0]);
        });
    }

    @Test
    void widensARangeToTheCycleAndAddsLogarithmicScalesForADeepOne() {
        WindowData view = view("x' = x*(1 - x/20) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.3); state x in 0..2", Map.of());
        assertThat(view.view().axes().get(0).max()).isGreaterThan(20);
        assertThat(new PortraitPictures(view.portrait(), view.view()).pictures(List.of()))
                .extracting(block -> ((Block.Picture) block).name())
                .containsExactly("portrait", "logarithmic", "series");
    }

    /** Both linear pieces at the kink are hyperbolic sinks, so its approach is neither slow nor from one side. */
    @Test
    void saysHowAPointIsApproachedOnlyWhereThatIsKnown() {
        String box = "; state x in -1..1; state y in -1..1";
        assertThat(portrait("x' = -x + abs(x)/2 + y/10; y' = -y - x/10" + box).reading())
                .contains("E1 (x = 0, y = 0).");
        assertThat(portrait("x' = -x^3; y' = -y" + box).reading()).contains("approached very slowly");
        assertThat(portrait("x' = -x^2; y' = -y" + box).reading()).contains("attracts from one side only");
    }

    @Test
    void readsOutcomesWithTheLabels() {
        assertThat(portrait("x' = x*(x - 0.1)*(1 - x) - 1.5*x*y; y' = x*y - 1.2*y; state x \"hare\"; state y \"lynx\"")
                        .reading())
                .isEqualTo("The outcome depends on the start. From some starts, lynx dies out and hare settles at the "
                        + "equilibrium E3 (x = 1). From others, hare and lynx both die out. "
                        + "The tipping points lie along the orbits that lead to E2.");
    }

    @Test
    void refusesAWindowInAnUnknownState() {
        assertThatThrownBy(() -> view("x' = 1 - x", Map.of("z", Range.of(0, 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--window names z");
    }
}
