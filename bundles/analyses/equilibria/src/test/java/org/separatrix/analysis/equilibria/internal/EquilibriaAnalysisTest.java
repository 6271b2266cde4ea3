package org.separatrix.analysis.equilibria.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.Range;
import org.separatrix.language.ModelParser;

class EquilibriaAnalysisTest {
    private static final Solvers UNTYPED = new Solvers() {
        @Override
        public Integrator integrator(String id) {
            throw new InputException("no integrator");
        }

        @Override
        public Classification classify(Equilibrium equilibrium, Monitor monitor) {
            return Classification.of("nonhyperbolic", "No classifier.");
        }

        @Override
        public List<NormalFormCalculator> normalFormCalculators() {
            return List.of();
        }
    };

    private static Request on(String text) {
        return Request.of(ModelParser.parse("m", text), UNTYPED);
    }

    private Result run(Request request) {
        return new EquilibriaAnalysis().run(request, Monitor.NONE);
    }

    private static List<String> column(Result result, String key) {
        return ((List<?>) result.data().getOrDefault("equilibria", List.of()))
                .stream()
                        .map(point -> String.valueOf(((Map<?, ?>) point).get(key)))
                        .toList();
    }

    @Test
    void coordinatesAreExactAsRadicalsOrByTheirPolynomial() {
        Result result = run(on("x' = (x^2 - 2)*(x^3 - x - 1)"));
        assertThat(column(result, "exact")).containsExactly("{x=-sqrt(2)}", "{x=null}", "{x=sqrt(2)}");
        assertThat(column(result, "minimalPolynomials").get(1)).contains("x^3 - x - 1");
    }

    @Test
    void eachPointGetsTheFormulasOfItsFamily() {
        Result result =
                run(on("x' = x*(a - x - y)\ny' = y*(x - 1)\nparam a = 2").with(EquilibriaAnalysis.SYMBOLIC, true));
        assertThat(column(result, "formulas")).containsExactly("{x=0, y=0}", "{x=1, y=a - 1}", "{x=a, y=0}");
        assertThat(column(result, "stableWhen")).containsExactly("[-1]", "[a - 1]", "[1 - a]");
    }

    @Test
    void aPointWithNoClosedFormHasNoFormula() {
        Result unsolved = run(on("x' = cos(x) - a*x\nparam a = 1").with(EquilibriaAnalysis.SYMBOLIC, true));
        assertThat(column(unsolved, "formulas")).containsExactly("null");
        assertThat(unsolved.warnings()).anyMatch(warning -> warning.startsWith("E1 has no formula"));
    }

    @Test
    void theBoxBoundsTheSearchAndMustNameStates() {
        Request wave = on("x' = sin(x); state x population");
        assertThat(column(run(wave.with(EquilibriaAnalysis.BOX, Map.of("x", Range.of(-4, 4)))), "feasible"))
                .containsExactly("false", "true", "true");
        // For an angle -π and π are one point.
        assertThat(column(
                        run(on("x' = sin(x)").with(EquilibriaAnalysis.BOX, Map.of("x", Range.of(-4, 4)))), "feasible"))
                .containsExactly("true", "true");
        assertThatThrownBy(() -> run(wave.with(EquilibriaAnalysis.BOX, Map.of("q", Range.of(0, 1)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("q");
    }

    @Test
    void anEquilibriumOnAWallIsInsideAndOneBeyondItIsNot() {
        Result result = run(on("x' = -x*(1 - x)*(4 - x)*(1 + x); where x <= 1"));
        assertThat(column(result, "feasible")).containsExactly("false", "true", "true", "true");
        assertThat(column(result, "inside")).containsExactly("false", "true", "true", "false");
    }

    @Test
    void withoutTimeForAlgebraARationalModelIsNotComplete() {
        Result result = run(on("x' = 1 - x^2").with(EquilibriaAnalysis.EXACT_SECONDS, 0.0));
        assertThat(result.data()).containsEntry("complete", false).containsEntry("method", "intervals");
        assertThat(column(result, "state")).containsExactly("{x=1.0}");
    }
}
