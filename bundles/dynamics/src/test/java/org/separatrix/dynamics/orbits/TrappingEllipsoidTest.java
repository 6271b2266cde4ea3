package org.separatrix.dynamics.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.separatrix.dynamics.attractors.Searches;

class TrappingEllipsoidTest {
    private static final String BOX = "; z' = -2*z; state x in -2..2; state y in -2..2; state z in -2..2";

    /** The states, among many near the sink at the origin, that its ellipsoid holds. */
    private static List<double[]> held(TrappingEllipsoid trap, double reach) {
        Random random = new Random(3);
        List<double[]> held = Stream.generate(
                        () -> random.doubles(3, -reach, reach).toArray())
                .limit(20_000)
                .filter(trap::holds)
                .toList();
        assertThat(held).hasSizeGreaterThan(20);
        return held;
    }

    private static TrappingEllipsoid trap(String rates) {
        return TrappingEllipsoid.around(Searches.space(rates + BOX), new double[3], 1, 2)
                .orElseThrow();
    }

    /** The shear carries orbits out of every ball: y = (y₀ + 5x₀t) exp(-t). */
    @Test
    void noOrbitLeavesItDespiteTransientGrowth() {
        TrappingEllipsoid trap = trap("x' = -x; y' = 5*x - y");
        for (double[] x : held(trap, 1)) {
            for (double t : new double[] {0.1, 0.5, 1, 2}) {
                double decay = Math.exp(-t);
                assertThat(trap.holds(new double[] {x[0] * decay, (x[1] + 5 * x[0] * t) * decay, x[2] * decay * decay}))
                        .isTrue();
            }
        }
    }

    /** The basin is |x| &lt; 0.1, and the flow contracts for |x| &lt; 0.1/√3. */
    @Test
    void staysWhereTheFlowContracts() {
        assertThat(held(trap("x' = 100*x^3 - x; y' = -y"), 0.1)).allMatch(x -> Math.abs(x[0]) < 0.1 / Math.sqrt(3));
    }
}
