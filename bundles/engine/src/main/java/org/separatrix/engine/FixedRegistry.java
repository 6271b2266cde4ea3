package org.separatrix.engine;

import java.util.List;
import org.separatrix.api.Plugin;

/** Services that were made with {@code new}; each counts as coming from its Java package. */
record FixedRegistry(List<Plugin> services) implements Registry {
    @Override
    public <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
        return services.stream()
                .filter(kind::isInstance)
                .map(service -> new Offer<>(
                        kind,
                        service.id(),
                        kind.cast(service),
                        new Origin(service.getClass().getPackageName(), "", true)))
                .toList();
    }
}
