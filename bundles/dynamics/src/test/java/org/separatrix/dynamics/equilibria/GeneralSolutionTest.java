package org.separatrix.dynamics.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.separatrix.dynamics.equilibria.Examples.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.symbolic.EquilibriumFamily;
import org.separatrix.dynamics.equilibria.symbolic.GeneralSolution;
import org.separatrix.dynamics.equilibria.symbolic.Linearisation;
import org.separatrix.language.FormulaParser;
import org.separatrix.numerics.linear.LinearAlgebra;

class GeneralSolutionTest {
    private static GeneralSolution solve(String text) {
        return GeneralSolution.of(model(text), Monitor.NONE);
    }

    private static EquilibriumFamily family(GeneralSolution solution, String first) {
        return solution.families().stream()
                .filter(family -> Formulas.isZero(family.coordinates().get(0).minus(FormulaParser.parse(first))))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void givesTheTableOfTheAlleeStudy() {
        GeneralSolution solution =
                solve("x' = x*(x - a)*(1 - x) - b*x*y; y' = x*y - c*y; param a = 0.1, b = 1.5, c = 0.5");
        Linearisation threshold = solution.linearisation(family(solution, "a"));
        assertThat(threshold.eigenvalues()).hasToString("[a*(1 - a), a - c]");
        assertThat(threshold.eigenvectors()).hasToString("[[1, 0], [a*b/(c - a^2), 1]]");
        Linearisation inner = solution.linearisation(family(solution, "c"));
        assertThat(inner.trace()).hasToString("c*(1 + a - 2*c)");
        assertThat(inner.determinant()).hasToString("c*(1 - c)*(c - a)");
        assertThat(solution.feasibility(family(solution, "c"))).hasToString("[(1 - c)*(c - a)]");
    }

    @Test
    void theDiseaseFreeStateIsStableBelowTheThreshold() {
        GeneralSolution solution = solve(
                "S' = A - d*S - b*S*I; I' = b*S*I - (d + e + g + r)*I; param A = 9, b = 1, d = 1, e = 1, g = 1, r = 1");
        assertThat(solution.linearisation(family(solution, "A/d")).stability().orElseThrow())
                .hasToString("[d*(d + e + g + r) - A*b]");
    }

    @Test
    void invertsExponentialsAndPowers() {
        GeneralSolution solution = solve("x' = x*(1 - (x/K)^s) - y*(1 - exp(-a*x)); y' = y*(1 - exp(-a*x) - d);"
                + "param K = 3, s = 1.5, a = 2, d = 0.4");
        assertThat(solution.families())
                .extracting(family -> family.coordinates().get(0).toString())
                .contains("-ln(1 - d)/a");
    }

    @Test
    void aFamilyThatIsComplexHerePassesThroughNoPoint() {
        String text = "x' = x*(p - x^2); param p = -1";
        GeneralSolution solution = solve(text);
        assertThat(solution.families())
                .extracting(family -> family.coordinates().toString())
                .containsExactly("[0]", "[sqrt(p)]", "[-sqrt(p)]");
        assertThat(solution.through(Examples.inventory(text).points().get(0)))
                .containsExactly(solution.families().get(0));
    }

    @Test
    void formulasAgreeWithTheNumbersOnRandomCommunities() {
        Random random = new Random(4);
        for (int trial = 0; trial < 6; trial++) {
            Model model = model(Examples.community(2, random));
            GeneralSolution solution = GeneralSolution.of(model, Monitor.NONE);
            for (EquilibriumPoint point :
                    Inventory.locate(Conservation.none(model), Monitor.NONE).points()) {
                EquilibriumFamily family = solution.through(point).get(0);
                Map<String, Double> values = Evaluation.parameters(model);
                family.implicit()
                        .keySet()
                        .forEach(name ->
                                values.put(name, point.state()[point.states().indexOf(name)]));
                Linearisation linear = solution.linearisation(family);
                assertThat(at(family, List.of(linear.trace(), linear.determinant()), values))
                        .containsExactly(
                                new double[] {
                                    LinearAlgebra.trace(point.jacobian()), LinearAlgebra.determinant(point.jacobian())
                                },
                                within(1e-7));
                assertThat(at(family, family.coordinates(), values)).containsExactly(point.state(), within(1e-9));
                assertThat(least(at(family, solution.feasibility(family), values)) >= 0)
                        .isEqualTo(point.isFeasible());
                assertThat(least(at(family, linear.stability().orElseThrow(), values)) > 0)
                        .isEqualTo(point.eigenvalues().get(0).realSign() == Sign.NEGATIVE);
            }
        }
    }

    private static double[] at(EquilibriumFamily family, List<Expr> formulas, Map<String, Double> values) {
        return formulas.stream()
                .mapToDouble(formula -> Evaluation.of(family.explicit(formula), values))
                .toArray();
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElse(1);
    }
}
