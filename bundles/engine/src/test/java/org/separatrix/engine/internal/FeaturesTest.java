package org.separatrix.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;

class FeaturesTest {
    @TempDir
    Path home;

    private BundleContext context;

    @AfterEach
    void stop() throws Exception {
        BareFramework.stop();
    }

    private Features features;

    @BeforeEach
    void install() throws Exception {
        for (String name : List.of("own.core", "library", "model.lake", "model.pond", "figures", "server")) {
            BareFramework.bundle(home.resolve("bundles/" + name + ".jar"));
        }
        BareFramework.bundle(home.resolve("bundles/broken.jar"), "Import-Package: no.such");
        feature("core", "own.core");
        feature("library", "# A comment\n\nlibrary\nown.core");
        feature("models", "kind model\nneeds library\nmodel.*");
        feature("figures", "for .svg .png\nneeds absent\nmissing\nbroken\nfigures");
        feature("server", "command serve Serve the analyses\nproperty features.test=a=b\nserver");
        context = BareFramework.start(home);
        features = new Features(context, home);
    }

    private void feature(String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("features")).resolve(name + ".feature"), text);
    }

    @Test
    void oneServiceLoadsItsBundleAfterWhatThatNeedsButNotTheCore() {
        features.loadKind("model", ".pond.jar");
        assertThat(BareFramework.active()).containsExactly("library", "model.pond");
        features.loadKind("model", "");
        assertThat(BareFramework.active()).containsExactly("library", "model.pond", "model.lake");
    }

    @Test
    void aMissingOrBrokenBundleDoesNotCostTheOthers() {
        features.loadFor(".pdf");
        assertThat(BareFramework.active()).isEmpty();
        features.loadFor(".png");
        assertThat(BareFramework.active()).containsExactly("figures");
    }

    @Test
    void aCommandIsListedAtOnceAndLoadedOnlyByName() {
        assertThat(features.commands()).isEqualTo(Map.of("serve", "Serve the analyses"));
        features.loadAll();
        assertThat(BareFramework.active()).contains("figures", "model.lake").doesNotContain("server");
        features.loadFor("serve");
        assertThat(BareFramework.active()).contains("server");
        assertThat(System.clearProperty("features.test")).isEqualTo("a=b");
    }
}
