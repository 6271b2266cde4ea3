package org.separatrix.reader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.testkit.ReaderContract;

class TextReaderTest extends ReaderContract {
    @Override
    protected ModelReader plugin() {
        return new TextReader();
    }

    @Override
    protected String sample() {
        return """
                format 1
                title  Räuber und Beute   # a comment
                param p12 = 0.8 in 0..2 "pressure", K2 = 50,
                      K1 = p12*K2
                dy/dt = f(x)·y - y²
                x’ = x(1 - x/K1)
                     - eaten
                eaten = f(x) y
                f(u) = u/(1 + max(u, 2^-1))
                state x = K1/4 in 0..100 "prey"
                state y in -1..5
                vary p12
                set dry: K2 = 5, x = 1
                """;
    }

    @Test
    void readsEveryKindOfLine() {
        Model model = read(sample());
        assertThat(model.title()).isEqualTo("Räuber und Beute");
        assertThat(model.stateNames()).containsExactly("y", "x");
        assertThat(model.states()).extracting(Quantity::isPopulation).containsExactly(false, true);
        assertThat(model.values(Set.of())).containsEntry("K1", Rational.of(40)).containsEntry("p12", Rational.of(4, 5));
        assertThat(model.quantity("p12").orElseThrow().range()).contains(Range.of(0, 2));
        assertThat(model.parameterSets().get("dry")).isEqualTo(Map.of("K2", Rational.of(5), "x", Rational.ONE));
        assertThat(Evaluation.of(model.rates().get(1), Map.of("x", 3.0, "y", 8.0, "K1", 4.0)))
                .isEqualTo(-5.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            x' = -x^2                    | -9
            x' = 2^3^2 + 2**-1           | 512.5
            ẋ = 2x(1 − x) + a x²         | 6
            dx/dt = a·x × 2 ÷ 4          | 3
            x′ = ½x + √(x + 1) + x⁻¹x    | 4.5
            d x / d t = [x - {a - 1}]a   | 4
            x'(t) = a x(t),              | 6
            𝑥' = 𝑎 𝑥                     | 6
            x' = heav(x - 3) + log(1) + log10(100) + min(x, a, 1) | 4
            x' = e*E*I*gamma; param e = 1, E = 2, I = 3, gamma = 4 | 24
            x' = f(a); f(x) = x*g(1); g(a) = a + x | 8
            x' = (x > a) + 2(x == 1) + 4(x != 1)   | 5
            x' = source; source = 1e-1x*10 | 3
            """)
    void readsFormulasAsAPaperMeansThem(String text, double value) {
        Model model = read(text + "\nparam a = 2");
        assertThat(Evaluation.of(model.rates().get(0).substitute(model.values(Set.of())), Map.of("x", 3.0)))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            x' = 1/2x                          | 1:9  | write 1/(2*x) or (1/2)*x
            x' = a/b x¶param a = 1, b = 1      | 1:10 | write a/(b*x) or (a/b)*x
            x' = -bxy¶y' = 1¶param b = 1       | 1:7  | did you mean b*x*y?
            x' = alpah¶param alpha = 1         | 1:6  | did you mean alpha?
            x' = e^x                           | 1:6  | exp(x)
            x' = x2                            | 1:6  | x^2
            x' = r¶param r = 0,5               | 2:12 | not a comma
            x' = a¶param a = b, b = a          | 2:7  | a needs b needs a
            x' = f(x)¶f(u) = f(u)              | 2:1  | f calls f
            x' = 1¶x' = 2                      | 2:1  | line 1
            x' = (1 - x                        | 1:6  | never closed
            x' = sin x                         | 1:6  | sin(x)
            x' = x(t - 1)                      | 1:6  | delays
            x'' = -x                           | 1:1  | two equations
            x' = a¶param a = x                 | 2:7  | depends on the state x
            x' = 1¶state y = 1                 | 2:7  | y has no equation
            x' = 1¶state x in 2..1             | 2:12 | lower to a higher
            x' = a¶parm a = 1                  | 2:1  | did you mean param?
            x' = a¶param a = 1 b = 2           | 2:13 | comma is missing
            x' = 1¶vary x                      | 2:6  | not a parameter
            format 3¶x' = 1                    | 1:8  | newer version
            x' = \\alpha x                     | 1:6  | LaTeX
            x' = 1e400                         | 1:6  | out of range
            x' = x^501                         | 1:1  | limit is 500
            x' = 9^9^9                         | 1:10 | too large
            """)
    void saysWhereAFaultIsAndHowToMendIt(String text, String place, String advice) {
        assertThatThrownBy(() -> read(text.replace('¶', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".model:" + place + ": ")
                .hasMessageContaining(advice);
    }

    @Test
    void readsEachLineInItsOwnEncoding() {
        // As bytes the first line is UTF-8, the second Windows-1252 that could pass for UTF-8, the third plainly not.
        byte[] content = "title R\u00C3\u00A4uber\nx' = ß²\nparam ß = 3".getBytes(StandardCharsets.ISO_8859_1);
        Model model = plugin().read("m.model", content);
        assertThat(model.title()).isEqualTo("Räuber");
        assertThat(model.rates().get(0)).hasToString("ß^2");
    }

    @Test
    void refusesWhatWouldFillTheMemory() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "a" + (i + 1) + " = sin(a" + i + ") + cos(a" + i + ")\n")
                .collect(Collectors.joining());
        for (String text : new String[] {
            "x' = a60\na0 = x\n" + doubling,
            "x' = " + "(".repeat(5000) + "x" + ")".repeat(5000),
            "x' = x" + "+x".repeat(600_000),
            "#".repeat(9 << 20),
            IntStream.range(0, 2001).mapToObj(i -> "x" + i + "' = 1\n").collect(Collectors.joining())
        }) {
            assertThatThrownBy(() -> read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("the limit is");
        }
    }
}
