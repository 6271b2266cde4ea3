package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ReportedErrorsTest {
    private static InverseInterpolation interpolate(DoubleUnaryOperator test, int before, double... values) {
        return InverseInterpolation.of(values, Arrays.stream(values).map(test).toArray(), before, 0.01, 1);
    }

    @Test
    void anInterpolatedZeroLiesWithinItsErrorWhereverItFallsInTheStep() {
        for (double shift : new double[] {0.001, 0.02, 0.049}) {
            InverseInterpolation zero = interpolate(Math::expm1, 1, -0.05 - shift, -shift, 0.05 - shift, 0.1 - shift);
            assertThat(zero.error()).isBetween(Math.abs(zero.value()), 1e-4);
        }
    }

    @Test
    void aTestThatNoPolynomialDescribesLeavesTheWholeStepAsTheError() {
        InverseInterpolation zero = interpolate(p -> Math.tanh(40 * p), 1, -0.2, -0.03, 0.1, 0.2);
        assertThat(zero.value()).isEqualTo(0.01);
        assertThat(zero.error()).isCloseTo(0.09, within(1e-15));
    }

    @Test
    void twoSamplesDoNotVouchForTheirChord() {
        InverseInterpolation zero = interpolate(Math::expm1, 0, -0.1, 0.1);
        assertThat(zero.error()).isBetween(Math.abs(zero.value()), 0.2);
    }

    /** The equilibrium has p = 1 + x^(-1/4) + x^(-1/2), so the law that is fitted to it is not exact. */
    @Test
    void aSlowEscapeLiesWithinItsError() {
        Diagram diagram = Diagrams.of("x' = x*(1 - p + x^(-1/4) + x^(-1/2))", 0, 4, Effort.EQUILIBRIA);
        Diagrams.assertError(diagram, "escape", 1, 1e-3);
    }

    @Test
    void anEscapeAtAPoleIsKnownToNineDigits() {
        Diagrams.assertError(Diagrams.of("x' = 1 - (p - 1)*x", 0, 4, Effort.EQUILIBRIA), "escape", 1, 1e-9);
    }
}
