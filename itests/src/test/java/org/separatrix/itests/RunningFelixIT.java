package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.separatrix.api.InputException;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.host.Separatrix;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.itests.fixtures.Plugins;
import org.separatrix.itests.harness.Felix;
import org.separatrix.itests.harness.PluginJar;
import org.separatrix.itests.harness.Wait;

/** Bundles come and go in a running framework. */
class RunningFelixIT {
    private static final List<Class<? extends Plugin>> KINDS = List.of(
            ModelProvider.class,
            Integrator.class,
            EquilibriumClassifier.class,
            NormalFormCalculator.class,
            Analysis.class,
            Exporter.class);

    private Felix felix;
    private Separatrix host;

    @BeforeEach
    void start() throws Exception {
        felix = Felix.start(60);
        host = felix.separatrix();
    }

    @AfterEach
    void stop() {
        felix.close();
    }

    @Test
    void aNewerBundledModelGivesWayToAUsersOwn() throws Exception {
        assertThat(host.model("seirs").states()).hasSize(4);
        Files.writeString(felix.plugins().resolve("seirs.model"), "x' = -x\n");
        Wait.until(
                "the user's model is taken", () -> host.model("seirs").states().size() == 1);
    }

    @Test
    void removingAModelsBundleRemovesJustThatModel() throws Exception {
        assertThat(lostWith("org.separatrix.model.bazykin")).containsExactly("ModelProvider bazykin");
        assertThatThrownBy(() -> host.model("bazykin")).isInstanceOf(InputException.class);
        assertThat(simulate("bazykin-1974", "auto")).containsEntry("ended", "time");
    }

    @Test
    void removingAnIntegratorsBundleRemovesJustItsIntegrators() throws Exception {
        String name = "org.separatrix.integrator.hipparchus";
        List<String> own = host.services(Integrator.class).stream()
                .filter(integrator -> bundleOf(integrator).getSymbolicName().equals(name))
                .map(Integrator::id)
                .toList();
        assertThat(own).isNotEmpty();
        assertThat(lostWith(name))
                .isEqualTo(own.stream().map(id -> "Integrator " + id).toList());
        assertThatThrownBy(() -> simulate("bazykin", own.get(0))).hasMessageContaining("there is no integrator");
        assertThat(simulate("bazykin", "auto")).containsEntry("ended", "time");
    }

    @Test
    void aModelFileIsAddedReplacedAndRemoved() throws Exception {
        Path file = felix.plugins().resolve("pond.model");
        for (String title : List.of("First", "The second")) {
            Files.writeString(file, "title " + title + "\nx' = -x");
            Wait.until(
                    title,
                    () -> provider("pond")
                            .filter(pond -> pond.title().equals(title))
                            .isPresent());
        }
        Files.delete(file);
        Wait.until("the model to go", () -> provider("pond").isEmpty());
        assertThatThrownBy(() -> host.model("pond")).hasMessageContaining("there is no model 'pond'");
    }

    @Test
    void aBundleStartsOnceWhatItImportsArrives() throws Exception {
        new PluginJar("user")
                .header("Separatrix-Models", "pond.model")
                .header("Import-Package", Plugins.class.getPackageName())
                .file("pond.model", "x' = -x")
                .write(felix.plugins().resolve("user.jar"));
        Wait.until("the bundle", () -> bundle("user").isPresent());
        assertThat(provider("pond")).isEmpty();
        Path library = new PluginJar("library", Plugins.class)
                .header("-exportcontents", "*")
                .write(felix.plugins().resolve("library.jar"));
        Wait.until("the model", () -> provider("pond").isPresent());
        Files.delete(library);
        Wait.until("the model to go", () -> provider("pond").isEmpty());
    }

    @Test
    void aBundleThatHangsGivesWayToItsCorrection() throws Exception {
        stop();
        felix = Felix.start(3);
        host = felix.separatrix();
        Path jar = felix.plugins().resolve("pond.jar");
        new PluginJar("pond", Plugins.Named.class, Plugins.Coded.class, Plugins.Hanging.class).write(jar);
        Wait.until("the bundle", () -> bundle("pond").isPresent());
        assertThat(simulate("bazykin", "auto")).containsEntry("ended", "time");
        new PluginJar("pond")
                .header("Separatrix-Models", "pond.model")
                .file("pond.model", "x' = -x")
                .write(jar);
        Wait.until("the model", () -> provider("pond").isPresent());
        assertThat(provider("coded")).isEmpty();
    }

    @Test
    void aHundredReplacementsLeakNothing() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>(List.of(replace(0)));
        List<Long> before = holdings();
        for (int version = 1; version <= 100; version++) {
            loaders.add(replace(version));
        }
        assertThat(holdings()).isEqualTo(before);
        Files.delete(felix.plugins().resolve("coded.jar"));
        Wait.until("the bundle to go", () -> bundle("coded").isEmpty());
        for (int round = 0; round < 20 && !loaders.isEmpty(); round++) {
            System.gc();
            simulate("bazykin", "auto");
            loaders.removeIf(loader -> loader.refersTo(null));
        }
        assertThat(loaders).isEmpty();
    }

    /** Each version's code is compiled into a simulation, so that whatever keeps such things would show. */
    private WeakReference<ClassLoader> replace(int version) throws Exception {
        new PluginJar("coded", Plugins.Named.class, Plugins.Coded.class)
                .header("Bundle-Version", "1.0." + version)
                .write(felix.plugins().resolve("coded.jar"));
        Wait.until(
                "version " + version,
                () -> provider("coded")
                        .filter(model -> bundleOf(model).getVersion().getMicro() == version)
                        .isPresent());
        assertThat(simulate("coded", "auto").get("bundles").toString()).contains("name=coded, version=1.0." + version);
        return new WeakReference<>(provider("coded").orElseThrow().getClass().getClassLoader());
    }

    /** The numbers of bundles, of those waiting for removal, of services, and of files in the framework's cache. */
    private List<Long> holdings() throws Exception {
        try (Stream<Path> files = Files.walk(Path.of(felix.context().getProperty(Constants.FRAMEWORK_STORAGE)))) {
            FrameworkWiring wiring = felix.context().getBundle(0).adapt(FrameworkWiring.class);
            return List.of(
                    (long) felix.context().getBundles().length,
                    (long) wiring.getRemovalPendingBundles().size(),
                    (long) felix.context().getAllServiceReferences(null, null).length,
                    files.count());
        }
    }

    private List<String> lostWith(String name) throws Exception {
        List<String> lost = new ArrayList<>(services());
        bundle(name).orElseThrow().uninstall();
        lost.removeAll(services());
        return lost;
    }

    private List<String> services() {
        return KINDS.stream()
                .flatMap(kind -> host.services(kind).stream().map(service -> kind.getSimpleName() + " " + service.id()))
                .toList();
    }

    private Map<String, Object> simulate(String model, String solver) {
        return host.run("simulate", host.model(model), Map.of("until", 1, "solver", solver))
                .data();
    }

    private Optional<ModelProvider> provider(String id) {
        return host.services(ModelProvider.class).stream()
                .filter(model -> model.id().equals(id))
                .findAny();
    }

    private Optional<Bundle> bundle(String name) {
        return Arrays.stream(felix.context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findAny();
    }

    private static Bundle bundleOf(Object service) {
        return FrameworkUtil.getBundle(service.getClass());
    }
}
