package org.separatrix.shell.desktop.internal.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;

class LaneTest {
    private final List<String> heard = new ArrayList<>();
    private final CompletableFuture<List<String>> ended = new CompletableFuture<>();
    private final Lane lane = new Lane("work", failure -> hear(failure.getMessage()));

    private void hear(String words) {
        heard.add(words + (SwingUtilities.isEventDispatchThread() ? "" : " off the event thread"));
        if (!lane.isBusy()) {
            ended.complete(heard);
        }
    }

    @Test
    void followingDeliversTheRunningAndTheNewestWork() {
        SwingUtilities.invokeLater(() -> Stream.of("first", "second", "third")
                .forEach(name ->
                        lane.follow(monitor -> SwingUtilities.isEventDispatchThread() ? "blocked" : name, this::hear)));
        assertThat(ended.join()).containsExactly("first", "third");
    }

    @Test
    void replacedWorkIsCancelledAndNeverDelivered() {
        CompletableFuture<Monitor> first = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            lane.replace(monitor -> "stale " + first.complete(monitor), this::hear);
            lane.replace(monitor -> "cancelled " + first.join().isCancelled(), this::hear);
        });
        assertThat(ended.join()).containsExactly("cancelled true");
    }

    @Test
    void aFileThatCannotBeWrittenIsReportedInItsOwnWords() {
        SwingUtilities.invokeLater(() -> lane.<String>replace(
                monitor -> {
                    throw new IOException("cannot write a.svg");
                },
                this::hear));
        assertThat(ended.join()).containsExactly("cannot write a.svg");
    }

    @Test
    void whateverWorkThrowsBecomesOneLine() {
        SwingUtilities.invokeLater(
                () -> lane.replace(monitor -> List.<String>of().iterator().next(), this::hear));
        assertThat(ended.join()).containsExactly("NoSuchElementException");
    }
}
