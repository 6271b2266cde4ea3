package org.separatrix.numerics.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.field.CompiledSystem;

class PeriodicOrbitsTest {
    private record Plain(CompiledSystem system) implements AutonomousSystem {
        static Plain of(String text) {
            return new Plain(CompiledSystem.of(ModelParser.parse("m", text + "\nparam p = 1"), List.of("p")));
        }

        @Override
        public int dimension() {
            return system.dimension();
        }

        @Override
        public void jet(double[] y, double[] p, double[][] jet) {
            for (int i = 0; i < y.length; i++) {
                System.arraycopy(system.jacobian(y, p)[i], 0, jet[i], 0, y.length);
                jet[i][y.length] = system.parameterJacobian(y, p)[i][0];
                jet[i][y.length + 1] = system.rates(y, p)[i];
            }
        }

        @Override
        public boolean isLogarithmic(int coordinate) {
            return false;
        }

        @Override
        public double size(int coordinate, double value) {
            return 1;
        }

        @Override
        public double parameterSize(int parameter, double value) {
            return 1 + Math.abs(value);
        }
    }

    private static final Plain VAN_DER_POL = Plain.of("x' = y\ny' = p*(1 - x^2)*y - x");

    private static PeriodicOrbit nearCircle(AutonomousSystem family, double radius, double period) {
        return PeriodicOrbits.near(
                        family,
                        new double[] {1},
                        period,
                        phase -> {
                            double[] y = new double[family.dimension()];
                            y[0] = radius * Math.cos(2 * Math.PI * phase);
                            y[1] = -radius * Math.sin(2 * Math.PI * phase);
                            return y;
                        },
                        Monitor.NONE)
                .orElseThrow();
    }

    private static Trace until(CurvePoint start, double value) {
        return Trace.forward(
                start,
                new StepControl(0.12, 0.2, 1e-3, 1e-9, 1000),
                point -> value - PeriodicOrbit.at(point).parameters()[0],
                arc -> false,
                Monitor.NONE);
    }

    @Test
    void vanDerPolsCycleHasItsKnownPeriodAndAmplitude() {
        PeriodicOrbit orbit = nearCircle(VAN_DER_POL, 2, 6.3);
        assertThat(orbit.period()).isCloseTo(6.66328685932313, within(1e-9));
        assertThat(orbit.greatest(y -> y[0])).isCloseTo(2.00861986087484, within(1e-6));
    }

    @Test
    void aRelaxationCycleIsReachedInFewSteps() {
        CurvePoint start = Objects.requireNonNull(PeriodicOrbits.onBranch(nearCircle(VAN_DER_POL, 2, 6.3)));
        Trace trace = until(start.slope(start.u().length - 1) > 0 ? start : start.reversed(), 100);
        assertThat(PeriodicOrbit.at(trace.last()).period()).isCloseTo(162.837071092, within(1e-6));
        assertThat(trace.arcs()).hasSizeLessThan(400);
    }

    @Test
    void multipliersKeepTheirDigitsBesideAHugeOne() {
        Plain family = Plain.of("x' = y + x*(p - x^2 - y^2)/100\ny' = -x + y*(p - x^2 - y^2)/100\nz' = 5*z");
        List<Multiplier> multipliers = nearCircle(family, 1.05, 6).floquet().multipliers();
        assertThat(multipliers.get(0).logModulus()).isCloseTo(10 * Math.PI, within(1e-4));
        assertThat(multipliers.get(1).logModulus()).isCloseTo(-0.04 * Math.PI, within(1e-9));
    }

    @Test
    void theBranchFromAHopfPointHasTheRadiusOfTheNormalForm() {
        Plain family = Plain.of("x' = -3*y + x*(p - x^2 - y^2)\ny' = 3*x + y*(p - x^2 - y^2)");
        CurvePoint start = Objects.requireNonNull(PeriodicOrbits.fromHopf(family, new double[2], new double[1], 3));
        PeriodicOrbit orbit = PeriodicOrbit.at(until(start, 4).last());
        assertThat(orbit.period()).isCloseTo(2 * Math.PI / 3, within(1e-10));
        assertThat(orbit.least(y -> y[1])).isCloseTo(-2, within(1e-6));
        assertThat(orbit.antiderivative(y -> y[0] * y[0] + y[1] * y[1]).applyAsDouble(0.25))
                .isCloseTo(orbit.period(), within(1e-6));
    }

    @Test
    void aFocusWithNoCycleGivesNone() {
        Plain focus = Plain.of("x' = y - p*x/10\ny' = -x - p*y/10");
        assertThat(PeriodicOrbits.near(
                        focus,
                        new double[] {1},
                        6.3,
                        phase -> new double[] {Math.cos(2 * Math.PI * phase), -Math.sin(2 * Math.PI * phase)},
                        Monitor.NONE))
                .isEmpty();
    }
}
