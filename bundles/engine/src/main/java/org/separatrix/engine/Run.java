package org.separatrix.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.account.Assumptions;
import org.separatrix.algebra.account.ProofAllowance;
import org.separatrix.algebra.account.StateKinds;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;

/** One run of an analysis: its request from what the user gave, and the fields that every result has. */
final class Run {
    private static final String ASSUMPTIONS = "assumptions";

    private final Engine engine;
    private final Offer<Analysis> analysis;
    private final RecordingSolvers solvers;
    private final List<Origin> origins = new ArrayList<>();

    Run(Engine engine, Offer<Analysis> analysis, @Nullable Origin ofModel) {
        this.engine = engine;
        this.analysis = analysis;
        solvers = new RecordingSolvers(engine);
        origins.add(analysis.origin());
        if (ofModel != null) {
            origins.add(ofModel);
        }
    }

    RecordingSolvers solvers() {
        return solvers;
    }

    Request request(Model original, Map<String, ?> given) {
        original.requireWithin(analysis.call(Analysis::accepts), "the analysis '" + analysis.id() + "'");
        Map<String, Option<?>> declared = new LinkedHashMap<>();
        analysis.service().options().forEach(option -> declared.put(option.name(), option));
        CommonOptions.ALL.forEach(option -> declared.putIfAbsent(option.name(), option));
        Model set = Settings.apply(original, given);
        Request request = request(set, declared, given);
        if (!Account.covers(set)) {
            return request;
        }
        Map<String, Range> varied = varied(request);
        Model model = StateKinds.infer(set, varied);
        if (!model.walls().isEmpty()) {
            Account.of(model, varied).requireRoom();
        }
        return model == set ? request : request(model, declared, given);
    }

    /** The ranges over which the analysis varies parameters. */
    private Map<String, Range> varied(Request request) {
        Map<String, Range> varied = new HashMap<>(analysis.call(service -> service.varied(request)));
        varied.keySet().retainAll(request.model().values(Set.of()).keySet());
        return varied;
    }

    private Request request(Model model, Map<String, Option<?>> declared, Map<String, ?> given) {
        Request request = Request.of(model, solvers);
        Set<String> varied = new HashSet<>();
        for (Map.Entry<String, ?> entry : given.entrySet()) {
            Option<?> option = declared.get(entry.getKey());
            if (option == null) {
                throw Names.unknown("option", entry.getKey(), declared.keySet());
            }
            if (entry.getValue() != null) {
                engine.registry().load("--" + option.name());
                request = with(request, option, entry.getValue(), varied);
            }
        }
        Settings.checkDefined(model, varied);
        return request;
    }

    private <T> Request with(Request request, Option<T> option, Object given, Set<String> varied) {
        T value = OptionValues.parse(option, given, request.model());
        if (option.kind() == Option.Kind.RANGES && value instanceof Map<?, ?> ranges) {
            ranges.keySet().forEach(name -> varied.add(name.toString()));
        }
        if (option.kind() == Option.Kind.INTEGRATOR
                && !option.defaultValue().orElse(value).equals(value)) {
            engine.offer(Integrator.class, value.toString());
        }
        return request.with(option, value);
    }

    Result execute(Request request, Monitor monitor) {
        solvers.serve(request.model());
        Monitor limited =
                request.find(CommonOptions.TIME_LIMIT).map(monitor::within).orElse(monitor);
        ProofAllowance allowance = new ProofAllowance(limited);
        return allowance.during(() -> {
            Optional<Account> account = Optional.of(request.model())
                    .filter(Account::covers)
                    .map(model -> Account.of(model, varied(request)));
            // No time limit cuts the search for walls, so it comes first, where its time counts.
            account.ifPresent(Account::walls);
            Result bare = analysis.call(service -> service.run(request, limited));
            return envelope(request.model(), account, bare, allowance);
        });
    }

    private Result envelope(Model model, Optional<Account> account, Result bare, ProofAllowance allowance) {
        Set<String> assumptions =
                new LinkedHashSet<>(account.map(Assumptions::of).orElse(List.of()));
        if (bare.data().get(ASSUMPTIONS) instanceof List<?> own) {
            own.forEach(sentence -> assumptions.add(String.valueOf(sentence)));
        }
        Set<String> warnings = new LinkedHashSet<>(model.notes());
        account.map(Assumptions::conflicts).ifPresent(warnings::addAll);
        warnings.addAll(bare.warnings());
        warnings.addAll(solvers.warnings());
        if (allowance.wasCut()) {
            warnings.add("the time limit was reached, so bounds, totals and signs of the model may have gone unproved");
        }
        List<Map<String, Object>> used = new ArrayList<>();
        for (Offer<?> use : solvers.used()) {
            origins.add(use.origin());
            used.add(Results.object(
                    "kind",
                    Kinds.name(use.kind()),
                    "id",
                    use.id(),
                    "bundle",
                    use.origin().bundle()));
        }
        Map<String, Origin> bundles = new TreeMap<>();
        origins.forEach(origin -> bundles.put(origin.toString(), origin));

        Result.Builder result = Result.builder(bare.title());
        Map<String, Object> head =
                Results.object("format", Results.FORMAT, "analysis", analysis.id(), "model", model.id());
        result.putAll(head).put("parameters", Settings.numbers(model));
        result.putAll(bare.data()).putAll(head);
        if (!bare.data().containsKey(ASSUMPTIONS) || bare.data().get(ASSUMPTIONS) instanceof List) {
            result.put(ASSUMPTIONS, List.copyOf(assumptions));
        }
        result.put("warnings", List.copyOf(warnings)).put("solvers", used);
        if (!bare.data().containsKey("tolerances")) {
            result.put("tolerances", Map.of());
        }
        result.put(
                "bundles",
                bundles.values().stream()
                        .map(origin -> Results.object("name", origin.bundle(), "version", origin.version()))
                        .toList());
        warnings.forEach(result::warn);
        LateWork late = new LateWork(solvers);
        result.addLater(() -> late.named(analysis.call(service -> allowance.during(bare::report))));
        if (!assumptions.isEmpty()) {
            result.add(Block.paragraph("Assumed: " + String.join(" ", assumptions)));
        }
        List<String> plugins = bundles.values().stream()
                .filter(origin -> !origin.builtIn())
                .map(Origin::toString)
                .toList();
        if (!plugins.isEmpty()) {
            result.add(Block.paragraph("Made with the plug-ins: " + String.join(", ", plugins) + "."));
        }
        return result.build();
    }
}
