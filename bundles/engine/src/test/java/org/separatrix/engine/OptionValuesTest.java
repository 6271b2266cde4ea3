package org.separatrix.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;

class OptionValuesTest {
    private static final Model MODEL =
            ModelParser.parse("m.model", "x' = r*x*(1 - x/K)\nparam r = 2\nparam K = 10 in 1..50");
    private static final Map<String, Option<?>> OPTIONS = Map.of(
            "flag", Option.flag("flag", ""),
            "count", Option.integer("count", "", 1, 9),
            "until", Option.number("until", "", 0, 100),
            "cut", Option.names("cut", "", "fold", "hopf"),
            "from", Option.values("from", ""),
            "vary", Option.ranges("vary", ""));

    private static Object parse(String option, Object given) {
        return OptionValues.parse(OPTIONS.get(option), given, MODEL);
    }

    @Test
    void aNumberMayBeAFormulaInTheParameters() {
        assertThat(parse("until", "K/r + 1/4")).isEqualTo(5.25);
    }

    @Test
    void valuesAreExactAndCommasInBracketsBelongToTheFormula() {
        assertThat(parse("from", List.of("x=0.8,y=min(a,b)", "z=1e-3")))
                .hasToString("{x=0.8, y=min(a, b), z=0.001}")
                .extracting(values -> ((Map<?, ?>) values).get("x"))
                .isEqualTo(Rational.of(4, 5));
    }

    @Test
    void aRangeComesAsTextAsJsonOrFromTheModel() {
        assertThat(List.of("K=1:50", "K=1..50", "K", Map.of("K", List.of(1, 50.0))))
                .allSatisfy(given -> assertThat(parse("vary", given)).isEqualTo(Map.of("K", Range.of(1, 50))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        flag  | yes     | neither true nor false
        count | 2.5     | not a whole number
        count | 10      | from 1 to 9
        until | 1/0     | --until
        until | x       | is not a number
        cut   | hopff   | did you mean 'hopf'?
        from  | x=0,5   | decimals take a point
        from  | =1      | a name is missing
        vary  | r       | the model gives r no range
        vary  | K=5:1   | from a lower to a higher
        vary  | K=1:2:3 | write K=low:high
        """)
    void refusesWithTheCause(String option, String given, String cause) {
        assertThatThrownBy(() -> parse(option, given))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--" + option + ": ")
                .hasMessageContaining(cause);
    }

    @Property(seed = "7", tries = 500)
    void anyTextIsAValueOrBadInput(
            @ForAll
                    @StringLength(max = 8)
                    @Chars({'K', 'x', '0', '9', '=', ',', ':', '.', '(', ')', '/', '^', '-', 'e', ' '})
                    String text) {
        for (String option : OPTIONS.keySet()) {
            try {
                assertThat(parse(option, text)).isNotNull();
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("--" + option);
            }
        }
    }
}
