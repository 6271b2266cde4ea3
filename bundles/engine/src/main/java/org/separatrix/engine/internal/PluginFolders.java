package org.separatrix.engine.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.separatrix.api.InputException;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Installed;
import org.separatrix.engine.Kinds;
import org.separatrix.engine.Offer;
import org.separatrix.engine.Resource;
import org.slf4j.LoggerFactory;

/**
 * Keeps the loaded plug-ins equal to the files in the plug-in folders. Folders are polled, which also works on network
 * drives; a change is taken once two looks in a row agree, so that a file still being copied is not read.
 */
final class PluginFolders {
    private static final long POLL_MILLIS = 500;
    private static final List<String> ENDINGS = List.of("jar", "model", "ode", "xml", "sbml");

    /** The features with these kinds wait for a file's ending, so their ids are not known before. */
    private static final List<Class<?>> FORMATS = List.of(ModelReader.class, ModelWriter.class, Exporter.class);

    private final BundleContext context;
    private final Bundle framework;
    private final Engine engine;
    private final List<Path> standard;
    private final Set<Path> folders = new LinkedHashSet<>();
    private final List<PluginFile> files = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Map<Path, String> lastLook = Map.of();
    private @Nullable ScheduledExecutorService watcher;

    /** While a file is being {@linkplain #verify tried}, what was installed before, and will be again. */
    private volatile @Nullable List<Installed> beforeTrial;

    PluginFolders(BundleContext context, Engine engine, List<Path> standard) {
        this.context = context;
        this.engine = engine;
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
        this.standard = standard;
    }

    <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
        return files.stream().flatMap(file -> file.offers(kind).stream()).toList();
    }

    List<Installed> installed() {
        List<Installed> kept = beforeTrial;
        return kept != null ? kept : files.stream().map(PluginFile::describe).toList();
    }

    List<Bundle> working() {
        return files.stream()
                .filter(file -> !file.hasFailed())
                .flatMap(file -> Optional.ofNullable(file.bundle()).stream())
                .toList();
    }

    synchronized void add(List<Path> named) {
        for (Path folder : named) {
            if (!Files.isDirectory(folder)) {
                throw new InputException("there is no plug-in folder " + folder);
            }
        }
        for (List<Path> group : List.of(standard, named)) {
            for (Path folder : group) {
                folders.add(folder.toAbsolutePath().normalize());
            }
        }
        lastLook = look();
        reconcile(lastLook, true);
    }

    synchronized void watch(Runnable listener) {
        listeners.add(listener);
        if (watcher == null) {
            watcher = Executors.newSingleThreadScheduledExecutor(task -> {
                Thread thread = new Thread(task, "separatrix-plugin-folders");
                thread.setDaemon(true);
                return thread;
            });
            String chosen = context.getProperty("separatrix.plugins.poll-millis");
            long millis = chosen == null ? POLL_MILLIS : Long.parseLong(chosen);
            watcher.scheduleWithFixedDelay(this::poll, millis, millis, TimeUnit.MILLISECONDS);
        }
    }

    synchronized void close() {
        if (watcher != null) {
            watcher.shutdownNow();
        }
    }

    private void poll() {
        try {
            if (takeSettledChanges()) {
                listeners.forEach(Runnable::run);
            }
        } catch (RuntimeException failure) {
            if (!isStopping()) {
                LoggerFactory.getLogger(PluginFolders.class).warn("cannot follow the plug-in folders: " + failure);
            }
        }
    }

    private synchronized boolean takeSettledChanges() {
        Map<Path, String> before = lastLook;
        lastLook = look();
        return lastLook.equals(before) && reconcile(lastLook, true);
    }

    /** Tries the file as if it had been copied into a plug-in folder, and then puts everything back. */
    synchronized Installed verify(Path path) {
        if (!isPlugin(String.valueOf(path.getFileName()))) {
            String endings = "." + String.join(", .", ENDINGS);
            throw new InputException(
                    path.toString(), 0, 0, "a plug-in is a visible file that ends in one of " + endings);
        }
        Map<Path, String> present = look();
        Map<Path, String> trial = new LinkedHashMap<>(present);
        Optional<String> name = PluginBundle.symbolicName(path);
        trial.keySet()
                .removeIf(other -> Objects.equals(other.getFileName(), path.getFileName())
                        || (name.isPresent() && name.equals(PluginBundle.symbolicName(other))));
        Path absolute = path.toAbsolutePath().normalize();
        trial.put(absolute, PluginFile.stamp(absolute));
        beforeTrial = installed();
        try {
            reconcile(trial, false);
            return files.stream()
                    .filter(file -> file.path().equals(absolute))
                    .findFirst()
                    .orElseThrow()
                    .describe();
        } finally {
            reconcile(present, false);
            beforeTrial = null;
        }
    }

    private static boolean isPlugin(String fileName) {
        return !fileName.startsWith(".") && ENDINGS.contains(Engine.ending(fileName));
    }

    private Map<Path, String> look() {
        Map<Path, String> stamps = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (String name : Features.names(folder)) {
                if (isPlugin(name)) {
                    stamps.put(folder.resolve(name), PluginFile.stamp(folder.resolve(name)));
                }
            }
        }
        return stamps;
    }

    /** Returns whether anything changed. A change may cure another file's problem, so those are tried again. */
    private boolean reconcile(Map<Path, String> wanted, boolean report) {
        if (wanted.size() == files.size() && files.stream().allMatch(file -> isCurrent(file, wanted))) {
            return false;
        }
        Map<String, List<String>> reported = new HashMap<>();
        files.forEach(file -> reported.put(file.path() + file.stamp(), file.problems()));
        unload(files.stream()
                .filter(file -> !isCurrent(file, wanted) || (!file.problems().isEmpty() && !file.hasHung()))
                .toList());
        List<PluginFile> fresh = wanted.keySet().stream()
                .filter(path -> files.stream().noneMatch(file -> file.path().equals(path)))
                .map(PluginFile::new)
                .toList();
        load(fresh);
        for (PluginFile file : fresh) {
            if (report && watcher != null) {
                file.readModels();
            }
            if (report && !isStopping() && !file.problems().equals(reported.get(file.path() + file.stamp()))) {
                file.problems().forEach(problem -> warn(file, problem));
            }
        }
        return true;
    }

    /** A file that is being loaded as the framework stops fails, through no fault of its own. */
    private boolean isStopping() {
        return framework.getState() != Bundle.ACTIVE;
    }

    private static boolean isCurrent(PluginFile file, Map<Path, String> wanted) {
        return file.stamp().equals(wanted.get(file.path()));
    }

    private static void warn(PluginFile file, String problem) {
        String place = problem.startsWith(file.path().toString()) ? "" : file.path() + ": ";
        LoggerFactory.getLogger(PluginFolders.class).warn("plug-in " + place + problem);
    }

    private void unload(List<PluginFile> gone) {
        PluginBundle bundles = new PluginBundle(context);
        Collection<Bundle> affected = bundles.withDependents(gone.stream()
                .filter(file -> !file.hasHung())
                .map(PluginFile::bundle)
                .filter(bundle -> bundle != null && bundle.getState() != Bundle.UNINSTALLED)
                .toList());
        for (PluginFile file : files) {
            Bundle bundle = file.bundle();
            if (gone.contains(file) || (bundle != null && affected.contains(bundle))) {
                files.remove(file);
                if (bundle != null) {
                    bundles.remove(bundle);
                }
            }
        }
    }

    /** All jars are installed before any starts, since one may import from another, or from a feature. */
    private void load(List<PluginFile> fresh) {
        PluginBundle bundles = new PluginBundle(context);
        List<Bundle> installed = new ArrayList<>();
        for (PluginFile file : fresh) {
            if (Engine.ending(file.path().toString()).equals("jar")) {
                bundles.install(file);
                refuseIfTwin(file).ifPresent(installed::add);
            }
            files.add(file);
        }
        if (!installed.isEmpty() && !bundles.resolve(installed)) {
            engine.registry().loadAll();
        }
        for (PluginFile file : fresh) {
            Bundle bundle = file.bundle();
            if (bundle != null && !file.hasFailed()) {
                bundles.start(file, bundle).forEach(offer -> admit(file, offer));
            } else if (!file.hasFailed()) {
                Resource text =
                        new Resource(file.path().toString(), file.origin(), name -> Files.newInputStream(file.path()));
                admit(file, new Offer<>(ModelProvider.class, text.id(), new FileModel(engine, text), file.origin()));
            }
        }
    }

    /** Returns the file's bundle, unless an earlier file has the same one. */
    private Optional<Bundle> refuseIfTwin(PluginFile file) {
        for (PluginFile other : files) {
            if (file.bundle() != null && !other.hasFailed() && other.origin().equals(file.origin())) {
                file.fail("a bundle of the same name and version is already installed, from " + other.path());
                return Optional.empty();
            }
        }
        return Optional.ofNullable(file.bundle());
    }

    private void admit(PluginFile file, Offer<?> offer) {
        Class<? extends Plugin> kind = offer.kind();
        if (FORMATS.contains(kind)) {
            engine.registry().loadAll();
        }
        Optional<String> owner = engine.find(kind, offer.id())
                .map(Offer::origin)
                .filter(origin -> !engine.registry().yields(origin))
                .map(Object::toString);
        if (kind == Analysis.class && isCommand(offer.id())) {
            owner = Optional.of("a command of Separatrix");
        }
        if (owner.isPresent()) {
            file.problems()
                    .add("its " + Kinds.name(kind) + " '" + offer.id() + "' is ignored: the id is taken by "
                            + owner.get());
        } else {
            file.offer(offer);
        }
    }

    /** Whether a command keeps this id. Only its bundle can say that it yields, so that is loaded. */
    private boolean isCommand(String id) {
        boolean declared = engine.registry().commands().containsKey(id);
        if (declared) {
            engine.registry().load(id);
        }
        return engine.find(Command.class, id)
                .map(command -> !engine.registry().yields(command.origin()))
                .orElse(declared);
    }
}
