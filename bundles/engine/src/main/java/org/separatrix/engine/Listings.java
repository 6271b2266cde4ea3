package org.separatrix.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;

/** What is installed, as results that any shell can export. */
public final class Listings {
    private Listings() {}

    /** The models. One that cannot be read is left out, with a warning. */
    public static Result models(Engine engine) {
        Result.Builder result = Result.builder("Models").put("format", Results.FORMAT);
        List<Map<String, Object>> models = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Offer<ModelProvider> offer : engine.offers(ModelProvider.class)) {
            try {
                String title = offer.call(ModelProvider::title);
                String bundle = offer.origin().bundle();
                models.add(Results.object("id", offer.id(), "title", title, "bundle", bundle));
                rows.add(Block.row(offer.id(), offer.origin().builtIn() ? title : title + " [" + offer.origin() + "]"));
            } catch (InputException | ComputationException fault) {
                warnings.add(String.valueOf(fault.getMessage()));
            }
        }
        warnings.forEach(result::warn);
        return result.put("models", models)
                .put("warnings", warnings)
                .add(new Block.Table(Text.of(), Block.row("id", "title"), rows))
                .build();
    }

    /** Bundles and plug-in files, with their services and their problems. */
    public static Result bundles(String title, List<Installed> installed) {
        List<Map<String, Object>> bundles = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        List<Text> problems = new ArrayList<>();
        for (Installed bundle : installed) {
            bundles.add(data(bundle));
            List<String> services = bundle.services().stream()
                    .map(service -> service.kind() + " " + service.id())
                    .toList();
            rows.add(Block.row(bundle.name(), bundle.version(), bundle.state(), String.join(", ", services)));
            for (String problem : bundle.problems()) {
                problems.add(Text.of(problem.startsWith(bundle.file()) ? "" : bundle.file() + ": ", problem));
            }
        }
        Result.Builder result = Result.builder(title)
                .put("format", Results.FORMAT)
                .put("bundles", bundles)
                .put("warnings", List.of())
                .add(
                        rows.isEmpty()
                                ? Block.paragraph("None.")
                                : new Block.Table(Text.of(), Block.row("name", "version", "state", "services"), rows));
        if (!problems.isEmpty()) {
            result.add(new Block.Section(Text.of("Problems"), List.of(new Block.Items(problems))));
        }
        return result.build();
    }

    private static Map<String, Object> data(Installed bundle) {
        Map<String, Object> data =
                Results.object("name", bundle.name(), "version", bundle.version(), "state", bundle.state());
        data.put(
                "services",
                bundle.services().stream()
                        .map(service -> Results.object("kind", service.kind(), "id", service.id()))
                        .toList());
        if (!bundle.file().isEmpty()) {
            data.put("file", bundle.file());
            data.put("problems", bundle.problems());
        }
        return data;
    }
}
