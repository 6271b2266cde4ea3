package org.separatrix.bifurcation.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;

/** The expected equations are worked by hand from each model, or are printed in the papers named. */
class ExactCurvesTest {
    private static Optional<ExactCurves> search(String text, double[] box, boolean all) {
        Model model = ModelParser.parse("test.model", text + "\nparam p = 1, q = 1");
        CurveProblem problem = new CurveProblem(
                model,
                ParameterBox.of("p", Range.of(box[0], box[1]), "q", Range.of(box[2], box[3])),
                all,
                Bundled.solvers(),
                Integrators.AUTO,
                2);
        return ExactCurves.find(problem, Monitor.NONE);
    }

    private static CurveSet curves(String text, double... box) {
        return search(text, box, false).orElseThrow().curves();
    }

    private static Set<CurveKind> kinds(CurveSet set) {
        return set.curves().stream().map(BifurcationCurve::kind).collect(Collectors.toSet());
    }

    /** All curves of a kind have this equation up to a factor, and their points lie on it. */
    private static void assertEquation(String expected, CurveSet set, CurveKind kind) {
        Expr formula = ModelParser.parse("f.model", "z' = " + expected + "\nparam p = 1, q = 1")
                .rates()
                .get(0);
        assertFalse(set.curves(kind).isEmpty(), "no " + kind);
        for (BifurcationCurve curve : set.curves(kind)) {
            Expr ratio = Formulas.factor(curve.equation().orElseThrow().over(formula));
            assertTrue(ratio instanceof Rational, kind + " has the equation " + curve.equation());
            for (double[] point : curve.points()) {
                assertEquals(0, Evaluation.of(formula, Map.of("p", point[0], "q", point[1])), 1e-11);
            }
        }
    }

    /** The origin has the eigenvalues p ± i and q ± 2i. */
    @Test
    void twoHopfCurvesOfOneEquilibriumCrossAtADoubleHopfPoint() {
        CurveSet set = curves(
                "x' = p*x - y\ny' = x + p*y\nu' = q*u - 2*v\nv' = 2*u + q*v\n"
                        + "state x in -1..1\nstate y in -1..1\nstate u in -1..1\nstate v in -1..1",
                -1,
                2,
                -2,
                1);
        assertEquals(
                List.of(SpecialPoint.Kind.DOUBLE_HOPF),
                set.points().stream().map(SpecialPoint::kind).toList());
        assertArrayEquals(new double[] {0, 0}, set.points().get(0).parameters(), 1e-15);
    }

    @Test
    void theCuspOfTheCubic() {
        CurveSet set = curves("x' = q + p*x - x^3\nstate x in -2..2", -1, 2, -2, 2);
        assertEquation("4*p^3 - 27*q^2", set, CurveKind.FOLD);
        assertEquals(Set.of(CurveKind.FOLD), kinds(set));
        assertEquals(2, set.curves().size());
        assertEquals(1, set.points().size());
        assertArrayEquals(
                new double[] {0, 0}, set.points(SpecialPoint.Kind.CUSP).get(0).parameters(), 1e-15);
        for (BifurcationCurve fold : set.curves()) {
            for (int i = 0; i < fold.points().size(); i++) {
                assertEquals(fold.points().get(i)[0], 3 * Math.pow(fold.states().get(i)[0], 2), 1e-9);
            }
        }
    }

    @Test
    void theNormalFormOfBogdanovAndTakens() {
        CurveSet set = curves("x' = y\ny' = p + q*x + x^2 - x*y\nstate x in -2..2\nstate y in -2..2", -1, 1, -1, 1.5);
        assertEquation("4*p - q^2", set, CurveKind.FOLD);
        assertEquation("p", set, CurveKind.HOPF);
        assertEquation("p", set, CurveKind.NEUTRAL_SADDLE);
        assertTrue(set.curves(CurveKind.HOPF).get(0).points().stream().allMatch(point -> point[1] <= 0));
        assertTrue(set.curves(CurveKind.NEUTRAL_SADDLE).get(0).points().stream().allMatch(point -> point[1] >= 0));
        assertEquals(
                List.of(SpecialPoint.Kind.BOGDANOV_TAKENS),
                set.points().stream().map(SpecialPoint::kind).toList());
    }

    @Test
    void lorenzHasAPitchforkAndAHopfCurveOfTwoEquilibria() {
        CurveSet set = curves(
                "x' = q*(y - x)\ny' = x*(p - z) - y\nz' = x*y - 8/3*z\nstate x in -9..9\nstate y in -9..9\nstate z in -9..9",
                0.5,
                40,
                5,
                15);
        assertEquation("p - 1", set, CurveKind.PITCHFORK);
        assertEquation("p*(q - 11/3) - q*(q + 17/3)", set, CurveKind.HOPF);
        assertEquals(2, set.curves(CurveKind.HOPF).size());
    }

    @Test
    void onlyFeasibleEquilibriaCountUnlessAllAreAskedFor() {
        String model = "x' = x*(1 - x - p*y)\ny' = y*(1 - y - q*x)";
        double[] box = {0.2, 2, 0.2, 2};
        assertFalse(kinds(curves(model, box)).contains(CurveKind.ESCAPE));
        assertEquation("p*q - 1", search(model, box, true).orElseThrow().curves(), CurveKind.ESCAPE);
    }

    @Test
    void anEquilibriumLeavesTheFeasibleSetAlone() {
        CurveSet set = curves("x' = p - q - x", 0, 1, 0.25, 2);
        assertEquals(Set.of(CurveKind.BOUNDARY), kinds(set));
        assertEquation("p - q", set, CurveKind.BOUNDARY);
    }

    @Test
    void aClosedCurveFarSmallerThanAnyGridIsFound() {
        CurveSet set = curves("x' = 1e-10 - (p - 0.3)^2 - (q - 0.7)^2 - (x - 1)^2", 0, 1, 0, 1);
        assertEquation("1e-10 - (p - 0.3)^2 - (q - 0.7)^2", set, CurveKind.FOLD);
    }

    @Test
    void anEdgeOnWhichTheRatesAreUndefinedIsNoCurve() {
        assertEquals(List.of(), curves("x' = q*x*(1 - x/p)", 0, 1, 1, 2).curves());
    }

    @Test
    void aModelThatIsNotRationalIsLeftToContinuation() {
        assertTrue(
                search("x' = p*exp(-x) - q*x", new double[] {1, 2, 1, 2}, false).isEmpty());
    }

    @Test
    void anEquationIsRecognisedFromPointsOnItsCurve() {
        ExactCurves exact = search("x' = q + p*x - x^3\nstate x in -2..2", new double[] {-1, 4, -3, 3}, false)
                .orElseThrow();
        assertTrue(exact.equationThrough(List.of(new double[] {3, 2}, new double[] {0.75, 0.25}))
                .isPresent());
        assertTrue(exact.equationThrough(List.of(new double[] {3, 2}, new double[] {0.75, 0.2501}))
                .isEmpty());
    }
}
