package org.separatrix.normalform.poincaredulac.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.toolbox.local.ExactPoint;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.series.Series;
import org.separatrix.toolbox.series.Taylor;

class PoincareDulacCalculatorTest extends NormalFormContract {
    private static final Expr SMALL = Expr.symbol("s");

    @Override
    protected NormalFormCalculator plugin() {
        return new PoincareDulacCalculator();
    }

    private static NormalFormProblem atOrigin(String text, int order) {
        Model model = ModelParser.parse("test", text.replace(';', '\n'));
        List<Expr> origin = Collections.nCopies(model.states().size(), Rational.ZERO);
        return NormalFormProblem.of(ExactPoint.at(model, origin).orElseThrow(), order);
    }

    private Map<String, @Nullable Object> solve(NormalFormProblem problem) {
        Result result = plugin().calculate(problem, Monitor.NONE).orElseThrow();
        assertEquals(List.of(), result.warnings());
        return result.data();
    }

    private static List<Expr> formulas(@Nullable Object list) {
        return ((List<?>) Objects.requireNonNull(list))
                .stream().map(Expr.class::cast).toList();
    }

    private static void assertFormulas(@Nullable Object found, String... expected) {
        for (int i = 0; i < expected.length; i++) {
            Expr formula = formulas(found).get(i);
            assertTrue(Formulas.isZero(formula.minus(FormulaParser.parse(expected[i]))), formula.toString());
        }
    }

    /** The transformation is checked by polynomial arithmetic that shares no code with the series. */
    @Test
    void theTransformationCarriesRandomSystemsToTheirNormalForms() {
        List<String> linear = List.of(
                "x' = #",
                "x' = x + y + #; y' = 2*y + #",
                "x' = -x + y + #; y' = x - y + #",
                "x' = x - 2*y + #; y' = x - y + #",
                "x' = x + y + #; y' = -x - y + #",
                "x' = -x + y + #; y' = -y + #",
                "x' = x + y + #; y' = x - y + #",
                "x' = y + z + #; y' = -x + #; z' = -z + #",
                "x' = -x + y + #; y' = -y + #; z' = x - 2*z + #");
        Random random = new Random(4);
        for (int trial = 0; trial < 3 * linear.size(); trial++) {
            String text = withRandomTerms(linear.get(trial % linear.size()), random);
            NormalFormProblem problem = atOrigin(text, text.contains("z") ? 3 : 2 + random.nextInt(4));
            Map<String, @Nullable Object> data = solve(problem);
            for (Expr defect : defects(problem, data, random)) {
                PolynomialRing ring = PolynomialRing.covering(List.of("s"), List.of(defect));
                for (var term : ring.numerator(defect)) {
                    assertTrue(term.exponents[0] > problem.order(), text);
                }
            }
            for (Object row : (List<?>) Objects.requireNonNull(data.get("table"))) {
                Map<?, ?> cells = (Map<?, ?>) row;
                assertEquals(Rational.ZERO.equals(cells.get("Lambda")), cells.get("h") == null, text);
            }
        }
    }

    @Test
    void roundsWhereTheEigenvaluesSolveACubic() {
        Random random = new Random(5);
        NormalFormProblem problem = atOrigin(withRandomTerms("x' = y + #; y' = z + #; z' = -x + 4*y + #", random), 3);
        Map<String, @Nullable Object> data = solve(problem);
        assertEquals(false, data.get("exact"));
        Map<String, Series> s = Map.of("s", Series.identity(1, 3).get(0));
        for (Series defect : Taylor.expand(defects(problem, data, random), FieldTower.floating(), Map.of(), s)) {
            defect.terms().values().forEach(coefficient -> assertEquals(0, coefficient.value(), 1e-6));
        }
    }

    private static String withRandomTerms(String linear, Random random) {
        String names = linear.contains("z") ? "xyz" : linear.contains("y") ? "xy" : "x";
        String text = linear.replace("#", "@ + @ + @ + @");
        while (text.contains("@")) {
            String factors = random.ints(2L + random.nextInt(2), 0, names.length())
                    .mapToObj(k -> "*" + names.charAt(k))
                    .collect(Collectors.joining());
            text = text.replaceFirst("@", "(" + (random.nextInt(7) - 3) + ")" + factors);
        }
        return text;
    }

    /** f(x) - Dx·n' for x = P (n + h(n)), on a random ray n = s c. */
    private static List<Expr> defects(NormalFormProblem problem, Map<String, @Nullable Object> data, Random random) {
        List<Expr> v = formulas(data.get("transformation"));
        List<Expr> g = formulas(data.get("equations"));
        int n = v.size();
        Map<String, Expr> ray = new HashMap<>();
        Map<String, Expr> x = new LinkedHashMap<>();
        for (int i = 0; i < n; i++) {
            ray.put("n" + (i + 1), SMALL.times(Rational.of(1L + random.nextInt(9), 7)));
            List<Expr> row = formulas(((List<?>) Objects.requireNonNull(data.get("basis"))).get(i));
            x.put(
                    problem.equilibrium().states().get(i),
                    Expr.sum(IntStream.range(0, n)
                            .mapToObj(j -> row.get(j).times(v.get(j)))
                            .toList()));
        }
        List<Expr> defects = new ArrayList<>();
        for (Expr state : x.values()) {
            Expr rate = Expr.sum(IntStream.range(0, n)
                    .mapToObj(j -> Derivatives.of(state, "n" + (j + 1)).times(g.get(j)))
                    .toList());
            defects.add(problem.equilibrium()
                    .rates()
                    .get(defects.size())
                    .substitute(x)
                    .minus(rate)
                    .substitute(ray));
        }
        return defects;
    }

    @Test
    void keepsOnlyTheResonantTermOfANode() {
        assertFormulas(
                solve(atOrigin("x' = x + x*y; y' = 2*y + 3*x^2 + y^2", 4)).get("equations"), "2*n1 + 3*n2^2", "n2");
    }

    /** Georgescu's predator and prey at p12 = K1/K2, shifted, with the sign that its own table implies. */
    @Test
    void givesAPublishedNormalFormInSymbols() {
        NormalFormProblem plain = atOrigin(
                "x' = -r1*x*(x/K1 + y/K2); y' = r2*(y + K2)*(p21*x - y)/K2; param r1 = 0.3, r2 = 0.5, K1 = 40, K2 = 50, p21 = 1",
                2);
        NormalFormProblem problem = plain.withSymbols(
                List.of(Rational.ZERO, Rational.ZERO),
                Map.of(),
                plain.equilibrium().parameters());
        Map<String, @Nullable Object> data = solve(problem);
        assertFormulas(data.get("equations"), "-r1*(p21/K2 + 1/K1)*n1^2", "-r2*n2 + p21*(r1 - r2)/K2*n1*n2");
        assertFormulas(data.get("nondegeneracy"), "-r1*(p21/K2 + 1/K1)");
    }

    @Test
    void scalesByAGivenBasis() {
        List<List<Expr>> rows = List.of(List.of(Rational.ZERO, Rational.of(5)), List.of(Rational.ONE, Rational.ZERO));
        assertFormulas(solve(atOrigin("x' = x^2; y' = -y", 2).withBasis(rows)).get("equations"), "-n1", "5*n2^2");
    }

    @Test
    void refusesABasisThatIsNoEigenbasis() {
        NormalFormProblem problem = atOrigin("x' = x^2; y' = -y", 2);
        List<Expr> ones = List.of(Rational.ONE, Rational.ONE);
        assertThrows(InputException.class, () -> solve(problem.withBasis(List.of(ones, ones))));
        assertThrows(
                InputException.class,
                () -> solve(problem.withBasis(List.of(ones, List.of(Rational.ZERO, Rational.ONE)))));
    }

    @Test
    void stopsWhenCancelledMidway() {
        NormalFormProblem endless = atOrigin("x' = x + sin(y)^2; y' = -3*y + x*exp(x) - x", 100);
        AtomicInteger polls = new AtomicInteger();
        assertThrows(CancellationException.class, () -> plugin().calculate(endless, () -> polls.incrementAndGet() > 1));
    }
}
