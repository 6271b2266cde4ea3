package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.itests.harness.Outcome;
import org.separatrix.itests.harness.Program;

/** What is rendered from a stored report is what the analysis itself writes, byte for byte. */
class StoredReportIT {
    @TempDir
    Path folder;

    private Outcome run(String command, String stem, String formats) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        for (String format : formats.split(" ")) {
            words.addAll(List.of("--out", stem + "." + format));
        }
        return Program.separatrix(words.toArray()).in(folder).run().succeeded();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            equilibria competition --symbolic                        | json html tex csv
            normal-form lotka-volterra --at x=6,y=2                  | json html tex
            simulate predator-prey --until 20                        | json html tex csv svg png pdf
            portrait rosenzweig-macarthur                            | json html tex csv svg
            diagram allee-harvest                                    | json html tex csv svg
            atlas competition --figure 1                             | json html tex csv svg
            basins competition --grid 12x12                          | json html tex svg
            sweep competition --grid 5x4 --until 5                   | json html tex svg
            """)
    void everyFormatIsTheSameAsTheDirectOne(String command, String formats) {
        String figure = command.contains("--figure") ? command.substring(command.indexOf(" --figure")) : "";

        Outcome direct = run(command, "direct", formats + " report");
        Outcome rendered = run("render direct.report" + figure, "rendered", formats + " report");

        assertThat(rendered.out()).isNotBlank().isEqualTo(direct.out());
        for (String format : (formats + " report").split(" ")) {
            assertThat(folder.resolve("rendered." + format)).hasSameBinaryContentAs(folder.resolve("direct." + format));
        }
    }

    @Test
    void refusesWhatItCannotDo() throws IOException {
        Files.writeString(folder.resolve("data.json"), "{\"format\": 1}");

        assertThat(Program.separatrix("render", "data.json").in(folder).run().refusal())
                .contains("data.json", "--out NAME.report");
        assertThat(Program.separatrix("render", "a.report", "--set", "r=1")
                        .in(folder)
                        .run()
                        .refusal())
                .contains("takes no --set");
    }
}
