package org.separatrix.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small checkout in which top uses middle, middle uses base, and only the tests of aside use base. */
class BuildTest {
    @TempDir
    Path root;

    private int builds;

    @BeforeEach
    void buildAll() throws Exception {
        write("pom.xml", "<project/>");
        listBundles("top", "middle", "base", "aside");
        module("bundles/base", "");
        module("bundles/middle", "<artifactId>base</artifactId>");
        module("bundles/top", "<artifactId>middle</artifactId>");
        module("bundles/aside", "<artifactId>base</artifactId><scope>test</scope>");
        module("distribution/launcher", "");
        module("itests/support", "");
        module("features", "");
        write("features/core.feature", "base");
        write("bundles/base/src/main/Base.java", "one");
        assertThat(update()).hasSize(7);
    }

    private void listBundles(String... names) throws IOException {
        String modules = "<module>" + String.join("</module><module>", names) + "</module>";
        write("bundles/pom.xml", "<project><modules>" + modules + "</modules></project>");
    }

    private void module(String folder, String dependency) throws IOException {
        write(folder + "/pom.xml", """
                <project>
                  <parent><artifactId>parent</artifactId></parent>
                  <artifactId>%s</artifactId>
                  <dependencies><dependency>%s</dependency></dependencies>
                </project>""".formatted(Path.of(folder).getFileName(), dependency));
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    /** Updates with a Maven whose jars hold the number of the build, and returns what that was asked for. */
    private List<String> update() throws Exception {
        List<String> asked = new ArrayList<>();
        builds++;
        assertThat(new Build(root).update(folders -> {
                    for (String folder : folders) {
                        String jar = folder.equals("features")
                                ? "bundles/library"
                                : "" + Path.of(folder).getFileName();
                        write(folder + "/target/" + jar + ".jar", "build " + builds);
                    }
                    return asked.addAll(folders);
                }))
                .isTrue();
        return asked;
    }

    private Path installed(String file) {
        return root.resolve("target/run").resolve(file);
    }

    @Test
    void installsEachFileInItsPlace() {
        assertThat(installed("bundles").toFile().list())
                .containsExactlyInAnyOrder("base.jar", "middle.jar", "top.jar", "aside.jar", "library.jar");
        assertThat(installed("lib/launcher.jar")).exists();
        assertThat(installed("features/core.feature")).hasContent("base");
        assertThat(installed("stamp")).exists();
    }

    @Test
    void buildsAChangedModuleAndWhatUsesIt() throws Exception {
        write("bundles/base/src/main/Base.java", "two");
        write("bundles/top/target/classes/Old.class", "");
        assertThat(update()).containsExactly("bundles/base", "bundles/middle", "bundles/top");
        assertThat(installed("bundles/top.jar")).hasContent("build 2");
        assertThat(installed("bundles/aside.jar")).hasContent("build 1");
        assertThat(root.resolve("bundles/top/target/classes/Old.class")).doesNotExist();
    }

    @Test
    void buildsNothingForTestsFeaturesOrTheSameText() throws Exception {
        write("bundles/base/src/main/Base.java", "one");
        write("bundles/base/src/test/BaseTest.java", "new");
        write("features/core.feature", "top");
        assertThat(update()).isEmpty();
        assertThat(installed("features/core.feature")).hasContent("top");
    }

    @Test
    void noticesADeletedSourceAndAChangedParent() throws Exception {
        Files.delete(root.resolve("bundles/base/src/main/Base.java"));
        assertThat(update()).contains("bundles/base");
        write("bnd.bnd", "Bundle-Vendor: other");
        assertThat(update()).hasSize(7);
    }

    @Test
    void removesWhatTheCheckoutNoLongerHas() throws Exception {
        listBundles("middle", "base");
        Files.delete(root.resolve("features/core.feature"));
        update();
        assertThat(installed("bundles").toFile().list())
                .containsExactlyInAnyOrder("base.jar", "middle.jar", "library.jar");
        assertThat(installed("features")).isEmptyDirectory();
    }

    @Test
    void aFailedBuildInstallsNothingAndIsRepeatedEvenIfTheChangeIsUndone() throws Exception {
        write("bundles/base/src/main/Base.java", "broken");
        assertThat(new Build(root).update(folders -> false)).isFalse();
        assertThat(installed("bundles/base.jar")).hasContent("build 1");
        write("bundles/base/src/main/Base.java", "one");
        assertThat(update()).containsExactlyInAnyOrder("bundles/base", "bundles/middle", "bundles/top");
    }

    @Test
    void aRunningCommandKeepsItsJar() throws Exception {
        try (InputStream open = Files.newInputStream(installed("bundles/base.jar"))) {
            write("bundles/base/src/main/Base.java", "two");
            update();
            assertThat(open.readAllBytes()).asString(StandardCharsets.UTF_8).isEqualTo("build 1");
        }
    }
}
