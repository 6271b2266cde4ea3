package org.separatrix.portrayal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.analysis.portrait.internal.cycles.NoCycle;
import org.separatrix.api.Monitor;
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
        Portrait portrait = Portraits.of(model);
        assertThat(String.join(" ", Portraits.outcomes(portrait)).split("(?<=]) "))
                .containsExactlyInAnyOrder(expected.split("(?<=]) "));
        assertThat(portrait.doubts()).isEmpty();
    }

    @Test
    void anOrbitCollapsesOnItsWayToASinkJustBelowTheAxis() {
        assertThat(Portraits.outcomes(Portraits.of(Portraits.ALLEE + "param c = 0.7, d = 0.00009")))
                .containsExactly("equilibrium[x, y]", "collapse[x]");
    }

    /** The accepted value of the exponent is 0.9056. */
    @Test
    void measuresTheLargestExponentOfTheLorenzAttractor() {
        Portrait portrait = Portraits.of("x' = 10*(y - x); y' = 28*x - y - x*z; z' = x*y - 8/3*z;"
                + "state x in -30..30; state y in -30..30; state z in -5..60");
        assertThat(Portraits.outcomes(portrait)).containsExactly("chaos[]");
        assertThat(portrait.attractors().aperiodic().get(0).exponent()).isCloseTo(0.9056, within(0.03));
    }

    /** On the unit circle z grows at the mean rate 1/2 - m, and the radius returns at the rate 2. */
    @ParameterizedTest
    @CsvSource({"0.6, 0", "0.45, 1"})
    void aPopulationIsLostOnlyIfItCannotInvadeTheCycle(double m, int survivors) {
        Portrait portrait = Portraits.of("g = 1 - x^2 - y^2; x' = x*g - y; y' = y*g + x; z' = z*(x^2 - " + m + " - z);"
                + "state x in -2..2; state y in -2..2");
        assertThat(portrait.attractors().outcomes())
                .singleElement()
                .satisfies(o -> assertThat(o.survivors()).hasSize(survivors));
        Cycle cycle = portrait.attractors().cycles().get(0);
        assertThat(cycle.period()).isCloseTo(2 * Math.PI, within(1e-7));
        assertThat(cycle.multipliers().get(0).getReal())
                .isCloseTo(Math.exp(-2 * Math.PI * Math.abs(0.5 - m)), within(1e-6));
        assertThat(cycle.multipliers().get(1).getReal()).isCloseTo(Math.exp(-4 * Math.PI), within(1e-9));
    }

    @Test
    void anOscillatingEscapeIsNoAttractor() {
        assertThat(Portraits.outcomes(Portraits.of("x' = -y - z; y' = x + 0.2*y; z' = 0.2 + z*(x - 2.5);"
                        + "state x in -12..12; state y in -12..12; state z in -1..25")))
                .containsExactly("cycle[]", "unbounded[]");
    }

    @Test
    void readsOutcomesWithTheLabels() {
        assertThat(Portraits.of(Portraits.ALLEE + "param c = 1.2, d = 0; state x \"hare\"; state y \"lynx\"")
                        .reading())
                .isEqualTo("The outcome depends on the start. From some starts, lynx dies out and hare settles at the "
                        + "equilibrium E3 (x = 1). From others, hare and lynx both die out. "
                        + "The tipping points lie along the orbits that lead to E2.");
    }

    /** The third model is Rosenzweig and MacArthur's before its Hopf point. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x) | index
                    x' = x*(1 - x - y); y' = y*(2*x - 1) | dulac
                    x' = x*(1 - x/2) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.5) | dulac
                    x' = x*(x - 0.1)*(1 - x) - 1.5*x*y; y' = y*(x - 0.44) | search
                    x' = 1 - x | dimension
                    """)
    void saysWhetherTheLackOfCyclesIsProved(String model, String method) {
        assertThat(NoCycle.of(Portraits.of(model), Monitor.NONE))
                .map(NoCycle::method)
                .contains(method);
    }
}
