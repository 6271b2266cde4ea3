package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;

class LexerTest {
    private static String words(String line) {
        return Lexer.tokens("m", 1, line).stream()
                .map(Token::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a−b·c×d÷e          | a - b * c * d / e
            x**2 := y          | x ^ 2 = y
            0..1.5             | 0 .. 1.5
            1…2                | 1 .. 2
            .5E−3x             | .5e-3 x
            2e                 | 2 e
            2e+x               | 2 e + x
            ẋ + y′             | x ' + y '
            x₁ ≤ 𝑎             | x1 <= a
            x⁻¹²               | x -12
            ¾x                 | 3/4 x
            x # y              | x
            “a # b” z          | a # b z
            """)
    void readsTypographyAsThePlainSignsThatItStandsFor(String line, String expected) {
        assertThat(words(line)).isEqualTo(expected);
    }

    @Test
    void countsColumnsInCharactersAndNotesSpaces() {
        List<Token> tokens = Lexer.tokens("m", 7, "𝑥𝑦+ z");

        assertThat(tokens).extracting(token -> token.place().column()).containsExactly(1, 3, 5, 6);
        assertThat(tokens).extracting(Token::spaced).containsExactly(true, false, true, false);
    }

    @Test
    void keepsControlCharactersOutOfLabels() {
        assertThat(words("\"red\u001B[31m \\\" \\\\\"")).isEqualTo("red [31m \" \\");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            a + "b   ; 5; never closed
            0...1    ; 2; two dots
            2|x|     ; 2; abs(x)
            5%       ; 2; 0.05
            x + ẍ    ; 5; two equations
            a @ b    ; 3; U+0040
            """)
    void namesTheColumnOfAFault(String line, int column, String advice) {
        assertThatThrownBy(() -> words(line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m:1:" + column + ": ")
                .hasMessageContaining(advice);
    }
}
