package org.separatrix.analysis.portrait.internal.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.portrayal.Portrait;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class DulacTest {
    private static final SignProof SIGNS = new SignProof(Set.of("x"));

    private static Expr formula(String text) {
        return Models.model("x' = " + text + "; y' = 0").rates().get(0);
    }

    @ParameterizedTest
    @CsvSource({"x^2 - x + 1, 1", "x^2 - 2.001*x + 1, 0", "-x*y^2 - exp(y), -1", "x*y, 0", "(x - 1)^2/(1 + x), 1"})
    void provesOnlySignsThatHoldForEveryPositivePopulation(String text, int sign) {
        assertThat(SIGNS.sign(formula(text), false)).isEqualTo(sign);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(1 - x)", "1/(x - 1)^2", "1/y^2", "heav(x - 1)", "sqrt(y)"})
    void doesNotTakePolesOrJumpsForSmooth(String text) {
        assertThat(SIGNS.isSmooth(formula(text))).isFalse();
    }

    /** Each has a cycle; the first has only just passed its Hopf point at K = 3. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(1 - x/3.0001) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.5)",
                "x' = 1 + x^2*y - 3.1*x; y' = 2.1*x - x^2*y",
                "x' = x*(1 - y); y' = y*(x - 1)"
            })
    void provesNothingWhereThereAreClosedOrbits(String text) {
        Model model = Models.model(text);
        Dulac dulac = new Dulac(
                model,
                AttractorSearch.of(model, List.of(), Integrators.AUTO)
                        .space(new double[0], Monitor.NONE)
                        .region());
        assertThat(dulac.function()).isEmpty();
        assertThat(dulac.isMonotone()).isFalse();
    }

    @Test
    void saysWhereItHasProvedThatThereIsNoCycle() {
        NoCycle verdict = noCycle("x' = x*(1 - x - y); y' = y*(x - 1/2)");
        assertThat(verdict.data()).containsEntry("domain", List.of("x > 0", "y > 0"));
        assertThat(verdict.sentence().toString()).contains("no cycle with x > 0 and y > 0");
    }

    /** The third model is Rosenzweig and MacArthur's before its Hopf point. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x) | index
            x' = x*(1 - x - y); y' = y*(2*x - 1) | dulac
            x' = x*(1 - x/2) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.5) | dulac
            x' = x*(x - 0.1)*(1 - x) - 1.5*x*y; y' = y*(x - 0.44) | search
            x' = 1 - x | dimension
            """)
    void saysWhetherTheLackOfCyclesIsProved(String model, String method) {
        assertThat(noCycle(model).method()).isEqualTo(method);
    }

    private static NoCycle noCycle(String model) {
        Portrait portrait = Portrait.of(Models.model(model), Bundled.solvers(), Integrators.AUTO, Monitor.NONE);
        return NoCycle.of(portrait, Monitor.NONE).orElseThrow();
    }

    /** The sine of exp(49) is negative, and that of the nearest double positive. */
    @Test
    void readsNoSignFromADouble() {
        SignProof signs = new SignProof(Set.of("x"));
        var rates = Models.model("x' = x*sin(exp(49)); y' = y*sin(1)").rates();
        assertThat(signs.sign(rates.get(0), false)).isNotPositive();
        assertThat(new SignProof(Set.of("y")).sign(rates.get(1), true)).isOne();
    }
}
