package org.separatrix.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;

/** A calculator whose use is noted, and which is passed over with a warning if it fails. */
record GuardedCalculator(Offer<NormalFormCalculator> offer, RecordingSolvers run)
        implements NormalFormCalculator, CoefficientCalculator {
    private static final String KIND = "normal-form";

    @Override
    public String id() {
        return offer.id();
    }

    @Override
    public String title() {
        return offer.service().title();
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        return run.ask(KIND, offer, () -> offer.service().calculate(problem, monitor));
    }

    @Override
    public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
        return typed(calculator -> calculator.hopf(problem, frequency, monitor));
    }

    @Override
    public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
        return typed(calculator -> calculator.fold(problem, monitor));
    }

    @Override
    public Optional<NormalForm.BogdanovTakens> bogdanovTakens(NormalFormProblem problem, Monitor monitor) {
        return typed(calculator -> calculator.bogdanovTakens(problem, monitor));
    }

    /** That a point has no coefficients, or that the caller's time or memory is spent, is an answer and no failure. */
    private <T> Optional<T> typed(Function<CoefficientCalculator, Optional<T>> question) {
        if (!(offer.service() instanceof CoefficientCalculator calculator)) {
            return Optional.empty();
        }
        Optional<Supplier<T>> answer = run.ask(KIND, offer, () -> {
            try {
                return question.apply(calculator).map(form -> () -> form);
            } catch (ArithmeticException | Budget.Exceeded | OutOfMemoryError obstacle) {
                return Optional.of(() -> {
                    throw obstacle;
                });
            }
        });
        return answer.map(Supplier::get);
    }
}
