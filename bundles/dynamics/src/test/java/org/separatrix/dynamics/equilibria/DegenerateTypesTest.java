package org.separatrix.dynamics.equilibria;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.support.Models.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.integrals.CentreSearch;
import org.separatrix.support.Bundled;
import org.separatrix.toolbox.local.ExactPoint;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Series;

/** The bundled classifiers and calculators together with the search for proofs of centers. */
class DegenerateTypesTest {
    private static final Solvers SOLVERS = Bundled.solvers();

    private static Classification atOrigin(Model model) {
        ExactPoint point = ExactPoint.at(
                        model, Collections.nCopies(model.states().size(), Rational.ZERO))
                .orElseThrow();
        return SOLVERS.classify(point.withCentreSearch(monitor -> CentreSearch.at(point, monitor)), Monitor.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = y; y' = -sin(x)",
                "x' = y; y' = -sin(x) - x*y + x^2*sin(x)*y^3",
                "x' = -y - x^2 + 5*x*y + y^2; y' = x + x^2 + 4*x*y - y^2",
                "x' = -y - 3*x^2 + 2*x*y + y^2; y' = x + x^2 - 4*x*y - y^2",
                "x' = -y; y' = x; z' = -z + x^2"
            })
    void provesACenter(String equations) {
        Classification verdict = atOrigin(model(equations));
        assertEquals("center", verdict.type(), verdict.reason());
    }

    @Test
    void aPointOfAnInventoryProvesItsCenterAndASaddleHasNone() {
        List<EquilibriumPoint> points = Inventory.of(model("x' = x*(1 - y); y' = y*(x - 1)"), SOLVERS, Monitor.NONE)
                .points();
        assertEquals(
                List.of("saddle", "center"),
                points.stream().map(EquilibriumPoint::type).toList());
        assertEquals(Optional.empty(), points.get(0).centreProof(Monitor.NONE));
    }

    @Test
    void decidesZeroAtARootOfACubic() {
        Model model = model("x' = -(x^3 - x - 1)^3 + y - x^2; y' = x^2 - y");
        Equilibrium point = Inventory.locate(Conservation.none(model), Monitor.NONE)
                .points()
                .get(0);
        Classification verdict = SOLVERS.classify(point, Monitor.NONE);
        assertEquals("stable-weak-node", verdict.type());
        assertEquals(3, verdict.details().get("degree"));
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
