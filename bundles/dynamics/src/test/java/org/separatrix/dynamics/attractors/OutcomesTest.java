package org.separatrix.dynamics.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.dynamics.orbits.Cycle;

class OutcomesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    an Allee threshold | x' = x*(x - 0.2)*(1 - x) | equilibrium[x] equilibrium[]
                    harvest from one state | x' = x*(1 - x) - 0.2 | equilibrium[x] collapse[]
                    founder control | x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x) | equilibrium[y] equilibrium[x]
                    a blow-up | x' = x*(1 - x + 2*y); y' = y*(1 - y + 2*x) | unbounded[x, y]
                    a saddle-node on an axis | x' = x*(1 - x - y); y' = y*(1 - y - x/2) | equilibrium[y]
                    neutral competition | x' = x*(1 - x - y); y' = 2*y*(1 - x - y) | continuum[x, y]
                    two continua | x' = -x*y; y' = -x*y*(1 + x) | continuum[x] continuum[y]
                    closed orbits | x' = x*(1 - y); y' = y*(x - 1) | neutral-cycles[x, y]
                    0/0 at the origin | x' = x*(1 - x) - 3*x*y/(x + y); y' = y*(x/(x + y) - 0.3) | equilibrium[]
                    an epidemic | S' = -3*S*I; I' = 3*S*I - I; R' = I; state S = 0.9; state I = 0.1; state R = 0 | continuum[S, R]
                    no start beyond a pole | M' = M*(0.8 - 0.8*M - 0.5*C - 0.08/(1 - C)); C' = C*(0.56 - 1.3*M - C) | equilibrium[M]
                    a loop of three saddles | x' = x*(1 - x - 0.8*y - 1.4*z); y' = y*(1 - 1.4*x - y - 0.8*z); z' = z*(1 - 0.8*x - 1.4*y - z) | cycle[x, y, z]
                    """)
    void listsEveryOutcome(String name, String model, String expected) {
        AttractorSet found = Searches.attractors(model);
        assertThat(String.join(" ", Searches.outcomes(found)).split("(?<=]) "))
                .containsExactlyInAnyOrder(expected.split("(?<=]) "));
        assertThat(found.auditedDoubts()).isEmpty();
    }

    /** The first rate tends to 1/2, which is lost beside terms of 1e16. The second has a true rest at 1e12. */
    @Test
    void takesNoRestFromRounding() {
        assertThat(Searches.outcomes(Searches.attractors("x' = 1 - x/2 + x^2/(2*(1 + x))")))
                .containsExactly("unbounded[x]");
        assertThat(Searches.outcomes(Searches.attractors("x' = 1 - ln(1 + x)/ln(1e12); state x in 0..1")))
                .containsExactly("equilibrium[x]");
    }

    @Test
    void anOrbitCollapsesOnItsWayToASinkJustBelowTheAxis() {
        assertThat(Searches.outcomes(
                        Searches.attractors("x' = x*(x - 0.1)*(1 - x) - 1.5*x*y; y' = x*y - 0.7*y - 0.00009")))
                .containsExactly("equilibrium[x, y]", "collapse[x]");
    }

    /** The accepted value of the exponent is 0.9056. */
    @Test
    void measuresTheLargestExponentOfTheLorenzAttractor() {
        AttractorSet found = Searches.attractors("x' = 10*(y - x); y' = 28*x - y - x*z; z' = x*y - 8/3*z;"
                + "state x in -30..30; state y in -30..30; state z in -5..60");
        assertThat(Searches.outcomes(found)).containsExactly("chaos[]");
        assertThat(found.aperiodic().get(0).exponent()).isCloseTo(0.9056, within(0.03));
    }

    /** On the unit circle z grows at the mean rate 1/2 - m, and the radius returns at the rate 2. */
    @ParameterizedTest
    @CsvSource({"0.6, 0", "0.45, 1"})
    void aPopulationIsLostOnlyIfItCannotInvadeTheCycle(double m, int survivors) {
        AttractorSet found = Searches.attractors("g = 1 - x^2 - y^2; x' = x*g - y; y' = y*g + x; z' = z*(x^2 - " + m
                + " - z);" + "state x in -2..2; state y in -2..2");
        assertThat(found.outcomes())
                .singleElement()
                .satisfies(o -> assertThat(o.survivors()).hasSize(survivors));
        Cycle cycle = found.cycles().get(0);
        assertThat(cycle.period()).isCloseTo(2 * Math.PI, within(1e-7));
        assertThat(cycle.multipliers().get(0).getReal())
                .isCloseTo(Math.exp(-2 * Math.PI * Math.abs(0.5 - m)), within(1e-6));
        assertThat(cycle.multipliers().get(1).getReal()).isCloseTo(Math.exp(-4 * Math.PI), within(1e-9));
    }

    @Test
    void anOscillatingEscapeIsNoAttractor() {
        assertThat(Searches.outcomes(Searches.attractors("x' = -y - z; y' = x + 0.2*y; z' = 0.2 + z*(x - 2.5);"
                        + "state x in -12..12; state y in -12..12; state z in -1..25")))
                .containsExactly("cycle[]", "unbounded[]");
    }
}
