package org.separatrix.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;

/**
 * All that a shell needs: the catalogue of services, models, the running of an analysis, and export. It is a service,
 * and safe to call from many threads. Bad input is an {@link InputException}, and anything else that a service throws
 * becomes a {@link org.separatrix.api.ComputationException} that names it.
 */
public final class Engine {
    /** The size past which a model file is not opened. Each reader has a lower limit of its own. */
    public static final int MOST_MODEL_BYTES = 64 << 20;

    private final Registry registry;
    private final Map<Model, Origin> origins = Collections.synchronizedMap(new WeakHashMap<>());

    /** An engine over a registry. */
    public Engine(Registry registry) {
        this.registry = registry;
    }

    /** An engine over these services alone, with no framework. */
    public static Engine of(Plugin... services) {
        return new Engine(new FixedRegistry(List.of(services)));
    }

    /** The bundles, features and plug-in folders. */
    public Registry registry() {
        return registry;
    }

    /** The services of a kind in order of id, without the formats and commands that have not been asked for yet. */
    public <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
        List<Offer<T>> offers = new ArrayList<>(registry.offers(kind));
        offers.sort(Comparator.comparing(Offer::id));
        return offers;
    }

    /** All services of a kind in order of id, with the features that hold them loaded. */
    public <T extends Plugin> List<T> services(Class<T> kind) {
        registry.loadAll();
        return offers(kind).stream().map(Offer::service).toList();
    }

    /** The one among {@link #offers} that has this id. */
    public <T extends Plugin> Optional<Offer<T>> find(Class<T> kind, String id) {
        return registry.find(kind, id);
    }

    /** The service of this id, loaded if need be; else bad input that names its bundle, or has a suggestion. */
    public <T extends Plugin> Offer<T> offer(Class<T> kind, String id) {
        return find(kind, id)
                .or(() -> {
                    registry.loadAll();
                    return find(kind, id);
                })
                .orElseThrow(() -> missing(kind, id));
    }

    private InputException missing(Class<? extends Plugin> kind, String id) {
        List<String> ids = offers(kind).stream().map(Offer::id).toList();
        return registry.offerer(kind, id)
                .map(bundle -> new InputException("the " + Kinds.name(kind) + " '" + id + "' needs the bundle " + bundle
                        + ", which is missing or cannot start" + Names.hint(id, ids)))
                .orElseGet(() -> Names.unknown(Kinds.name(kind), id, ids));
    }

    /** The installed model of this id. No file is opened, so a server may pass a client's text. */
    public Model model(String id) {
        Offer<ModelProvider> offer = offer(ModelProvider.class, id);
        Model given = offer.call(ModelProvider::model);
        Model model = offer.origin().builtIn() ? given : GuardedCode.within(given, offer);
        origins.put(model, offer.origin());
        return model;
    }

    /** The files that bundles name in a manifest header, such as {@code Separatrix-Studies}; ours first. */
    public List<Resource> resources(String header) {
        return registry.resources(header);
    }

    /** The installed model of this id, or else the model in the file of this name. */
    public Model open(String idOrFile) {
        if (find(ModelProvider.class, idOrFile)
                .filter(offer -> !registry.yields(offer.origin()) || !Files.isRegularFile(path(idOrFile)))
                .isPresent()) {
            return model(idOrFile);
        }
        Path file = path(idOrFile);
        if (!Files.exists(file) && Files.exists(path(idOrFile + ".model"))) {
            throw new InputException("there is no model '" + idOrFile + "'; did you mean " + idOrFile + ".model?");
        }
        if (!Files.exists(file) && ending(idOrFile).isEmpty() && file.getParent() == null) {
            return model(idOrFile);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(idOrFile, in.readNBytes(MOST_MODEL_BYTES + 1));
        } catch (IOException failure) {
            throw new InputException(idOrFile, 0, 0, "cannot read it: " + OutputFiles.reason(failure));
        }
    }

    /** A user's text as a path, or bad input. */
    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new InputException("'" + text + "' cannot be the name of a file: " + invalid.getReason());
        }
    }

    /** Reads a model with the reader for the name's ending; with no ending or {@code .txt}, as a model file. */
    public Model read(String fileName, byte[] content) {
        if (content.length > MOST_MODEL_BYTES) {
            throw new InputException(fileName, 0, 0, "too large: the limit is " + (MOST_MODEL_BYTES >> 20) + " MB");
        }
        String ending = ending(fileName);
        Offer<ModelReader> reader = byEnding(
                ModelReader.class,
                ModelReader::extensions,
                fileName,
                ending.isEmpty() || ending.equals("txt") ? "model" : ending);
        Model model = reader.call(service -> service.read(fileName, content));
        origins.put(model, reader.origin());
        return model;
    }

    /** The writer of models for a file name's ending. It refuses a kind of model that it does not accept. */
    public ModelWriter writer(String fileName) {
        return new GuardedWriter(byEnding(ModelWriter.class, ModelWriter::extensions, fileName, ending(fileName)));
    }

    /** The exporter for a file name's ending. */
    public Offer<Exporter> exporter(String fileName) {
        return byEnding(Exporter.class, exporter -> List.of(exporter.id()), fileName, ending(fileName));
    }

    private <T extends Plugin> Offer<T> byEnding(
            Class<T> kind, Function<T, List<String>> endings, String fileName, String ending) {
        registry.load("." + ending);
        List<String> known = new ArrayList<>();
        for (int attempt = 0; attempt < 2; attempt++) {
            known.clear();
            for (Offer<T> offer : registry.offers(kind)) {
                if (endings.apply(offer.service()).contains(ending)) {
                    return offer;
                }
                endings.apply(offer.service()).forEach(other -> known.add("." + other));
            }
            registry.loadAll();
        }
        Collections.sort(known);
        String reason = "the ending picks the format, and must be one of " + String.join(", ", known);
        throw new InputException(fileName, 0, 0, reason);
    }

    /** The ending of a file's name, in lower case and without the dot; empty if it has none. */
    public static String ending(String fileName) {
        int dot = fileName.lastIndexOf('.');
        boolean inName = dot > Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'));
        return inName ? fileName.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /**
     * Runs an analysis, and adds the fields that every result has.
     *
     * @param options by the names of the flags, {@link CommonOptions} included; see {@link OptionValues} for the values
     */
    public Result run(String analysis, Model model, Map<String, ?> options, int threads, Monitor monitor) {
        Run run = new Run(this, offer(Analysis.class, analysis), origins.get(model));
        return run.execute(run.request(model, options).withThreads(threads), monitor);
    }

    /** The request that {@link #run} would make, so that bad input can be refused before a run is queued. */
    public Request request(String analysis, Model model, Map<String, ?> options) {
        return new Run(this, offer(Analysis.class, analysis), null).request(model, options);
    }

    /** The installed solvers, for a caller that uses the libraries itself. */
    public Solvers solvers() {
        return new RecordingSolvers(this);
    }

    /** Writes a result in the format of this ending, such as {@code json}, and leaves the stream open. */
    public void export(Result result, String format, OutputStream out) throws IOException {
        Offer<Exporter> exporter = exporter("." + format);
        Optional<IOException> failure = exporter.call(service -> {
            try {
                service.write(result, out);
                return Optional.empty();
            } catch (IOException cannotWrite) {
                return Optional.of(cannotWrite);
            } catch (UncheckedIOException cannotWrite) {
                return Optional.ofNullable(cannotWrite.getCause());
            }
        });
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    /** Writes a result to a file in the format of its ending. The file ends up whole or untouched. */
    public void export(Result result, Path file) throws IOException {
        String format = exporter(file.toString()).id();
        OutputFiles.write(file, out -> export(result, format, out));
    }
}
