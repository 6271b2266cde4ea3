package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.separatrix.itests.fixtures.Onset;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.PluginJar;
import org.separatrix.itests.harness.Program;

/** A stranger's jar gets typed answers, and keeps an id that a later command of ours has taken. */
class TypedApiIT {
    private static Path plugins;

    @BeforeAll
    static void buildThePlugin() throws Exception {
        plugins = Installation.newFolder();
        new PluginJar("org.example.onset", Onset.class).write(plugins.resolve("onset.jar"));
    }

    /** The model varies K first, and its Hopf point is at K = h + 2 m h/(e a - m). */
    @Test
    void itsAnalysisFindsTheHopfPoint() {
        JsonNode result = Program.separatrix("render", "rosenzweig-macarthur", "--plugins", plugins, "--json")
                .run()
                .json();
        assertThat(result.get("K"))
                .singleElement()
                .satisfies(value -> assertThat(value.asDouble()).isCloseTo(3, within(1e-9)));
        assertThat(result.get("solvers").findValuesAsText("id")).contains("dynamics", "auto", "hopf");
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void theHelpListsItInPlaceOfOurCommand() {
        assertThat(Program.separatrix("help", "--plugins", plugins)
                        .run()
                        .succeeded()
                        .out())
                .contains("Where cycles begin")
                .doesNotContain("Write a stored report");
    }
}
