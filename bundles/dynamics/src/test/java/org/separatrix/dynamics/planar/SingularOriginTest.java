package org.separatrix.dynamics.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Searches;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;

class SingularOriginTest {
    private static final String SQUARE = "; state x in 0..1; state y in 0..1";
    private static final String SIGNED = "; state x in -2..2; state y in -2..2";

    private static AttractorSet settled(String model) {
        AttractorSet found = Searches.attractors(model);
        assertThat(found.doubts()).isEmpty();
        return found;
    }

    private static boolean diesOut(AttractorSet found) {
        return found.outcomes().stream().anyMatch(outcome -> outcome.survivors().isEmpty());
    }

    /** Near the predators' axis ln(y/x) changes at the rate a - 1 - 1/2, so extinction attracts just if a > 3/2. */
    @ParameterizedTest
    @CsvSource({"1.4999, 1, false", "1.5001, 1, true", "1.4999, 1000000, false", "1.5001, 1000000, true"})
    void findsTheThinnestBasinOfExtinctionInAnyUnits(String attack, String unit, boolean extinction) {
        AttractorSet found = settled("eaten = x*y/(x + u*y); x' = x*(1 - x/u) - a*u*eaten; y' = eaten - y/2; param a = "
                + attack + ", u = " + unit);
        assertThat(diesOut(found)).isEqualTo(extinction);
        assertThat(found.outcomes()).hasSize(extinction ? 2 : 1);
    }

    /** Near the origin w = y/x^(1 - p) obeys w' = w ((1 - p)(w - 1) - m), which rests at w = 1 + m/(1 - p). */
    @ParameterizedTest
    @CsvSource({"1/2, 0.5", "2/3, 0.6666666666666667", "0.37, 0.37"})
    void findsTheSeparatrixOfAPowerLaw(String power, double p) {
        AttractorSet found = settled("x' = x*(1 - x) - x^p*y; y' = y*(x^p - 0.8); param p = " + power);
        assertThat(diesOut(found)).isTrue();
        assertThat(SingularOrigin.of(found.space()).orElseThrow().branches())
                .filteredOn(branch -> branch.time() < 0)
                .singleElement()
                .satisfies(branch -> assertThat(branch.start()[1] / Math.pow(branch.start()[0], 1 - p))
                        .isCloseTo(1 + 0.8 / (1 - p), withinPercentage(0.001)));
    }

    /** Near the origin c = ln(y/x) settles where 2 exp(-c) - m = c, and then ln x changes at the rate c. */
    @ParameterizedTest
    @CsvSource({"1.99, false", "2.01, true"})
    void blowsUpALogarithm(String loss, boolean extinction) {
        assertThat(diesOut(settled("x' = x*ln(y/x); y' = 2*x - y*(x^(2/3) + m); param m = " + loss)))
                .isEqualTo(extinction);
    }

    /** Andreev's cusp, saddle, elliptic point, saddle-node, node and centre; then z' = z̄² and z' = z². */
    @ParameterizedTest
    @CsvSource({
        "y, x^2 - x*y, 2, false",
        "y - 1 + (x - 1)^2, (x - 1)^5, 4, false",
        "y, 4*x*y - x^3, 2, true",
        "y, x^4 + x*y, 3, true",
        "y, -x^5 - 4*x^2*y, 0, true",
        "y, -x^3, 0, false",
        "x^2 - y^2, -2*x*y, 6, false",
        "x^2 - y^2, 2*x*y, 0, true"
    })
    void findsTheSectorsOfADegeneratePoint(String first, String second, int separatrices, boolean attracts) {
        AttractorSet found = Searches.attractors("x' = " + first + "; y' = " + second + SIGNED);
        assertThat(found.separatrices()).hasSize(separatrices);
        assertThat(new Sectors(found.space(), 0).attracts()).isEqualTo(attracts);
    }

    /** In rock, paper, scissors each corner attracts at the rate of a loss and repels at that of a win. */
    @ParameterizedTest
    @CsvSource({"0.999, EQUILIBRIUM", "1, NEUTRAL", "1.001, LOOP"})
    void judgesALoopOnTheSimplexByItsSaddles(String loss, LimitSet.Kind kind) {
        AttractorSet found = settled("z = 1 - x - y; mean = (1 - a)*(x*y + y*z + z*x); x' = x*(z - a*y - mean); "
                + "y' = y*(x - a*z - mean); where x + y <= 1; param a = " + loss);
        assertThat(found.outcomes())
                .extracting(outcome -> outcome.limitSet().kind())
                .containsExactly(kind);
        assertThat(found.cycles()).isEmpty();
    }

    /** The cycle passes within 1e-12 of the walls. The values are SciPy's, in the logits of both shares. */
    @Test
    void findsACycleThatHugsARepellingLoop() {
        AttractorSet found = settled(
                "x' = x*(1 - x)*(1 - 2*y + (x - 1/2)/10 - 0.41*(x - 1/2)^3); y' = y*(1 - y)*(2*x - 1)" + SQUARE);
        assertThat(found.outcomes())
                .extracting(outcome -> outcome.limitSet().kind())
                .containsExactly(LimitSet.Kind.CYCLE);
        Cycle cycle = found.cycles().get(0);
        assertThat(cycle.period()).isCloseTo(117.354388, within(1e-3));
        assertThat(Math.exp(cycle.logMultiplier())).isCloseTo(0.9950125, within(1e-5));
    }

    /** SciPy takes the prey down to 4.249778e-18, from where x' = 3.9 x² and the predators' recovery give the period. */
    @Test
    void findsACycleThatCreepsPastTheOrigin() {
        AttractorSet found = settled("x' = x*(x/(x + 1/4) - x/10 - y); y' = y*(x - 1/4)");
        assertThat(found.outcomes())
                .extracting(outcome -> outcome.limitSet().kind())
                .containsExactly(LimitSet.Kind.CYCLE);
        assertThat(found.cycles().get(0).min()[0]).isCloseTo(4.249778e-18, withinPercentage(0.001));
        assertThat(found.cycles().get(0).period()).isCloseTo(6.192274e16, withinPercentage(0.001));
    }

    @Test
    void takesNoLoopOfAConservativeFlowForAnAttractor() {
        assertThat(Searches.attractors("x' = y; y' = x^3 - x^5" + SIGNED).outcomes())
                .extracting(outcome -> outcome.limitSet().kind())
                .containsExactly(LimitSet.Kind.NEUTRAL);
    }

    /** The radius obeys r' = -r (r² - 1/2)²/1000, so the displacement's dip lies below the noise of a turn. */
    @Test
    void findsAFaintSemistableCycle() {
        assertThat(settled("g = -(x^2 + y^2 - 1/2)^2/1000; x' = x*g - y; y' = y*g + x" + SIGNED)
                        .cycles())
                .singleElement()
                .satisfies(cycle -> {
                    assertThat(cycle.stability()).isEqualTo(Stability.SEMISTABLE);
                    assertThat(cycle.max()[0]).isCloseTo(Math.sqrt(0.5), within(1e-3));
                });
    }
}
