package org.separatrix.shell.cli.internal.study;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.typeset.Plain;

class StudyTextTest {
    private static final Optional<Map<String, Object>> DATA = Optional.of(
            Map.of("points", List.of(Map.of("kind", "fold", "at", 1.0), Map.of("kind", "hopf", "at", 0.123456789012))));

    @Test
    void readsTheSameHoweverTheFileWasSaved() {
        String text = "# a remark\nrun normal-form --basis=“1, 0; 0, 1”\n\n\t--at x=0\n";
        for (byte[] saved :
                List.of(text.getBytes(UTF_8), text.replace("\n", "\r\n").getBytes(UTF_16))) {
            assertThat(StudyStatement.read("a.study", saved)).singleElement().satisfies(line -> {
                assertThat(line.number()).isEqualTo(2);
                assertThat(line.words()).containsExactly("normal-form", "--basis=1, 0; 0, 1", "--at", "x=0");
            });
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"format 2 | newer one", "sektion One | section", "run | needs a name", "run a \"b | not closed"})
    void namesTheLineOfAFault(String line, String cause) {
        assertThatThrownBy(() -> StudyStatement.read("a.study", ("\n" + line).getBytes(UTF_8))
                        .forEach(StudyStatement::words))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.study:2")
                .hasMessageContaining(cause);
    }

    @Test
    void proseTakesFormulasAndValuesFromTheResult() {
        Text text = Prose.of("$$5 {{a}}: $2a <= b$ at {points.kind=hopf.0.at:9} of {points.count}", DATA);
        assertThat(Plain.of(text).replace('\u00A0', ' ')).isEqualTo("$5 {a}: 2*a ≤ b at 0.123456789 of 2");
    }

    @Test
    void aValueThatIsNotFiniteIsShownWhateverDigitsAreAsked() {
        Text text = Prose.of("{a:3} {b:3}", Optional.of(Map.of("a", Double.NaN, "b", Double.POSITIVE_INFINITY)));
        assertThat(Plain.of(text)).isEqualTo("undefined ∞");
    }

    @ParameterizedTest
    @CsvSource({"{points.2.at}, nothing at", "{points}, one value", "$x +$, in the formula", "costs $5, not closed"})
    void proseNeverShowsAValueThatIsNotThere(String words, String cause) {
        assertThatThrownBy(() -> Prose.of(words, DATA))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
