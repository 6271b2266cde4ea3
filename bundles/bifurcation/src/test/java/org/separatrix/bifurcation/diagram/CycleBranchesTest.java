package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.separatrix.bifurcation.diagram.Diagrams.CONNECTED;
import static org.separatrix.bifurcation.diagram.Diagrams.THOROUGH;
import static org.separatrix.bifurcation.diagram.Diagrams.assertPoints;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.support.Integrators;

class CycleBranchesTest {
    private static final String PLANE = "; state x in -3..3; state y in -3..3";

    /** The unit circle at p = 1, born at p = 0, with the period 2π. */
    private static final String CIRCLE = "r = x^2 + y^2; x' = x*(p - r) - y; y' = y*(p - r) + x" + PLANE;

    private static final String TWO_MORE = "; state u in -3..3; state v in -3..3";

    private static String radial(String growth) {
        return "r = x^2 + y^2; x' = x*(" + growth + ") - y; y' = y*(" + growth + ") + x" + PLANE;
    }

    @Test
    void aSubcriticalBranchFoldsAndGainsStability() {
        Diagram diagram = Diagrams.of(radial("p + 2*r - r^2"), -2, 1, CONNECTED);
        assertPoints(diagram, "cycle-fold", -1);
        List<BranchCycle> cycles = diagram.cycles().get(0).samples();
        assertThat(cycles.get(1).cycle().stability()).isEqualTo(Stability.UNSTABLE);
        BranchCycle last = cycles.get(cycles.size() - 1);
        assertThat(last.cycle().stability()).isEqualTo(Stability.STABLE);
        assertThat(last.cycle().max()[0]).isCloseTo(Math.sqrt(1 + Math.sqrt(2)), within(1e-6));
    }

    @Test
    void aBranchBetweenTwoHopfPointsIsListedOnce() {
        Diagram diagram = Diagrams.of(radial("p*(1 - p) - r"), -1, 2, THOROUGH);
        assertThat(diagram.cycles()).singleElement().extracting(Branch::ending).isEqualTo(EndReason.HOPF);
        assertThat(diagram.unresolved()).isEmpty();
    }

    @Test
    void anIsolaOfCyclesIsFoundWithoutAHopfPoint() {
        Diagram diagram = Diagrams.of(radial("0.04 - (r - 2)^2 - (p - 0.5)^2"), 0, 1, THOROUGH);
        assertPoints(diagram, "cycle-fold", 0.3, 0.7);
        assertThat(diagram.cycles()).singleElement().extracting(Branch::ending).isEqualTo(EndReason.CLOSED);
    }

    /** The level H = p of H = y²/2 - x²/2 + x³/3 attracts, and is a loop at p = 0. */
    @Test
    void aHomoclinicLoopIsLocatedAsTheLimitOfCycles() {
        String model = "H = y^2/2 - x^2/2 + x^3/3; x' = y; y' = x - x^2 - y*(H - p)" + PLANE;
        Diagram diagram = Diagrams.of(model, -0.3, 0.2, CONNECTED);
        assertPoints(diagram, "hopf", -1.0 / 6);
        assertPoints(diagram, "homoclinic", 0);
    }

    @Test
    void twoLoopsWithCyclesOnlyBetweenThemAreFoundBySeparatrices() {
        String model = "H = y^2/2 - x^2/2 + x^3/3; x' = y; y' = x - x^2 - y*(H + 0.0001 - (p - 0.5)^2)" + PLANE;
        Diagram diagram = Diagrams.of(model, 0, 1, THOROUGH);
        assertPoints(diagram, "homoclinic", 0.49, 0.51);
        assertThat(diagram.cycles()).hasSize(1);
    }

    @Test
    void aHeteroclinicLoopNamesBothSaddles() {
        String model = "H = y^2/2 + x^2/2 - x^4/4; x' = y; y' = x^3 - x - y*(H - p)" + PLANE;
        Diagram diagram = Diagrams.of(model, -0.1, 0.4, CONNECTED);
        assertPoints(diagram, "heteroclinic", 0.25);
        assertThat(diagram.points())
                .filteredOn(Bifurcation::isConnection)
                .allMatch(point -> point.states().size() == 2);
    }

    @Test
    void aFoldOnTheCycleIsListedAsASnicAlone() {
        String model = "r = x^2 + y^2; x' = x*(p - r) - y*(1 - x); y' = y*(p - r) + x*(1 - x)" + PLANE;
        Diagram diagram = Diagrams.of(model, -1, 2, CONNECTED);
        assertPoints(diagram, "snic", 1);
        assertPoints(diagram, "fold");
    }

    /** The rate p - sin a has its fold at p = 1, and the factor holds the angle back on the far side of the circle. */
    @Test
    void aSnicIsFoundOnACycleThatSpendsItsTimeElsewhere() {
        Diagram diagram = Diagrams.of("a' = (p - sin(a))*exp(5*(sin(a) - 1)); state a angle", 0.5, 2, THOROUGH);
        assertPoints(diagram, "snic", 1);
        assertPoints(diagram, "fold", 1);
        Bifurcation snic = diagram.points().stream()
                .filter(point -> point.kind() == CurveKind.SNIC)
                .findFirst()
                .orElseThrow();
        assertThat(snic.error())
                .as("the distance of the last cycle from the fold")
                .isPositive()
                .isCloseTo(snic.cycle().orElseThrow().value() - 1, within(1e-9));
        assertThat(diagram.cycles())
                .singleElement()
                .satisfies(branch -> assertThat(branch.samples()).hasSizeLessThan(400));
        assertThat(diagram.unresolved()).isEmpty();
    }

    @Test
    void aCanardExplosionIsNeitherALoopNorAFold() {
        Diagram diagram = Diagrams.of("x' = 100*(y - x^3/3 + x); y' = p - x" + PLANE, 0.9, 1.2, CONNECTED);
        assertThat(diagram.points())
                .filteredOn(point -> point.cycle().isPresent())
                .isEmpty();
        assertThat(diagram.cycles()).singleElement().extracting(Branch::ending).isEqualTo(EndReason.RANGE);
    }

    @Test
    void aCycleIsFollowedThroughPopulationsOfLessThanAGoogolth() {
        Diagram diagram = Diagrams.of("x' = x*(1 - x/p - y/(1 + x)); y' = y*(x/(1 + x) - 1/2)", 1.5, 400, CONNECTED);
        Branch<BranchCycle> branch = diagram.cycles().get(0);
        assertThat(branch.ending()).isEqualTo(EndReason.RANGE);
        assertThat(branch.samples().get(branch.samples().size() - 1).cycle().min()[0])
                .isBetween(0.0, 1e-100);
    }

    /** In a frame that turns at half the cycle's speed, the rates across it are -1 ± √p. */
    @Test
    void aTwistedBandDoublesThePeriod() {
        String band = "; s = 1 + u^2 + v^2; u' = -s*u - v/2 + x*u + y*v; v' = -s*v + u/2 + y*u - x*v" + TWO_MORE;
        Diagram diagram = Diagrams.of(CIRCLE + band, -0.5, 2, CONNECTED);
        assertPoints(diagram, "period-doubling", 1);
        assertThat(diagram.cycles()).hasSize(2);
        assertThat(diagram.cycles().get(1).samples()).allMatch(cycle -> Math.abs(cycle.period() - 4 * Math.PI) < 1e-8);
    }

    @Test
    void aSecondOscillationMakesATorus() {
        String second = "; g = r - 0.7 - u^2 - v^2; u' = g*u - 0.3*v; v' = g*v + 0.3*u" + TWO_MORE;
        assertPoints(Diagrams.of(CIRCLE + second, -0.5, 2, CONNECTED), "torus", 0.7);
    }

    /** The mean of x² on the cycle is p/2. */
    @Test
    void aSpeciesInvadesACycleAndTheBranchWithItIsFollowed() {
        Diagram diagram = Diagrams.of(CIRCLE + "; z' = z*(x^2 - 0.4 - z)", -0.5, 2, CONNECTED);
        assertPoints(diagram, "cycle-transcritical", 0.8);
        assertThat(diagram.cycles()).hasSize(2);
        assertThat(diagram.cycles().get(1).samples().get(5).cycle().stability()).isEqualTo(Stability.STABLE);
    }

    @Test
    void aSymmetryOfACycleBreaksAtAPitchfork() {
        String mirrored = "; u' = u*(r - 0.6) - u^3 + v - u; v' = u - v" + TWO_MORE;
        Diagram diagram = Diagrams.of(CIRCLE + mirrored, -0.5, 2, CONNECTED);
        assertThat(Diagrams.values(diagram, "cycle-pitchfork")).containsExactly(new double[] {0.6}, within(1e-6));
        Diagrams.assertError(diagram, "cycle-pitchfork", 0.6, 1e-6);
        assertPoints(diagram, "cycle-fold");
        assertThat(diagram.cycles()).hasSize(3);
    }

    /** On the cycle r = p, and u - 1 grows at the rate exp(3p) - 6. The branch with u > 1 crosses where that is zero. */
    @Test
    void theErrorOfACrossingOfCyclesCoversItsDistanceFromTheClosedForm() {
        Diagram diagram = Diagrams.of(
                CIRCLE + "; u' = (u - 1)*(exp(3*r) - 5 - u); state u in -3..3", 0.3, 0.7, new Effort(20, 1, 2, 1));
        Diagrams.assertError(diagram, "cycle-transcritical", Math.log(6) / 3, 1e-6);
    }

    /** The cycle of a' = p - sin a has the period 2π/√(p² - 1). */
    @Test
    void theCycleOfAnAngleGoesRoundOnce() {
        BranchCycle point = Diagrams.of("a' = p - sin(a); state a angle", 2, 3, THOROUGH)
                .cycles()
                .get(0)
                .samples()
                .get(1);
        List<double[]> path = point.cycle().path();
        assertThat(point.cycle().period())
                .isCloseTo(2 * Math.PI / Math.sqrt(point.value() * point.value() - 1), within(1e-8));

        assertThat(path.get(path.size() - 1)[0] - path.get(0)[0]).isCloseTo(2 * Math.PI, within(1e-12));
    }

    /** With so little friction the gap between the separatrices hardly changes, and its error counts. */
    @Test
    void aFlatGapGivesItsLoopALargerError() {
        String model = "H = y^2/2 - x^2/2 + x^3/3; x' = y; y' = x - x^2 - 0.00001*y*(H - p)" + PLANE;
        ParameterLine line = Diagrams.line(model, -0.1, 0.1, false);
        Connections connections = new Connections(
                new EquilibriumBranches(line, List.of(), Monitor.NONE), Diagrams.SOLVERS, Integrators.AUTO, 1);
        assertThat(connections.near(List.of(0.01), List.of(), Monitor.NONE))
                .singleElement()
                .satisfies(loop -> {
                    assertThat(loop.error()).isBetween(1e-7, 1e-4);
                    assertThat(loop.value()).isCloseTo(0, within(loop.error()));
                });
    }

    @Test
    void lorenzsCyclesEndInTheHomoclinicExplosion() {
        String model = "x' = 10*(y - x); y' = p*x - y - x*z; z' = x*y - 8*z/3; state x in -30..30; state y in -30..30";
        Diagram diagram = Diagrams.of(model, 0.5, 30, CONNECTED);
        assertPoints(diagram, "hopf", 470.0 / 19, 470.0 / 19);
        assertThat(Diagrams.values(diagram, "homoclinic")).containsExactly(new double[] {13.926557407}, within(5e-9));
        assertPoints(diagram, "period-doubling");
    }

    @Test
    void threadsChangeNoDigit() {
        String model = radial("p*(1 - p) + r - r^2");
        List<List<Double>> runs = List.of(1, 3).stream()
                .map(threads -> Diagrams.of(model, -1, 2, new Effort(20, 1, 4, threads)).cycles().stream()
                        .flatMap(branch -> branch.samples().stream().map(BranchCycle::value))
                        .toList())
                .toList();
        assertThat(runs.get(1)).isNotEmpty().isEqualTo(runs.get(0));
    }

    @Test
    void aDiagramOutOfTimeSaysWhatItLeft() {
        Monitor late = Monitor.NONE.within(0);
        Diagram diagram =
                Diagram.along(Diagrams.line(CIRCLE, -1, 1, false), THOROUGH, Diagrams.SOLVERS, Integrators.AUTO, late);
        assertThat(diagram.unresolved())
                .isNotEmpty()
                .allMatch(place -> place.reason().contains("time limit"));
    }
}
