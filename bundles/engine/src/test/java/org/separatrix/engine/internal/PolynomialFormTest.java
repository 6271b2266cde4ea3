package org.separatrix.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;

class PolynomialFormTest {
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
