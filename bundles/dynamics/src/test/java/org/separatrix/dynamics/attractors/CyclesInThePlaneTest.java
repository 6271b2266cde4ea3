package org.separatrix.dynamics.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class CyclesInThePlaneTest {
    private static final String SIGNED = "; state x in -4..4; state y in -4..4";

    /** With y' = x - x³ - y(H - level), the cycles are the closed curves H = level of Duffing's energy. */
    private static final String LEVELS = "x' = y; y' = x - x^3 - y*(y^2/2 - x^2/2 + x^4/4 - level)" + SIGNED;

    private static List<Cycle> cycles(String model) {
        AttractorSet found = Searches.attractors(model);
        assertThat(found.auditedDoubts()).isEmpty();
        return found.cycles().stream()
                .sorted(Comparator.comparingDouble(cycle -> cycle.max()[0]))
                .toList();
    }

    /** In polar coordinates r' = -r g(r²), so the cycles are the zeros of g, with multipliers exp(-4π r² g'). */
    private static String rings(String g) {
        return "r = x^2 + y^2; g = " + g + "; x' = -y - x*g; y' = x - y*g" + SIGNED;
    }

    @Test
    void findsNestedCyclesWithTheirMultipliers() {
        List<Cycle> cycles = cycles(rings("(r - 1)*(r - 4)*(r - 9)/20"));
        assertThat(cycles)
                .extracting(Cycle::stability)
                .containsExactly(Stability.STABLE, Stability.UNSTABLE, Stability.STABLE);
        double[] slopes = {24 / 20.0, -15 / 20.0, 40 / 20.0};
        for (int k = 0; k < 3; k++) {
            assertThat(cycles.get(k).period()).isCloseTo(2 * Math.PI, within(1e-9));
            assertThat(cycles.get(k).max()[1]).isCloseTo(k + 1, within(1e-9));
            assertThat(cycles.get(k).logMultiplier())
                    .isCloseTo(-4 * Math.PI * (k + 1) * (k + 1) * slopes[k], within(1e-7));
        }
    }

    @Test
    void tellsTwoCyclesThatAreAboutToMergeFromOneAndFromNone() {
        assertThat(cycles(rings("((r - 1)^2 - 0.00001)/5")))
                .extracting(Cycle::stability)
                .containsExactly(Stability.UNSTABLE, Stability.STABLE);
        assertThat(cycles(rings("(r - 1)^2/5"))).extracting(Cycle::stability).containsExactly(Stability.SEMISTABLE);
        assertThat(cycles(rings("((r - 1)^2 + 0.00001)/5"))).isEmpty();
    }

    @Test
    void findsCyclesAroundOneEquilibriumAndAroundThree() {
        assertThat(cycles(LEVELS + "; param level = -3/16"))
                .satisfiesExactly(
                        left -> assertThat(left.min()[0]).isCloseTo(-Math.sqrt(1.5), within(1e-9)),
                        right -> assertThat(right.min()[0]).isCloseTo(Math.sqrt(0.5), within(1e-9)));
        assertThat(cycles(LEVELS + "; param level = 2"))
                .singleElement()
                .satisfies(cycle -> assertThat(cycle.max()[0]).isCloseTo(2, within(1e-9)));
    }

    @Test
    void takesNoLoopOfSeparatricesForACycle() {
        AttractorSet found = Searches.attractors("x' = y; y' = x - x^2 - y*(y^2/2 - x^2/2 + x^3/3)" + SIGNED);
        assertThat(found.cycles()).isEmpty();
        assertThat(found.separatrices())
                .filteredOn(each -> each.limitSet().kind() == LimitSet.Kind.CONNECTION)
                .hasSize(2);
    }

    /** Van der Pol's equation, with its well-known periods. */
    @ParameterizedTest
    @CsvSource({"1, 6.66328686", "10, 19.07836957", "100, 162.837071"})
    void followsRelaxationOscillations(String damping, double period) {
        assertThat(cycles("x' = y; y' = " + damping + "*(1 - x^2)*y - x" + SIGNED))
                .singleElement()
                .satisfies(cycle -> assertThat(cycle.period()).isCloseTo(period, withinPercentage(1e-5)));
    }

    /** The polynomial Bazykin model at alpha = 0.5 and eps = 0.002; the values are from SciPy, in logarithms. */
    @Test
    void followsACycleDownToTenToTheMinus152() {
        Cycle cycle = cycles("x' = x*(1 + 0.498*x - y - 0.001*x^2); y' = y*(0.5*x - 1)")
                .get(0);
        assertThat(cycle.period()).isCloseTo(357.905673462, within(1e-6));
        assertThat(cycle.min()[0]).isCloseTo(3.0067403e-152, withinPercentage(1e-4));
        assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(2.9849552e-151, withinPercentage(1e-4));
    }

    /** At R0 = 1 the disease-free state is a saddle-node, past which the cycle creeps for ten million units of time. */
    @Test
    void closesACycleWhoseStepsRoundingLimits() {
        String model = "w = 0.015125*S*I/(1 + 0.01*I); S' = 16 - 0.1*S - w; I' = w - 0.42*I - 2*I/(1 + 0.22*I)";
        assertThat(Searches.attractors(model).cycles())
                .extracting(Cycle::stability)
                .containsExactly(Stability.STABLE);
    }

    @Test
    void noVerdictDependsOnTheUnitsOfStatesOrTime() {
        AttractorSearch plain =
                AttractorSearch.of(Models.model(bazykin("1", "1", "1")), List.of("alpha", "delta"), Integrators.AUTO);
        AttractorSearch scaled = AttractorSearch.of(
                Models.model(bazykin("0.001", "5000", "0.02")), List.of("alpha", "delta"), Integrators.AUTO);
        Random random = new Random(7);
        int cycles = 0;
        for (int trial = 0; trial < 20; trial++) {
            double[] at = {0.2 + 0.3 * random.nextDouble(), 0.05 + 0.25 * random.nextDouble()};
            AttractorSet first = plain.at(at, Monitor.NONE);
            AttractorSet second = scaled.at(at, Monitor.NONE);
            assertThat(second.signature()).isEqualTo(first.signature());
            assertThat(second.doubts()).isEmpty();
            for (int k = 0; k < first.cycles().size(); k++, cycles++) {
                assertThat(0.02 * second.cycles().get(k).period())
                        .isCloseTo(first.cycles().get(k).period(), withinPercentage(1e-6));
            }
        }
        assertThat(cycles).isPositive();
    }

    private static String bazykin(String prey, String predator, String pace) {
        return "X = " + prey + "*x; Y = " + predator + "*y; param alpha = 0.3, delta = 0.1, k = " + pace
                + "; x' = k*x*(1 - Y/(1 + alpha*X) - X/100); y' = k*y*(-1 + X/(1 + alpha*X) - delta*Y)";
    }
}
