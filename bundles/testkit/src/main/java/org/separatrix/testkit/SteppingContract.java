package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.testkit.Exercise.ALLOWED;
import static org.separatrix.testkit.Exercise.MOST_STEPS;
import static org.separatrix.testkit.Exercise.ROTATION;
import static org.separatrix.testkit.Exercise.TOLERANCE;
import static org.separatrix.testkit.Exercise.circle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;

/**
 * What a {@link SteppingIntegrator} must do, so that portraits, basins, diagrams and atlases can rely on it. Extend it in a
 * test, beside an {@link IntegratorContract}.
 */
public abstract class SteppingContract extends PluginContract {

    /** Values that should be the same may have been computed in different ways. */
    private static final double ROUNDING = 1e-12;

    /** For subclasses. */
    protected SteppingContract() {}

    @Override
    protected abstract SteppingIntegrator plugin();

    private Stepper rotation(double from, double until) {
        return plugin().start(new Exercise(ROTATION, circle(from), from, until, TOLERANCE, Double.POSITIVE_INFINITY));
    }

    private static double[] at(Step step, double fraction) {
        double[] state = new double[2];
        step.interpolate(fraction == 1 ? step.until() : step.from() + fraction * (step.until() - step.from()), state);
        return state;
    }

    private static void finish(Stepper stepper, Runnable afterEachStep) {
        for (int steps = 0; stepper.advance(); steps++) {
            assertTrue(steps < MOST_STEPS, "the steps do not come to an end");
            afterEachStep.run();
        }
    }

    @Test
    void standsAtTheStartBeforeItsFirstStep() {
        Stepper stepper = rotation(3, 5);
        assertEquals(3, stepper.from());
        assertEquals(3, stepper.until());
        assertArrayEquals(circle(3), stepper.state());
        assertArrayEquals(ROTATION.at(3, circle(3)), stepper.rate(), ROUNDING);
    }

    @Test
    void coversTheSpanEitherWayAndThenStaysAtItsEnd() {
        for (double until : new double[] {7, -4, 3}) {
            Stepper stepper = rotation(3, until);
            double[] reached = {3};
            finish(stepper, () -> {
                assertEquals(reached[0], stepper.from(), "a step begins where the last one ended");
                assertTrue((stepper.until() - stepper.from()) * (until - 3) > 0, "a step goes towards the last time");
                assertArrayEquals(at(stepper, 1), stepper.state(), ROUNDING, "the state is the end of the step");
                assertArrayEquals(
                        ROTATION.at(0, stepper.state()), stepper.rate(), ROUNDING, "the rate is the field there");
                assertArrayEquals(circle((stepper.from() + stepper.until()) / 2), at(stepper, 0.5), ALLOWED);
                reached[0] = stepper.until();
            });
            assertFalse(stepper.advance(), "a step after the end");
            assertEquals(new Ending(Ending.Reason.TIME, until), stepper.ending());
            assertEquals(until, stepper.until());
            assertArrayEquals(circle(until), stepper.state(), ALLOWED);
        }
    }

    @Test
    void takesAProblemWithoutALastTime() {
        for (double direction : new double[] {1, -1}) {
            Stepper stepper = rotation(0, direction * Double.POSITIVE_INFINITY);
            for (int steps = 0; direction * stepper.until() < 10; steps++) {
                assertTrue(steps < MOST_STEPS && stepper.advance(), "no way past t = " + stepper.until());
            }
            assertArrayEquals(circle(stepper.until()), stepper.state(), ALLOWED);
        }
    }

    @Test
    void aKeptStepOutlivesTheLaterOnes() {
        Stepper stepper = rotation(0, 10);
        List<Step> kept = new ArrayList<>();
        List<double[]> seen = new ArrayList<>();
        finish(stepper, () -> {
            kept.add(stepper.keep());
            seen.add(at(stepper, 0.3));
        });
        assertFalse(kept.isEmpty(), "no step");
        for (int k = 0; k < kept.size(); k++) {
            assertArrayEquals(seen.get(k), at(kept.get(k), 0.3), ROUNDING, "step " + k);
        }
    }

    @Test
    void steppersSideBySideDoNotDisturbEachOther() {
        Stepper alone = rotation(0, 5);
        finish(alone, () -> {});
        Stepper first = rotation(0, 5);
        Stepper second = rotation(1, -50);
        finish(first, second::advance);
        assertArrayEquals(alone.state(), first.state());
    }

    @Test
    void handsOutNoStepBeyondTheDomainOfTheField() {
        Stepper stepper = plugin().start(Exercise.of((t, y) -> new double[] {Math.sqrt(1 - t)}, 5, TOLERANCE, 0));
        finish(stepper, () -> assertTrue(Double.isFinite(stepper.state()[0]), "a state that is no number"));
        assertEquals(new Ending(Ending.Reason.STALLED, stepper.until()), stepper.ending());
        assertTrue(stepper.until() > 0.9 && stepper.until() < 1.1, "a stall at " + stepper.until() + ", not at 1");
    }

    @Test
    void whatItCountsIsTrue() {
        long[] counts = {0, 0};
        Exercise.Rates counted = (t, y) -> {
            counts[0]++;
            return ROTATION.at(t, y);
        };
        Stepper stepper = plugin().start(Exercise.of(counted, 5, TOLERANCE, 0, 1));
        finish(stepper, () -> counts[1]++);
        Map<String, Long> statistics = stepper.statistics();
        assertEquals(counts[1], statistics.getOrDefault("steps", counts[1]), "steps");
        // The exercise's Jacobian matrix evaluates the rates as well.
        assertTrue(statistics.getOrDefault("evaluations", 0L) <= counts[0], "more evaluations than there were");
    }
}
