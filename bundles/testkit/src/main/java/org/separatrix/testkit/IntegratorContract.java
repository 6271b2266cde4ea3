package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.testkit.Exercise.ALLOWED;
import static org.separatrix.testkit.Exercise.ROTATION;
import static org.separatrix.testkit.Exercise.TOLERANCE;
import static org.separatrix.testkit.Exercise.circle;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Integrator;

/** What every {@link Integrator} must do, on problems whose solutions are known. Extend it in a test. */
public abstract class IntegratorContract {

    /** For subclasses. */
    protected IntegratorContract() {}

    /** The integrator under test. */
    protected abstract Integrator integrator();

    private static void assertAccurate(Exercise.Marks marks) {
        assertTrue(marks.error() < ALLOWED, "an error of " + marks.error() + " at a tolerance of " + TOLERANCE);
    }

    @Test
    void hasAnIdThatUsersCanType() {
        assertTrue(integrator().id().matches(PluginContract.NAME), integrator().id());
        assertTrue(!integrator().title().isBlank(), "the title is blank");
    }

    @Test
    void followsLogisticGrowth() {
        Exercise logistic = Exercise.of((t, y) -> new double[] {y[0] * (1 - y[0])}, 12, TOLERANCE, 0.1);
        assertAccurate(logistic.mark(integrator(), t -> new double[] {1 / (1 + 9 * Math.exp(-t))}));
    }

    @Test
    void followsAFieldThatDependsOnTime() {
        Exercise seasonal = Exercise.of((t, y) -> new double[] {Math.cos(t) * y[0]}, 10, TOLERANCE, 1);
        assertAccurate(seasonal.mark(integrator(), t -> new double[] {Math.exp(Math.sin(t))}));
    }

    @Test
    void goesBackwardsFromAnyTime() {
        Exercise back = new Exercise(ROTATION, circle(3), 3, -4, TOLERANCE, Double.POSITIVE_INFINITY);
        assertAccurate(back.mark(integrator(), Exercise::circle));
    }

    @Test
    void gainsAccuracyFromATighterTolerance() {
        double loose = Exercise.of(ROTATION, 20, 1e-5, 0, 1)
                .mark(integrator(), Exercise::circle)
                .error();
        double tight = Exercise.of(ROTATION, 20, 1e-9, 0, 1)
                .mark(integrator(), Exercise::circle)
                .error();
        assertTrue(tight < loose / 100, "errors of " + loose + " and " + tight);
    }

    @Test
    void keepsToTheLongestStep() {
        Exercise rest = new Exercise((t, y) -> new double[] {0}, new double[] {2}, 0, 10, TOLERANCE, 0.25);
        assertTrue(rest.mark(integrator(), t -> new double[] {2}).steps() >= 40, "too few steps");
    }

    @Test
    void takesNoStepOverAnEmptySpan() {
        Exercise empty = Exercise.of(ROTATION, 0, TOLERANCE, 0, 1);
        assertEquals(0, empty.mark(integrator(), Exercise::circle).steps());
    }

    @Test
    void stopsWhenTheObserverAsks() {
        double[] last = {0};
        Ending ending = integrator()
                .integrate(
                        Exercise.of(ROTATION, 100, TOLERANCE, 0, 1),
                        step -> {
                            assertTrue(last[0] < 1, "a step after the observer had asked to stop");
                            last[0] = step.until();
                            return last[0] < 1;
                        },
                        Monitor.NONE);
        assertEquals(new Ending(Ending.Reason.STOPPED, last[0]), ending);
    }

    @Test
    void stopsWhenCancelled() {
        int[] steps = {0};
        Exercise endless = Exercise.of(ROTATION, 1e9, TOLERANCE, 0, 1);
        assertThrows(
                CancellationException.class,
                () -> integrator().integrate(endless, step -> ++steps[0] < 10_000, () -> steps[0] > 3));
    }

    /** A host tells a blow-up from a stall by the steps, so either reason will do. */
    @Test
    void endsAtTheTimeOfABlowUp() {
        Exercise explosion = Exercise.of((t, y) -> new double[] {y[0] * y[0]}, 5, TOLERANCE, 0.5);
        Ending ending = integrator().integrate(explosion, step -> true, Monitor.NONE);
        assertTrue(List.of(Ending.Reason.BLOW_UP, Ending.Reason.STALLED).contains(ending.reason()), ending.toString());
        assertEquals(2, ending.time(), 1e-4);
    }

    @Test
    void stallsWhereTheFieldStopsBeingDefined() {
        Exercise edge = Exercise.of((t, y) -> new double[] {Math.sqrt(1 - t)}, 5, TOLERANCE, 0);
        Ending ending = integrator().integrate(edge, step -> true, Monitor.NONE);
        assertEquals(Ending.Reason.STALLED, ending.reason());
        assertEquals(1, ending.time(), 1e-4);
    }

    @Test
    void givesTheSameAnswerOnManyThreadsAtOnce() {
        Integrator shared = integrator();
        Exercise exercise = Exercise.of(ROTATION, 30, TOLERANCE, 0, 1);
        Exercise.Marks alone = exercise.mark(shared, Exercise::circle);
        IntStream.range(0, 8).parallel().forEach(i -> assertEquals(alone, exercise.mark(shared, Exercise::circle)));
    }
}
