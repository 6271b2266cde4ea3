package org.separatrix.engine.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.separatrix.api.InputException;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.engine.Faults;
import org.separatrix.engine.Kinds;
import org.separatrix.engine.Offer;
import org.slf4j.LoggerFactory;

/**
 * Installs, starts and removes a stranger's bundle. Its code runs on another thread, against the clock, until each of
 * its services has been made and has named itself; only then does anyone else see them.
 */
final class PluginBundle {
    private static final String LOCATION = "plugin:";
    private static final AtomicLong INSTALLS = new AtomicLong();

    /** Every command waits so long for a start that hangs, and a sound one takes well under a second. */
    private static final long PATIENCE_SECONDS = 5;

    private final BundleContext context;
    private final long patienceSeconds;

    PluginBundle(BundleContext context) {
        this.context = context;
        String seconds = context.getProperty("separatrix.plugins.start-seconds");
        patienceSeconds = seconds == null ? PATIENCE_SECONDS : Long.parseLong(seconds);
    }

    static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    /** The name in a bundle's manifest; nothing for any other file. */
    static Optional<String> symbolicName(Path file) {
        try {
            return readName(file);
        } catch (IOException noJar) {
            return Optional.empty();
        }
    }

    private static Optional<String> readName(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .map(header -> header.split(";", 2)[0].strip());
        }
    }

    /** Felix keeps a copy, so the file may be replaced or deleted while the bundle runs. */
    void install(PluginFile file) {
        try (InputStream content = Files.newInputStream(file.path())) {
            if (readName(file.path()).isEmpty()) {
                file.fail("it is no bundle: its manifest has no Bundle-SymbolicName");
                return;
            }
            file.installedAs(context.installBundle(LOCATION + INSTALLS.incrementAndGet(), content));
        } catch (IOException failure) {
            file.fail("it is not a readable jar: " + failure.getMessage());
        } catch (BundleException failure) {
            file.fail("its manifest is faulty: " + Faults.describe(failure));
        }
    }

    /** Whether the bundles that are there provide all that these need. */
    boolean resolve(List<Bundle> bundles) {
        return wiring().resolveBundles(bundles);
    }

    /** The services of a bundle, which is started for them. If it fails, the file says why and there are none. */
    List<Offer<?>> start(PluginFile file, Bundle bundle) {
        FutureTask<List<Offer<?>>> start = new FutureTask<>(() -> {
            Bundles.start(bundle);
            return services(file, bundle);
        });
        try {
            return await(start);
        } catch (TimeoutException hanging) {
            file.hang("its start did not finish within " + patienceSeconds + " s");
        } catch (ExecutionException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            file.fail(
                    cause instanceof BundleException refused
                            ? Diagnosis.of(bundle, refused)
                            : (cause instanceof InputException ? "" : "it failed at start: ") + Faults.describe(cause));
        }
        return List.of();
    }

    private List<Offer<?>> services(PluginFile file, Bundle bundle) {
        List<Offer<?>> found = new ArrayList<>();
        ServiceReference<?>[] references = bundle.getRegisteredServices();
        for (ServiceReference<?> reference : references == null ? new ServiceReference<?>[0] : references) {
            List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
            for (Class<? extends Plugin> kind : Kinds.ALL.keySet()) {
                Object service = types.contains(kind.getName()) ? context.getService(reference) : null;
                if (service != null) {
                    found.add(offer(kind, service, file));
                }
            }
        }
        checkComponents(bundle);
        return found;
    }

    private static <T extends Plugin> Offer<T> offer(Class<T> kind, Object service, PluginFile file) {
        if (!kind.isInstance(service)) {
            throw new InputException("it carries its own copy of the API; import org.separatrix.api instead");
        }
        T plugin = kind.cast(service);
        return new Offer<>(kind, introduce(plugin), plugin, file.origin());
    }

    /** Makes the calls that listings and the help rely on, so that those cannot fail later. */
    private static String introduce(Plugin plugin) {
        String id = plugin.id();
        if (id == null || id.isBlank()) {
            throw new InputException(plugin.getClass().getName() + " has no id");
        }
        if (!(plugin instanceof FileModel)) {
            Objects.requireNonNull(plugin.title(), "no title");
        }
        if (plugin instanceof Analysis analysis) {
            Objects.requireNonNull(analysis.options(), "no list of options");
            Objects.requireNonNull(analysis.examples(), "no list of examples");
        }
        if (plugin instanceof EquilibriumClassifier classifier) {
            classifier.rank();
        }
        if (plugin instanceof ModelReader reader) {
            Objects.requireNonNull(reader.extensions(), "no list of endings");
        }
        if (plugin instanceof ModelWriter writer) {
            Objects.requireNonNull(writer.extensions(), "no list of endings");
        }
        return id;
    }

    private void checkComponents(Bundle bundle) {
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        if (components.isEmpty() && bundle.getHeaders("").get("Service-Component") != null) {
            throw new InputException("none of the files in its Service-Component header describes a component");
        }
        for (ComponentDescriptionDTO component : components) {
            for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
                if (state.failure != null) {
                    throw new InputException(component.name + " failed at start: " + innermost(state.failure));
                }
                if (state.unsatisfiedReferences.length > 0) {
                    throw new InputException(component.name + " needs a service that is not installed, for its "
                            + "reference " + state.unsatisfiedReferences[0].name);
                }
            }
        }
    }

    /** SCR gives a failure as a printed stack trace. */
    private static String innermost(String trace) {
        String marker = "Caused by: ";
        int cause = trace.lastIndexOf(marker);
        return trace.substring(cause < 0 ? 0 : cause + marker.length())
                .lines()
                .findFirst()
                .orElse("");
    }

    /** The bundles that are wired to these, and these themselves. */
    Collection<Bundle> withDependents(Collection<Bundle> bundles) {
        return wiring().getDependencyClosure(bundles);
    }

    /** Uninstalls a bundle and frees its classes. One that hangs is left behind, out of sight. */
    void remove(Bundle bundle) {
        FutureTask<Boolean> removal = new FutureTask<>(() -> {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
            if (!wiring().getRemovalPendingBundles().contains(bundle)) {
                return true;
            }
            CountDownLatch refreshed = new CountDownLatch(1);
            wiring().refreshBundles(List.of(bundle), event -> refreshed.countDown());
            return refreshed.await(patienceSeconds, TimeUnit.SECONDS);
        });
        try {
            await(removal);
        } catch (TimeoutException | ExecutionException stuck) {
            LoggerFactory.getLogger(PluginBundle.class).debug("cannot remove {}", bundle, stuck);
        }
    }

    private FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }

    private <T> T await(FutureTask<T> task) throws TimeoutException, ExecutionException {
        Thread thread = new Thread(task, "separatrix-plugin");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(patienceSeconds, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new ExecutionException(interrupted);
        } finally {
            if (!task.isDone()) {
                task.cancel(true);
            }
        }
    }
}
