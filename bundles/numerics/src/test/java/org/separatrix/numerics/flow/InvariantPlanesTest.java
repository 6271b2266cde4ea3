package org.separatrix.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.support.Integrators;

/** Two strategies that both lose, so that x + y = 1 repels at a rate of 9 or more. On it x is logistic at rate 1/10. */
class InvariantPlanesTest {
    private static final Model GAME = ModelParser.parse("game", """
            mean = -9*x - 9.1*y
            x' = x*(-9 - mean)
            y' = y*(-9.1 - mean)
            """);

    private static double logistic(double start, double time) {
        return 1 / (1 + (1 / start - 1) * Math.exp(-time / 10));
    }

    private static Trajectory follow(double x, double y) {
        InvariantPlanes planes =
                InvariantPlanes.through(GAME, List.of(Rational.of(1, 5), Rational.of(4, 5)), List.of());
        return Flow.of(CompiledSystem.of(GAME), new double[0], Integrators.AUTO)
                .keepingTo(planes)
                .trajectory(new double[] {x, y}, 0, 30, Monitor.NONE);
    }

    @Test
    void aStartOnARepellingPlaneStaysOnIt() {
        double x = logistic(0.2, 30);
        assertThat(follow(0.2, 0.8).end()).containsExactly(new double[] {x, 1 - x}, within(1e-7));
    }

    @Test
    void aStartBesideItLeaves() {
        assertThat(follow(0.2, 0.800001).ending().reason()).isEqualTo(Reason.BLOW_UP);
    }
}
