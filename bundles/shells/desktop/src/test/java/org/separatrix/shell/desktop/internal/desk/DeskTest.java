package org.separatrix.shell.desktop.internal.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.engine.Engine;
import org.separatrix.language.ModelParser;

class DeskTest {
    private final Engine engine = Engine.of(new Reader());
    private Desk desk;

    private static final class Reader implements ModelReader {
        @Override
        public String id() {
            return "text";
        }

        @Override
        public String title() {
            return "Model files";
        }

        @Override
        public List<String> extensions() {
            return List.of("model");
        }

        @Override
        public Model read(String fileName, byte[] content) {
            return ModelParser.parse(fileName, new String(content, UTF_8));
        }
    }

    @BeforeEach
    void open() throws Exception {
        act(() -> desk = new Desk(engine, 1, Workspace.of(ModelSource.BLANK)));
    }

    /** Acts on the event thread, and waits until the model has been read or refused. */
    private void act(Runnable action) throws Exception {
        CompletableFuture<Boolean> settled = new CompletableFuture<>();
        SwingUtilities.invokeAndWait(() -> {
            action.run();
            Runnable check = () -> {
                if (desk.subject().isPresent() || desk.fault().isPresent()) {
                    settled.complete(true);
                }
            };
            desk.listen(check);
            check.run();
        });
        settled.get();
    }

    private void set(String gesture, String capacity) throws Exception {
        act(() -> desk.edit(gesture, workspace -> workspace.withValues(Map.of("K", capacity))));
    }

    private double capacity() {
        return desk.subject().orElseThrow().numbers().get("K");
    }

    @Test
    void aDragIsOneStepOfTheHistory() throws Exception {
        set("drag", "11");
        set("drag", "12");
        act(desk::endGesture);
        set("drag", "13");
        act(() -> desk.move(true));
        assertThat(capacity()).isEqualTo(12);
        act(() -> desk.move(true));
        assertThat(capacity()).isEqualTo(10);
        assertThat(desk.canMove(true)).isFalse();
        act(() -> desk.move(false));
        assertThat(capacity()).isEqualTo(12);
        set("", "2*r");
        assertThat(capacity()).isEqualTo(2);
        assertThat(desk.canMove(false)).isFalse();
    }

    @Test
    void aFaultyTextGivesAFaultAndKeepsTheLastModelAtHand() throws Exception {
        act(() -> desk.edit(workspace -> workspace.with(new ModelSource("", "model", "x' = ("))));
        assertThat(desk.fault()).containsInstanceOf(InputException.class);
        assertThat(desk.subject()).isEmpty();
        assertThat(desk.latest().orElseThrow().source()).isEqualTo(ModelSource.BLANK);
    }

    @Test
    void theCommandCarriesATypedModelAndOnlyTheValuesThatItHas() throws Exception {
        Workspace typed = Workspace.of(new ModelSource("", "model", "x' = -END*x\nparam END = 1\n"));
        act(() -> desk.open(typed.withValues(Map.of("END", "2", "gone", "3"))));
        assertThat(CommandText.of(engine, "simulate", desk.subject().orElseThrow(), Map.of("log", "true")))
                .isEqualTo(
                        "separatrix simulate /dev/stdin --set END=2 --log <<'END_'\nx' = -END*x\nparam END = 1\nEND_\n");
    }

    @Test
    void onlyTheNewestTwelveStartsAreKept() {
        Trajectories trajectories = Trajectories.NONE;
        for (double x = 1; x <= 13; x++) {
            trajectories = trajectories.plus(Map.of("x", x));
        }
        assertThat(trajectories.starts())
                .hasSize(12)
                .startsWith(Map.of("x", 2.0))
                .endsWith(Map.of("x", 13.0));
    }
}
