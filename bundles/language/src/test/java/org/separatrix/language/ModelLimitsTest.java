package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Each limit lets its own size pass, and refuses the next. */
class ModelLimitsTest {
    private static void refuses(String text, int limit) {
        assertThatThrownBy(() -> ModelParser.parse("m", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(Integer.toString(limit));
    }

    @Test
    void theLengthOfAName() {
        String name = "x".repeat(ModelLimits.NAME_LENGTH);

        assertThat(ModelParser.parse("m", name + "' = 1").stateNames()).containsExactly(name);
        refuses(name + "x' = 1", ModelLimits.NAME_LENGTH);
    }

    @Test
    void theLengthOfATitle() {
        String title = "a".repeat(ModelLimits.TEXT_LENGTH);

        assertThat(ModelParser.parse("m", "x' = 1\ntitle " + title).title()).isEqualTo(title);
        refuses("x' = 1\ntitle a" + title, ModelLimits.TEXT_LENGTH);
    }

    @Test
    void theDegree() {
        assertThat(ModelParser.parse("m", "format 1\nx' = x^" + ModelLimits.DEGREE)
                        .rates())
                .containsExactly(Expr.symbol("x").pow(Rational.of(ModelLimits.DEGREE)));
        refuses("x' = y*x^" + ModelLimits.DEGREE + "\ny' = 1", ModelLimits.DEGREE);
    }

    @Test
    void theNestingOfBrackets() {
        int brackets = ModelLimits.NESTING - 1;
        String nested = "(".repeat(brackets) + "x" + ")".repeat(brackets);

        assertThat(FormulaParser.parse(nested)).isEqualTo(Expr.symbol("x"));
        refuses("x' = (" + nested + ")", ModelLimits.NESTING);
    }

    @Test
    void theNumberOfStates() {
        String lines = IntStream.range(0, ModelLimits.STATES)
                .mapToObj(i -> "x" + i + "' = 1\n")
                .collect(Collectors.joining("", "format 1\n", ""));

        assertThat(ModelParser.parse("m", lines).states()).hasSize(ModelLimits.STATES);
        refuses(lines + "y' = 1", ModelLimits.STATES);
    }
}
