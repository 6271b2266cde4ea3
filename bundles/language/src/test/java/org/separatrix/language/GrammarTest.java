package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

class GrammarTest {
    private static final Map<String, Double> POINT = Map.of("x", 3.0, "y", 0.5, "α", 1.25);
    private static final List<Function> SMOOTH = List.of(Function.SIN, Function.ATAN, Function.TANH);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x - y - 1        | 1.5
            x/y/2            | 3
            x/y*2            | 12
            -x^2             | -9
            (-x)^2           | 9
            2^x^2            | 512
            y^-2             | 4
            x*-y             | -1.5
            x - -y           | 3.5
            x^2y             | 4.5
            2x(x + 1)        | 24
            (x >= 3) + (x > 3) + (y <= 0) | 1
            ifelse(x < y, 1, 2) | 2
            mod(-1, x)       | 2
            """)
    void bindsAsMathematicsDoes(String text, double value) {
        assertThat(Evaluation.of(FormulaParser.parse(text), POINT)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x/2y      | two readings
            2^3x      | two readings
            √2x       | how far this root reaches
            x 2       | an operator is missing
            x < 1     | in brackets
            (x]       | never closed
            x)        | closes no bracket
            x/0       | division by zero
            x +       | expected a number
            x // y    | a comment starts with #
            """)
    void refusesWhatIsUnclear(String text, String advice) {
        assertThatThrownBy(() -> FormulaParser.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void numbersAreExact() {
        assertThat(FormulaParser.parse("0.1 + 0.2 - 3e-1 + 1/3")).isEqualTo(Rational.of(1, 3));
    }

    @Test
    void givenNamesWinOverTimeAndPi() {
        assertThat(FormulaParser.parse("t*pi").symbols()).isEmpty();
        assertThat(FormulaParser.parse("t*pi", List.of("t", "pi")).symbols()).containsExactly("t", "pi");
    }

    @Test
    void whatIsPrintedReadsBackWithTheSameValue() {
        Random random = new Random(1);
        int compared = 0;
        for (int i = 0; i < 1000; i++) {
            Expr formula = formula(random, 4);
            double value = Evaluation.of(formula, POINT);
            if (Double.isFinite(value)) {
                assertThat(Evaluation.of(FormulaParser.parse(formula.toString()), POINT))
                        .as("%s", formula)
                        .isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(800);
    }

    private static Expr formula(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0
                    ? Rational.of((1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1), 1 + random.nextInt(10))
                    : Expr.symbol(List.of("x", "y", "α").get(random.nextInt(3)));
        }
        Expr left = formula(random, depth - 1);
        Expr right = formula(random, random.nextInt(depth));
        return switch (random.nextInt(7)) {
            case 0 -> left.plus(right);
            case 1 -> left.minus(right);
            case 2 -> left.times(right);
            case 3 -> left.over(right);
            case 4 -> left.negate();
            case 5 -> left.pow(Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2)));
            default -> Expr.call(SMOOTH.get(random.nextInt(SMOOTH.size())), left);
        };
    }
}
