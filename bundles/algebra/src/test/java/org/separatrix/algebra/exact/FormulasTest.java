package org.separatrix.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.language.FormulaParser;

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
}
