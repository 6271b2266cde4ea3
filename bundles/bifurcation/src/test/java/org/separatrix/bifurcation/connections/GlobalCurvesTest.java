package org.separatrix.bifurcation.connections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.diagram.Diagrams;
import org.separatrix.bifurcation.exact.ExactCurves;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class GlobalCurvesTest {
    private static final String SIGNED = "; state x in -2..2; state y in -2..2; param p = 0, q = 0";

    /** The curve H = p - q² of the energy H is invariant, and holds the saddle when p = q². */
    private static final String PARABOLA = "x' = y; y' = x - x^2 - y*(y^2/2 - x^2/2 + x^3/3 - p + q^2)" + SIGNED;

    private static CurveProblem problem(String model, Range first, Range second, int threads) {
        return new CurveProblem(
                Models.model(model),
                ParameterBox.of("p", first, "q", second),
                false,
                Diagrams.SOLVERS,
                Integrators.AUTO,
                threads);
    }

    static CurveSet find(CurveProblem problem) {
        CurveSet found = GlobalCurves.find(
                problem, ExactCurves.find(problem, Monitor.NONE).orElseThrow().curves(), Monitor.NONE);
        assertThat(found.doubts()).isEmpty();
        return found;
    }

    static List<double[]> ends(BifurcationCurve curve) {
        return List.of(curve.points().get(0), curve.points().get(curve.points().size() - 1));
    }

    @Test
    void followsAHomoclinicCurveFromEdgeToEdgeOnAnyNumberOfThreads() {
        List<BifurcationCurve> curves = find(problem(PARABOLA, Range.of(-0.1, 0.3), Range.of(-0.4, 0.4), 1))
                .curves();
        assertThat(curves).extracting(BifurcationCurve::kind).containsExactly(CurveKind.HOMOCLINIC);
        assertThat(curves.get(0).points()).allSatisfy(at -> assertThat(at[0]).isCloseTo(at[1] * at[1], within(1e-9)));
        assertThat(ends(curves.get(0))).extracting(at -> at[1]).containsExactlyInAnyOrder(-0.4, 0.4);
        assertThat(find(problem(PARABOLA, Range.of(-0.1, 0.3), Range.of(-0.4, 0.4), 2))
                        .curves()
                        .get(0)
                        .points())
                .containsExactlyElementsOf(curves.get(0).points());
    }

    @Test
    void findsTheCurveBetweenTwoPointsUnlessItIsKnown() {
        CurveProblem problem = problem(PARABOLA, Range.of(-0.1, 0.3), Range.of(0, 0.4), 1);
        double[] a = {0.03, 0.2};
        double[] b = {0.05, 0.2};
        CurveSet found = GlobalCurves.across(problem, CurveSet.EMPTY, a, b, Monitor.NONE);
        assertThat(found.curves()).hasSize(1);
        assertThat(GlobalCurves.across(problem, found, a, b, Monitor.NONE).curves())
                .isEmpty();
    }

    /** Kuznetsov's normal form, whose loops lie on p = -6q²/25 + o(q²). */
    @Test
    void leadsSmallLoopsToTheirBogdanovTakensPoint() {
        CurveSet found = find(
                problem("x' = y; y' = p + q*x + x^2 - x*y" + SIGNED, Range.of(-0.01, 0.01), Range.of(-0.1, 0.1), 1));
        assertThat(found.curves()).hasSize(1);
        assertThat(ends(found.curves().get(0)))
                .anySatisfy(at -> assertThat(at).containsExactly(new double[] {0, 0}, within(1e-12)))
                .anySatisfy(at -> assertThat(at).containsExactly(new double[] {-0.0024, -0.1}, within(5e-5)));
    }

    /** The loop of the Allee study runs back along the prey's axis; SciPy's shooting puts it at c = 0.4455986214. */
    @Test
    void findsALoopThroughTwoSaddlesOnAnAxis() {
        CurveSet found = find(problem(
                "x' = x*(x - q)*(1 - x) - 1.5*x*y; y' = y*(x - p); param p = 0.5, q = 0.1",
                Range.of(0.4, 0.7),
                Range.of(0.1, 0.2),
                1));
        assertThat(found.curves()).extracting(BifurcationCurve::kind).containsExactly(CurveKind.HETEROCLINIC);
        assertThat(ends(found.curves().get(0)))
                .anySatisfy(at -> assertThat(at).containsExactly(new double[] {0.4455986214, 0.1}, within(1e-9)));
    }

    /** The unit circle attracts, and on it the angle obeys θ' = p + q - cos θ. */
    @Test
    void findsASaddleNodeOnAnInvariantCircle() {
        CurveSet found = find(problem(
                "g = 1 - x^2 - y^2; w = p + q - x; x' = x*g - y*w; y' = y*g + x*w" + SIGNED,
                Range.of(0.5, 1.2),
                Range.of(0, 0.2),
                1));
        assertThat(found.curves()).extracting(BifurcationCurve::kind).containsExactly(CurveKind.SNIC);
        assertThat(found.curves().get(0).points())
                .allSatisfy(at -> assertThat(at[0] + at[1]).isCloseTo(1, within(1e-9)));
        assertThat(ends(found.curves().get(0))).extracting(at -> at[1]).containsExactlyInAnyOrder(0.0, 0.2);
    }
}
