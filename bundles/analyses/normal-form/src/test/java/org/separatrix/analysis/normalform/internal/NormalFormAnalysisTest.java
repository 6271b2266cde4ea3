package org.separatrix.analysis.normalform.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Integrators;

class NormalFormAnalysisTest {
    private static final String COMPETITION =
            "x' = x*(1 - x/K - y); y' = r*y*(1 - y - p*x); param K = 2, r = 3, p = 1/K";

    private final List<NormalFormProblem> asked = new ArrayList<>();

    /** Solvers that only note what they are asked. */
    private final class Listener implements Solvers, NormalFormCalculator {
        @Override
        public Integrator integrator(String id) {
            return Integrators.AUTO;
        }

        @Override
        public Classification classify(Equilibrium equilibrium, Monitor monitor) {
            return Classification.of("nonhyperbolic", "Not asked.");
        }

        @Override
        public List<NormalFormCalculator> normalFormCalculators() {
            return List.of(this);
        }

        @Override
        public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
            asked.add(problem);
            return Optional.empty();
        }

        @Override
        public String id() {
            return "listener";
        }

        @Override
        public String title() {
            return "Notes its problems";
        }
    }

    private Request request(String text, String at) {
        Map<String, Expr> values = new LinkedHashMap<>();
        Arrays.stream(at.split(",", -1))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> values.put(pair.substring(0, 1), FormulaParser.parse(pair.substring(2))));
        return Request.of(ModelParser.parse("test", text.replace(';', '\n')), new Listener())
                .with(NormalFormAnalysis.AT, values);
    }

    private NormalFormProblem problem(Request request) {
        new NormalFormAnalysis().run(request, Monitor.NONE);
        return asked.get(asked.size() - 1);
    }

    @Test
    void takesTheNearestEquilibriumAndWarnsIfItIsFar() {
        Request request = request("x' = 2 - x^2", "x=1.41");
        assertEquals(
                "[sqrt(2)]",
                problem(request).equilibrium().exactLocation().orElseThrow().toString());
        assertEquals(
                List.of(), new NormalFormAnalysis().run(request, Monitor.NONE).warnings());
        assertEquals(
                1,
                new NormalFormAnalysis()
                        .run(request("x' = 2 - x^2", "x=9"), Monitor.NONE)
                        .warnings()
                        .size());
    }

    private Map<?, ?> refined(String text, String values, String at) {
        Request typed = request(text, at);
        Map<String, Expr> set = new LinkedHashMap<>();
        Arrays.stream(values.split(",", -1))
                .forEach(pair -> set.put(pair.substring(0, 1), FormulaParser.parse(pair.substring(2))));
        Request request = Request.of(typed.model().with(set), new Listener())
                .with(NormalFormAnalysis.AT, typed.get(NormalFormAnalysis.AT));
        return new NormalFormAnalysis().run(request, Monitor.NONE).data().get("refined") instanceof Map<?, ?> found
                ? found
                : Map.of();
    }

    private static double value(Map<?, ?> refined, String name) {
        return (Double) ((Map<?, ?>) refined.get("parameters")).get(name);
    }

    @ParameterizedTest
    @CsvSource({"h=0.3849001", "h=0.3849002"})
    void refinesARoundedFoldFromEitherSide(String value) {
        Map<?, ?> found = refined("x' = x - x^3 - h; param h = 0", value, "x=0.577");
        assertEquals("zero-eigenvalue", found.get("kind"));
        assertEquals(2 / Math.sqrt(27), value(found, "h"), 1e-14);
        assertEquals(1 / Math.sqrt(3), asked.get(0).equilibrium().location()[0], 1e-12);
    }

    @Test
    void refinesARoundedHopfPointAndADoubleZero() {
        Map<?, ?> hopf =
                refined("x' = a - (b + 1)*x + x^2*y; y' = b*x - x^2*y; param a = 4/3, b = 1", "b=2.77778", "x=1.33");
        assertEquals("hopf", hopf.get("kind"));
        assertEquals(25.0 / 9, value(hopf, "b"), 1e-12);
        Map<?, ?> takens = refined(
                "x' = y - 1; y' = a - 2*x/3 + x^2 + (b - x)*(y - 1); param a = 1, b = 1",
                "a=0.111111,b=0.333333",
                "x=0.333,y=1");
        assertEquals("bogdanov-takens", takens.get("kind"));
        assertEquals(1.0 / 9, value(takens, "a"), 1e-12);
        assertEquals(1.0 / 3, value(takens, "b"), 1e-12);
    }

    @Test
    void leavesAValueThatIsExactOrFartherOffThanItsRounding() {
        assertEquals(Map.of(), refined("x' = x - x^3 - h; param h = 0", "h=0.384812", "x=0.577"));
        assertEquals(Map.of(), refined("x' = x*(1.75 - x) - h; param h = 0", "h=0.765625", "x=0.875"));
    }

    @Test
    void movesARoundedPointOntoACurveOfEquilibria() {
        Equilibrium point = problem(request(COMPETITION, "x=1,y=0.501")).equilibrium();
        assertTrue(point.isOnContinuum());
        assertArrayEquals(new double[] {1, 0.5}, point.location(), 1e-15);
    }

    @Test
    void findsFormulasForAPointGivenInNumbers() {
        Request request = request("x' = x*(1 - x/K); param K = 7", "x=6.9").with(NormalFormAnalysis.SYMBOLIC, true);
        assertEquals("[K]", problem(request).symbolicLocation().orElseThrow().toString());
    }

    @Test
    void takesANewSymbolForAPointOfACurve() {
        NormalFormProblem problem =
                problem(request(COMPETITION, "x=s,y=1-s/K").with(NormalFormAnalysis.SYMBOLIC, true));
        assertEquals(Set.of("K", "r", "s"), problem.freeSymbols().keySet());
        assertTrue(problem.equilibrium().isOnContinuum());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z=1 | 1,0;0,1 | 2 | z is no state",
                "x=y,y=0 | 1,0;0,1 | 2 | cannot depend on a state",
                "x=s,y=0 | 1,0;0,1 | 2 | needs --symbolic",
                "x=ln(-K),y=0 | 1,0;0,1 | 2 | no finite number",
                "x=0,y=0 | 1,0 | 2 | 2 rows of 2 entries",
                "x=0,y=0 | 1,0;0,q | 2 | in the entry 'q'",
                "x=0,y=0 | 1,0;0,1 | 400 | choose a lower order"
            })
    void refusesBadInputByItsCause(String at, String basis, int order, String cause) {
        Request request =
                request(COMPETITION, at).with(NormalFormAnalysis.BASIS, basis).with(NormalFormAnalysis.ORDER, order);
        String reason =
                assertThrows(InputException.class, () -> problem(request)).reason();
        assertTrue(reason.contains(cause), reason);
    }

    @Test
    void listsTheEquilibriaWhenNoneIsChosen() {
        String reason = assertThrows(InputException.class, () -> problem(request("x' = x - x^2", "")))
                .reason();
        assertTrue(reason.endsWith("x=0; x=1"), reason);
    }
}
