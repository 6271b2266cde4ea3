package org.separatrix.normalform.bogdanovtakens.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.testkit.Specimen;
import org.separatrix.toolbox.local.ExactPoint;

class BogdanovTakensCalculatorTest extends NormalFormContract {
    @Override
    protected NormalFormCalculator plugin() {
        return new BogdanovTakensCalculator();
    }

    @Override
    protected List<Specimen> specimens() {
        // With w = y + x², x' = w and w' = 3x² - 3xw + ….
        Expr square = Specimen.X.times(Specimen.X);
        Expr second =
                square.times(Rational.of(3)).minus(Specimen.X.times(Specimen.Y).times(Rational.of(5)));
        List<Specimen> all = new ArrayList<>(Specimen.all());
        all.add(0, Specimen.plane("bogdanov-takens", 0, 1, 0, 0, square, second));
        return all;
    }

    @Test
    void countsTheSquareInTheFirstEquation() {
        Result result = calculate(specimens().get(0), 2).orElseThrow();
        Map<?, ?> form = (Map<?, ?>) Objects.requireNonNull(result.data().get("bogdanovTakens"));
        assertEquals(Rational.of(3), form.get("a"));
        assertEquals(Rational.of(-3), form.get("b"));
    }

    private static NormalFormProblem atOrigin(String text) {
        Model model = ModelParser.parse("test", text.replace(';', '\n'));
        return NormalFormProblem.of(
                ExactPoint.at(model, Collections.nCopies(model.states().size(), Rational.ZERO))
                        .orElseThrow(),
                2);
    }

    /**
     * The first is Kuznetsov's normal form. In the plane he has a = b₂₀/2 and b = a₂₀ + b₁₁, in the second derivatives of the
     * two rates. The last is the first in u = 3x/5 - 4y/5, v = 4x/5 + 3y/5, a rotation, which changes nothing.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x' = y; y' = x^2 - x*y | 1 | -1",
                "x' = y + 4*x^2 + x*y - y^2; y' = -3*x^2 + 2*x*y + 7*y^2 | -3 | 10",
                "x' = y + x^2; y' = 2*x^2 - 5*x*y + x*z; z' = -z + x^2 | 2 | -3",
                "x = (3*u + 4*v)/5; y = (3*v - 4*u)/5; u' = (3*y - 4*(x^2 - x*y))/5; v' = (4*y + 3*(x^2 - x*y))/5 | 1 | -1"
            })
    void givesTypedCoefficientsAlongTheUnitVector(String text, double a, double b) {
        for (Precision precision : Precision.values()) {
            NormalForm.BogdanovTakens form = new BogdanovTakensCalculator()
                    .bogdanovTakens(atOrigin(text).withPrecision(precision), Monitor.NONE)
                    .orElseThrow();
            assertEquals(a, form.a().value(), 1e-12);
            assertEquals(b, form.b().value(), 1e-12);
            assertEquals(b, Evaluation.of(form.b().formula().orElseThrow()), 1e-12);
            assertTrue(form.a().isClear() && form.b().isClear());
        }
    }

    @Test
    void refusesTwoEigenvectors() {
        NormalFormProblem problem = atOrigin("x' = x^2; y' = y^2");
        assertThrows(
                ArithmeticException.class, () -> new BogdanovTakensCalculator().bogdanovTakens(problem, Monitor.NONE));
    }

    @Test
    void stopsWhenCancelled() {
        NormalFormProblem problem = atOrigin("x' = y; y' = x^2 - x*y");
        assertThrows(CancellationException.class, () -> plugin().calculate(problem, () -> true));
        assertThrows(
                CancellationException.class, () -> new BogdanovTakensCalculator().bogdanovTakens(problem, () -> true));
    }
}
