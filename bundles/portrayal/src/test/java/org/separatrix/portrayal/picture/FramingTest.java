package org.separatrix.portrayal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.portrayal.Portrait;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class FramingTest {
    private static final String RIVALS = "x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x)";

    private static AttractorSet attractors(String model, Monitor monitor) {
        return Portrait.of(Models.model(model), Bundled.solvers(), Integrators.AUTO, monitor)
                .attractors();
    }

    private static void assertSpans(Axis axis, double min, double max) {
        assertThat(new double[] {axis.min(), axis.max()}).containsExactly(new double[] {min, max}, within(1e-6));
    }

    @Test
    void keepsAnEmptyRangeUnlessFittedToTheCarryingCapacity() {
        Framing framing = new Framing(attractors(RIVALS + "; state x in 0..10", Monitor.NONE), false);
        assertSpans(framing.axis(0, false), 0, 10);
        assertSpans(framing.axis(0, true), 0, 1.2);
    }

    /** The cycle is the circle of radius 2, and gets 8% of its diameter as room. */
    @Test
    void widensARangeToACycle() {
        String model = "g = 4 - x^2 - y^2; x' = x*g - y; y' = y*g + x; state x in -1..1; state y in -3..3";
        Framing framing = new Framing(attractors(model, Monitor.NONE), false);
        assertSpans(framing.axis(0, false), -2.32, 2.32);
        assertSpans(framing.axis(1, false), -3, 3);
    }

    @Test
    void isCancelledWithItsSearch() {
        AtomicBoolean cancelled = new AtomicBoolean();
        AttractorSet found = attractors(RIVALS, cancelled::get);
        cancelled.set(true);
        assertThatThrownBy(() -> new Framing(found, false)).isInstanceOf(CancellationException.class);
    }
}
