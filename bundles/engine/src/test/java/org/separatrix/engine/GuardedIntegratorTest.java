package org.separatrix.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;

class GuardedIntegratorTest {
    private static final VectorField REST = new VectorField() {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void evaluate(double t, double[] y, double[] rate) {
            rate[0] = 0;
        }

        @Override
        public void jacobian(double t, double[] y, double[][] jacobian) {
            jacobian[0][0] = 0;
        }
    };

    private static final InitialValueProblem PROBLEM = InitialValueProblem.of(REST, new double[] {1}, 0, 1, 1e-6, 1e-6);

    /** After so many steps the time of an integrator stands still. */
    private static final long MOVING_STEPS = 100;

    /** Takes so many steps of one length, with a gap before each, and then claims to have arrived. */
    private record Faulty(long steps, double length, double gap, double value) implements SteppingIntegrator {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String title() {
            return "An integrator for tests";
        }

        @Override
        public Stepper start(InitialValueProblem problem) {
            return new Stepper() {
                private long taken;

                @Override
                public boolean advance() {
                    return ++taken <= steps;
                }

                @Override
                public Ending ending() {
                    return new Ending(Ending.Reason.TIME, problem.until());
                }

                @Override
                public double[] state() {
                    return new double[] {value};
                }

                @Override
                public double[] rate() {
                    return new double[1];
                }

                @Override
                public double from() {
                    return (taken - 1) * length + gap;
                }

                @Override
                public double until() {
                    return Math.min(taken, MOVING_STEPS) * length;
                }

                @Override
                public void interpolate(double time, double[] state) {
                    state[0] = value;
                }
            };
        }
    }

    private static SteppingIntegrator guarded(Faulty theirs) {
        return Strangers.engine(theirs).solvers().steppingIntegrator("faulty");
    }

    private static Ending pushed(Integrator integrator) {
        StepObserver reader = step -> {
            step.interpolate(step.until(), new double[1]);
            return true;
        };
        return integrator.integrate(PROBLEM, reader, Monitor.NONE);
    }

    private static Ending pulled(SteppingIntegrator integrator) {
        Stepper stepper = integrator.start(PROBLEM);
        while (stepper.advance()) {
            assertThat(stepper.until()).isGreaterThan(stepper.from());
        }
        return stepper.ending();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        9000000000 | 0     | 0   | 1   | its steps do not advance from t = 0.0
        4          | NaN   | 0   | 1   | a step from NaN to NaN
        4          | -0.25 | 0   | 1   | to -0.25
        4          | 0.25  | 0.1 | 1   | a step from 0.1 to 0.25
        2          | 0.75  | 0   | 1   | a step from 0.75 to 1.5
        4          | 0.25  | 0   | NaN | a state that is no number at t = 0.25
        2          | 0.25  | 0   | 1   | its steps end at 0.5
        0          | 0.25  | 0   | 1   | its steps end at 0.0
        """)
    void aBreachOfTheContractNamesTheBundle(long steps, double length, double gap, double value, String clause) {
        SteppingIntegrator integrator = guarded(new Faulty(steps, length, gap, value));
        for (ThrowingCallable run : List.<ThrowingCallable>of(() -> pushed(integrator), () -> pulled(integrator))) {
            assertThatThrownBy(run)
                    .isInstanceOf(ComputationException.class)
                    .hasMessageStartingWith("the integrator 'faulty' (stranger 1.0.0) failed: ")
                    .hasMessageEndingWith(clause);
        }
    }

    /** As that of an integrator with no least step does before a blow-up. */
    @Test
    void aTimeThatComesToStandStillIsAStall() {
        SteppingIntegrator integrator = guarded(new Faulty(Long.MAX_VALUE, 1.0 / 128, 0, 1));
        assertThat(List.of(pushed(integrator), pulled(integrator)))
                .containsOnly(new Ending(Ending.Reason.STALLED, 100.0 / 128));
    }

    @Test
    void soundStepsPassAlthoughTheirTimesAreRounded() {
        SteppingIntegrator integrator = guarded(new Faulty(49, 1.0 / 49, 1e-17, 1));
        assertThat(List.of(pushed(integrator), pulled(integrator))).containsOnly(new Ending(Ending.Reason.TIME, 1));
    }
}
