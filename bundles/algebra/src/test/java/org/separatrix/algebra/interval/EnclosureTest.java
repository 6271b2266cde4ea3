package org.separatrix.algebra.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.exact.PlainValues;
import org.separatrix.api.model.Function;
import org.separatrix.language.FormulaParser;

class EnclosureTest {
    /** The values are mpmath's, at the doubles that are given. */
    @ParameterizedTest
    @CsvSource({
        "ACOSH, 1.000000011175871, 0.0001495049890443062140008942",
        "ACOSH, 1.0000000000000002, 2.10734242554470155035478e-8",
        "ACOSH, 1.75, 1.158810360429946811730873",
        "ACOSH, 1e+200, 461.2101657793690820827486",
        "ASINH, 1e-20, 9.999999999999999451532715e-21",
        "ASINH, -0.17, -0.1691916359351954109251307",
        "ASINH, 2.5, 1.647231146371095710624859",
        "ASINH, -1e+300, -691.4686750787736505673194",
        "ATANH, 1e-09, 1.000000000000000062614925e-9",
        "ATANH, -0.15, -0.151140435936466799599719",
        "ATANH, 0.9999999999990905, 14.20951720147865146937782",
    })
    void inverseHyperbolicFunctionsAreEnclosedTightly(Function function, double x, BigDecimal value) {
        Interval range = FunctionRanges.PROVED.of(function, Interval.of(x), Interval.of(x));
        assertThat(value).isBetween(new BigDecimal(range.low()), new BigDecimal(range.high()));
        assertThat(range.width()).isLessThan(1e-14 * range.magnitude());
    }

    /** Signs on the faces of a region turn on these ends. */
    @ParameterizedTest
    @CsvSource({
        "EXP, 0, Infinity, 1, Infinity",
        "EXP, -Infinity, 0, 0, 1",
        "EXP, 1e-20, Infinity, 1, Infinity",
        "LN, 1, Infinity, 0, Infinity",
        "TANH, 0, Infinity, 0, 1",
        "ERF, 1e-20, Infinity, 0, 1",
        "ERFC, 0, Infinity, 0, 1",
        "SIN, 0, 2, 0, 1",
        "COS, 0, 0, 1, 1",
    })
    void zerosAndOnesAreExact(Function function, double from, double to, double low, double high) {
        Interval range = FunctionRanges.PROVED.of(function, new Interval(from, to), Interval.ALL);

        assertThat(range).isEqualTo(new Interval(low, high));
    }

    @Test
    void onlyTheComputedRangeOfASaturatedFunctionIsFlat() {
        Interval far = new Interval(50, 60);

        assertThat(FunctionRanges.COMPUTED.of(Function.TANH, far, far)).isEqualTo(Interval.ONE);
        assertThat(FunctionRanges.PROVED.of(Function.TANH, far, far).low()).isLessThan(1);
    }

    @Test
    void inverseHyperbolicFunctionsReachTheirPoles() {
        assertThat(FunctionRanges.PROVED.of(Function.ATANH, Interval.ALL, Interval.ALL))
                .isEqualTo(Interval.ALL);
        assertThat(FunctionRanges.PROVED.of(Function.ASINH, Interval.ALL, Interval.ALL))
                .isEqualTo(Interval.ALL);
        assertThat(FunctionRanges.PROVED.of(Function.ACOSH, Interval.ALL, Interval.ALL))
                .isEqualTo(Interval.NOT_NEGATIVE);
    }

    @ParameterizedTest
    @CsvSource({"x^(ln(9)/ln(3)) - 4", "x^(ln(8)/ln(2)) + 8", "x^(-ln(9)/ln(3)) - 1/4", "x^y + 8", "x^y - 4"})
    void anExponentThatMayBeWholeKeepsNegativeBases(String text) {
        IntervalSystem system = new IntervalSystem(List.of(FormulaParser.parse(text)), List.of("x", "y"), List.of());
        IntervalBox box = new IntervalBox(List.of(new Interval(-3, -1), new Interval(1.5, 3.5)));
        assertThat(system.contract(box).orElseThrow().get(0).contains(-2)).isTrue();
        assertThat(system.values(box).areContinuous()).isFalse();
    }

    @Test
    void oneThatCannotBeWholeDoesNot() {
        assertThat(new Interval(-3, -1).pow(new Interval(2.1, 2.9)).isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"x^log10(100), x^2", "x^log10(0.001), x^-3", "x^(sqrt(2)*sqrt(8)), x^4", "x^ln(exp(3)), x^3"})
    void hiddenWholeExponentsAreSeen(String hidden, String plain) {
        assertThat(PlainValues.throughout(FormulaParser.parse(hidden))).isEqualTo(FormulaParser.parse(plain));
    }
}
