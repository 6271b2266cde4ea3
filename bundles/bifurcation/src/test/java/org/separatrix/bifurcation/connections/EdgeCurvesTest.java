package org.separatrix.bifurcation.connections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.separatrix.bifurcation.connections.GlobalCurvesTest.ends;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.diagram.Diagrams;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class EdgeCurvesTest {
    private static final String RATIO =
            "eaten = x*y/(x + u*y); x' = x*(1 - x/u) - p*u*eaten; y' = eaten - q*y; param p = 1, q = 0.5, u = ";

    private static CurveSet find(String model, Range p, Range q) {
        Conservation conservation = Conservation.of(Account.of(Models.model(model), Map.of("p", p, "q", q)));
        return GlobalCurvesTest.find(new CurveProblem(
                conservation, ParameterBox.of("p", p, "q", q), false, Diagrams.SOLVERS, Integrators.AUTO, 1));
    }

    /** The origin attracts where p > 1 + q. SciPy's shooting closes the loop through it at p = 1.6889404556. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "100000"})
    void followsTheCurvesOfASingularOriginInAnyUnits(String unit) {
        CurveSet found = find(RATIO + unit, Range.of(1.4, 1.9), Range.of(0.5, 0.55));
        assertThat(found.curves())
                .extracting(BifurcationCurve::kind)
                .containsExactlyInAnyOrder(CurveKind.SECTORS, CurveKind.HETEROCLINIC);
        BifurcationCurve sectors = found.curves(CurveKind.SECTORS).get(0);
        assertThat(sectors.points()).allSatisfy(at -> assertThat(at[0]).isCloseTo(1 + at[1], within(1e-8)));
        assertThat(ends(sectors)).extracting(at -> at[1]).containsExactlyInAnyOrder(0.5, 0.55);
        assertThat(ends(found.curves(CurveKind.HETEROCLINIC).get(0)))
                .anySatisfy(at -> assertThat(at).containsExactly(new double[] {1.6889404556, 0.5}, within(1e-7)));
    }

    /** With c = p/2 + q/8 the corners' ratios multiply to (1 + c)²/(1 - c)², which is 1 where q = -4p. */
    @Test
    void followsTheCurveOnWhichALoopOnTheBoundaryIsNeutral() {
        CurveSet found = find(
                "x' = x*(1 - x)*(1 - 2*y + p*(x - 1/2) + q*(x - 1/2)^3); y' = y*(1 - y)*(2*x - 1); "
                        + "state x in 0..1; state y in 0..1; param p = 0.1, q = 0",
                Range.of(0.05, 0.2),
                Range.of(-1, 0));
        assertThat(found.curves()).extracting(BifurcationCurve::kind).containsExactly(CurveKind.NEUTRAL_LOOP);
        assertThat(found.curves().get(0).points())
                .allSatisfy(at -> assertThat(at[1]).isCloseTo(-4 * at[0], within(1e-8)));
        assertThat(ends(found.curves().get(0))).extracting(at -> at[0]).containsExactlyInAnyOrder(0.05, 0.2);
    }

    /** With no ranges, the equilibria near the Bogdanov-Takens point are no measure of the large loops. */
    @Test
    void followsLoopsThatGrowFromNothingAsOneCurve() {
        CurveSet found = find(
                "x' = y; y' = p + q*x + x^2 - x*y; state x signed; state y signed; param p = 0, q = 0",
                Range.of(-0.7, 0.3),
                Range.of(-1.2, 0.6));
        assertThat(found.curves()).extracting(BifurcationCurve::kind).containsExactly(CurveKind.HOMOCLINIC);
        assertThat(ends(found.curves().get(0))).extracting(at -> at[1]).containsExactlyInAnyOrder(0.0, -1.2);
    }

    /** The front of Nagumo's equation, from one saddle to the other, has the speed √2 (1/2 - a). */
    @Test
    void findsAConnectionThatClosesNoLoop() {
        LineOfLoops line = new LineOfLoops(
                Models.model(
                        "x' = y; y' = -c*y - x*(1 - x)*(x - 1/4); state x in -1..2; state y in -1..1; param c = 0"),
                new ParameterBox.Side("c", Range.of(0.2, 0.6), false),
                Diagrams.SOLVERS,
                Integrators.AUTO,
                1);
        assertThat(line.near(List.of(0.25, 0.33, 0.41, 0.5), List.of(), Monitor.NONE))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.value()).isCloseTo(Math.sqrt(2) / 4, within(1e-8));
                    assertThat(found.closed()).isFalse();
                });
    }
}
