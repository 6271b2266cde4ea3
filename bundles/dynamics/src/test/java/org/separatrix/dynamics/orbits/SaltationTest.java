package org.separatrix.dynamics.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

/**
 * A damped spring that is pushed the way it moves. Each half turn takes the amplitude A to q·(A + 1) + 1, with
 * q = exp(−π/√24), so the multiplier of its cycle is q², while the divergence alone gives q⁴.
 */
class SaltationTest {
    private static final String CLOCK = "x' = y; y' = sign(y) - x - 0.4*y; state x in -5..5; state y in -5..5";
    private static final double Q = Math.exp(-Math.PI / Math.sqrt(24));
    private static final double AMPLITUDE = (1 + Q) / (1 - Q);
    private static final double PERIOD = 2 * Math.PI / Math.sqrt(0.96);

    private static PhaseSpace space(String equations) {
        return AttractorSearch.of(Models.model(equations), List.of(), Integrators.AUTO)
                .space(new double[0], List.of());
    }

    @Test
    void crossingsCountInTheMultiplierOfAPlanarCycle() {
        for (int time : new int[] {1, -1}) {
            Cycle cycle = Cycle.through(
                    space(CLOCK), new double[] {AMPLITUDE, 0}, PERIOD, Stability.STABLE, time, List.of(), Monitor.NONE);
            assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Q * Q, within(1e-6));
        }
    }

    @Test
    void andInThoseOfALargerOne() {
        PhaseSpace space = space(CLOCK + "; z' = x - z/10; state z in -5..5");
        double[] start = {AMPLITUDE + 0.01, 0, 0};
        Cycle cycle = new CycleClosing(space, start, Monitor.NONE)
                .near(start, PERIOD + 0.01, true)
                .orElseThrow();
        assertThat(cycle.period()).isCloseTo(PERIOD, within(1e-6));
        assertThat(cycle.multipliers().stream().mapToDouble(Complex::getReal).toArray())
                .containsExactly(new double[] {Math.exp(-PERIOD / 10), Q * Q}, within(1e-5));
    }

    /** A growing spiral is held back at y = 1, and every orbit that slides there leaves at the same point. */
    @Test
    void aCycleThatSlidesHasTheMultiplierZero() {
        String held = "x' = y; y' = 0.1*y - x - 9*heav(y - 1); state x in -5..5; state y in -5..5";
        Cycle cycle =
                Cycle.through(space(held), new double[] {0.1, 1}, 6.4, Stability.STABLE, 1, List.of(), Monitor.NONE);
        assertThat(cycle.multipliers()).containsExactly(Complex.ZERO);
    }

    @Test
    void measuringACycleCanBeCancelled() {
        Monitor cancelled = () -> true;
        Cycle cycle = Cycle.through(
                space(CLOCK), new double[] {AMPLITUDE, 0}, PERIOD, Stability.STABLE, 1, List.of(), cancelled);
        assertThatThrownBy(cycle::path).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Saltation.logVolume(space(CLOCK), cycle.point(), 1, PERIOD, cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
