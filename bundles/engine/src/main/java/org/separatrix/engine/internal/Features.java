package org.separatrix.engine.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.slf4j.LoggerFactory;

/** Loads the bundles of an installation's features, each at most once. The launcher has loaded {@code core}. */
final class Features {
    private static final String ENDING = ".feature";

    private final BundleContext context;
    private final Path folder;
    private final Map<String, Feature> features = new TreeMap<>();
    private final Set<String> loaded = new HashSet<>();
    private final List<Bundle> unstarted = new ArrayList<>();

    Features(BundleContext context, Path home) throws IOException {
        this.context = context;
        folder = home.resolve("bundles");
        List<String> available = names(folder);
        for (String file : names(home.resolve("features"))) {
            if (file.endsWith(ENDING)) {
                Feature feature =
                        new Feature(Files.readAllLines(home.resolve("features").resolve(file)), available);
                features.put(file.substring(0, file.length() - ENDING.length()), feature);
                if (file.equals("core" + ENDING)) {
                    loaded.addAll(feature.jars);
                }
            }
        }
        List<String> unnamed = new ArrayList<>(available);
        for (Feature feature : features.values()) {
            unnamed.removeAll(feature.jars);
        }
        for (Feature feature : features.values()) {
            feature.claim(unnamed);
        }
    }

    /** The names in a folder, in order; none if there is no such folder. */
    static List<String> names(Path folder) {
        String[] names = folder.toFile().list();
        if (names == null) {
            return List.of();
        }
        Arrays.sort(names);
        return List.of(names);
    }

    Map<String, String> commands() {
        Map<String, String> commands = new TreeMap<>();
        features.values().forEach(feature -> commands.putAll(feature.commands));
        return commands;
    }

    /** Loads the features for a command, an ending or an option. */
    void loadFor(String key) {
        load(feature -> feature.keys.contains(key) || feature.commands.containsKey(key), "");
    }

    /** The bundle that a feature names as offering a service. */
    Optional<String> offerer(String kind, String id) {
        for (Feature feature : features.values()) {
            if (feature.kinds.contains(kind) && feature.offerers.containsKey(id)) {
                return Optional.of(feature.offerers.get(id));
            }
        }
        return Optional.empty();
    }

    /** Loads those bundles of the features for a kind of service whose jars' names end so. */
    void loadKind(String kind, String ending) {
        load(feature -> feature.kinds.contains(kind), ending);
    }

    /** Loads every feature but those that hold a command. */
    void loadAll() {
        load(feature -> feature.commands.isEmpty(), "");
    }

    private synchronized void load(Predicate<Feature> wanted, String ending) {
        for (Feature feature : features.values()) {
            if (wanted.test(feature)) {
                install(feature, ending);
            }
        }
        start();
    }

    private void install(Feature feature, String ending) {
        List<String> fresh = new ArrayList<>();
        for (String jar : feature.jars) {
            if (jar.endsWith(ending) && loaded.add(jar)) {
                fresh.add(jar);
            }
        }
        if (fresh.isEmpty()) {
            return;
        }
        for (String name : feature.needs) {
            Feature needed = features.get(name);
            if (needed == null) {
                warn("the feature " + name + " is needed, but not installed");
            } else {
                install(needed, "");
            }
        }
        for (Map.Entry<String, String> property : feature.properties.entrySet()) {
            System.getProperties().putIfAbsent(property.getKey(), property.getValue());
        }
        for (String jar : fresh) {
            File file = folder.resolve(jar).toFile();
            try {
                unstarted.add(context.installBundle("reference:" + file.toURI()));
            } catch (BundleException failure) {
                warn(file + (file.exists() ? ": " + failure.getMessage() : " is missing"));
            }
        }
    }

    private void start() {
        while (!unstarted.isEmpty()) {
            Bundle bundle = unstarted.remove(0);
            try {
                Bundles.start(bundle);
            } catch (BundleException failure) {
                warn(bundle.getSymbolicName() + " cannot start: " + Diagnosis.of(bundle, failure));
            }
        }
    }

    private static void warn(String line) {
        LoggerFactory.getLogger(Features.class).warn(line);
    }
}
