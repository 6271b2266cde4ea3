package org.separatrix.numerics.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.separatrix.numerics.flow.Trials.follow;
import static org.separatrix.numerics.flow.Trials.system;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.support.Integrators;

class RemovableSingularitiesTest {
    /** The value and the slope are the first two terms of each quotient's series. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (v + 40)/(1 - exp(-(v + 40)/10))          | -40 | 10  | 0.5
        (2.5 - 0.1*v)/(exp(2.5 - 0.1*v) - 1)      | 25  | 1   | 0.05
        a*(v - h)/(1 - exp((h - v)/k))            | -57 | 12  | 1.5
        v*(2 - 5*exp(-v/k))/(1 - exp(-v/k))       | 0   | -12 | 3.5
        sin(a*v)/v                                | 0   | 3   | 0
        (v^3 - 1)/(v - 1)                         | 1   | 3   | 3
        (1 - cos(v))/v^2                          | 0   | 0.5 | 0
        ln(1 + v)/v                               | 0   | 1   | -0.5
        ln(v)/(v - 1)                             | 1   | 1   | -0.5
        """)
    void aRemovableQuotientHasItsLimitAndItsDigits(String rate, double at, double value, double slope) {
        CompiledSystem system = system("v' = " + rate + "; state v signed; param a = 3, h = -57, k = 4");
        double[] none = {};
        for (double aside : new double[] {0, 1e-14, -1e-11, 1e-8, -1e-7}) {
            double[] v = {at + aside};
            assertThat(system.rates(v, none)[0]).isCloseTo(value + slope * aside, within(1e-12));
            assertThat(system.jacobian(v, none)[0][0]).isCloseTo(slope, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-9000, -80, -1, 1e-3, 0.03, 0.2, 5, 60, 9000})
    void elsewhereItIsAsWritten(double v) {
        CompiledSystem system = system("v' = v/(1 - exp(-v/10)); state v signed");
        assertThat(system.rates(new double[] {v}, new double[0])[0])
                .isCloseTo(-v / Math.expm1(-v / 10), within(1e-12 * (10 + Math.abs(v))));
    }

    @Test
    void aPoleStaysOne() {
        assertThat(system("v' = sin(v)/v^2").rates(new double[1], new double[0])[0])
                .isNaN();
    }

    @Test
    void aRatioOfAbsentPopulationsHasItsLimit() {
        assertThat(follow("x' = x - x*y/(x + y); y' = x*y/(x + y) - y", 5, 0, 0).end())
                .containsExactly(0, 0);
        assertThat(follow("x' = x*ln(3/x)", 5, 0).end()).containsExactly(0);
        double[] end = follow("S' = 1 - S - S*I/(S + I); I' = S*I/(S + I) - I/2", 5, 0, 0)
                .end();
        assertThat(end).containsExactly(new double[] {1 - Math.exp(-5), 0}, within(1e-8));
    }

    @Test
    void aRatioThatDependsOnTheDirectionHasNone() {
        Flow flow = Flow.of(system("x' = y/(x + y); y' = -y"), new double[0], Integrators.AUTO);
        assertThat(flow.ratesAtStart(new double[2])[0]).isNaN();
    }

    @Test
    void theSineIntegralStartsAtZero() {
        assertThat(follow("x' = sin(t)/t", 10, 0).end()[0]).isCloseTo(1.658347594219, within(1e-8));
    }
}
