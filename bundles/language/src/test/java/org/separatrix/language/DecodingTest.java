package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingTest {
    private static final String TEXT = "title Räuber\nx' = µ*x²\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "windows-1252, false",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true"
    })
    void readsWhatEditorsSave(String charset, boolean marked) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", end);

            assertThat(Decoding.text("m", saved.getBytes(Charset.forName(charset))))
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void aDeclaredCodePageYieldsToUnicode() {
        Charset greek = Charset.forName("ISO-8859-7");

        assertThat(Decoding.text("m", "α = β".getBytes(greek), greek)).isEqualTo("α = β");
        assertThat(Decoding.text("m", "α = β".getBytes(StandardCharsets.UTF_8), greek))
                .isEqualTo("α = β");
    }

    @Test
    void refusesWhatIsNoText() {
        assertThatThrownBy(() -> Decoding.text("m.docx", new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8}))
                .hasMessageStartingWith("m.docx: this is not a text file");
    }

    @ParameterizedTest
    @CsvSource({"a/b.c/pond.model, pond", "C:\\m\\pond.v2.ode, pond.v2", "a.b/pond, pond", ".model, .model"})
    void theIdIsTheNameWithoutFolderAndEnding(String file, String id) {
        assertThat(Decoding.stem(file)).isEqualTo(id);
    }
}
