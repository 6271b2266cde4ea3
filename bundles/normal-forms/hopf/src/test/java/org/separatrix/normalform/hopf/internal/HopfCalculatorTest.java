package org.separatrix.normalform.hopf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.local.ExactPoint;
import org.separatrix.dynamics.local.LocalProblem;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.NormalFormContract;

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
        LocalProblem problem = LocalProblem.of(point, 3)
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
}
