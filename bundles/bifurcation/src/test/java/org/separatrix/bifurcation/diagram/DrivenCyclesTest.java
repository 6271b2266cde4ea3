package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.separatrix.bifurcation.diagram.Diagrams.CONNECTED;
import static org.separatrix.bifurcation.diagram.Diagrams.assertPoints;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.numerics.periodic.Multiplier;

/** Cycles that are stiff or deep, drive other states, or go round an angle. */
class DrivenCyclesTest {
    /** The circle of radius √p, with the period 2π and the multiplier exp(-4πp). */
    private static final String CIRCLE =
            "r = x^2 + y^2; x' = x*(p - r) - y; y' = y*(p - r) + x; state x in -3..3; state y in -3..3";

    private static BranchCycle last(Diagram diagram, int branch) {
        List<BranchCycle> samples = diagram.cycles().get(branch).samples();
        return samples.get(samples.size() - 1);
    }

    private static double[] logarithms(BranchCycle cycle) {
        return CollocatedCycles.multipliers(cycle).stream()
                .mapToDouble(Multiplier::logModulus)
                .toArray();
    }

    /** u and v copy x and y, and the errors of the copies decay at the rates 4 and 1e9, whatever they do to x and y. */
    @Test
    void multipliersOfAStiffCycleSpanManyDecades() {
        Diagram diagram = Diagrams.of(
                "r = x^2 + y^2; f = x*(p - r) - y + (u - x); g = y*(p - r) + x + (v - y); x' = f; y' = g;"
                        + " u' = f - 4*(u - x); v' = g - 1e9*(v - y);"
                        + " state x in -3..3; state y in -3..3; state u in -3..3; state v in -3..3",
                -0.1,
                0.25,
                CONNECTED);
        assertThat(diagram.unresolved()).isEmpty();
        assertThat(diagram.points()).noneMatch(point -> point.cycle().isPresent());
        double[] found = logarithms(last(diagram, 0));
        assertThat(found[0]).isCloseTo(-Math.PI, within(1e-5));
        assertThat(found[1]).isCloseTo(-8 * Math.PI, within(1e-4));
        assertThat(found[2]).isCloseTo(-2e9 * Math.PI, withinPercentage(1e-5));
    }

    @Test
    void drivenStatesAddNoBifurcationAndHideNoLoop() {
        String host = "x' = x*(1 - x)*(x - 0.2) - x*y; y' = y*(x - p)";
        Diagram alone = Diagrams.of(host, 0.4, 0.7, CONNECTED);
        Diagram driving = Diagrams.of(host + "; s' = 0.002*(1 - s) - 3*y*s; i' = 3*y*s - 80*i", 0.4, 0.7, CONNECTED);
        assertThat(Diagrams.values(alone, "heteroclinic")).hasSize(1);
        assertPoints(driving, "heteroclinic", Diagrams.values(alone, "heteroclinic"));
        assertPoints(driving, "hopf", 0.6);
        assertPoints(driving, "cycle-fold");
        assertPoints(driving, "period-doubling");
        assertThat(last(driving, 0).cycle().stability()).isEqualTo(Stability.STABLE);
    }

    /** On the circle the group has the matrix (-1, 2r; 1, -1) less x/2, whose mean is 0: it invades where 2p = 1. */
    @Test
    void aGroupInvadesACycleTogether() {
        Diagram diagram = Diagrams.of(
                CIRCLE + "; E' = 2*r*I - E - x*E/2 - E^2; I' = E - I - x*I/2; state E population; state I population",
                -0.2,
                0.8,
                CONNECTED);
        assertThat(Diagrams.values(diagram, "cycle-transcritical")).containsExactly(new double[] {0.5}, within(1e-7));
        assertThat(diagram.unresolved()).isEmpty();
        assertThat(logarithms(last(diagram, 0))[0]).isCloseTo(2 * Math.PI * (Math.sqrt(1.6) - 1), within(1e-6));
        assertThat(last(diagram, 1).cycle().stability()).isEqualTo(Stability.STABLE);
        assertThat(last(diagram, 1).cycle().min()[3]).isPositive();
    }

    /** Adler's equation goes round in 2π/√(p² - 1). */
    @Test
    void anAngleThatGoesRoundIsACycleThatEndsAtASnic() {
        Diagram diagram = Diagrams.of("a' = p - sin(a); state a angle", 0, 2, new Effort(5, 1, 1, 1));
        assertPoints(diagram, "snic", 1);
        assertThat(diagram.unresolved()).isEmpty();
        assertThat(diagram.cycles()).hasSize(1);
        assertThat(diagram.cycles().get(0).samples())
                .allSatisfy(cycle -> assertThat(cycle.period())
                        .isCloseTo(2 * Math.PI / Math.sqrt(cycle.value() * cycle.value() - 1), withinPercentage(1e-2)));
    }
}
