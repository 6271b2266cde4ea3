package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.separatrix.bifurcation.diagram.Diagrams.assertPoints;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.support.Integrators;

/** Singular origins and loops on the boundary, against closed forms. */
class BoundaryAttractorsTest {
    private static final Effort PROBED = new Effort(0, 0, 2, 1);

    /** With rare prey, x grows at 1 - p per head and y at -1/2, so their ratio falls to zero where p exceeds 3/2. */
    @Test
    void aRatioDependentOriginIsABranchThatBeginsToAttract() {
        Diagram diagram = Diagrams.of("x' = x*(1 - x) - p*x*y/(x + y); y' = y*(x/(x + y) - 1/2)", 1.1, 1.9, PROBED);
        assertPoints(diagram, "sectors", 1.5);
        assertThat(diagram.unresolved()).isEmpty();
        assertThat(diagram.equilibria().get(0).samples())
                .allSatisfy(sample -> assertThat(sample.state()).containsExactly(0, 0))
                .filteredOn(sample -> Math.abs(sample.value() - 1.5) > 1e-9)
                .allSatisfy(sample -> assertThat(sample.stability())
                        .isEqualTo(sample.value() > 1.5 ? Stability.STABLE : Stability.UNSTABLE))
                .extracting(BranchEquilibrium::value)
                .contains(1.1, 1.9);
    }

    @Test
    void theOriginIsNoBranchWherePreyFlowIn() {
        Diagram diagram = Diagrams.of(
                "x' = max(p, 0) + x*(1 - x) - 1.8*x*y/(x + y); y' = y*(x/(x + y) - 1/2)", -0.1, 0.2, PROBED);
        assertThat(diagram.equilibria().stream().flatMap(branch -> branch.samples().stream()))
                .filteredOn(sample -> sample.state()[0] == 0 && sample.state()[1] == 0)
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sample.value()).isLessThan(1e-9));
        assertThat(diagram.unresolved())
                .anySatisfy(place -> assertThat(place.value()).isBetween(-1e-6, 1e-6));
    }

    /** The coexistence point has x² = 1 - p/2, and its mirror image is no population. */
    @Test
    void aBranchThatRunsIntoTheOriginHasNoFoldThere() {
        Diagram diagram = Diagrams.of("x' = x*(1 - x^2) - p*x*y/(x + y); y' = y*(x/(x + y) - 1/2)", 1.7, 3, PROBED);
        assertPoints(diagram, "boundary", 2);
        assertPoints(diagram, "fold");
        assertThat(diagram.unresolved()).isEmpty();
    }

    /** A search may take points beside the origin for equilibria, and then gives the predator a tiny size. */
    @Test
    void aBranchThatRunsIntoTheOriginCrossesNoOtherWhateverTheSizes() {
        ParameterLine usual =
                Diagrams.line("x' = x*(1 - x^2) - p*x*y/(x + y); y' = y*(x/(x + y) - 1/2)", 1.7, 3, false);
        StateScales scales = new StateScales(new double[] {2, 3e-11}, new double[] {2, 2});
        ContinuationSpace space = new ContinuationSpace(usual.field(), List.of(usual.side()), scales, false);

        Diagram diagram = Diagram.along(
                ParameterLine.of(space, 0, new double[1]),
                Effort.EQUILIBRIA,
                Diagrams.SOLVERS,
                Integrators.AUTO,
                Monitor.NONE);

        assertPoints(diagram, "boundary", 2);
        assertPoints(diagram, "transcritical");
    }

    /** With c = p/2 + 0.3/8 the corners' ratios multiply to (1 + c)²/(1 - c)², which is 1 at p = -0.075. */
    @Test
    void aLoopOnTheBoundaryTurnsWhereItsSaddlesBalance() {
        Diagram diagram = Diagrams.of(
                "x' = x*(1 - x)*(1 - 2*y + p*(x - 0.5) + 0.3*(x - 0.5)^3); y' = y*(1 - y)*(2*x - 1)",
                -0.3,
                0.2,
                PROBED);
        assertPoints(diagram, "neutral-loop", -0.075);
    }

    /** Beyond p = 3.1 the infection, whose incidence is a ratio, kills every host. */
    @Test
    void aSingularOriginBeyondThePlaneIsUnresolved() {
        Diagram diagram = Diagrams.of(
                "f = p*S*I/(S + I + R); S' = S*(1 - S - I - R) - f; I' = f - 2*I; R' = 0.1*I - R",
                4,
                6,
                new Effort(1, 0, 1, 1));
        assertThat(diagram.unresolved())
                .singleElement()
                .satisfies(place -> assertThat(place.reason()).contains("no derivative"));
    }
}
