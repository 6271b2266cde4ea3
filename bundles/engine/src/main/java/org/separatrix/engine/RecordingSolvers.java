package org.separatrix.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Derivatives;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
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
    private static final List<String> OWN_CLASSIFIERS = List.of("linear", "degenerate");

    private final Engine engine;
    private final Map<String, Offer<?>> used = new ConcurrentSkipListMap<>();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private final NestedWarnings nested = new NestedWarnings();
    private final CoefficientCalculator coefficients;
    private @Nullable List<Offer<EquilibriumClassifier>> chain;

    RecordingSolvers(Engine engine) {
        this.engine = engine;
        coefficients = new InstalledCoefficients(engine, this);
    }

    List<Offer<?>> used() {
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
        note(offer);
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
        return engine.find(BatchIntegrator.class, id).map(offer -> new GuardedBatchIntegrator(offer, this));
    }

    @Override
    public Classification classify(Equilibrium equilibrium, Monitor monitor) {
        for (Offer<EquilibriumClassifier> offer : chain()) {
            Optional<Classification> verdict =
                    ask(offer, service -> service.classify(equilibrium.with(coefficients), monitor));
            if (verdict.isPresent()) {
                return verdict.get();
            }
        }
        for (String id : OWN_CLASSIFIERS) {
            if (Offer.withId(id, chain()).isEmpty()) {
                warn("No classifier decided the type of some equilibrium. Is the bundle org.separatrix.classifier." + id
                        + " missing?");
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
        note(offer);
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
        note(provider);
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

    <S extends Plugin, T> Optional<T> ask(Offer<S> offer, Function<S, Optional<T>> question) {
        try {
            Optional<T> answer = offer.call(question);
            answer.ifPresent(given -> note(offer));
            return answer;
        } catch (ComputationException failure) {
            if (offer.origin().builtIn() && failure.getCause() == null) {
                throw failure;
            }
            warn(String.valueOf(failure.getMessage()));
            return Optional.empty();
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void note(Offer<?> offer) {
        used.putIfAbsent(Kinds.name(offer.kind()) + " " + offer.id(), offer);
    }
}
