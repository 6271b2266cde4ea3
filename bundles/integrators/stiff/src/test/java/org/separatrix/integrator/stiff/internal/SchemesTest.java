package org.separatrix.integrator.stiff.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.VectorField;

class SchemesTest {
    /** y' = f(t, y), with its derivative by y. */
    private record ScalarField(DoubleBinaryOperator rate, DoubleBinaryOperator slope) implements VectorField {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void evaluate(double t, double[] y, double[] out) {
            out[0] = rate.applyAsDouble(t, y[0]);
        }

        @Override
        public void jacobian(double t, double[] y, double[][] out) {
            out[0][0] = slope.applyAsDouble(t, y[0]);
        }
    }

    private static InitialValueProblem problem(VectorField field, double until, double tolerance) {
        return InitialValueProblem.of(field, new double[] {1}, 0, until, tolerance, tolerance);
    }

    /** The error at a fraction of one step along y' = y. The field is linear, so an implicit step is solved exactly. */
    private static double error(Function<Position, Scheme> schemes, double h, double fraction) {
        Position at = new Position(problem(new ScalarField((t, y) -> y, (t, y) -> 1), h, 0.1));
        Scheme scheme = schemes.apply(at);
        assertThat(scheme.attempt(h)).isTrue();
        at.moveTo(h);
        double[] y = new double[1];
        scheme.interpolate(fraction, y);
        return Math.abs(y[0] - Math.exp(fraction * h));
    }

    /** A scheme of order p errs by a multiple of h^(p + 1) in one step. */
    private static double order(Function<Position, Scheme> schemes, double h, double fraction) {
        return Math.log(error(schemes, h, fraction) / error(schemes, h / 2, fraction)) / Math.log(2) - 1;
    }

    @Test
    void theExplicitSchemeHasOrderEightAndItsInterpolantSeven() {
        assertThat(order(Dop853::new, 0.4, 1)).isCloseTo(8, within(0.3));
        assertThat(order(Dop853::new, 0.2, 0.3)).isCloseTo(7, within(0.3));
    }

    @Test
    void theImplicitSchemeHasOrderFiveAndItsInterpolantThree() {
        assertThat(order(Radau::new, 0.1, 1)).isCloseTo(5, within(0.3));
        assertThat(order(Radau::new, 0.1, 0.3)).isCloseTo(3, within(0.3));
    }

    /** Prothero and Robinson's problem with the solution cos t, and a fast rate that acts around t = 15 alone. */
    @Test
    void theSwitchIsImplicitOnlyWhileTheProblemIsStiff() {
        DoubleBinaryOperator fast = (t, y) -> -1e6 * Math.exp(-(t - 15) * (t - 15));
        VectorField field = new ScalarField((t, y) -> fast.applyAsDouble(t, y) * (y - Math.cos(t)) - Math.sin(t), fast);
        Stepper stepper = new AutoIntegrator().start(problem(field, 60, 1e-8));

        assertThat(jacobiansUntil(stepper, 8)).isZero();
        long afterStiffness = jacobiansUntil(stepper, 25);
        assertThat(afterStiffness).isPositive();
        long before = stepper.statistics().get("steps");
        assertThat(before).as("stability would limit explicit steps to 6e-6").isLessThan(2000);

        assertThat(jacobiansUntil(stepper, 60)).isEqualTo(afterStiffness);
        assertThat(stepper.statistics().get("steps") - before)
                .as("the explicit scheme is back")
                .isLessThan(200);
        assertThat(stepper.state()[0]).isCloseTo(Math.cos(60), within(1e-6));
    }

    private static long jacobiansUntil(Stepper stepper, double time) {
        while (stepper.until() < time) {
            assertThat(stepper.advance()).isTrue();
        }
        return stepper.statistics().get("jacobians");
    }

    @Test
    void theStatisticsCountEveryEvaluationAndRejection() {
        long[] calls = {0};
        VectorField kinked = new ScalarField(
                (t, y) -> {
                    calls[0]++;
                    return Math.abs(t - 1);
                },
                (t, y) -> 0);
        Stepper stepper = new AutoIntegrator().start(problem(kinked, 3, 1e-10));
        jacobiansUntil(stepper, 3);
        Map<String, Long> counts = stepper.statistics();
        assertThat(counts.get("rejections")).isPositive();
        // Two find the first step. An attempt has eleven stages, and an accepted one also the rate at its end.
        assertThat(counts.get("evaluations"))
                .isEqualTo(calls[0])
                .isEqualTo(2 + 12 * counts.get("steps") + 11 * counts.get("rejections"));
    }
}
