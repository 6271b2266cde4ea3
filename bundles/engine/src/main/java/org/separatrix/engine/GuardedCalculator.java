package org.separatrix.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;

/** A calculator whose use is noted, and which is passed over with a warning if it fails. */
record GuardedCalculator(Offer<NormalFormCalculator> offer, RecordingSolvers run)
        implements NormalFormCalculator, CoefficientCalculator, Guarded {
    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        return run.ask(offer, service -> service.calculate(problem, monitor));
    }

    @Override
    public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
        return typed(
                calculator -> calculator.hopf(problem, frequency, monitor),
                form -> form.frequency().value() + form.lyapunov(1).value());
    }

    @Override
    public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
        return typed(
                calculator -> calculator.fold(problem, monitor),
                form -> form.coefficient(2).value());
    }

    @Override
    public Optional<NormalForm.BogdanovTakens> bogdanovTakens(NormalFormProblem problem, Monitor monitor) {
        return typed(
                calculator -> calculator.bogdanovTakens(problem, monitor),
                form -> form.a().value());
    }

    /**
     * That a point has no coefficients, or that the caller's time or memory is spent, is an answer and no failure. From a
     * plug-in the first leaves a warning all the same, since a division by zero in its code looks no different.
     *
     * @param first a number that is finite if the first coefficients are, which every answer must have
     */
    private <T> Optional<T> typed(Function<CoefficientCalculator, Optional<T>> question, ToDoubleFunction<T> first) {
        if (!(offer.service() instanceof CoefficientCalculator calculator)) {
            return Optional.empty();
        }
        boolean plugin = !offer.origin().builtIn();
        Optional<Supplier<T>> answer = run.ask(offer, service -> {
            try {
                Optional<T> form = Objects.requireNonNull(question.apply(calculator), "it returned null");
                if (plugin && form.isPresent() && !Double.isFinite(first.applyAsDouble(form.get()))) {
                    throw new Faults.Breach("its first coefficient is no finite number");
                }
                return form.map(found -> () -> found);
            } catch (ArithmeticException | Budget.Exceeded | OutOfMemoryError obstacle) {
                if (plugin && obstacle instanceof ArithmeticException) {
                    run.warn(offer + " found no coefficients at some point: " + obstacle.getMessage());
                }
                return Optional.of(() -> {
                    throw obstacle;
                });
            }
        });
        return answer.map(Supplier::get);
    }
}
