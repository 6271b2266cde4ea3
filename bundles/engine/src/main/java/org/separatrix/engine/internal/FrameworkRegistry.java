package org.separatrix.engine.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.separatrix.api.Plugin;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Installed;
import org.separatrix.engine.Kinds;
import org.separatrix.engine.Offer;
import org.separatrix.engine.Origin;
import org.separatrix.engine.Registry;
import org.separatrix.engine.Resource;

/**
 * The services of a running framework. Those of Separatrix come first, so a plug-in cannot take over an id. But an id
 * that the first release did not have may already be a user's, so its bundle has a header by which it comes last.
 */
final class FrameworkRegistry implements Registry {
    private static final String YIELDS = "Separatrix-Yields";

    private final BundleContext context;
    private final Features features;
    private final Engine engine = new Engine(this);
    private final PluginFolders plugins;

    FrameworkRegistry(BundleContext context, Features features, List<Path> standardFolders) {
        this.context = context;
        this.features = features;
        plugins = new PluginFolders(context, engine, standardFolders);
    }

    Engine engine() {
        return engine;
    }

    void close() {
        plugins.close();
    }

    @Override
    public <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
        features.loadKind(Kinds.name(kind), "");
        return loadedOffers(kind);
    }

    /** A bundle is mostly named after its service, and loading it alone spares a short command all the others. */
    @Override
    public <T extends Plugin> Optional<Offer<T>> find(Class<T> kind, String id) {
        features.loadKind(Kinds.name(kind), offerer(kind, id).orElse("." + id.replace("-", "")) + ".jar");
        Optional<Offer<T>> found = Offer.withId(id, loadedOffers(kind));
        boolean mayBeOurs = id.indexOf('.') < 0 && id.indexOf('/') < 0;
        return found.isPresent() || !mayBeOurs ? found : Offer.withId(id, offers(kind));
    }

    @Override
    public Optional<String> offerer(Class<? extends Plugin> kind, String id) {
        return features.offerer(Kinds.name(kind), id);
    }

    private <T extends Plugin> List<Offer<T>> loadedOffers(Class<T> kind) {
        List<Offer<T>> offers = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (ServiceReference<?> reference : references(kind)) {
            Bundle bundle = reference.getBundle();
            T service =
                    bundle == null || PluginBundle.isPlugin(bundle) ? null : kind.cast(context.getService(reference));
            if (bundle != null && service != null && ids.add(service.id())) {
                offers.add(new Offer<>(kind, service.id(), service, Bundles.origin(bundle)));
            }
        }
        for (Offer<T> offer : plugins.offers(kind)) {
            if (ids.add(offer.id()) || offers.removeIf(own -> own.id().equals(offer.id()) && yields(own.origin()))) {
                offers.add(offer);
            }
        }
        return offers;
    }

    /**
     * The services of a kind, the best ranked and oldest first. Felix's typed look-up inspects each one's bundle, and
     * throws if that is being uninstalled at the moment.
     */
    private List<ServiceReference<?>> references(Class<?> kind) {
        try {
            ServiceReference<?>[] all = context.getAllServiceReferences(kind.getName(), null);
            List<ServiceReference<?>> references = new ArrayList<>(all == null ? List.of() : List.of(all));
            references.sort(Collections.reverseOrder());
            return references;
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public boolean yields(Origin origin) {
        return origin.builtIn()
                && Arrays.stream(context.getBundles())
                        .anyMatch(bundle -> origin.bundle().equals(bundle.getSymbolicName())
                                && bundle.getHeaders().get(YIELDS) != null);
    }

    @Override
    public void load(String key) {
        features.loadFor(key);
    }

    @Override
    public void loadAll() {
        features.loadAll();
    }

    @Override
    public Map<String, String> commands() {
        return features.commands();
    }

    @Override
    public List<Installed> installed() {
        Map<String, List<Installed.Service>> services = new LinkedHashMap<>();
        Kinds.ALL.forEach((kind, name) -> {
            for (Offer<?> offer : engine.offers(kind)) {
                services.computeIfAbsent(offer.origin().toString(), absent -> new ArrayList<>())
                        .add(new Installed.Service(name, offer.id()));
            }
        });
        List<Installed> installed = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (!PluginBundle.isPlugin(bundle)) {
                String name = bundle.getSymbolicName();
                String version = bundle.getVersion().toString();
                List<Installed.Service> own = services.getOrDefault(name + " " + version, List.of());
                installed.add(new Installed(name, version, state(bundle), "", own, List.of()));
            }
        }
        installed.addAll(plugins.installed());
        return installed;
    }

    private static String state(Bundle bundle) {
        return switch (bundle.getState()) {
            case Bundle.ACTIVE -> "ACTIVE";
            case Bundle.RESOLVED -> "RESOLVED";
            case Bundle.STARTING -> "STARTING";
            default -> "INSTALLED";
        };
    }

    @Override
    public List<Resource> resources(String header) {
        features.loadAll();
        List<Resource> resources = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (!PluginBundle.isPlugin(bundle)) {
                resources.addAll(Bundles.resources(bundle, header));
            }
        }
        plugins.working().forEach(bundle -> resources.addAll(Bundles.resources(bundle, header)));
        return resources;
    }

    @Override
    public void addPluginFolders(List<Path> folders) {
        plugins.add(folders);
    }

    @Override
    public Installed verify(Path file) {
        return plugins.verify(file);
    }

    @Override
    public void watch(Runnable listener) {
        plugins.watch(listener);
    }
}
