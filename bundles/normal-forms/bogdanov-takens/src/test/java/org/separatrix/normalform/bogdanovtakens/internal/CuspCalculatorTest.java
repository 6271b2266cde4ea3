package org.separatrix.normalform.bogdanovtakens.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Unfolding;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.testkit.Specimen;
import org.separatrix.toolbox.local.ExactPoint;

class CuspCalculatorTest extends NormalFormContract {
    @Override
    protected NormalFormCalculator plugin() {
        return new CuspCalculator();
    }

    @Test
    void findsTheCubicTermOnABentManifold() {
        // y = x²/2 + …, so x' = x³/2.
        Specimen point =
                Specimen.plane("weak-saddle", 0, 0, 0, -2, Specimen.X.times(Specimen.Y), Specimen.X.times(Specimen.X));
        Map<?, ?> form = (Map<?, ?>)
                Objects.requireNonNull(calculate(point, 3).orElseThrow().data().get("cusp"));
        assertEquals(Rational.ZERO, form.get("a"));
        assertEquals(Rational.of(1, 2), form.get("c"));
    }

    private static ExactPoint origin(String text) {
        Model model = ModelParser.parse("test", text.replace(';', '\n'));
        return ExactPoint.at(model, Collections.nCopies(model.states().size(), Rational.ZERO))
                .orElseThrow();
    }

    private static NormalForm.Fold form(String text, int order, Precision precision) {
        return new CuspCalculator()
                .fold(NormalFormProblem.of(origin(text), order).withPrecision(precision), Monitor.NONE)
                .orElseThrow();
    }

    /** The first is Kuznetsov's example in which the tangent has the wrong sign. Lorenz's has x' = -15/44 x³ along (1, 1, 0). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x' = x*y + x^3; y' = -y - 2*x^2 | 3 | -1",
                "x' = 10*(y - x); y' = x - y - x*z; z' = x*y - 8/3*z | 3 | -15/88",
                "x' = x*y - x^3; y' = -y + 3*x^2 | 3 | 2",
                "x' = 3*x^2; y' = x - y | 2 | 3/sqrt(2)",
                "x' = exp(1)*(cos(x) - 1 + x^2/2) | 4 | exp(1)/24"
            })
    void givesTheFirstTermAlongTheUnitVector(String text, int degree, String formula) {
        Expr expected = FormulaParser.parse(formula);
        NormalForm.Fold exact = form(text, 7, Precision.EXACT);
        assertEquals(degree, exact.leadingDegree());
        assertEquals(
                Evaluation.of(expected),
                Evaluation.of(exact.coefficient(degree).formula().orElseThrow()),
                1e-14);
        for (Precision precision : List.of(Precision.EXACT, Precision.LOCATED)) {
            Coefficient found = form(text, degree, precision).coefficient(degree);
            assertEquals(Evaluation.of(expected), found.value(), Math.min(1e-12, found.error() + 1e-15));
            assertTrue(found.isClear());
        }
    }

    @Test
    void unfoldsOnlyAPointThatIsTrulyCritical() {
        String text = "x' = p + q*x + x^2; param p = 0, q = 0";
        assertEquals(
                Map.of("p", Unfolding.FOLD, "q", Unfolding.TRANSCRITICAL),
                form(text, 2, Precision.ENCLOSED).unfoldings());
        assertEquals(Map.of(), form(text, 2, Precision.LOCATED).unfoldings());
    }

    /** On a curve of equilibria every coefficient is zero, so the work would go on to the full order. */
    @Test
    void stopsWhenCancelled() {
        NormalFormProblem endless = NormalFormProblem.of(origin("x' = x*(y - sin(x)^2); y' = sin(x)^2 - y"), 2000);
        assertThrows(CancellationException.class, () -> plugin().calculate(endless, cancelledOnceBegun()));
        assertThrows(CancellationException.class, () -> new CuspCalculator().fold(endless, cancelledOnceBegun()));
    }

    /** A monitor that lets the work begin, and is cancelled from then on. */
    private static Monitor cancelledOnceBegun() {
        AtomicInteger polls = new AtomicInteger();
        return () -> polls.incrementAndGet() > 1;
    }
}
