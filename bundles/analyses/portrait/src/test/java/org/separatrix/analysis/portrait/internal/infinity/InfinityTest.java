package org.separatrix.analysis.portrait.internal.infinity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.support.Models.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Model;
import org.separatrix.portrayal.Portrait;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;

class InfinityTest {
    private static final Solvers SOLVERS = Bundled.solvers();

    private static Map<?, ?> findings(String text) {
        return (Map<?, ?>) Objects.requireNonNull(
                new InfinityReport(model(text), SOLVERS, Monitor.NONE).data().get("infinity"));
    }

    private static List<String> column(String text, String key) {
        return ((List<?>) Objects.requireNonNull(findings(text).get("equilibria")))
                .stream()
                        .map(entry -> String.valueOf(((Map<?, ?>) entry).get(key)))
                        .toList();
    }

    @Test
    void aSaddleEscapesAlongItsUnstableDirection() {
        assertEquals(List.of("escape", "enter", "escape", "enter"), column("x' = x; y' = -2*y", "orbits"));
    }

    /** For an even degree, opposite points have opposite directions of time. */
    @Test
    void strongCooperationEscapesAlongOneRay() {
        String text = "x' = x*(1 - x + 3*y); y' = y*(1 - y + 2*x)";
        assertEquals("{x=0.8, y=0.6}", column(text, "direction").get(1));
        assertEquals(List.of("enter", "escape", "enter", "escape", "enter", "escape"), column(text, "orbits"));
        assertEquals(List.of("true", "true", "true", "false", "false", "false"), column(text, "feasible"));
    }

    @Test
    void anInvariantAxisDecidesWhereTheChartIsDegenerate() {
        assertEquals("escape", column("x' = x*(1 - x^2); y' = y", "orbits").get(1));
    }

    @Test
    void tellsARestingRimFromOneWithoutEquilibria() {
        assertEquals(true, findings("x' = x^2 + 1; y' = x*y").get("continuum"));
        assertEquals(false, findings("x' = -y; y' = x").get("continuum"));
        assertEquals(List.of(), column("x' = -y; y' = x", "orbits"));
    }

    @Test
    void drawsInsideTheDiscAndRefusesOtherModels() {
        Model model = model("x' = x*(3 - x - 2*y); y' = y*(2 - x - y)");
        Portrait portrait = Portrait.of(model, SOLVERS, Integrators.AUTO, Monitor.NONE);
        Figure figure = new InfinityReport(model, SOLVERS, Monitor.NONE)
                .disc(portrait)
                .figure()
                .get();
        assertEquals(
                4 + 4,
                figure.marks().stream().filter(Mark.Dot.class::isInstance).count());
        assertTrue(
                figure.marks().stream().anyMatch(mark -> mark.style().legend().equals("stable separatrix")));
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Line line) {
                assertTrue(line.points().stream().allMatch(point -> Math.hypot(point[0], point[1]) < 1.01));
            }
        }
        InfinityReport none = new InfinityReport(model("x' = x/(1 + y); y' = 1"), SOLVERS, Monitor.NONE);
        assertNull(none.data().get("infinity"));
        assertThrows(InputException.class, () -> none.disc(portrait));
    }
}
