package org.separatrix.shell.desktop.internal.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Range;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Outlook;
import org.separatrix.shell.desktop.internal.desk.Trajectories;
import org.separatrix.shell.desktop.internal.desk.Workspace;

class WorkspaceFormatTest {
    private static final String VERSION_ONE = """
            separatrix workspace 1
            model lake
            language model
            | x' = r*x
            |
            |   end
            set r 2*sqrt(2) - 2
            start x 0.5 y 1.0E-9
            until 80.0
            window x 0.1 2.0
            axes logarithmic
            hide basins
            option atlas vary r=0:1, s=0:2
            end
            """;

    private static Workspace read(String text) {
        return WorkspaceFormat.read("a.workspace", text.getBytes(UTF_8));
    }

    @Test
    void versionOneOpensWholeHoweverItWasSaved() {
        Workspace expected = new Workspace(
                new ModelSource("lake", "model", "x' = r*x\n\n  end"),
                Map.of("r", "2*sqrt(2) - 2"),
                new Trajectories(List.of(Map.of("x", 0.5, "y", 1e-9)), 80),
                new Outlook(Map.of("x", Range.of(0.1, 2)), true, Set.of("basins")),
                Map.of("atlas", Map.of("vary", "r=0:1, s=0:2")));
        assertThat(read(VERSION_ONE)).isEqualTo(expected);
        assertThat(WorkspaceFormat.read(
                        "a", VERSION_ONE.replace("\n", "\r\n\r\n").getBytes(UTF_16)))
                .isEqualTo(expected);
        assertThat(WorkspaceFormat.write(read(VERSION_ONE))).isEqualTo(VERSION_ONE);
    }

    @Test
    void anyTextAndNumbersSurvive() {
        Random random = new Random(8);
        List<String> pieces = List.of("\n", " ", "|", "end", "α", "\t", "set x 1", "#", "狐");
        for (int trial = 0; trial < 200; trial++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            Workspace workspace = Workspace.of(new ModelSource("", "ode", text))
                    .withOption("simulate", "starts", text)
                    .with(Trajectories.NONE.plus(
                            Map.of("x", Math.scalb(random.nextDouble(), random.nextInt(-900, 900)))));
            assertThat(read(WorkspaceFormat.write(workspace))).isEqualTo(workspace);
        }
    }

    @Test
    void aFileThatIsCutShortOrNewerIsRefused() {
        for (int length = 0; length < VERSION_ONE.length() - 1; length++) {
            String part = VERSION_ONE.substring(0, length);
            assertThatThrownBy(() -> read(part)).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> read(VERSION_ONE.replace("workspace 1", "workspace 2")))
                .hasMessageContaining("a.workspace:1: this workspace was written by a newer");
    }
}
