package org.separatrix.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;

/** The contract of typed coefficients catches the faults that it is there for. */
class KnownFormsTest {
    /** Gives one answer at the Hopf point of frequency 2, whose l1 is 1/16, and passes on all else. */
    private record Fake(Coefficient first) implements NormalFormCalculator, CoefficientCalculator {
        @Override
        public String id() {
            return "fake";
        }

        @Override
        public String title() {
            return "A calculator for tests";
        }

        @Override
        public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
            return Optional.empty();
        }

        @Override
        public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
            return frequency == 2
                    ? Optional.of(new NormalForm.Hopf(Coefficient.near(2, 0), List.of(first)))
                    : Optional.empty();
        }
    }

    private static List<NormalForm> check(Coefficient first) {
        return new KnownForms(new Fake(first), Precision.ENCLOSED, Monitor.NONE).check();
    }

    @Test
    void aValueWithinItsErrorPasses() {
        assertThat(check(Coefficient.near(0.06, 0.01))).hasSize(1);
    }

    @Test
    void anotherNormalisationFails() {
        assertThatThrownBy(() -> check(Coefficient.near(1.0 / 32, 1e-9))).hasMessageContaining("l1 of");
    }

    @Test
    void aSignThatIsNotProvedFails() {
        assertThatThrownBy(() -> check(new Coefficient(0, 1, Sign.ZERO, Optional.empty())))
                .hasMessageContaining("is not ZERO");
    }
}
