package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.separatrix.bifurcation.diagram.Diagrams.assertPoints;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.support.Integrators;

class EquilibriumBranchesTest {
    private static Diagram of(String model, double low, double high) {
        return Diagrams.of(model, low, high, Effort.EQUILIBRIA);
    }

    @Test
    void anIsolaOfAThousandthOfTheRangeIsFound() {
        Diagram diagram = of("x' = 0.0001 - (x - 2)^2 - (p - 0.4)^2", -10, 10);
        assertPoints(diagram, "fold", 0.39, 0.41);
        assertThat(diagram.equilibria())
                .singleElement()
                .extracting(Branch::ending)
                .isEqualTo(EndReason.CLOSED);
    }

    @Test
    void twoFoldsWithinOneStepAreBothFound() {
        double half = 2 * Math.pow(0.001 / 3, 1.5);
        assertPoints(of("x' = p + 0.001*x - x^3; state x in -2..2", -1, 1.3), "fold", -half, half);
    }

    @Test
    void aPredatorInvadesSpiralsAndOscillatesWhereTheFormulasSay() {
        Diagram diagram = of("x' = x*(1 - x/p) - x*y/(1 + x); y' = y*(x/(1 + x) - 1/2)", 0.2, 5);
        assertPoints(diagram, "transcritical", 1);
        assertPoints(diagram, "hopf", 3);
        assertPoints(diagram, "node-focus", 9 / (1 + Math.sqrt(28)));
        assertPoints(diagram, "fold");
        assertThat(diagram.unresolved()).isEmpty();
    }

    @Test
    void anEpidemicStartsAtACrossingThatNoFactorReveals() {
        Diagram diagram = of("S' = 0.02 - p*S*I - 0.02*S; E' = p*S*I - 0.52*E; I' = 0.5*E - 0.32*I", 0.1, 2);
        assertPoints(diagram, "transcritical", 0.52 * 0.32 / 0.5);
        assertPoints(diagram, "boundary");
        assertThat(diagram.equilibria()).hasSize(2);
    }

    @Test
    void conservedTotalsAreKept() {
        String model =
                "S' = R/100 - p*S*I; I' = p*S*I - I/2; R' = I/2 - R/100; state S = 990; state I = 10; state R = 0";
        assertPoints(of(model, 0.0001, 0.002), "transcritical", 0.0005);
    }

    @Test
    void aSymmetricSwitchHasAPitchforkAndNoFold() {
        Diagram diagram = of("u' = p/(1 + v^2) - u; v' = p/(1 + u^2) - v", 0.5, 5);
        assertPoints(diagram, "pitchfork", 2);
        assertPoints(diagram, "fold");
        assertPoints(diagram, "transcritical");
    }

    @Test
    void anEquilibriumEscapesOrTurnsInfeasible() {
        Diagram diagram = of("x' = p - 1 - (2 - p)*x", 0, 3);
        assertPoints(diagram, "boundary", 1);
        assertPoints(diagram, "escape", 2);
        assertThat(diagram.equilibria()).hasSize(1);
        ParameterLine all = Diagrams.line("x' = p - 1 - (2 - p)*x", 0, 3, true);
        Diagram everywhere = Diagram.along(all, Effort.EQUILIBRIA, Diagrams.SOLVERS, Integrators.AUTO, Monitor.NONE);
        assertPoints(everywhere, "escape", 2);
        assertThat(everywhere.equilibria()).hasSize(2);
    }

    @Test
    void exponentialGrowthIsNoEscape() {
        assertPoints(of("x' = exp(p) - x", 0, 60), "escape");
    }

    @Test
    void aLineOfEquilibriaHasNoFoldsAndIsReported() {
        Diagram diagram = of("x' = x*(1 - x - p*y); y' = y*(1 - x - y)", 0, 2);
        assertPoints(diagram, "fold");
        assertThat(diagram.unresolved()).singleElement().matches(place -> Math.abs(place.value() - 1) < 1e-9);
    }

    @Test
    void aSurfaceOfEquilibriaIsReported() {
        assertThat(of("S' = I - p*S*I; I' = p*S*I - I", 0.5, 2).unresolved())
                .anyMatch(place -> place.reason().contains("not isolated"));
    }

    @Test
    void aComplexPairThatPassesThroughZeroIsNoHopfPoint() {
        Diagram diagram = of("x' = p*(x - 2*y); y' = p*(2*x + y); state x in -1..1; state y in -1..1", -1, 2);
        assertPoints(diagram, "hopf");
        assertThat(diagram.unresolved()).isNotEmpty();
    }

    @Test
    void aCentreAllAlongHasNoHopfPoint() {
        assertThat(of("x' = x*(p - y); y' = y*(x - 1)", 0.2, 0.9).points()).isEmpty();
    }

    @Test
    void aFeedbackLoopOfTwelveStatesOscillatesAtTheSecantBound() {
        String chain = IntStream.range(1, 12)
                .mapToObj(i -> "x" + i + "' = x" + (i - 1) + " - x" + i)
                .collect(Collectors.joining(";"));
        Diagram diagram = of("x0' = 2/(1 + x11^p) - x0;" + chain, 1, 5);
        assertPoints(diagram, "hopf", 2 / Math.pow(Math.cos(Math.PI / 12), 12));
    }

    @Test
    void unitsOfStatesAndTimeMoveNoPoint() {
        Random random = new Random(7);
        for (int trial = 0; trial < 12; trial++) {
            String x = "(x*1e" + (random.nextInt(13) - 6) + ")";
            String y = "(y*1e" + (random.nextInt(13) - 6) + ")";
            String rate = "1e" + (random.nextInt(13) - 6);
            double death = (20 + random.nextInt(50)) / 100.0;
            String model = "x' = " + rate + "*x*(1 - X/p - Y/(1 + X)); y' = " + rate + "*y*(X/(1 + X) - " + death + ")";
            Diagram diagram = of(model.replace("X", x).replace("Y", y), 0.1, 8);
            assertPoints(diagram, "transcritical", death / (1 - death));
            assertPoints(diagram, "hopf", (1 + death) / (1 - death));
        }
    }
}
