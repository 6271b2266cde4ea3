package org.separatrix.dynamics.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class AttractorsTest {
    private static final String CIRCLE =
            "g = k*(1 - x^2 - y^2); x' = x*g - y; y' = y*g + x; state x in -2..2; state y in -2..2;";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    deep troughs between epidemics | S' = (5e6 - S)/70 - 2e-4*S*I; E' = 2e-4*S*I - 40*E; I' = 40*E - 60*I; I(0) = 1 | equilibrium[S, E, I]
                    an inoculum is no measure | T' = 5000 - T/200 - 1e-8*T*V; I' = 1e-8*T*V - I; V' = 500*I - 10*V; V(0) = 1e-4 | equilibrium[T]
                    prey fade as predators pile up | x' = 1 - x*y; y' = x*y + z; z' = x - z | unbounded[y]
                    growth outruns a saturated control | x' = x*(1 - 4*y/(1 + x/1e9)); y' = z - y; z' = 1 - z | equilibrium[y, z] unbounded[x, y, z]
                    a focus that hardly attracts | x' = -1e-6*x - y - x*z; y' = x - 1e-6*y - y*z; z' = x^2 + y^2 - z; state x in -1..1; state y in -1..1; state z in -1..1 | equilibrium[]
                    closed orbits that drive a third | x' = x*(1 - y); y' = y*(x - 1); z' = x - z | neutral-cycles[x, y, z]
                    """)
    void listsEveryOutcome(String name, String model, String expected) {
        AttractorSet found = Searches.attractors(model);
        assertThat(String.join(" ", Searches.outcomes(found)).split("(?<=]) "))
                .containsExactlyInAnyOrder(expected.split("(?<=]) "));
        assertThat(found.auditedDoubts()).isEmpty();
    }

    /** May and Leonard (1975): the loop attracts if a + b > 2, repels if less, and borders closed orbits at 2. */
    @ParameterizedTest
    @CsvSource({"1.401, LOOP", "1.399, EQUILIBRIUM", "1.4, NEUTRAL"})
    void judgesALoopByItsSaddles(double b, LimitSet.Kind kind) {
        AttractorSet found = Searches.attractors("x' = x*(1 - x - a*y - b*z); y' = y*(1 - b*x - y - a*z);"
                + "z' = z*(1 - a*x - b*y - z); param a = 0.6, b = " + b);
        assertThat(found.outcomes()).extracting(o -> o.limitSet().kind()).containsExactly(kind);
        assertThat(found.auditedDoubts()).isEmpty();
    }

    @Test
    void aRivalThatCannotInvadeALoopIsLost() {
        assertThat(Searches.outcomes(
                        Searches.attractors("x' = x*(1 - x - 0.6*y - 1.6*z); y' = y*(1 - 1.6*x - y - 0.6*z);"
                                + "z' = z*(1 - 0.6*x - 1.6*y - z); w' = w*(0.2 - x - y - z - w)")))
                .containsExactly("cycle[x, y, z]");
    }

    /** With a = x² − 1/2 + s, the pair grows by the eigenvalues s and s − 3 of its mean matrix, as they commute. */
    @ParameterizedTest
    @CsvSource({"-0.001, 0", "0.001, 2"})
    void aGroupInvadesACycleTogether(double s, int survivors) {
        AttractorSet found = Searches.attractors(CIRCLE + "a = x^2 - 0.5 + " + s + "; param k = 1;"
                + "E' = (a - 1 - E)*E + 2*I; I' = E + (a - 2)*I; state E in 0..1; state I in 0..1");
        assertThat(found.auditedDoubts()).isEmpty();
        assertThat(found.outcomes())
                .singleElement()
                .satisfies(o -> assertThat(o.survivors()).hasSize(survivors));
        if (survivors == 0) {
            assertThat(found.cycles().get(0).multipliers())
                    .extracting(m -> Math.log(m.getReal()) / (2 * Math.PI))
                    .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-5 ? 0 : 1)
                    .containsExactly(s, -2.0, s - 3);
        }
    }

    /** The radius returns at the rate 2k, and z at the rate 1e8. */
    @Test
    void aStiffCycleHasAMultiplierNearOneAndOneOfZero() {
        AttractorSet found = Searches.attractors(CIRCLE + "z' = 1e8*(5*x - z); state z in -5..5; param k = 1e-4");
        assertThat(found.auditedDoubts()).isEmpty();
        assertThat(found.cycles()).singleElement().satisfies(cycle -> {
            assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Math.exp(-4e-4 * Math.PI), within(1e-6));
            assertThat(cycle.multipliers().get(1).norm()).isLessThan(1e-12);
        });
    }

    /** A kick of area A√(2π/k) in each lap lifts x to that area over 1 − exp(−2π/10), less what decays meanwhile. */
    @Test
    void aNarrowKickInEachLapIsNotSteppedOver() {
        AttractorSet found = Searches.attractors("a' = 1; x' = 1000*exp(-1e6*(1 - cos(a))) - x/10");
        double multiplier = Math.exp(-Math.PI / 5);
        assertThat(found.auditedDoubts()).isEmpty();
        assertThat(found.cycles()).singleElement().satisfies(cycle -> {
            assertThat(cycle.max()[1]).isCloseTo(Math.sqrt(2 * Math.PI) / (1 - multiplier), within(5e-3));
            assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(multiplier, within(1e-5));
        });
    }

    /** A Hopf bifurcation at m = 0, whose cycle has the radius √m. */
    private static AttractorSet hopf(double m) {
        return Searches.attractors(
                "x' = (m - z)*x - y; y' = x + (m - z)*y; z' = x^2 + y^2 - z; state x in -1..1; state y in -1..1;"
                        + "state z in -1..1; param m = " + m);
    }

    @Test
    void aTinyCycleHasItsRadius() {
        AttractorSet found = hopf(1e-6);
        assertThat(found.auditedDoubts()).isEmpty();
        assertThat(Searches.outcomes(found)).containsExactly("cycle[]");
        assertThat(found.cycles().get(0).max()[0]).isCloseTo(1e-3, within(1e-6));
    }

    @Test
    void aSpiralTooSlowToFollowIsNeitherATorusNorClosed() {
        AttractorSet found = hopf(1e-9);
        assertThat(found.outcomes()).isEmpty();
        assertThat(found.auditedDoubts()).isNotEmpty();
    }

    /** In Langford's system r and z form a plane flow, whose rest point at z = 0.7 loses its stability at a = 0.69717. */
    @ParameterizedTest
    @CsvSource({"0.695, CYCLE", "0.72, APERIODIC"})
    void aTorusIsBornWhereTheCycleCeasesToAttract(double a, LimitSet.Kind kind) {
        AttractorSet found = Searches.attractors("x' = (z - 0.7)*x - 3.5*y; y' = 3.5*x + (z - 0.7)*y;"
                + "z' = 0.6 + a*z - z^3/3 - (x^2 + y^2)*(1 + z/4); state x in -1..1; state y in -1..1; state z in -1..2; param a = "
                + a);
        assertThat(found.outcomes()).extracting(o -> o.limitSet().kind()).containsOnlyOnce(kind);
        assertThat(found.outcomes())
                .filteredOn(o -> o.kind() == Outcome.Kind.CYCLE)
                .hasSize(1);
        assertThat(found.aperiodic()).noneMatch(motion -> motion.chaotic());
    }

    /** At R0 = 1 the infected grow like (k − 1) I², so a trace dies out unless the bifurcation is backward. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.5 | equilibrium[S]", "3 | equilibrium[S, E, I]"})
    void aGroupAtItsThresholdGoesByItsSquare(double k, String expected) {
        AttractorSet found =
                Searches.attractors("f = S*I*(1 + k*I); S' = 1 - S - f; E' = 2*f - 2*E; I' = E - I; param k = " + k);
        assertThat(Searches.outcomes(found)).containsExactly(expected);
        assertThat(found.auditedDoubts()).isEmpty();
    }

    /** The prey slides along the cull's threshold until the predators reach 2.4, and every orbit leaves from there. */
    @Test
    void aCycleThatSlidesLeavesNoDoubt() {
        AttractorSet found = Searches.attractors(
                "x' = x*(1 - x/10) - x*y/(1 + x) - 2*x*heav(x - 2); y' = y*(x/(1 + x) - 0.4 - y/10)");
        assertThat(Searches.outcomes(found)).containsExactly("cycle[x, y]");
        assertThat(found.cycles().get(0).max()[0]).isCloseTo(2, within(1e-9));
        assertThat(found.auditedDoubts()).isEmpty();
    }

    /** Each swing under dry friction is 0.6 shorter than the last: from 1 to −0.4, and then to −0.2, where it sticks. */
    @Test
    void anOrbitThatSticksDoesNotTendToTheEquilibrium() {
        AttractorSet found = Searches.attractors("x' = y; y' = -x - 0.3*sign(y); state x in -2..2; state y in -2..2");
        int outcome = found.explore(new double[] {1, 0});
        assertThat(found.outcomes().get(outcome).limitSet().place())
                .containsExactly(new double[] {-0.2, 0}, within(1e-3));
    }

    /** Adler's equation a' = w − sin a goes round in the time 2π/√(w² − 1), and a state that it drives follows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a' = 1.25 - sin(a) | 0
                    a' = -1.25 - sin(a); x' = 2 + cos(a) - x | 1
                    a' = 1.25 - sin(a); x' = 2 + cos(a) - x; y' = x - 2*y | 2
                    """)
    void anOrbitThatGoesRoundIsACycle(String model, int driven) {
        AttractorSet found = Searches.attractors(model);
        assertThat(found.auditedDoubts()).isEmpty();
        assertThat(found.outcomes()).hasSize(1);
        Cycle cycle = found.cycles().get(0);
        assertThat(cycle.goesRound(found.space(), 0)).isTrue();
        assertThat(cycle.period()).isCloseTo(2 * Math.PI / 0.75, within(1e-6));
        assertThat(cycle.multipliers()).hasSize(driven);
        for (int k = 0; k < driven; k++) {
            Complex multiplier = cycle.multipliers().get(k);
            assertThat(Math.log(multiplier.getReal())).isCloseTo(-(k + 1) * cycle.period(), within(1e-2));
        }
    }

    /** With the torque 0.8 and little friction, a pendulum either hangs at arcsin 0.8 or whirls. */
    @Test
    void aDrivenPendulumRestsOrWhirls() {
        AttractorSet found = Searches.attractors("a' = v; v' = 0.8 - sin(a) - 0.2*v; state v in -6..6");
        assertThat(Searches.outcomes(found)).containsExactlyInAnyOrder("equilibrium[]", "cycle[]");
        Cycle cycle = found.cycles().get(0);
        assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Math.exp(-0.2 * cycle.period()), within(1e-6));
    }

    @Test
    void aSearchThatIsCutShortFindsNothingFalse() {
        Inventory inventory =
                Inventory.locate(Conservation.of(Models.model(CIRCLE + "z' = z*(x^2 - z); param k = 1")), Monitor.NONE);
        AttractorSet found = AttractorSearch.attractors(
                inventory, CoefficientCalculator.NONE, Integrators.AUTO, Monitor.NONE.within(0));
        assertThat(found.outcomes()).isEmpty();
        assertThat(found.auditedDoubts()).singleElement().asString().contains("time limit");
    }
}
