package org.separatrix.dynamics.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.engine.Engine;
import org.separatrix.support.Bundled;
import org.separatrix.support.Models;
import org.separatrix.toolbox.local.Criticality;

class CoefficientsTest {
    private static final String LORENZ =
            "x' = s*(y - x); y' = r*x - y - x*z; z' = x*y - 8/3*z; param r = 28, s = 19*r/47";
    private static final double R = 470.0 / 19;
    private static final double[] HOPF = {Math.sqrt(8 * (R - 1) / 3), Math.sqrt(8 * (R - 1) / 3), R - 1};
    private static final double OMEGA = Math.sqrt(8 * (R + 10) / 3);

    private static Coefficients of(String text, Solvers solvers, String... free) {
        return new Coefficients(Models.model(text), List.of(free), solvers, Monitor.NONE);
    }

    @Test
    void lorenzsHopfPointIsSubcritical() {
        Coefficient first = of(LORENZ, Bundled.solvers(), "r")
                .lyapunov(HOPF, new double[] {R}, OMEGA, 1)
                .orElseThrow();
        assertEquals(2.6551897258e-4, first.value(), 1e-11);
        assertEquals(Sign.POSITIVE, first.sign());
    }

    @Test
    void cuspCoefficientFeelsTheBendOfTheManifold() {
        // y = a x² + …, so x' = (a - 1) x³.
        Coefficients model = of("x' = x*y - x^3; y' = -y + a*x^2; param a = 1", Bundled.solvers(), "a");
        assertEquals(
                2, model.fold(new double[2], new double[] {3}, 3).orElseThrow().value(), 1e-12);
    }

    @Test
    void takensCoefficientsAreFoundBesideAStableDirection() {
        NormalForm.BogdanovTakens form = of(
                        "x' = y + p*x^2; y' = 2*x^2 - 5*x*y + x*z; z' = -z + x^2; param p = 7", Bundled.solvers(), "p")
                .bogdanovTakens(new double[3], new double[] {1})
                .orElseThrow();
        assertEquals(2, form.a().value(), 1e-12);
        assertEquals(-3, form.b().value(), 1e-12);
    }

    @Test
    void tellsACoefficientThatDoesNotExistFromOneThatNobodyComputes() {
        String text = "x' = -y + abs(x)*x; y' = x";
        assertEquals(
                Optional.of(Coefficient.UNKNOWN),
                of(text, Bundled.solvers()).lyapunov(new double[2], new double[0], 1, 1));
        assertEquals(Optional.empty(), of(text, Engine.of().solvers()).lyapunov(new double[2], new double[0], 1, 1));
        assertEquals(Optional.empty(), of("x' = abs(x)*x", Bundled.solvers()).fold(new double[1], new double[0], 2));
    }

    @Test
    void aCalculatorSeesTheWholePointWithItsPairOnTheAxis() {
        List<NormalFormProblem> asked = new ArrayList<>();
        of(LORENZ, Engine.of(new Listener(asked)).solvers(), "r").lyapunov(HOPF, new double[] {R}, OMEGA, 2);
        assertEquals(5, asked.get(0).order());
        assertEquals(Precision.LOCATED, asked.get(0).precision());
        Equilibrium point = asked.get(0).equilibrium();
        assertEquals(10, Evaluation.of(point.parameters().get("s")), 1e-13);
        assertArrayEquals(new double[] {1, -1, -HOPF[0]}, point.jacobian()[1], 1e-13);
        assertTrue(Criticality.of(point).is(0, 1));
        assertEquals(OMEGA, point.eigenvalues().get(0).value().getImaginary(), 1e-11);
        assertEquals(-41.0 / 3, point.eigenvalues().get(2).value().getReal(), 1e-11);
    }

    private record Listener(List<NormalFormProblem> asked) implements NormalFormCalculator, CoefficientCalculator {
        @Override
        public String id() {
            return "listener";
        }

        @Override
        public String title() {
            return "Notes its problems";
        }

        @Override
        public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
            return Optional.empty();
        }

        @Override
        public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
            asked.add(problem);
            return Optional.empty();
        }
    }
}
