package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.engine.internal.PolynomialForm;

class FormulasTest {
    @ParameterizedTest
    @CsvSource({
        "c^3 - a*c^2 - c^2 + a*c, c*(1 - c)*(a - c)",
        "(y^2 - x^2)/(x + y), y - x",
        "a*x^2 + b*x^2 + a + b, (a + b)*(1 + x^2)",
        "(x^2 + y^2)^2*3, 3*(x^2 + y^2)^2",
        "sqrt(8)*sqrt(2)*x, 4*x",
        "exp(0)*x - x, 0"
    })
    void factorsAsAPersonWould(String formula, String factored) {
        assertThat(Formulas.factor(FormulaParser.parse(formula)).toString().split("\\*(?=\\()"))
                .containsExactlyInAnyOrder(factored.split("\\*(?=\\()"));
    }

    @Test
    void theBazykinModelBecomesEquationSixOfItsPaper() {
        Model model = ModelParser.parse("m", """
                x' = x - x*y/(1 + alpha*x) - eps*x^2
                y' = -y + x*y/(1 + alpha*x) - delta*y^2
                param alpha = 0.3, eps = 0.1, delta = 0.2
                """);
        PolynomialForm form = PolynomialForm.of(model.with(Map.of("delta", Rational.ZERO)), Monitor.NONE);
        assertThat(form.factor()).hasToString("1 + alpha*x");
        assertThat(form.model().rates())
                .extracting(Expr::toString)
                .containsExactly("x*(1 + alpha*x - y - eps*x - alpha*eps*x^2)", "y*(x - 1 - alpha*x)");
    }

    @Test
    void theTimeFactorIsTheLeastAndPositiveAtTheStart() {
        Model model = ModelParser.parse("m", "x' = 1/(K*(x - 1))\ny' = y/(x^2 - 1)\nparam K = 2\nstate x = 0.5");
        assertThat(Formulas.expand(PolynomialForm.of(model, Monitor.NONE).factor()))
                .hasToString("1 - x^2");
    }

    @Test
    void noChangeOfTimeRemovesAnExponential() {
        assertThatThrownBy(() -> PolynomialForm.of(ModelParser.parse("m", "x' = 1\ny' = exp(y)"), Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rate of y");
    }
}
