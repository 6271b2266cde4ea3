package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.separatrix.itests.fixtures.Hands;
import org.separatrix.itests.fixtures.Tour;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.PluginJar;
import org.separatrix.itests.harness.Program;
import org.separatrix.itests.harness.Running;

/** The real window on a virtual screen. A plug-in, {@link Tour}, works the mouse and the keyboard. */
class DesktopIT {
    /** The screenshots stay here. */
    private static final Path SHOTS = Path.of("target", "desktop").toAbsolutePath();

    private final Path folder = Installation.newFolder();
    private final Path plugins = Installation.newFolder();

    private Running desktop(String display, String tour) {
        return Program.separatrix("desktop", "--plugins", plugins)
                .in(folder)
                .env("SEPARATRIX_USER_DIR", folder.resolve("user"))
                .env("DISPLAY", ":" + display)
                .env("SEPARATRIX_OPTS", "-Dtour=" + tour + " -Dtour.shots=" + SHOTS)
                .start();
    }

    @Test
    void withoutADisplayItPointsToTheServer() {
        assertThat(Program.separatrix("desktop").env("DISPLAY", "").run().refusal())
                .contains("no display", "separatrix serve");
    }

    @Test
    void aUserExploresSavesCrashesAndRecovers() throws Exception {
        Program.assumeInstalled("Xvfb");
        new PluginJar("org.example.tour", Tour.class, Tour.Dropped.class, Hands.class)
                .write(plugins.resolve("tour.jar"));
        Files.writeString(folder.resolve("lake.model"), "x' = -x");
        Files.writeString(folder.resolve("pond.model"), "x' = -2*x");
        Files.createDirectories(SHOTS);
        try (Running screen = Program.of(
                        "Xvfb", "-displayfd", 1, "-screen", 0, "1280x800x24", "-nolisten", "tcp", "-noreset")
                .start()) {
            String display = screen.awaitOutput("(?m)^(\\d+)\\R").group(1);
            String command;
            try (Running first = desktop(display, "explore")) {
                first.awaitOutput("tour ended");
                assertThat(first.output())
                        .contains("tour ended well", "moved left: true", "decades equal: true")
                        .doesNotContainIgnoringCase("error")
                        .doesNotContainIgnoringCase("warning");
                command = first.awaitOutput("copied: separatrix (.*)").group(1);
            }
            assertThat(command).contains("simulate allee-harvest --set c=", "--solver dopri5");
            Program.separatrix((Object[]) (command + " --out again.csv").split(" "))
                    .in(folder)
                    .run()
                    .succeeded();
            assertThat(folder.resolve("course.csv")).hasSameTextualContentAs(folder.resolve("again.csv"));
            assertThat(folder.resolve("portrait.svg")).content().contains("#7b2d8e");
            assertThat(folder.resolve("work.workspace"))
                    .content()
                    .startsWith("separatrix workspace 1\n")
                    .contains("hide legend");
            try (Running second = desktop(display, "recover")) {
                assertThat(second.await().succeeded().err()).contains("title: untitled *");
            }
            screen.signal("TERM").await();
        }
        assertThat(folder.resolve("user/desktop").toFile().list()).containsExactly("settings.properties");
        assertThat(folder.resolve("user/desktop/settings.properties")).content().contains("theme=dark");
    }
}
