package org.separatrix.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.separatrix.numerics.flow.Trials.follow;
import static org.separatrix.numerics.flow.Trials.system;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.integration.Integrator;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.field.ForcingPeaks;
import org.separatrix.support.Integrators;

class PulsesTest {
    /** Each pulse is added to a steady inflow of 1e-6, so that nothing warns of it. The areas are closed forms. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        exp(-(t - 777.7)^2/1e-6)                                | 1.772453851e-3
        exp(-(t - 777.7)*(t - 777.7)/1e-10)*100                 | 1.772453851e-3
        tanh((t - 333.3)*1e4) - tanh((t - 333.31)*1e4)          | 0.02
        1/(1 + exp(-50*(t - 13.1)))/(1 + exp(50*(t - 14.1)))    | 1
        1/(1 + ((t - 612.3)/0.001)^8)                           | 2.052344306e-3
        1e-8/(1e-8 + (t - 612.3)^2)                             | 3.141592232e-4
        1/(1 + (t/55.6)^200) - 1/(1 + (t/55.5)^200)             | 0.1000041125
        1/cosh(300*(t - 2.2))^2*heav(3 - t)                     | 6.666666667e-3
        erf(1000*(t - 612.3)) - erf(1000*(t - 612.35))          | 0.1
        exp(1e6*(cos(2*pi*(t - 13)/100) - 1))                   | 0.3989423303
        sin(pi*t/125)^1000000                                   | 0.7978843613
        exp(-(mod(t, 100) - 37.3)^2/1e-6)                       | 1.772453851e-2
        heav(t - 400)*(t - 400)*1e6*exp(-1e4*abs(t - 400))      | 0.01
        exp(-ln((t + 1e-9)/612.3)^2/1e-10)                      | 1.085273493e-2
        2^(-1e6*(t - 777.7)^2)                                  | 2.128934039e-3
        exp(-(s - 777.7)^2/1e-6)                                | 1.772453851e-3
        """)
    void noPulseIsSteppedOver(String pulse, double area) {
        for (Integrator integrator : List.of(Integrators.AUTO, Integrators.RADAU)) {
            for (double inflow : new double[] {0, 1e-6}) {
                CompiledSystem system = system("x' = " + inflow + " + " + pulse + "; s' = 1");
                assertThat(follow(system, integrator, 1000, 0, 0).end()[0] - 1000 * inflow)
                        .isCloseTo(area, withinPercentage(1e-3));
            }
        }
    }

    /** With y at rest at 1, each is a Gaussian or a window of known area. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(1e6*(cos(2*pi*(t - 13)/100) - 1) + 1 - y)           | 0.3989423303
            exp(1e6*y*(cos(2*pi*(t - 13)/100) - 1))                 | 0.3989423303
            exp(-(1000*y*(t - 777.7))^2)                            | 1.772453851e-3
            exp(-(t - 777.7*y)^2/1e-6)                              | 1.772453851e-3
            exp(-(s - 777.7*y)^2/1e-6)*heav(900 - t)                | 1.772453851e-3
            tanh((t - 333.3*y)*1e4) - tanh((t - 333.31*y)*1e4)      | 0.02
            1/(1 + ((t - 612.3*y)/0.001)^8)                         | 2.052344306e-3
            """)
    void norOneThatTheStatesShapeOrMove(String pulse, double area) {
        CompiledSystem system = system("x' = 1e-6 + " + pulse + "; s' = 1; y' = 1 - y");
        for (Integrator integrator : List.of(Integrators.AUTO, Integrators.RADAU)) {
            assertThat(follow(system, integrator, 1000, 0, 0, 1).end()[0] - 1e-3)
                    .isCloseTo(area, withinPercentage(1e-3));
        }
    }

    /** The place y = 900 exp(−t/1000) meets t at 1000 W(0.9) = 529.83297, where y − t falls at the rate 1 + t/1000. */
    @Test
    void aPulseThatComesToMeetTheRunIsFound() {
        double[] end = follow("x' = 1e-6 + exp(-(t - y)^2/1e-6); y' = -y/1000", 1000, 0, 900)
                .end();
        assertThat(end[0] - 1e-3).isCloseTo(1e-3 * Math.sqrt(Math.PI) / 1.52983297, withinPercentage(1e-2));
    }

    /** The sum passes zero at t = 300, at the rate 600. */
    @Test
    void norOneWhoseSumIsCurvedInTime() {
        double[] end = follow("x' = 1e-6 + exp(-(t^2 - 90000*y)^2/0.36); y' = 1 - y", 1000, 0, 1)
                .end();
        assertThat(end[0] - 1e-3).isCloseTo(0.6 * Math.sqrt(Math.PI) / 600, withinPercentage(1e-2));
    }

    /** The sum passes zero at t = 299 and at t = 301, at the rate 2. */
    @Test
    void norTwoOnOneCurvedSum() {
        double[] end = follow("x' = 1e-6 + exp(-(t^2 - 600*t*y + 89999)^2/1e-4); y' = 1 - y", 1000, 0, 1)
                .end();
        assertThat(end[0] - 1e-3).isCloseTo(0.01 * Math.sqrt(Math.PI), withinPercentage(1e-2));
    }

    @Test
    void norBackwards() {
        double[] end = follow("x' = -x*exp(-(t + 400.1)^2/1e-4)*100", -1000, 1).end();
        assertThat(Math.log(end[0])).isCloseTo(Math.sqrt(Math.PI), within(1e-7));
    }

    @Test
    void aDoseInATinyUnitDecaysWithItsDigits() {
        double[] end = follow("x' = 1e-15*exp(-(t - 503)^2) - x", 600, 0).end();
        assertThat(end[0]).isCloseTo(1e-15 * Math.sqrt(Math.PI) * Math.exp(0.25 - 97), withinPercentage(1e-4));
    }

    @Test
    void aPlainSeasonHasNoLandmarks() {
        assertThat(system("x' = x*(1 + cos(2*pi*t)/3 + sin(t)^2 - x)")
                        .landmarks()
                        .isEmpty())
                .isTrue();
        ForcingPeaks mild = system("x' = exp(2*cos(t)) - x/(1 + sin(t)/2)").landmarks();
        assertThat(mild.timetable(0, 1000, new double[1], new double[0], 10)).isEmpty();
        ForcingPeaks ramp =
                system("x' = x/(x + 1 + t/100) - exp(-x*(2 + sin(t)))").landmarks();
        assertThat(ramp.hasMovingPulses()).isFalse();
        assertThat(ramp.timetable(0, 1000, new double[1], new double[0], 10)).isEmpty();
    }
}
