package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.separatrix.bifurcation.diagram.Diagrams.assertPoints;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;

/** Equilibria of models whose states differ by many decades, and vanish in groups. */
class OwnUnitsTest {
    private static final Effort AUDITED = new Effort(0, 0, 1, 1);

    /** R0 = p k s b / (d a c) = p / 60, and the infected state has T = a c / (p k). */
    private static final String VIRUS =
            "T' = 2e4 - 0.02*T - 2e-7*T*V; I' = 2e-7*T*V - 0.6*I; V' = p*I - 20*V; T(0) = 1e6; I(0) = 0; V(0) = 1e-6";

    private static final String BUDWORM = "u' = p*u*(1 - u/10) - u^2/(1 + u^2)";

    private static BranchEquilibrium last(Branch<BranchEquilibrium> branch) {
        return branch.samples().get(branch.samples().size() - 1);
    }

    @Test
    void anInfectedBranchLeavesTheHealthyOneAtATranscriticalPoint() {
        Diagram diagram = Diagrams.of(VIRUS, 10, 1000, Effort.EQUILIBRIA);
        assertPoints(diagram, "transcritical", 60);
        assertPoints(diagram, "fold");
        assertPoints(diagram, "boundary");
        assertThat(diagram.unresolved()).isEmpty();
        assertThat(diagram.equilibria()).hasSize(2);
        assertThat(diagram.equilibria().get(0).samples())
                .allSatisfy(sample -> assertThat(sample.state()).endsWith(0, 0));
        BranchEquilibrium infected = last(diagram.equilibria().get(1));
        assertThat(infected.state()[0]).isCloseTo(6e4, withinPercentage(1e-7));
        assertThat(infected.spectrum().stability()).isEqualTo(Stability.STABLE);
    }

    @Test
    void theBranchesAreHeldAgainstTheProvedInventory() {
        Diagram diagram = Diagrams.of(VIRUS, 100, 1000, AUDITED);
        assertThat(diagram.proved()).hasSize(3);
        assertThat(diagram.equilibria()).hasSize(2);
    }

    @Test
    void theAuditFollowsAnEquilibriumThatTheBranchesLackAndReportsOneThatIsNone() {
        ParameterLine line = Diagrams.line("x' = (x - p)*(x - 1e9*p)", 1, 2, false);
        BranchAudit audit = new BranchAudit(new EquilibriumBranches(line, List.of(), Monitor.NONE));
        audit.hold(List.of(new Hit(1.5, new double[] {1.5}), new Hit(1.5, new double[] {1.5e9})), true, Monitor.NONE);
        assertThat(audit.equilibria().at(1.25)).hasSize(2);
        assertThat(audit.unresolved()).isEmpty();
        audit.hold(List.of(new Hit(1.5, new double[] {4e8})), false, Monitor.NONE);
        assertThat(audit.unresolved())
                .singleElement()
                .extracting(Unresolved::value)
                .isEqualTo(1.5);
    }

    @Test
    void aSlowFocusKeepsItsHopfPointBesideAFastMode() {
        Diagram diagram = Diagrams.of(
                "x' = 1e-3*(p*x - z); y' = 1e-3*(x + p*y); z' = 1e10*(y - z);"
                        + " state x in -1..1; state y in -1..1; state z in -1..1",
                -0.5,
                0.7,
                Effort.EQUILIBRIA);
        assertPoints(diagram, "hopf", 0);
    }

    @Test
    void aFoldOfOneStateIsNeitherStableNorUnstable() {
        Diagram diagram = Diagrams.of(BUDWORM, 0.05, 0.8, Effort.EQUILIBRIA);
        double[] folds = Diagrams.values(diagram, "fold");
        assertThat(folds).containsExactly(new double[] {0.3839707, 0.5595250}, within(1e-7));
        assertThat(diagram.equilibria().get(1).samples())
                .filteredOn(sample -> sample.value() == folds[0] || sample.value() == folds[1])
                .extracting(sample -> sample.spectrum().stability())
                .containsExactly(Stability.NEUTRAL, Stability.NEUTRAL);
    }

    @Test
    void bothEquilibriaBesideAFoldAreOnTheBranch() {
        EquilibriumBranches equilibria =
                new EquilibriumBranches(Diagrams.line("x' = p - (x - 2)^2", -1, 1, false), List.of(), Monitor.NONE);
        assertThat(equilibria.at(1e-10).stream()
                        .mapToDouble(sample -> sample.state()[0])
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {2 - 1e-5, 2 + 1e-5}, within(1e-8));
    }

    /** Each of the species grows without bound, so the empty state is the only equilibrium. */
    @Test
    void aThinSearchThatFindsNothingStableSaysSo() {
        String model = IntStream.range(0, 32)
                .mapToObj(i -> "x" + i + "' = x" + i + "*(p + " + i + ")")
                .collect(Collectors.joining(";"));
        Diagram diagram = Diagrams.of(model, 1, 2, AUDITED);
        assertThat(diagram.equilibria()).hasSize(1);
        assertThat(diagram.unresolved())
                .extracting(Unresolved::reason)
                .singleElement()
                .asString()
                .startsWith("Nothing stable");
    }

    @Test
    void equilibriaATurnApartAreOneBranch() {
        Diagram diagram = Diagrams.of("a' = p - sin(a); state a angle", -2, 2, Effort.EQUILIBRIA);
        assertPoints(diagram, "fold", -1, 1);
        assertThat(diagram.equilibria())
                .singleElement()
                .extracting(Branch::ending)
                .isEqualTo(EndReason.CLOSED);
    }

    @Test
    void aPointBeyondAWallIsNotInside() {
        ContinuationSpace space = Diagrams.line("x' = x*(1 - x)*(p - x); state x in 0..1", 0.5, 2, false)
                .space();
        assertThat(space.isInside(new double[] {0.7}, new double[] {0.7})).isTrue();
        assertThat(space.isInside(new double[] {1.5}, new double[] {1.5})).isFalse();
    }

    @Test
    void aSearchThatFailsIsUnresolved() {
        FailedSearches setbacks = new FailedSearches(Monitor.NONE);
        int found = setbacks.attempt(
                0.5,
                "cycles",
                () -> {
                    throw new ComputationException("no root");
                },
                7);
        assertThat(found).isEqualTo(7);
        assertThat(setbacks.unresolved())
                .containsExactly(new Unresolved(0.5, "The search for cycles failed here: no root."));
    }
}
