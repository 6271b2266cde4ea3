package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.separatrix.itests.harness.Installation;
import org.separatrix.itests.harness.Outcome;
import org.separatrix.itests.harness.Program;

/** The archive, as a research group gets it. */
class ArchiveIT {
    private static final String API = "bundles/org.separatrix.api.jar";
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin");

    @BeforeAll
    static void needsTheArchive() {
        assumeThat(Installation.archive()).as("mvn verify makes the archive").isPresent();
    }

    @Test
    void runsThroughALinkAndWritesNothingInItsFolder() throws IOException {
        List<Path> before = files(Installation.home());
        Outcome outcome = Program.of("sh", "-c", "separatrix show bazykin --json")
                .withSeparatrixOnPath()
                .env("SEPARATRIX_CACHE", Installation.home().resolve("LICENSE/no-folder"))
                .run();
        assertThat(outcome.json().get("model").asText()).isEqualTo("bazykin");
        assertThat(outcome.err()).isEmpty();
        assertThat(files(Installation.home())).isEqualTo(before);
    }

    @Test
    void theZipHoldsTheSameFiles() throws IOException {
        Path zip = Path.of(Installation.archive().orElseThrow().toString().replace(".tar.gz", ".zip"));
        try (ZipFile file = new ZipFile(zip.toFile())) {
            assertThat(file.stream().filter(entry -> !entry.isDirectory()))
                    .extracting(
                            entry -> Installation.home().resolve(entry.getName().split("/", 2)[1]))
                    .containsExactlyInAnyOrderElementsOf(files(Installation.home()));
        }
    }

    @Test
    void carriesWhatAnAuthorNeeds() throws IOException {
        assertThat(entries(Installation.home().resolve("sdk/org.separatrix.api-sources.jar")))
                .contains("org/separatrix/api/Plugin.java");
        assertThat(entries(Installation.home().resolve("sdk/org.separatrix.api-javadoc.jar")))
                .contains("org/separatrix/api/Plugin.html");
        assertThat(entries(Installation.home().resolve("sdk/org.separatrix.toolbox-sources.jar")))
                .contains("org/separatrix/toolbox/scalar/Scalar.java");
        assertThat(entries(Installation.home().resolve("sdk/org.separatrix.toolbox-javadoc.jar")))
                .contains("org/separatrix/toolbox/scalar/Scalar.html");
        assertThat(Installation.home().resolve("docs/plugins-guide.md")).isNotEmptyFile();
        assertThat(Installation.home().resolve("bin/separatrix.cmd")).content().contains("\r\n");
    }

    @Test
    void listsTheLicenceOfEveryLibrary() throws IOException {
        List<String> listed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(Installation.home().resolve("licenses/README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        Set<String> jars = new TreeSet<>();
        Set<String> classes = new TreeSet<>();
        for (Path file : files(Installation.home())) {
            String name = file.getFileName().toString();
            if (!name.startsWith("org.separatrix.")) {
                jars.add(name);
                continue;
            }
            for (String entry : entries(file)) {
                jars.add(entry.substring(entry.lastIndexOf('/') + 1));
                classes.add(entry.replace('/', '.'));
            }
        }
        jars.removeIf(name -> !name.endsWith(".jar"));
        classes.removeIf(name -> !name.endsWith(".class") || name.startsWith("org.separatrix."));
        assertThat(listed)
                .containsAll(jars.stream().map(jar -> jar.replace(".jar", "")).toList());
        assertThat(classes)
                .isNotEmpty()
                .allMatch(name -> listed.stream().anyMatch(pack -> name.startsWith(pack + ".")));
    }

    @Test
    void completesCommandsModelsAndOptions() {
        String script = """
            . "$1"
            ask() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _separatrix; echo "${COMPREPLY[*]}"; }
            ask separatrix equi; ask separatrix show bazykin-; ask separatrix simulate bazykin --unt
            """;
        Outcome outcome = Program.of(
                        "bash", "-c", script, "bash", Installation.home().resolve("completion/separatrix.bash"))
                .withSeparatrixOnPath()
                .run();
        assertThat(outcome.out().lines()).containsExactly("equilibria", "bazykin-1974 bazykin-polynomial", "--until");
    }

    @Test
    void thePythonExampleWorks() {
        Program.assumeInstalled("python3");
        assertThat(example("python3", "examples/equilibria.py")).isEqualTo("x = 25, y = 75\n");
    }

    @Test
    void theJavaExamplesWork() {
        assertThat(example(JAVA.resolve("java"), "--class-path", API, "examples/Equilibria.java"))
                .isEqualTo("x = 25, y = 75\n");
        assertThat(example(JAVA.resolve("jshell"), "--class-path", API, "examples/equilibria.jsh", "-"))
                .containsPattern("25\\D+75\\D+stable");
    }

    private static String example(Object... command) {
        return Program.of(command)
                .withSeparatrixOnPath()
                .in(Installation.home())
                .run()
                .succeeded()
                .out();
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile file = new ZipFile(jar.toFile())) {
            return file.stream().map(ZipEntry::getName).toList();
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
