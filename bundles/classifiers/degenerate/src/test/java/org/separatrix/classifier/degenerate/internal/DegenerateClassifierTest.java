package org.separatrix.classifier.degenerate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CentreProof;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;
import org.separatrix.normalform.bogdanovtakens.internal.BogdanovTakensCalculator;
import org.separatrix.normalform.bogdanovtakens.internal.CuspCalculator;
import org.separatrix.normalform.hopf.internal.HopfCalculator;
import org.separatrix.testkit.ClassifierContract;
import org.separatrix.testkit.Specimen;
import org.separatrix.toolbox.local.ExactPoint;

class DegenerateClassifierTest extends ClassifierContract {
    @Override
    protected EquilibriumClassifier plugin() {
        return new DegenerateClassifier();
    }

    @Override
    protected List<NormalFormCalculator> installedCalculators() {
        return List.of(new HopfCalculator(), new CuspCalculator(), new BogdanovTakensCalculator());
    }

    private Classification classify(Equilibrium point) {
        return plugin().classify(point.with(CoefficientCalculator.firstOf(installedCalculators())), Monitor.NONE)
                .orElseThrow();
    }

    private static Model model(String text) {
        return ModelParser.parse("test", text.replace(';', '\n'));
    }

    private Classification at(Model model, List<Expr> place) {
        return classify(ExactPoint.at(model, place).orElseThrow());
    }

    private Classification atOrigin(Model model) {
        return at(model, Collections.nCopies(model.states().size(), Rational.ZERO));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "saddle-node | x' = x^2; y' = -y",
                "saddle-node | x' = x*y^2 - x^6; y' = y - x^3",
                "stable-weak-node | x' = sin(x) - x",
                "stable-weak-node | x' = x*y; y' = -y - x^2",
                "unstable-weak-node | x' = x*y; y' = y - x^2",
                "weak-saddle | x' = x*y; y' = -y + x^2",
                "weak-saddle | x' = -x^3; y' = -y; z' = z",
                "stable-weak-focus | x' = -y + x*z; y' = x + y*z; z' = -z - x^2 - y^2",
                "unstable-weak-focus | x' = -y - x^3; y' = x; z' = z",
                "stable-weak-focus | x' = -y - x*(x^2 + y^2)^3; y' = x",
                "unstable-weak-focus | x' = -y + 1e-30*x^3 + x^2; y' = 2*x",
                "bogdanov-takens | x' = y; y' = x^2 - x*y; z' = -z + x^2",
                "nonhyperbolic | x' = y; y' = x^2",
                "nonhyperbolic | x' = y; y' = -x^3 + x*y",
                "nonhyperbolic | x' = x^2; y' = y^2",
                "nonhyperbolic | x' = -y; y' = x; z' = z^2",
                "nonhyperbolic | x' = x*y; y' = -y"
            })
    void namesTheOrigin(String type, String equations) {
        Classification verdict = atOrigin(model(equations));
        assertEquals(type, verdict.type(), verdict.reason());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "fold | x' = y + x^2; y' = p - y",
                "transcritical | x' = x*(y - x); y' = p - y",
                "transcritical | x' = p^2 - x^2",
                "pitchfork | x' = p*x - x*y; y' = x^2 - y",
                "degenerate | x' = p^2 + x^2",
                "degenerate | x' = p - x^3",
                "none | x' = (1 + p)*x^2",
                "none | x' = (x - p)^2"
            })
    void saysHowAParameterUnfolds(String kind, String equations) {
        assertEquals(
                Map.of("p", kind),
                atOrigin(model(equations + "; param p = 0")).details().get("unfolding"));
    }

    @Test
    void saysWhichSideAttracts() {
        Map<String, Object> details = atOrigin(model("x' = x^2; y' = x - y")).details();
        assertArrayEquals(
                new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, (double[]) details.get("centreDirection"), 1e-15);
        assertEquals(-1, details.get("attractingSide"));
    }

    @Test
    void aPointOfACurveIsADegenerateSaddleNode() {
        ExactPoint point = ExactPoint.at(model("x' = x*y; y' = -y"), List.of(Rational.ONE, Rational.ZERO))
                .orElseThrow();
        assertEquals(
                "degenerate-saddle-node",
                plugin().classify(point.onContinuum(), Monitor.NONE)
                        .orElseThrow()
                        .type());
    }

    @Test
    void aCenterNeedsTheHostsProof() {
        ExactPoint point = ExactPoint.at(model("x' = -y; y' = x"), List.of(Rational.ZERO, Rational.ZERO))
                .orElseThrow();
        assertEquals("nonhyperbolic", classify(point).type());
        CentreProof proof = new CentreProof("the circles are orbits", Optional.empty());
        Classification proved = classify(point.withCentreSearch(monitor -> Optional.of(proof)));
        assertEquals("center", proved.type());
        assertTrue(proved.reason().endsWith("the circles are orbits."), proved.reason());
    }

    @Test
    void carriesTheFormThatDecided() {
        NormalForm.Fold form =
                (NormalForm.Fold) atOrigin(model("x' = sin(x) - x")).form().orElseThrow();
        assertEquals(3, form.leadingDegree());
        assertEquals(Optional.of(Rational.of(-1, 6)), form.coefficient(3).formula());
    }

    @Test
    void guessesNothingWithoutCalculators() {
        List<Classification> verdicts = specimens().stream()
                .flatMap(point -> plugin().classify(point, Monitor.NONE).stream())
                .toList();
        assertThat(verdicts).isNotEmpty().allSatisfy(verdict -> {
            assertThat(verdict.type()).isEqualTo("nonhyperbolic");
            assertThat(verdict.reason()).contains("no calculator gives");
            assertThat(verdict.details()).isEmpty();
        });
    }

    @Test
    void passesACancellationOnToTheCalculator() {
        Equilibrium point =
                Specimen.line("saddle-node", 0, Specimen.X.times(Specimen.X)).with(new CuspCalculator());
        AtomicInteger polls = new AtomicInteger();
        assertThrows(CancellationException.class, () -> plugin().classify(point, () -> true));
        assertThrows(CancellationException.class, () -> plugin().classify(point, () -> polls.incrementAndGet() > 1));
    }
}
