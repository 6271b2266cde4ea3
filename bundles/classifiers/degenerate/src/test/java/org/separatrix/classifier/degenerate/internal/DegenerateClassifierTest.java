package org.separatrix.classifier.degenerate.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.local.ExactPoint;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.ClassifierContract;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Series;

class DegenerateClassifierTest extends ClassifierContract {
    @Override
    protected EquilibriumClassifier plugin() {
        return new DegenerateClassifier();
    }

    private static Model model(String text) {
        return ModelParser.parse("test", text.replace(';', '\n'));
    }

    private Classification at(Model model, List<Expr> place) {
        return plugin().classify(ExactPoint.at(model, place).orElseThrow(), Monitor.NONE)
                .orElseThrow();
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
                "center | x' = y; y' = -sin(x)",
                "center | x' = y; y' = -sin(x) - x*y + x^2*sin(x)*y^3",
                "center | x' = -y - x^2 + 5*x*y + y^2; y' = x + x^2 + 4*x*y - y^2",
                "center | x' = -y - 3*x^2 + 2*x*y + y^2; y' = x + x^2 - 4*x*y - y^2",
                "center | x' = -y; y' = x; z' = -z + x^2",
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
    void decidesZeroAtARootOfACubic() {
        Model model = model("x' = -(x^3 - x - 1)^3 + y - x^2; y' = x^2 - y");
        Equilibrium point = Inventory.locate(Conservation.none(model), Monitor.NONE)
                .points()
                .get(0);
        Classification verdict = plugin().classify(point, Monitor.NONE).orElseThrow();
        assertEquals("stable-weak-node", verdict.type());
        assertEquals(3, verdict.details().get("degree"));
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
    void typesAndTheSignOfL1SurviveLinearChangesOfCoordinates() {
        List<String> linear = List.of(
                "x' = -y + #; y' = 2*x + #",
                "x' = -y + #; y' = x + #; z' = -z + #",
                "x' = #; y' = -y + #",
                "x' = #; y' = y + #; z' = -2*z + #",
                "x' = y + #; y' = #",
                "x' = -y + x^2; y' = x + 3*x*y");
        Random random = new Random(3);
        Set<String> met = new HashSet<>();
        for (int trial = 0; trial < 120; trial++) {
            String text = linear.get(trial % linear.size());
            String names = text.contains("z") ? "xyz" : "xy";
            while (text.contains("#")) {
                text = text.replaceFirst("#", terms(names, random));
            }
            Classification before = atOrigin(model(text));
            Classification after = atOrigin(changed(model(text), random));
            assertEquals(before.type(), after.type(), text);
            assertEquals(signOfL1(before), signOfL1(after), text);
            met.add(before.type());
        }
        assertTrue(
                met.containsAll(List.of(
                        "saddle-node",
                        "weak-saddle",
                        "stable-weak-focus",
                        "unstable-weak-focus",
                        "center",
                        "bogdanov-takens")),
                met.toString());
    }

    private static double signOfL1(Classification verdict) {
        return Math.signum((Double) verdict.details().getOrDefault("lyapunov", 0.0));
    }

    private static String terms(String names, Random random) {
        StringJoiner sum = new StringJoiner(" + ");
        for (int term = 0; term < 5; term++) {
            StringBuilder product = new StringBuilder("(" + (random.nextInt(7) - 3) + ")");
            for (int k = 0; k < 2 + term % 2; k++) {
                product.append('*').append(names.charAt(random.nextInt(names.length())));
            }
            sum.add(product);
        }
        return sum.toString();
    }

    /** The model in the coordinates v of x = S v, for a random S. */
    private static Model changed(Model model, Random random) {
        int n = model.states().size();
        Matrix s = Matrix.of(n, n, (i, j) -> Scalar.of(random.nextInt(9) - 4L));
        if (s.rank() < n) {
            return changed(model, random);
        }
        List<Expr> names = model.stateNames().stream().map(Expr::symbol).toList();
        Map<String, Expr> old = new HashMap<>();
        Series.linear(s, 1).forEach(row -> old.put(model.stateNames().get(old.size()), row.formula(names)));
        List<Expr> rates =
                model.rates().stream().map(rate -> rate.substitute(old)).toList();
        List<Series> inverse = Series.linear(s.solve(Matrix.identity(n)), 1);
        Model.Builder builder = Model.builder("changed");
        IntStream.range(0, n)
                .forEach(i -> builder.state(
                        Quantity.of(model.stateNames().get(i), inverse.get(i).formula(rates))));
        return builder.build();
    }
}
