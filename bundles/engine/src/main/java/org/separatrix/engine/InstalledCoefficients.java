package org.separatrix.engine;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;

/**
 * The typed coefficients of one run, from the calculators of plug-ins and then from Separatrix's own. They are loaded
 * at the first question, which most runs never ask. A question that none answers leaves a warning.
 */
final class InstalledCoefficients implements CoefficientCalculator {
    private static final String NO_HOPF =
            "No calculator gave Lyapunov coefficients, so the criticality of Hopf points is"
                    + " undecided, and weak foci, centers and Bautin points go unrecognised. Is the bundle org.separatrix.normalform.hopf missing?";
    private static final String ZEROS_BUNDLE = " Is the bundle org.separatrix.normalform.bogdanovtakens missing?";
    private static final String NO_FOLD =
            "No calculator gave fold and cusp coefficients, so equilibria with a zero eigenvalue have"
                    + " no type and no normal form." + ZEROS_BUNDLE;
    private static final String NO_BOGDANOV_TAKENS =
            "No calculator gave Bogdanov-Takens coefficients, so equilibria with a double"
                    + " zero eigenvalue have no type and no normal form." + ZEROS_BUNDLE;

    private final Engine engine;
    private final RecordingSolvers run;

    private @Nullable CoefficientCalculator chain;

    InstalledCoefficients(Engine engine, RecordingSolvers run) {
        this.engine = engine;
        this.run = run;
    }

    @Override
    public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
        return chain().hopf(problem, frequency, monitor).or(() -> missing(NO_HOPF));
    }

    @Override
    public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
        return chain().fold(problem, monitor).or(() -> missing(NO_FOLD));
    }

    @Override
    public Optional<NormalForm.BogdanovTakens> bogdanovTakens(NormalFormProblem problem, Monitor monitor) {
        return chain().bogdanovTakens(problem, monitor).or(() -> missing(NO_BOGDANOV_TAKENS));
    }

    private synchronized CoefficientCalculator chain() {
        if (chain == null) {
            chain = CoefficientCalculator.firstOf(engine.offers(NormalFormCalculator.class).stream()
                    .sorted(Comparator.comparing(offer -> offer.origin().builtIn()))
                    .map(offer -> new GuardedCalculator(offer, run))
                    .toList());
        }
        return chain;
    }

    private <T> Optional<T> missing(String warning) {
        run.warn(warning);
        return Optional.empty();
    }
}
