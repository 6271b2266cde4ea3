package org.separatrix.api.local;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.separatrix.api.Monitor;

/** Calculators that are asked in turn until one answers. */
record FirstAnswer(List<CoefficientCalculator> calculators) implements CoefficientCalculator {
    @Override
    public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
        return first(calculator -> calculator.hopf(problem, frequency, monitor));
    }

    @Override
    public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
        return first(calculator -> calculator.fold(problem, monitor));
    }

    @Override
    public Optional<NormalForm.BogdanovTakens> bogdanovTakens(NormalFormProblem problem, Monitor monitor) {
        return first(calculator -> calculator.bogdanovTakens(problem, monitor));
    }

    private <T> Optional<T> first(Function<CoefficientCalculator, Optional<T>> question) {
        for (CoefficientCalculator calculator : calculators) {
            Optional<T> answer = question.apply(calculator);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }
}
