package org.separatrix.algebra.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Quantity.Kind;
import org.separatrix.api.model.Range;
import org.separatrix.language.ModelParser;

@ExtendWith(Untimed.class)
class StateKindsTest {
    private static String kinds(Model model) {
        return model.states().stream()
                .map(state -> state.kind().name().substring(0, 1))
                .collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            van der Pol       | SS   | x' = y; y' = 2*(1 - x^2)*y - x
            FitzHugh-Nagumo   | SS   | v' = v - v^3/3 - w + 0.5; w' = 0.08*(v + 0.7 - 0.8*w)
            Lorenz            | SSS  | x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8*z/3
            in other units    | SSS  | x' = 10*(1e9*y - x); y' = 1e-9*x*(28 - z/1e15) - y; z' = 1e24*x*y - 8*z/3
            a quota           | P    | x' = x*(1 - x) - 0.1
            a quota and gains | PP   | x' = y - x - 0.1; y' = 1 - y
            a driven stock    | SP   | x' = 1 - x - y; y' = y*(2 - y)
            shares of one     | PPP  | E' = 3*I*(1 - E - I - R) - E; I' = E - I; R' = I - R/9
            shares of a town  | PPP  | N = 5000; E' = 3*I*(N - E - I - R)/N - E; I' = E - I; R' = I - R/9
            format 1          | PP   | format 1; x' = y; y' = -x
            declared          | PP   | x' = y; y' = -x; state y = 1 population
            a range           | PP   | x' = y; y' = -x; state y in 0..1
            a pendulum        | AS   | a' = w; w' = -sin(a) - w/5
            a turned pendulum | AS   | a' = w; w' = -cos(a) - w/10
            a wave in a stock | P    | x' = sin(x) - x/10
            a declared angle  | AP   | a' = 1; x' = -x; state a angle
            a name, no kind   | P    | x' = -x; angle = 3; state x = 2 angle
            """)
    void statesThatSayNothingGetTheirKindFromTheRates(String name, String expected, String text) {
        assertThat(kinds(ModelParser.parse(name, text))).isEqualTo(expected);
    }

    @Test
    void codeThatRefusesFarSamplesStillShowsItsKind() {
        CodeFunction table = new CodeFunction() {
            @Override
            public String name() {
                return "table";
            }

            @Override
            public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
                if (Math.abs(arguments.get(0).getReal()) > 2) {
                    throw new IllegalArgumentException("beyond the table");
                }
                return arguments.get(0);
            }
        };
        Expr x = Expr.symbol("x");
        Model model = Model.builder("m")
                .state(Quantity.of("x", table.of(x).negate()))
                .state(Quantity.of("y", table.of(x).negate()))
                .build();
        Model inferred = StateKinds.infer(model, Map.of());
        assertThat(kinds(inferred)).isEqualTo("PS");
        assertThat(Account.of(inferred).siphons()).isEmpty();
        assertThat(Account.of(inferred).isBounded("x")).isFalse();
    }

    @Test
    void signsSpreadAlongAChain() {
        String chain = IntStream.range(1, 1000)
                .mapToObj(i -> "x" + i + "' = x" + (i - 1) + " - x" + i)
                .collect(Collectors.joining("\n"));
        assertThat(kinds(ModelParser.parse("m", "x0' = -x999\n" + chain))).isEqualTo("S".repeat(1000));
    }

    @Test
    void aRangeOfParametersCanMakeAStateSigned() {
        Model model = ModelParser.parse("m", "x' = a*y - x; y' = 1 - y; a = 1");
        assertThat(kinds(model)).isEqualTo("PP");
        Model wider = StateKinds.infer(model, Map.of("a", Range.of(-1, 1)));
        assertThat(kinds(wider)).isEqualTo("SP");
        assertThat(kinds(StateKinds.infer(wider, Map.of()))).isEqualTo("PP");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 + sin(a) + cos(2*a)|2", "2 + sin(a/2) + cos(a/3)|12", "2 + sin(pi*a/12)|7.639437268410976"})
    void anAngleTurnsByThePeriodOfTheRates(String rate, double multipleOfPi) {
        Model model = ModelParser.parse("m", "a' = " + rate);
        assertThat(model.states().get(0).kind()).isEqualTo(Kind.ANGLE);
        assertThat(Account.of(model).turn("a").orElseThrow()).isCloseTo(multipleOfPi * Math.PI, within(1e-12));
    }

    @Test
    void onlyWhatTheModelLeavesOpenIsAnAssumption() {
        Model model = ModelParser.parse("m", "x' = y; y' = -x; z' = -z; u' = -u; state u population");
        assertThat(Assumptions.of(Account.of(model)))
                .hasSize(2)
                .anyMatch(sentence -> sentence.startsWith("z is taken for a population"))
                .anyMatch(sentence -> sentence.startsWith("x and y are taken to have any sign"));
    }
}
