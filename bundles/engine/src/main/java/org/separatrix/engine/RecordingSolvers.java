package org.separatrix.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Derivatives;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.dynamics.Dynamics;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Trait;

/**
 * The solvers of one run. It notes which gave an answer. A classifier or calculator that fails is passed over with a
 * warning, since the others can still answer. Both records are sorted, so that they do not depend on threads.
 */
final class RecordingSolvers implements Solvers {
    private final Engine engine;
    private final Map<String, Use> used = new ConcurrentSkipListMap<>();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private final NestedWarnings nested = new NestedWarnings();
    private final CoefficientCalculator coefficients;
    private @Nullable List<Offer<EquilibriumClassifier>> chain;

    record Use(String kind, String id, Origin origin) {}

    RecordingSolvers(Engine engine) {
        this.engine = engine;
        coefficients = new InstalledCoefficients(engine, this, warnings::add);
    }

    List<Use> used() {
        return List.copyOf(used.values());
    }

    List<String> warnings() {
        return Stream.concat(warnings.stream(), nested.lines().stream())
                .sorted()
                .toList();
    }

    /** Names the model of the run, from whose parameter values those of nested work are told apart. */
    void serve(Model model) {
        nested.within(model);
    }

    @Override
    public Integrator integrator(String id) {
        Offer<Integrator> offer = engine.offer(Integrator.class, id);
        note("integrator", offer);
        return offer.origin().builtIn() ? offer.service() : GuardedIntegrator.of(offer);
    }

    @Override
    public SteppingIntegrator steppingIntegrator(String id) {
        if (integrator(id) instanceof SteppingIntegrator stepping) {
            return stepping;
        }
        List<String> able = engine.offers(Integrator.class).stream()
                .filter(offer -> offer.service() instanceof SteppingIntegrator)
                .map(Offer::id)
                .toList();
        throw new InputException("the integrator '" + id + "' cannot hand out single steps, which this analysis needs; "
                + (able.isEmpty() ? "no installed one can" : "these can: " + String.join(", ", able)));
    }

    @Override
    public Optional<BatchIntegrator> batchIntegrator(String id) {
        return engine.find(BatchIntegrator.class, id)
                .map(offer -> new GuardedBatchIntegrator(offer, () -> note(GuardedBatchIntegrator.KIND, offer)));
    }

    @Override
    public Classification classify(Equilibrium equilibrium, Monitor monitor) {
        for (Offer<EquilibriumClassifier> offer : chain()) {
            Optional<Classification> verdict =
                    ask("classifier", offer, () -> offer.service().classify(equilibrium.with(coefficients), monitor));
            if (verdict.isPresent()) {
                return verdict.get();
            }
        }
        return Classification.of("nonhyperbolic", "No installed classifier could decide the type of this point.");
    }

    private synchronized List<Offer<EquilibriumClassifier>> chain() {
        if (chain == null) {
            chain = new ArrayList<>(engine.offers(EquilibriumClassifier.class));
            chain.sort(Comparator.comparing(offer -> offer.service().rank(), Comparator.reverseOrder()));
        }
        return chain;
    }

    @Override
    public List<NormalFormCalculator> normalFormCalculators() {
        return engine.offers(NormalFormCalculator.class).stream()
                .<NormalFormCalculator>map(offer -> new GuardedCalculator(offer, this))
                .toList();
    }

    @Override
    public CoefficientCalculator coefficients() {
        return coefficients;
    }

    @Override
    public Result analyse(String id, Model model, Map<String, ?> options, Monitor monitor) {
        Offer<Analysis> offer = engine.offer(Analysis.class, id);
        Run run = new Run(engine, offer, null);
        Request request = run.request(model, options);
        Result result = run.execute(request, monitor);
        note("analysis", offer);
        used.putAll(run.solvers().used);
        result.warnings().forEach(warning -> nested.add(request.model(), warning));
        return Results.plain(result);
    }

    @Override
    public VectorField field(Model model) {
        model.requireWithin(Trait.ORDINARY, "a vector field");
        return dynamics(provider(), model).field(List.of());
    }

    @Override
    public Dynamics dynamics(Model model) {
        model.requireWithin(Trait.ORDINARY, "the typed dynamics");
        Offer<DynamicsProvider> provider = provider();
        note("dynamics", provider);
        return dynamics(provider, model);
    }

    private Dynamics dynamics(Offer<DynamicsProvider> provider, Model model) {
        return provider.service().of(model, this, warning -> nested.add(model, warning));
    }

    private Offer<DynamicsProvider> provider() {
        return engine.offer(DynamicsProvider.class, DynamicsProvider.ID);
    }

    @Override
    public Expr derivative(Expr formula, String symbol) {
        return Derivatives.of(formula, symbol);
    }

    <T> Optional<T> ask(String kind, Offer<?> offer, Supplier<Optional<T>> question) {
        try {
            return Faults.guard(kind, offer, () -> {
                Optional<T> answer = question.get();
                if (answer.isPresent()) {
                    note(kind, offer);
                }
                return answer;
            });
        } catch (ComputationException failure) {
            if (offer.origin().builtIn() && failure.getCause() == null) {
                throw failure;
            }
            warnings.add(String.valueOf(failure.getMessage()));
            return Optional.empty();
        }
    }

    private void note(String kind, Offer<?> offer) {
        used.putIfAbsent(kind + " " + offer.id(), new Use(kind, offer.id(), offer.origin()));
    }
}
