package org.separatrix.toolbox.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.language.FormulaParser;
import org.separatrix.toolbox.scalar.FieldTower;

class TaylorTest {
    private static Series expand(String text, int order) {
        Map<String, Series> x = Map.of("x", Series.identity(1, order).get(0));
        return Taylor.expand(List.of(FormulaParser.parse(text)), FieldTower.exact(List.of()), Map.of(), x)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tan(x); 7; 17/315",
                "exp(sin(x)); 5; -1/15",
                "ln(1 + x); 6; -1/6",
                "sqrt(1 + x); 4; -5/128",
                "1/(1 - x - x^2); 10; 89",
                "(1 + x)^x; 4; 5/6",
                "atan(x); 7; -1/7",
                "max(1 + x, x^2)^2; 1; 2"
            })
    void hasTheTextbookCoefficient(String formula, int degree, String expected) {
        assertEquals(
                FormulaParser.parse(expected),
                expand(formula, degree).get(degree).formula());
    }

    @ParameterizedTest
    @CsvSource({"abs(x)", "sqrt(x)", "1/x", "ln(x)", "heav(x)", "x^2.5"})
    void refusesWhatIsNotSmooth(String formula) {
        assertThrows(NotSmoothException.class, () -> expand(formula, 3));
    }

    @Test
    void dividesPolynomialsThatLeaveNothingOver() {
        Series divisor = expand("x - 1", Series.WHOLE);
        Series quotient = expand("x^3 - 1", Series.WHOLE).over(divisor).orElseThrow();
        assertTrue(quotient.minus(expand("1 + x + x^2", Series.WHOLE)).isZero());
        assertTrue(expand("x^3 + 1", Series.WHOLE).over(divisor).isEmpty());
    }

    @Test
    void refusesQuestionsThatASeriesCannotAnswer() {
        Series series = expand("1 + x", 3);
        assertThrows(IllegalArgumentException.class, () -> series.pow(-1));
        assertThrows(IllegalArgumentException.class, () -> series.get(1, 0));
    }
}
