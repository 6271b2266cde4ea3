package org.separatrix.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;

class InstalledCoefficientsTest {
    private static final NormalForm.Fold FORM =
            new NormalForm.Fold(List.of(1.0), List.of(Coefficient.near(1, 0)), Map.of());

    /** The engine hands a problem on unread. */
    private static final NormalFormProblem PROBLEM = (NormalFormProblem) Proxy.newProxyInstance(
            NormalFormProblem.class.getClassLoader(),
            new Class<?>[] {NormalFormProblem.class},
            (proxy, method, arguments) -> {
                throw new AssertionError(method.getName());
            });

    private record Fake(String id, Supplier<NormalForm.Fold> answer)
            implements NormalFormCalculator, CoefficientCalculator {
        @Override
        public String title() {
            return "A calculator for tests";
        }

        @Override
        public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
            return Optional.empty();
        }

        @Override
        public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
            return Optional.of(answer.get());
        }
    }

    private static RecordingSolvers firstThrows(RuntimeException failure) {
        return new RecordingSolvers(Engine.of(
                new Fake("first", () -> {
                    throw failure;
                }),
                new Fake("second", () -> FORM)));
    }

    @Test
    void aCalculatorThatFailsIsNamedAndPassedOver() {
        RecordingSolvers run = firstThrows(new IllegalStateException("a fault"));
        assertThat(run.coefficients().fold(PROBLEM, Monitor.NONE)).contains(FORM);
        assertThat(run.warnings()).singleElement().asString().contains("'first'", "a fault");
        assertThat(run.used()).extracting(RecordingSolvers.Use::id).containsExactly("second");
    }

    @Test
    void anObstacleAtThePointOrASpentLimitReachesTheCaller() {
        for (RuntimeException obstacle :
                List.of(new ArithmeticException("it is not smooth"), new Budget.Exceeded("it took too long"))) {
            RecordingSolvers run = firstThrows(obstacle);
            assertThatThrownBy(() -> run.coefficients().fold(PROBLEM, Monitor.NONE))
                    .isSameAs(obstacle);
            assertThat(run.warnings()).isEmpty();
        }
    }
}
