package org.separatrix.dynamics.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.separatrix.dynamics.equilibria.Examples.inventory;
import static org.separatrix.dynamics.equilibria.Examples.model;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.symbolic.EquilibriumFamily;
import org.separatrix.dynamics.equilibria.symbolic.GeneralSolution;
import org.separatrix.language.FormulaParser;

class CompartmentsTest {
    private static final String SEIRS = "N = S + E + I + R; S' = A - b*S*I/N - m*S + w*R; E' = b*S*I/N - (m + s)*E;"
            + "I' = s*E - (m + g + d)*I; R' = g*I - (m + w)*R;"
            + "param A = 400, b = 0.5, m = 0.00004, w = 0.01, s = 0.25, g = 0.125, d = 0.002";

    private static final String LEAKY_VACCINE = "force = b*I/(S + V + I); S' = A - force*S - (m + v)*S + w*V + g*I;"
            + "V' = v*S - e*force*V - (m + w)*V; I' = force*(S + e*V) - (m + g + d)*I;"
            + "param A = 5, b = 2, m = 0.01, v = 0.3, w = 0.02, g = 0.4, e = 0.2, d = 0.01";

    private static final String MOSQUITOES = "H = X + Y; X' = A - a*X*Z/H - m*X + r*Y; Y' = a*X*Z/H - (m + r + d)*Y;"
            + "M' = B - c*M*Y/H - u*M; Z' = c*M*Y/H - u*Z;"
            + "param A = 2, B = 90, a = 0.2, c = 0.3, m = 0.01, r = 0.05, d = 0.02, u = 0.1";

    private static final String TWO_STRAINS = "N = S + I + J; S' = A - (b*I + c*J)*S/N - m*S;"
            + "I' = b*S*I/N + k*I*J/N - (m + d)*I; J' = c*S*J/N - k*I*J/N - (m + e)*J;"
            + "param A = 3, b = 0.4, c = 0.9, k = 0.5, m = 0.1, d = 0.2, e = 0.05";

    @ParameterizedTest
    @ValueSource(strings = {SEIRS, LEAKY_VACCINE, MOSQUITOES, TWO_STRAINS})
    void everyFamilyMakesTheRatesZeroAndKnowsWhenItIsFeasible(String text) {
        Model model = model(text);
        GeneralSolution solution = GeneralSolution.of(model, Monitor.NONE);
        List<EquilibriumPoint> points = inventory(text).points();
        assertThat(solution.isComplete()).isTrue();
        assertThat(solution.families()).hasSameSizeAs(points).hasSizeGreaterThan(1);
        for (EquilibriumPoint point : points) {
            EquilibriumFamily family = solution.through(point).get(0);
            Map<String, Double> values = Evaluation.parameters(model);
            for (int i = 0; i < point.state().length; i++) {
                values.put(
                        model.stateNames().get(i),
                        Evaluation.of(family.coordinates().get(i), Evaluation.parameters(model)));
            }
            model.rates()
                    .forEach(rate -> assertThat(Evaluation.of(rate, values)).isCloseTo(0, within(1e-8)));
            assertThat(solution.feasibility(family).stream()
                            .allMatch(condition -> Evaluation.of(family.explicit(condition), values) >= 0))
                    .isEqualTo(point.isFeasible());
        }
    }

    @Test
    void theEndemicStateIsFeasibleAboveTheThresholdAsItIsUsuallyWritten() {
        GeneralSolution solution = GeneralSolution.of(model(SEIRS), Monitor.NONE);
        assertThat(solution.state(solution.families().get(0))).hasToString("[A/m, 0, 0, 0]");
        assertThat(solution.feasibility(solution.families().get(1))).hasToString("[b*s - (m + s)*(d + g + m)]");
    }

    @Test
    void theQuadraticOfALeakyVaccineLosesItsConstantWhereTheReproductionNumberIsOne() {
        EquilibriumFamily endemic = GeneralSolution.of(model(LEAKY_VACCINE), Monitor.NONE)
                .families()
                .get(1);
        Map<String, Expr> threshold = Map.of(
                "force", FormulaParser.parse("0"), "b", FormulaParser.parse("(m + g + d)*(m + w + v)/(m + w + e*v)"));
        assertThat(Formulas.isZero(
                        endemic.quadratics().get("force").polynomial().substitute(threshold)))
                .isTrue();
    }

    @Test
    void deathsThatDependOnTheTotalLeaveAProvedInventory() {
        Inventory found = inventory(
                "N = S + I + R; M = U + W; death = 0.001 + 0.00001*N; loss = 0.05 + 0.0001*M;"
                        + "S' = 0.003*N - 2*S*W/(M + 9*N) + 0.01*R - death*S; I' = 2*S*W/(M + 9*N) - (0.05 + death)*I;"
                        + "R' = 0.05*I - (0.01 + death)*R; U' = 0.15*M - 3*U*I/(M + 9*N) - loss*U; W' = 3*U*I/(M + 9*N) - loss*W");
        assertThat(found.isComplete()).isTrue();
        // With N = 200 and M = 1000, the shares i and w solve (1 − i (1 + 50/13)) 5w/7 = 0.053 i and (1 − w) 3i/14 =
        // 0.15 w.
        double ratio = 5.0 / 7 * 3 / 14;
        double share = (ratio - 0.053 * 0.15) / (ratio * 63 / 13 + 0.053 * 3 / 14);
        assertThat(found.points())
                .filteredOn(point -> point.isFeasible() && point.state()[1] > 0)
                .singleElement()
                .satisfies(point -> assertThat(point.state()[1]).isCloseTo(200 * share, withinPercentage(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b*I/K", "1 - exp(-b*I/K)"})
    void theFinderDoesNotDependOnUnitsAndLeavesAnAbsentGroupAtZero(String force) {
        for (String size : List.of("1e-12", "1", "1e12")) {
            Model model = model("f = " + force + "; S' = 0.01*(K - S) - f*S; E' = f*S - 0.21*E; I' = 0.2*E - 0.11*I;"
                    + "param b = 0.5, K = " + size);
            List<double[]> points =
                    EquilibriumFinder.of(model, List.of("b"), Monitor.NONE).find(new double[] {0.4}, Monitor.NONE);
            double unit = Double.parseDouble(size);
            assertThat(points).hasSize(2);
            assertThat(points.get(1)).endsWith(0, 0);
            assertThat(points.get(1)[0] / unit).isCloseTo(1, within(1e-12));
            // S/K = 1/R0, which saturation raises by about a hundredth.
            assertThat(points.get(0)[0] / unit)
                    .isCloseTo(0.21 * 0.11 / 0.2 / 0.4, withinPercentage(force.contains("exp") ? 2 : 1e-9));
        }
    }

    @Test
    void aCriticalPointLosesTheTraceOfItsAbsentGroup() {
        Model model = model("S' = 100 - 0.00001*S - 0.00000002*S*I; E' = 0.00000002*S*I - E; I' = E - 0.2*I");
        Inventory found = Inventory.locate(Conservation.of(model), Monitor.NONE)
                .with(new CriticalEquilibrium(List.of(1e7, -7e-28, 3e-27), 1e-9, 1, 0), Monitor.NONE);
        assertThat(found.points()).singleElement().satisfies(point -> {
            assertThat(point.state()).endsWith(0, 0);
            assertThat(point.isFeasible()).isTrue();
        });
    }

    @Test
    void anAngleIsSearchedOverOneTurn() {
        Inventory found = inventory("a' = -sin(a)");
        assertThat(found.isComplete()).isTrue();
        assertThat(found.points().stream()
                        .mapToDouble(point -> point.state()[0])
                        .toArray())
                .containsExactly(new double[] {0, Math.PI}, within(1e-12));
    }

    @Test
    void twoCoupledPhasesKeepTheirSumAndLock() {
        Inventory found =
                inventory("a' = 1 - 2*sin(a - b); b' = -1 - 2*sin(b - a); state a = 0 in -1..1; state b = 0 in -1..1");
        assertThat(found.points())
                .singleElement()
                .satisfies(point -> Examples.assertAt(point, Math.PI / 12, -Math.PI / 12));
    }

    @Test
    void anEquilibriumBeyondAWallIsListedAsOutside() {
        assertThat(inventory("x' = x*(1 - x)*(3 - x); state x in 0..1").points())
                .extracting(point -> point.data().get("inside"))
                .containsExactly(true, true, false);
    }
}
