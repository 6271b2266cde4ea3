package org.separatrix.numerics.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;

class IterationsTest {
    private static final Newton PLAIN = Newton.to(1e-12, 30);

    /** Full steps on atan x = 0 diverge from beyond 1.392. */
    private static final Newton.Equations ARCTANGENT = x -> step(-Math.atan(x[0]) * (1 + x[0] * x[0]));

    private static Newton.Correction step(double change) {
        return new Newton.Correction(new double[] {change}, Math.abs(change));
    }

    private static Newton.Outcome from(double guess, Newton method, Newton.Equations equations) {
        return method.solve(equations, new double[] {guess}, Monitor.NONE);
    }

    @Test
    void aTrustBoundOrDeuflhardsTestTamesTheArctangent() {
        assertThat(from(3, PLAIN, ARCTANGENT).root()).isEmpty();
        assertThat(from(3, PLAIN.withLongest(0.7), ARCTANGENT).root().orElseThrow()[0])
                .isCloseTo(0, within(1e-15));
        double[] root = Newton.solve(
                        x -> new double[] {Math.atan(x[0] - 1)},
                        x -> new double[][] {{1 / (1 + (x[0] - 1) * (x[0] - 1))}},
                        new double[] {4},
                        Newton.TOLERANCE)
                .orElseThrow();
        assertThat(root[0]).isCloseTo(1, within(1e-15));
    }

    @Test
    void aRetreatStaysWhereTheLogarithmIsDefined() {
        Newton.Equations logarithm = x -> x[0] > 0 ? step(-x[0] * Math.log(x[0])) : null;
        assertThat(from(10, PLAIN, logarithm).end()).isEqualTo(Newton.End.FAILED);
        assertThat(from(10, PLAIN.retreating(), logarithm).root().orElseThrow()[0])
                .isCloseTo(1, within(1e-15));
    }

    @Test
    void correctionsThatDoNotShrinkAreNoiseOrSlowSteps() {
        Newton.Equations noisy = x -> step(1e-9);
        assertThat(from(0, PLAIN.withNoise(1e-8), noisy).end()).isEqualTo(Newton.End.CONVERGED);
        Newton.Outcome outcome = from(0, PLAIN.withSlowSteps(2), noisy);
        assertThat(outcome.end()).isEqualTo(Newton.End.EXHAUSTED);
        assertThat(outcome.point()[0]).isCloseTo(3e-9, within(1e-20));
    }

    @Test
    void theMonitorStopsTheIteration() {
        assertThat(PLAIN.solve(ARCTANGENT, new double[] {1}, Monitor.NONE.within(0))
                        .end())
                .isEqualTo(Newton.End.EXHAUSTED);
        assertThatThrownBy(() -> PLAIN.solve(ARCTANGENT, new double[] {1}, () -> true))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void gaussNewtonFindsADoubleRootWithTheHelpOfItsDerivative() {
        Newton.Equations both = x -> GaussNewton.correction(
                new double[][] {{2 * (x[0] - 2)}, {2}},
                new double[] {(x[0] - 2) * (x[0] - 2), 2 * (x[0] - 2)},
                new double[] {1});
        assertThat(from(3, Newton.to(1e-12, 7), both).root().orElseThrow()[0]).isCloseTo(2, within(1e-15));
    }

    @Test
    void bisectionClosesInFromEitherSide() {
        assertThat(Roots.bisect(1, 2, 3, x -> x * x < 2)).isEqualTo(new Roots.Bracket(1.375, 1.5));
        assertThat(Roots.bisect(2, 1, bracket -> bracket.width() < 0.2, x -> x * x > 2))
                .isEqualTo(new Roots.Bracket(1.5, 1.375));
        assertThat(Roots.bisect(0, 4, bracket -> false, x -> x < Math.PI))
                .isEqualTo(new Roots.Bracket(Math.nextDown(Math.PI), Math.PI));
    }
}
