package org.separatrix.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.integration.Integrator;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.roots.Roots;
import org.separatrix.support.Integrators;

class FlowTest {
    private static Flow flow(String equations, Integrator integrator) {
        var system = CompiledSystem.of(ModelParser.parse("test", equations.replace(';', '\n')));
        return Flow.of(system, new double[0], integrator).withBudget(100_000);
    }

    private static Trajectory follow(String equations, double until, double... start) {
        return flow(equations, Integrators.AUTO).trajectory(start, 0, until, Monitor.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x' = heav(t - 50)*heav(50.001 - t)                 | 0   | 100  | 0.001
        x' = heav(0.01 - mod(t, 24))                       | 0   | 2400 | 1
        x' = heav(sin(t) - 0.9999)                         | 0   | 1000 | 4.497236611
        x' = max(0, 1 - 1000*abs(t - 7.3))                 | 0   | 100  | 0.001
        x' = floor(t)                                      | 0   | 10.5 | 50
        x' = floor(t); state x in -99..99                  | 0   | -3   | 6
        x' = sign(sin(pi*t))*x                             | 1   | 2.5  | 1.6487212707
        x' = ifelse(lt(t, 1), sqrt(1 - t), 1)              | 0   | 2    | 1.6666666667
        x' = ifelse(lt(x, 2), x, 1)                        | 1   | 3    | 4.3068528194
        x' = 1 + floor(x)                                  | 0   | 2    | 3.6666666667
        x' = x*(1 - x) - heav(x - 0.5)                     | 0.1 | 50   | 0.5
        x' = t/10 - heav(x - 1)                            | 0   | 12   | 1.2
        x' = 2*heav(t - x) - 1/2                           | 1   | 9    | 9
        x' = -sign(x); state x in -1..1                    | 1   | 3    | 0
        x' = -heav(x)                                      | 1   | 3    | 0
        x' = -sqrt(x)                                      | 1   | 5    | 0
        x' = -1                                            | 1   | 3    | -2
        """)
    void reachesTheValueOfTheClosedForm(String equations, double start, double until, double expected) {
        for (Integrator integrator : List.of(Integrators.AUTO, Integrators.RADAU)) {
            Trajectory trajectory =
                    flow(equations, integrator).trajectory(new double[] {start}, 0, until, Monitor.NONE);
            assertThat(trajectory.ending().reason()).isEqualTo(Reason.TIME);
            assertThat(trajectory.end()[0]).isCloseTo(expected, within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x' = x^2               | 1 | BLOW_UP | 1
        x' = 1 + x^2           | 0 | BLOW_UP | 1.5707963268
        x' = -1 - x^2          | 0 | BLOW_UP | 1.5707963268
        x' = exp(x)            | 0 | BLOW_UP | 1
        x' = x^9               | 1 | BLOW_UP | 0.125
        x' = x^1.1             | 1 | BLOW_UP | 10
        x' = 1/(2 - t)^2       | 0 | BLOW_UP | 2
        x' = x                 | 1 | BLOW_UP | 690.7755279
        x' = 1/(1 - x)         | 0 | STALLED | 0.5
        x' = 1/(1 - x)^3       | 0 | STALLED | 0.25
        x' = ln(3 - t)         | 9 | STALLED | 3
        """)
    void tellsABlowUpFromAStall(String equations, double start, Reason reason, double time) {
        Trajectory trajectory = follow(equations, 1000, start);
        assertThat(trajectory.ending().reason()).isEqualTo(reason);
        assertThat(trajectory.ending().time()).isCloseTo(time, within(1e-6));
    }

    @Test
    void aVanishingPopulationKeepsItsDigitsAndComesBack() {
        Trajectory trajectory = follow("x' = x*(t - 30)", 60, 1);
        assertThat(trajectory.at(30)[0]).isCloseTo(Math.exp(-450), withinPercentage(1e-5));
        assertThat(trajectory.end()[0]).isCloseTo(1, within(1e-7));
    }

    @Test
    void populationsWithoutAFactorStayNonNegative() {
        String chain = "a' = -50*(1 - exp(-a)); b' = 50*(1 - exp(-a)) - 9*b; c' = b*(1 + sin(t)) - 20*c";
        Flow loose = flow(chain, Integrators.AUTO).withTolerances(1e-3, 1e-3);
        for (double[] point :
                loose.trajectory(new double[] {1, 0, 0}, 0, 50, Monitor.NONE).points(5)) {
            assertThat(Math.min(point[0], Math.min(point[1], point[2]))).isNotNegative();
        }
    }

    @Test
    void anAbsentDiseaseIsNotSeededByRounding() {
        String seir = "s' = 1 - s - 900*s*i; e' = 900*s*i - 300*e; i' = 300*e - 7*i";
        double[] end = flow(seir, Integrators.RADAU)
                .trajectory(new double[] {0.3, 0, 0}, 0, 50, Monitor.NONE)
                .end();
        assertThat(end[0]).isCloseTo(1, within(1e-8));
        assertThat(end).endsWith(0, 0);
    }

    /** sin t exceeds 0.99999 for the time 2 arccos 0.99999 in each of 16 rounds, far less than a step. */
    @Test
    void aStateThatGrazesAJumpIsSeenToCrossIt() {
        Trajectory trajectory = follow("x' = y; y' = -x; z' = heav(x - 0.99999)", 100, 0, 1, 0);
        assertThat(trajectory.end()[2]).isCloseTo(32 * Math.acos(0.99999), within(1e-4));
    }

    @Test
    void aSlidingPreyStillFeedsItsPredator() {
        Trajectory trajectory = follow("x' = x*(1 - x) - heav(x - 0.5) - 0.01*x*y; y' = y*(x - 0.6)", 10, 0.5, 1);
        assertThat(trajectory.end()).containsExactly(new double[] {0.5, Math.exp(-1)}, within(1e-8));
    }

    @Test
    void slidesOnSeveralSurfacesAndLeavesEachInItsOwnTime() {
        String two = "x' = t/10 - heav(x - 1); y' = t/5 - heav(y - 1)";
        assertThat(follow(two, 4.9, 0.5, 0.9).end()).containsExactly(new double[] {1, 1}, within(1e-9));
        assertThat(follow(two, 12, 0.5, 0.9).end()).containsExactly(new double[] {1.2, 5.9}, within(1e-8));
        assertThat(follow(two, 12, 1, 1).end()).containsExactly(new double[] {1.2, 5.9}, within(1e-8));
    }

    @Test
    void aSwitchInTimeDoesNotDisturbSliding() {
        String two = "x' = 0.3 + 0.2*heav(sin(t)) - 2*heav(x - 1) + heav(1 - x); y' = heav(x - 1)";
        double late = follow(two, 20 * Math.PI, 1, 0).end()[1];
        assertThat(late).isCloseTo(20 * Math.PI * 1.4 / 3, within(1e-7));
    }

    /** A rare prey declines at the slope of the response until its predator is gone, and then returns. */
    @ParameterizedTest
    @ValueSource(strings = {"1 - exp(-x)", "tanh(x)", "atan(x)", "min(x, 5)"})
    void aSaturatingResponseHidesNoFactor(String response) {
        Trajectory trajectory = follow("x' = x - (" + response + ")*(41 - t)", 80, 1e-12);
        assertThat(Math.log(trajectory.at(10)[0] / 1e-12)).isCloseTo(-350, within(1e-6));
        assertThat(trajectory.end()[0]).isCloseTo(1e-12, withinPercentage(1e-4));
    }

    /** The period of the relaxation oscillation is (3 - 2 ln 2)μ + 7.0143 μ^(-1/3) to four digits (Dorodnitsyn). */
    @Test
    void switchesBetweenSchemesOnARelaxationOscillation() {
        Flow flow = flow("x' = y; y' = 1000*(1 - x^2)*y - x", Integrators.AUTO);
        Trajectory trajectory = flow.trajectory(new double[] {2, 0}, 0, 3000, Monitor.NONE);
        double period = (3 - 2 * Math.log(2)) * 1000 + 0.70143;
        double first = Roots.between(700, 900, t -> trajectory.at(t)[0]);
        assertThat(Roots.between(2300, 2500, t -> trajectory.at(t)[0]) - first).isCloseTo(period, within(0.02));
        assertThat(trajectory.times().length).isLessThan(8000);
    }

    @Test
    void endsOutOfBudget() {
        Flow flow = flow("x' = y; y' = -x", Integrators.AUTO).withBudget(10);
        Trajectory trajectory = flow.trajectory(new double[] {1, 0}, 0, 1e6, Monitor.NONE);
        assertThat(trajectory.ending().reason()).isEqualTo(Reason.OUT_OF_BUDGET);
        assertThat(trajectory.times()).hasSize(11);
    }
}
