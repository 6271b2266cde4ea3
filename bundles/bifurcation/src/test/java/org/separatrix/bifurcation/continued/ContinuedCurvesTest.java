package org.separatrix.bifurcation.continued;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.diagram.Diagrams;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Integrators;

class ContinuedCurvesTest {
    private static final Set<CurveKind> LOCAL = EnumSet.range(CurveKind.FOLD, CurveKind.NEUTRAL_SADDLE);
    private static final String PLANE = "; state x in -3..3; state y in -3..3";
    private static final String TWO_MORE = "; state u in -3..3; state v in -3..3";
    private static final String CIRCLE = "r = x^2 + y^2; x' = x*(p - r) - y; y' = y*(p - r) + x" + PLANE;

    private static CurveProblem problem(String model, double low, double high) {
        return new CurveProblem(
                ModelParser.parse("m", model.replace(';', '\n') + "\nparam p = 1, q = 1"),
                ParameterBox.of("p", Range.of(low, high), "q", Range.of(low, high)),
                false,
                Diagrams.SOLVERS,
                Integrators.AUTO,
                1);
    }

    private static CurveSet find(String model, double low, double high, Set<CurveKind> wanted) {
        CurveSet found = ContinuedCurves.find(problem(model, low, high), CurveSet.EMPTY, wanted, Monitor.NONE);
        assertThat(found.doubts()).isEmpty();
        return found;
    }

    private static void assertOn(CurveSet found, CurveKind kind, int pieces, DoubleBinaryOperator equation) {
        assertThat(found.curves(kind))
                .as(kind.id())
                .hasSize(pieces)
                .allSatisfy(curve -> assertThat(curve.points())
                        .allSatisfy(point -> assertThat(equation.applyAsDouble(point[0], point[1]))
                                .isCloseTo(0, within(2e-6))));
    }

    private static void assertAt(CurveSet found, SpecialPoint.Kind kind, double p, double q) {
        assertThat(found.points(kind)).as(kind.id()).hasSize(1);
        assertThat(found.points(kind).get(0).parameters()).containsExactly(new double[] {p, q}, within(1e-9));
    }

    @Test
    void twoFoldsEndInACusp() {
        CurveSet found = find("x' = p + q*x - x^3; state x in -3..3", -1, 1.5, LOCAL);
        assertOn(found, CurveKind.FOLD, 2, (p, q) -> 27 * p * p - 4 * q * q * q);
        assertAt(found, SpecialPoint.Kind.CUSP, 0, 0);
    }

    @Test
    void aHopfCurveEndsOnAFoldAtABogdanovTakensPoint() {
        CurveSet found = find("x' = y; y' = p + q*x + x^2 - x*y" + PLANE, -1, 1.5, LOCAL);
        assertOn(found, CurveKind.FOLD, 2, (p, q) -> 4 * p - q * q);
        assertOn(found, CurveKind.HOPF, 1, (p, q) -> p);
        assertOn(found, CurveKind.NEUTRAL_SADDLE, 1, (p, q) -> p);
        assertAt(found, SpecialPoint.Kind.BOGDANOV_TAKENS, 0, 0);
    }

    @Test
    void aFoldOfCyclesStartsAtABautinPoint() {
        String model = "r = x^2 + y^2; g = p + q*r - r^2; x' = x*g - y; y' = y*g + x" + PLANE;
        CurveSet found = find(model, -1, 1.5, EnumSet.allOf(CurveKind.class));
        assertAt(found, SpecialPoint.Kind.BAUTIN, 0, 0);
        assertOn(found, CurveKind.CYCLE_FOLD, 1, (p, q) -> 4 * p + q * q);
        List<double[]> fold = found.curves(CurveKind.CYCLE_FOLD).get(0).points();
        assertThat(List.of(fold.get(0)[1], fold.get(fold.size() - 1)[1]))
                .containsExactlyInAnyOrder(found.points().get(0).q(), 1.5);
    }

    @Test
    void aFoldAndAHopfCurveTouchAtAZeroHopfPoint() {
        String model =
                "r = x^2 + y^2; x' = (q + u - r)*x - y; y' = (q + u - r)*y + x; u' = p - u^2 - r; state u in -3..3"
                        + PLANE;
        CurveSet found = find(model, -1, 1.5, EnumSet.of(CurveKind.FOLD, CurveKind.HOPF));
        assertAt(found, SpecialPoint.Kind.ZERO_HOPF, 0, 0);
        assertThat(found.curves(CurveKind.HOPF))
                .isNotEmpty()
                .allMatch(curve -> curve.points().stream().allMatch(at -> Math.abs(at[0] - at[1] * at[1]) < 1e-9));
    }

    @Test
    void twoHopfCurvesCrossAtADoubleHopfPointWhereATorusStarts() {
        String second = "; g = q + r/2 - u^2 - v^2; u' = g*u - 0.3*v; v' = g*v + 0.3*u" + TWO_MORE;
        CurveSet found = find(
                CIRCLE.replace("p - r", "p - r + (u^2 + v^2)/4") + second,
                -1,
                0.5,
                EnumSet.of(CurveKind.HOPF, CurveKind.TORUS));
        assertAt(found, SpecialPoint.Kind.DOUBLE_HOPF, 0, 0);
        assertOn(found, CurveKind.TORUS, 2, (p, q) -> (p + q / 4) * (q + p / 2));
    }

    @Test
    void aPeriodDoublingIsFoundBetweenTwoSamples() {
        String band = "; s = q + u^2 + v^2; u' = -s*u - v/2 + x*u + y*v; v' = -s*v + u/2 + y*u - x*v" + TWO_MORE;
        CurveSet found = ContinuedCurves.across(
                problem(CIRCLE + band, 0.5, 1.5),
                CurveSet.EMPTY,
                new double[] {0.99, 1},
                new double[] {1.01, 1},
                Monitor.NONE);
        assertOn(found, CurveKind.PERIOD_DOUBLING, 1, (p, q) -> p - q * q);
    }

    @Test
    void crossingsAreFollowedWithAndWithoutAFactor() {
        assertOn(
                find("x' = x*(p - exp(q - 1) - x)", 0.5, 2, LOCAL),
                CurveKind.TRANSCRITICAL,
                1,
                (p, q) -> p - Math.exp(q - 1));
        String epidemic = "S' = 1 - p*S*I - S; E' = p*S*I - 2*E; I' = 2*E - q^2*I";
        assertOn(
                find(epidemic, 0.5, 2, EnumSet.of(CurveKind.TRANSCRITICAL)),
                CurveKind.TRANSCRITICAL,
                1,
                (p, q) -> p - q * q);
    }

    @Test
    void escapesAndBoundariesAreFollowed() {
        CurveSet found = find("x' = p - q/2 - (2*q - p)*x", 0.5, 3, LOCAL);
        assertOn(found, CurveKind.BOUNDARY, 1, (p, q) -> p - q / 2);
        assertOn(found, CurveKind.ESCAPE, 1, (p, q) -> p - 2 * q);
    }
}
