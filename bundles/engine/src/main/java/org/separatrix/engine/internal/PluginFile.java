package org.separatrix.engine.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Plugin;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Installed;
import org.separatrix.engine.Kinds;
import org.separatrix.engine.Offer;
import org.separatrix.engine.Origin;

/** One file of a plug-in folder, with what it offers or what is wrong with it. */
final class PluginFile {
    private final Path path;
    private final String stamp;
    private final List<Offer<?>> offers = new CopyOnWriteArrayList<>();
    private final CopyOnWriteArrayList<String> problems = new CopyOnWriteArrayList<>();
    private @Nullable Bundle bundle;
    private Origin origin;
    private volatile boolean failed;
    private boolean hung;

    PluginFile(Path path) {
        this.path = path;
        stamp = stamp(path);
        origin = new Origin(String.valueOf(path.getFileName()), "", false);
    }

    /** Differs whenever the file has been written or replaced. */
    static String stamp(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime().toInstant() + " " + attributes.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }

    Path path() {
        return path;
    }

    String stamp() {
        return stamp;
    }

    Origin origin() {
        return origin;
    }

    @Nullable
    Bundle bundle() {
        return bundle;
    }

    List<String> problems() {
        return problems;
    }

    /** A start that hung is not tried again until the file changes. */
    boolean hasHung() {
        return hung;
    }

    boolean hasFailed() {
        return failed;
    }

    void hang(String reason) {
        hung = true;
        fail(reason);
    }

    void installedAs(Bundle installed) {
        bundle = installed;
        origin = Bundles.origin(installed);
    }

    void offer(Offer<?> offer) {
        offers.add(offer);
    }

    void fail(String reason) {
        failed = true;
        offers.clear();
        problems.add(reason);
    }

    <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
        return offers.stream()
                .filter(offer -> offer.kind() == kind)
                .map(offer -> new Offer<>(kind, offer.id(), kind.cast(offer.service()), offer.origin()))
                .toList();
    }

    /** Notes each model file that cannot be read. A command that does not use a model does not pay for this. */
    synchronized void readModels() {
        for (Offer<ModelProvider> offer : offers(ModelProvider.class)) {
            try {
                offer.call(ModelProvider::model);
            } catch (InputException | ComputationException fault) {
                problems.addIfAbsent(String.valueOf(fault.getMessage()));
                failed |= bundle == null;
            }
        }
    }

    Installed describe() {
        readModels();
        List<Installed.Service> services = new ArrayList<>();
        Kinds.ALL.forEach((kind, name) ->
                offers(kind).forEach(offer -> services.add(new Installed.Service(name, offer.id()))));
        return new Installed(
                origin.bundle(), origin.version(), failed ? "FAILED" : "ACTIVE", path.toString(), services, problems);
    }
}
