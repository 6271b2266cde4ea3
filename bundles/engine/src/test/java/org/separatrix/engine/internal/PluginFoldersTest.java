package org.separatrix.engine.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.ModelReader;
import org.separatrix.engine.Installed;
import org.separatrix.engine.PluginInstaller;
import org.separatrix.language.ModelParser;

class PluginFoldersTest {
    @TempDir
    Path home;

    private BundleContext context;

    @AfterEach
    void stop() throws Exception {
        BareFramework.stop();
    }

    private FrameworkRegistry registry;
    private Path plugins;
    private Runnable whileReading = () -> {};

    private final class Reader implements ModelReader {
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
            whileReading.run();
            return ModelParser.parse(fileName, new String(content, UTF_8));
        }
    }

    @BeforeEach
    void start() throws Exception {
        context = BareFramework.start(home);
        context.registerService(ModelReader.class, new Reader(), null);
        Class<?>[] runtime = {ServiceComponentRuntime.class};
        Object noComponents =
                Proxy.newProxyInstance(getClass().getClassLoader(), runtime, (proxy, method, arguments) -> List.of());
        context.registerService(runtime[0].getName(), noComponents, null);
        plugins = Files.createDirectory(home.resolve("plugins"));
        registry = new FrameworkRegistry(context, new Features(context, home), List.of(plugins));
    }

    private List<Installed> look() {
        registry.addPluginFolders(List.of());
        return PluginInstaller.plugins(registry);
    }

    @Test
    void followsAModelFileAsItComesChangesAndGoes() throws IOException {
        Path file = Files.writeString(plugins.resolve("lake.model"), "x' = -x");
        Files.writeString(plugins.resolve(".hidden.model"), "x' = -x");
        Files.writeString(plugins.resolve("notes.md"), "no plug-in");
        assertThat(look()).flatExtracting(Installed::services).containsExactly(new Installed.Service("model", "lake"));
        Files.writeString(file, "algae' = -algae");
        look();
        assertThat(registry.engine().model("lake").stateNames()).containsExactly("algae");
        Files.delete(file);
        assertThat(look()).isEmpty();
    }

    @Test
    void eachFaultyFileSaysWhatIsWrongWithIt() throws IOException {
        Files.writeString(plugins.resolve("a.jar"), "no zip");
        BareFramework.bundle(plugins.resolve("b.jar"));
        BareFramework.bundle(plugins.resolve("c.jar"), "Bundle-SymbolicName: b");
        Files.writeString(plugins.resolve("d.model"), "x' = (");
        List<Installed> found = look();
        assertThat(found).extracting(Installed::state).containsExactly("FAILED", "ACTIVE", "FAILED", "FAILED");
        assertThat(found.get(0).problems().get(0)).contains("not a readable jar");
        assertThat(found.get(2).problems().get(0)).contains("same name and version", "b.jar");
        assertThat(found.get(3).problems().get(0)).contains("d.model:1");
    }

    @Test
    void aLibraryThatComesLaterCuresTheBundleThatNeedsIt() throws IOException {
        BareFramework.bundle(plugins.resolve("user.jar"), "Import-Package: some.library");
        assertThat(look()).extracting(Installed::state).containsExactly("FAILED");
        BareFramework.bundle(plugins.resolve("library.jar"), "Export-Package: some.library");
        assertThat(look()).extracting(Installed::state).containsExactly("ACTIVE", "ACTIVE");
    }

    @Test
    void aFileThatIsVerifiedFromOutsideIsNeverListedAsInstalled() throws IOException {
        Path own = BareFramework.bundle(plugins.resolve("own.jar"));
        look();
        List<List<Installed>> meanwhile = new ArrayList<>();
        whileReading = () -> {
            whileReading = () -> {};
            meanwhile.add(PluginInstaller.plugins(registry));
        };
        Installed verdict = registry.verify(Files.writeString(home.resolve("guest.model"), "x' = -x"));
        assertThat(verdict.services()).containsExactly(new Installed.Service("model", "guest"));
        assertThat(meanwhile).hasSize(1);
        assertThat(meanwhile.get(0)).extracting(Installed::file).containsExactly(own.toString());
        assertThat(registry.offers(ModelProvider.class)).isEmpty();
    }

    @Test
    void aFaultyFileDoesNotReplaceOneThatWorks() throws IOException {
        Path working = Files.writeString(plugins.resolve("lake.model"), "x' = -x");
        Path faulty = Files.writeString(home.resolve("lake.model"), "x' = (");
        assertThatThrownBy(() -> PluginInstaller.install(registry, List.of(faulty), plugins))
                .hasMessageStartingWith("not installed");
        assertThat(working).hasContent("x' = -x");
        assertThat(registry.engine().model("lake").stateNames()).containsExactly("x");
    }
}
