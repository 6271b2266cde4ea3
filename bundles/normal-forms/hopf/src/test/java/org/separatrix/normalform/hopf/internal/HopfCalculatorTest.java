package org.separatrix.normalform.hopf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.toolbox.local.ExactPoint;

class HopfCalculatorTest extends NormalFormContract {
    @Override
    protected NormalFormCalculator plugin() {
        return new HopfCalculator();
    }

    private static ExactPoint point(String text, String x, String y) {
        Model model = ModelParser.parse("test", text.replace(';', '\n'));
        return ExactPoint.at(model, List.of(FormulaParser.parse(x), FormulaParser.parse(y)))
                .orElseThrow();
    }

    @Test
    void goesOnToTheFirstCoefficientThatIsNotZero() {
        // r' = r⁷, and r² = 2 |z|².
        Result result = calculate(point("x' = -y + x*(x^2 + y^2)^3; y' = x + y*(x^2 + y^2)^3", "0", "0"), 3)
                .orElseThrow();
        assertEquals(List.of(0.0, 0.0, 8.0), result.data().get("lyapunov"));
        assertEquals("subcritical", result.data().get("criticality"));
    }

    /** For the Brusselator ω = A, and l1 = -(2 + A²)/(2A (1 + 2A²)) where ⟨q, q⟩ = 1. */
    @Test
    void givesL1AsAFormula() {
        ExactPoint point = point("x' = A + x^2*y - (B + 1)*x; y' = B*x - x^2*y; param A = 2, B = 5", "2", "5/2");
        NormalFormProblem problem = NormalFormProblem.of(point, 3)
                .withSymbols(
                        List.of(Expr.symbol("A"), FormulaParser.parse("(1 + A^2)/A")),
                        Map.of("B", FormulaParser.parse("1 + A^2")),
                        Map.of("A", Rational.of(2)));
        Map<String, @Nullable Object> data =
                plugin().calculate(problem, Monitor.NONE).orElseThrow().data();
        Expr first = (Expr) ((List<?>) Objects.requireNonNull(data.get("lyapunovFormulas"))).get(0);
        assertTrue(Formulas.isZero(first.plus(FormulaParser.parse("(2 + A^2)/(2*A*(1 + 2*A^2))"))), first.toString());
        assertEquals("A", String.valueOf(data.get("frequencyFormula")));
        assertEquals("supercritical", data.get("criticality"));
    }

    @Test
    void answersWithAWarningNearAHopfPointAndPassesAtAFocus() {
        Result near =
                calculate(point("x' = 1e-7*x - y - x^3; y' = x", "0", "0"), 3).orElseThrow();
        assertEquals(
                -0.75, (Double) ((List<?>) Objects.requireNonNull(near.data().get("lyapunov"))).get(0), 1e-6);
        assertEquals(1, near.warnings().size());
        assertTrue(calculate(point("x' = 0.1*x - y - x^3; y' = x", "0", "0"), 3).isEmpty());
    }

    private static ExactPoint origin(String text) {
        Model model = ModelParser.parse("test", text.replace(';', '\n'));
        return ExactPoint.at(model, Collections.nCopies(model.states().size(), Rational.ZERO))
                .orElseThrow();
    }

    private static NormalForm.Hopf form(Equilibrium point, int order, Precision precision) {
        double frequency = point.eigenvalues().stream()
                .mapToDouble(lambda -> lambda.value().getImaginary())
                .max()
                .orElseThrow();
        return new HopfCalculator()
                .hopf(NormalFormProblem.of(point, order).withPrecision(precision), frequency, Monitor.NONE)
                .orElseThrow();
    }

    /** The coefficient holds the number, and its error bound is small enough to be of use. */
    private static void assertEncloses(double expected, Coefficient found) {
        assertEquals(expected, found.value(), found.error() + 1e-14);
        assertTrue(found.error() < 1e-8, "the error is " + found.error());
    }

    /** Guckenheimer and Holmes's a, for r' = a r³. Here |z|² = r²/2, so l1 = 2a/ω. */
    @ParameterizedTest
    @EnumSource(Precision.class)
    void l1FollowsThePlanarFormula(Precision precision) {
        Random random = new Random(2);
        for (int trial = 0; trial < 15; trial++) {
            int omega = 1 + random.nextInt(4);
            int[] c = random.ints(8, -5, 6).toArray();
            String text = String.format(
                    Locale.ROOT,
                    "x' = -%d*y + (%d)*x^2 + (%d)*x*y + (%d)*y^2 + (%d)*x^3; y' = %d*x + (%d)*x^2 + (%d)*x*y + (%d)*y^2 + (%d)*x^2*y",
                    omega,
                    c[0],
                    c[1],
                    c[2],
                    c[6],
                    omega,
                    c[3],
                    c[4],
                    c[5],
                    c[7]);
            double quadratic = 2 * c[1] * (c[0] + c[2]) - 2 * c[4] * (c[3] + c[5]) - 4 * c[0] * c[3] + 4 * c[2] * c[5];
            double a = (6 * c[6] + 2 * c[7] + quadratic / omega) / 16;
            assertEncloses(2 * a / omega, form(origin(text), 3, precision).lyapunov(1));
        }
    }

    /** The focal values of Bautin's quadratic system are v(2k+1) = 2π lk / 2^k. */
    @Test
    void higherCoefficientsAreBautins() {
        String system =
                "x' = -y - c*x^2 + 2*b*x*y + f*y^2; y' = x + b*x^2 + (2*c + d)*x*y - b*y^2; param b = 0.7, c = 1.3, f = 0.4, d = ";
        double b = 0.7;
        double c = 1.3;
        double f = 0.4;
        NormalForm.Hopf second = form(origin(system + "0.9"), 7, Precision.EXACT);
        assertEquals(
                List.of(Sign.ZERO, Sign.POSITIVE),
                second.lyapunov().stream().map(Coefficient::sign).toList());
        assertEncloses(b * 0.9 * (c - f) * (0.9 + 5 * c - 5 * f) / 12, second.lyapunov(2));
        NormalForm.Hopf third = form(origin(system + "-4.5"), 7, Precision.EXACT);
        assertEquals(3, third.leadingIndex());
        assertEncloses(25 * b * Math.pow(c - f, 3) * (c * f - 2 * f * f - b * b) / 8, third.lyapunov(3));
    }

    /** Kuznetsov's predator-prey example has l1 = -r c² d² / ω along q = (c d, -iω (c + d)). Here r = 2, c = 3 and d = 1. */
    @ParameterizedTest
    @EnumSource(Precision.class)
    void kuznetsovsPredatorAndPrey(Precision precision) {
        NormalForm.Hopf form =
                form(point("x' = 2*x*(1/2 + x)*(1 - x) - 3*x*y; y' = -y/2 + 2*x*y", "1/4", "3/8"), 3, precision);
        double omega = Math.sqrt(2.0 * 9 * 2 / 64);
        assertEncloses(omega, form.frequency());
        assertEncloses(-18 / omega / (9 + 16 * omega * omega), form.lyapunov(1));
    }

    /** His control system has l1 = -(1 + 8β³) β^(3/2) / ((1 + 4β³)(1 + β³)) along q = (1, iω, -ω²). Here β = ω² = 4. */
    @ParameterizedTest
    @EnumSource(Precision.class)
    void kuznetsovsControlSystem(Precision precision) {
        Coefficient first = form(origin("x' = y; y' = z; z' = -z/4 - 4*y - x + x^2"), 3, precision)
                .lyapunov(1);
        Rational expected = Rational.of(-513 * 8, 257 * 65 * 21);
        assertEncloses(expected.doubleValue(), first);
        assertEquals(Sign.NEGATIVE, first.sign());
        if (precision == Precision.EXACT) {
            assertEquals(Optional.of(expected), first.formula());
        }
    }

    /** Rounding leaves a small l1 at a Bautin point, which must not hide l2. */
    @Test
    void aLocatedPointGetsEveryCoefficientUpToTheOrder() {
        ExactPoint point = origin("x' = -y + 1e-10*x^3 - x*(x^2 + y^2)^2; y' = x - y*(x^2 + y^2)^2");
        assertEquals(1, form(point, 5, Precision.ENCLOSED).lyapunov().size());
        assertEquals(-4, form(point, 5, Precision.LOCATED).lyapunov(2).value(), 1e-8);
    }

    @Test
    void saysWhyThereIsNoCoefficient() {
        ExactPoint point = origin("x' = -y + (x^2 + y^2)^(5/4); y' = x");
        ArithmeticException obstacle = assertThrows(ArithmeticException.class, () -> form(point, 3, Precision.EXACT));
        assertTrue(obstacle.getMessage().contains("not smooth"), obstacle.getMessage());
    }

    /** At a center every coefficient is zero, so the work would go on to the full order. */
    @Test
    void stopsWhenCancelled() {
        NormalFormProblem endless = NormalFormProblem.of(origin("x' = y; y' = -x + x^2 + x^3"), 201);
        assertThrows(CancellationException.class, () -> plugin().calculate(endless, cancelledOnceBegun()));
        assertThrows(CancellationException.class, () -> new HopfCalculator().hopf(endless, 1, cancelledOnceBegun()));
    }

    /** A monitor that lets the work begin, and is cancelled from then on. */
    private static Monitor cancelledOnceBegun() {
        AtomicInteger polls = new AtomicInteger();
        return () -> polls.incrementAndGet() > 1;
    }
}
