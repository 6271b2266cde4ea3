package org.separatrix.normalform.centremanifold.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.toolbox.local.ExactPoint;

class CentreManifoldCalculatorTest extends NormalFormContract {
    @Override
    protected NormalFormCalculator plugin() {
        return new CentreManifoldCalculator();
    }

    /** The first is Euler's divergent series; the last is Lorenz's system at r = 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x' = x^2; y' = y - x | 4 | graph | u2 | u1 + u1^2 + 2*u1^3 + 6*u1^4",
                "x' = -y; y' = x; z' = -z + 5*x^2 | 3 | graph | u3 | 3*u1^2 + 2*u1*u2 + 2*u2^2",
                "x' = y; y' = x*z; z' = x^2 - z | 3 | equations | u2 | u1^3 - 2*u1^2*u2 + 2*u1*u2^2",
                "x' = -y; y' = x; z' = w; w' = x^2 + y^2 - w | 2 | equations | u3 | u1^2 + u2^2",
                "x' = 10*(y - x); y' = x - y - x*z; z' = x*y - 8/3*z | 3 | equations | u1 | -15/44*u1^3"
            })
    void reducesAsByHand(String equations, int order, String part, String name, String expected) {
        Model model = ModelParser.parse("test", equations.replace(';', '\n'));
        ExactPoint origin = ExactPoint.at(
                        model, Collections.nCopies(model.states().size(), Rational.ZERO))
                .orElseThrow();
        Map<?, ?> data = (Map<?, ?>) Objects.requireNonNull(
                calculate(origin, order).orElseThrow().data().get("centreManifold"));
        Expr found = (Expr) Objects.requireNonNull(((Map<?, ?>) Objects.requireNonNull(data.get(part))).get(name));
        assertTrue(Formulas.isZero(found.minus(FormulaParser.parse(expected))), found.toString());
    }

    @Test
    void stopsWhenCancelledMidway() {
        Model model = ModelParser.parse("test", "x' = -y + x*z\ny' = x + exp(z) - 1 - z\nz' = -z + sin(x)*y");
        NormalFormProblem endless = NormalFormProblem.of(
                ExactPoint.at(model, Collections.nCopies(3, Rational.ZERO)).orElseThrow(), 100);
        AtomicInteger polls = new AtomicInteger();
        assertThrows(CancellationException.class, () -> plugin().calculate(endless, () -> polls.incrementAndGet() > 1));
    }
}
