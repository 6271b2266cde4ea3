package org.separatrix.dynamics.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.attractors.Searches;
import org.separatrix.dynamics.orbits.PhaseSpace;

class SplitFunctionTest {
    private static final double SCALE = 8;

    /** By Melnikov the energy gains ε∮y² dt = 6ε/5 on the loop of x'' = x - x², and its gradient at the tip is 3/4. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.0001, 0, 0.0001})
    void followsMelnikovsIntegral(double epsilon) {
        PhaseSpace space = Searches.space(
                "x' = y; y' = x - x^2 + eps*y; state x in -4..4; state y in -4..4; param eps = " + epsilon);
        List<SeparatrixStart> right = SeparatrixStart.all(space).stream()
                .filter(branch -> branch.start()[0] > 0)
                .toList();
        SeparatrixStart leaving = right.get(right.get(0).time() > 0 ? 0 : 1);
        SeparatrixStart arriving = right.get(right.get(0).time() > 0 ? 1 : 0);
        Transversal tip =
                Transversal.at(space, new double[] {1.5 / SCALE, 0}, Transversal.saddles(space, leaving, arriving));

        SplitFunction split =
                SplitFunction.at(tip, space, leaving, arriving, Monitor.NONE).orElseThrow();

        assertThat(SCALE * split.value()).isCloseTo(1.2 * epsilon / 0.75, within(1e-8));
    }
}
