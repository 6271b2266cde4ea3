package org.separatrix.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.Plugin;

/** Where an {@link Engine} finds services: a running framework, or a fixed list. */
public interface Registry {
    /** The services of a kind, one for each id, but for those of features that wait for {@link #load}. */
    <T extends Plugin> List<Offer<T>> offers(Class<T> kind);

    /** The one among {@link #offers} that has this id. */
    default <T extends Plugin> Optional<Offer<T>> find(Class<T> kind, String id) {
        return Offer.withId(id, offers(kind));
    }

    /** The bundle of Separatrix that is known to offer a service, whether or not it is installed. */
    default Optional<String> offerer(Class<? extends Plugin> kind, String id) {
        return Optional.empty();
    }

    /** Whether a bundle of Separatrix gives way to a user's plug-in or file of the same id, as all but the oldest do. */
    default boolean yields(Origin origin) {
        return false;
    }

    /** Loads the features for a command, an {@code .ending} or an {@code --option}. */
    default void load(String key) {}

    /** Loads every feature but those that hold a command. */
    default void loadAll() {}

    /** The commands that features hold, loaded or not, each with its line for the help. */
    default Map<String, String> commands() {
        return Map.of();
    }

    /** The loaded bundles, and the files of the plug-in folders. */
    default List<Installed> installed() {
        return List.of();
    }

    /** The files that working bundles name in this manifest header; those of Separatrix first. */
    default List<Resource> resources(String header) {
        return List.of();
    }

    /** Takes in the standard plug-in folders and these. A faulty file is logged, and listed by {@link #installed}. */
    default void addPluginFolders(List<Path> folders) {}

    /** Tries a bundle or a model file as a plug-in beside the others, in place of any of its name, and unloads it. */
    default Installed verify(Path file) {
        throw new UnsupportedOperationException("this registry is fixed");
    }

    /** Follows the plug-in folders from now on, and calls the listener, on another thread, after each change. */
    default void watch(Runnable listener) {}
}
