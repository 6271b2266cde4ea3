package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.bifurcation.continued.ContinuedCurves;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.support.Integrators;

/** Atlases of models with walls, kinks, groups that vanish together and invariant planes, against closed forms. */
class OwnUnitsTest {
    private static List<Stratum.Border> borders(Atlas atlas, CurveKind kind) {
        return atlas.strata(Stratum.Border.class).stream()
                .filter(border -> border.piece().kinds().contains(kind))
                .toList();
    }

    private static List<double[]> points(Atlas atlas, CurveKind kind) {
        List<double[]> points = borders(atlas, kind).stream()
                .flatMap(border -> Places.path(border.piece().points(), atlas.box()).stream())
                .toList();
        assertFalse(points.isEmpty(), "no " + kind.id() + " curve");
        return points;
    }

    /** R0 = p·0.25/((0.25 + 0.01)(q + 0.01)), and the exponential keeps the curve from exact algebra. */
    @Test
    void theExposedAndTheInfectedAreExactlyAbsentOnTheThreshold() {
        Atlas atlas = Atlases.of(
                "f = p*S*I*exp(-I/1e5)/1e6\nS' = 1e4 - f - 0.01*S\nE' = f - 0.26*E\nI' = 0.25*E - (q + 0.01)*I",
                Atlases.box(0.1, 0.5, 0.15, 0.3));
        assertEquals(List.of(), atlas.unresolved());
        points(atlas, CurveKind.TRANSCRITICAL)
                .forEach(at -> assertEquals(1, at[0] * 0.25 / (0.26 * (at[1] + 0.01)), 1e-8));
        assertEquals(List.of(), borders(atlas, CurveKind.FOLD));
        List<EquilibriumPoint> feasible = borders(atlas, CurveKind.TRANSCRITICAL).get(0).behaviour().points().stream()
                .filter(EquilibriumPoint::isFeasible)
                .toList();
        assertEquals(1, feasible.size());
        assertEquals(1e6, feasible.get(0).state()[0], 1e-3);
        assertEquals(
                0,
                Math.abs(feasible.get(0).state()[1]) + Math.abs(feasible.get(0).state()[2]));
    }

    /** Dengue, with R0² = 0.1875 p/(1428.457 q²). The endemic state spirals from R0² - 1 of about 1e-4 on. */
    @Test
    void aNodeFocusCurveKeepsToItsSideOfTheThresholdThatItHugs() {
        Model model = Atlases.model("""
            S' = 0.457 - 0.375*S*W/1e4 - 4.57e-5*S; I' = 0.375*S*W/1e4 - 0.1428457*I
            W' = 0.5*(p/q - W)*I/1e4 - q*W""");
        CurveSet found = ContinuedCurves.find(
                new CurveProblem(model, Atlases.box(100, 8000, 0.05, 0.5), false, Atlases.SOLVERS, Integrators.AUTO, 1),
                CurveSet.EMPTY,
                Set.of(CurveKind.NODE_FOCUS),
                Monitor.NONE);
        assertEquals(1, found.curves().size());
        found.curves()
                .get(0)
                .points()
                .forEach(at -> assertEquals(1.0002, 0.1875 * at[0] / (1428.457 * at[1] * at[1]), 1.5e-4));
    }

    /** The pair x = p ± √q meets on q = 0, but within the wall x = 1 only where p is below 1. */
    @Test
    void aFoldOutsideTheWallsBoundsNothing() {
        Atlas atlas = Atlases.of("x' = x*(1 - x)*(q - (x - p)^2)\nstate x in 0..1", Atlases.box(0.5, 2, -0.1, 0.1));
        assertEquals(
                1,
                points(atlas, CurveKind.FOLD).stream()
                        .mapToDouble(at -> at[0])
                        .max()
                        .orElseThrow(),
                1e-9);
    }

    /** The rate is greatest at the kink x = 1, where it is 1 - p - q/4. */
    @Test
    void twoEquilibriaVanishOnAKink() {
        Atlas atlas = Atlases.of("x' = min(x, 1) - p - q*x/4\nstate x in -30..30", Atlases.box(0.1, 0.9, 0.5, 3));
        assertEquals(List.of(), atlas.unresolved());
        points(atlas, CurveKind.KINK).forEach(at -> assertEquals(1, at[0] + at[1] / 4, 1e-8));
    }

    /** In the ratio-dependent model the coexistence point has x = 1 - p(1 - q), and runs into the origin where that is 0. */
    @Test
    void anEquilibriumIsFollowedIntoASingularOrigin() {
        ParameterBox box = Atlases.box(1.2, 3, 0.3, 0.8);
        Model model = Atlases.model("x' = x*(1 - x) - p*x*y/(x + y)\ny' = y*(x/(x + y) - q)");
        CurveSet found = ContinuedCurves.find(
                new CurveProblem(model, box, false, Atlases.SOLVERS, Integrators.AUTO, 1),
                CurveSet.EMPTY,
                Set.of(CurveKind.BOUNDARY),
                Monitor.NONE);
        assertEquals(List.of(), found.doubts());
        assertEquals(1, found.curves().size());
        found.curves().get(0).points().forEach(at -> assertEquals(1, at[0] * (1 - at[1]), 1e-6));
    }

    /** A third state that only decays leaves the heteroclinic loop of an Allee prey and its predator where it is. */
    @Test
    void aLoopInAnInvariantPlaneIsThatOfThePlanarModel() {
        String planar = "x' = x*((1 - x)*(x - p) - y)\ny' = y*(x - q)";
        ParameterBox box = Atlases.box(0.15, 0.25, 0.5, 0.65);
        List<BifurcationCurve> flat = loops(planar, box);
        List<BifurcationCurve> embedded = loops(planar + "\nz' = z*(x/10 - 1 - z)", box);
        assertEquals(1, embedded.size());
        embedded.get(0).points().forEach(at -> assertTrue(flat.get(0).passes(at, box)));
    }

    private static List<BifurcationCurve> loops(String text, ParameterBox box) {
        CurveProblem problem = new CurveProblem(Atlases.model(text), box, false, Atlases.SOLVERS, Integrators.AUTO, 2);
        return KnownCurves.find(problem, new TimeShares(Monitor.NONE, Double.POSITIVE_INFINITY))
                .found()
                .curves(CurveKind.HETEROCLINIC);
    }
}
