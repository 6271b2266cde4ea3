package org.separatrix.analysis.portrait.internal.integrals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.support.Models.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.integrals.FirstIntegral;

class InvariantsTest {

    private static Invariants of(String text) {
        return Invariants.of(Conservation.none(model(text)), Monitor.NONE);
    }

    /** Checked by differences, which share nothing with the algebra. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "linear | x' = x*y; y' = -2*x*y",
                "hamiltonian | x' = y + x^2; y' = x - 2*x*y",
                "hamiltonian | x' = y; y' = -k*sin(x); param k = 2",
                "hamiltonian | x' = y; y' = -x/(1 + x^2)",
                "darboux | x' = -b*x*y; y' = b*x*y - g*y; param b = 3, g = 1",
                "darboux | x' = x*(1 - y); y' = y*(x/(1 + x) - 1/2)",
                "darboux | x' = x*(1 - 2*x + y); y' = y*(5 - 7*x + 2*y)",
                "darboux | x' = x*(1 - x - 0.8*y - 1.2*z); y' = y*(1 - 1.2*x - y - 0.8*z); z' = z*(1 - 0.8*x - 1.2*y - z)",
                "separable | x' = x*(1 - sqrt(y)); y' = y*ln(x)"
            })
    void findsAnIntegralThatIsConstantAlongTheFlow(String kind, String equations) {
        Model model = model(equations);
        FirstIntegral integral = of(equations).integrals().get(0);
        assertEquals(kind, integral.kind());
        Random random = new Random(6);
        Map<String, Double> point = new HashMap<>(Evaluation.parameters(model));
        model.stateNames().forEach(name -> point.put(name, 0.2 + random.nextDouble()));
        double sum = 0;
        double size = 0;
        for (int i = 0; i < model.states().size(); i++) {
            Map<String, Double> moved = new HashMap<>(point);
            moved.merge(model.stateNames().get(i), 1e-7, Double::sum);
            double term = (Evaluation.of(integral.formula(), moved) - Evaluation.of(integral.formula(), point))
                    * Evaluation.of(model.rates().get(i), point);
            sum += term;
            size += Math.abs(term);
        }
        assertTrue(Math.abs(sum) < 1e-4 * size, integral.toString());
    }

    @Test
    void writesVolterrasIntegralInTheParameters() {
        Invariants found = of("x' = a*x - p*x*y; y' = q*x*y - b*y; param a = 1, b = 1.5, p = 0.5, q = 0.25");
        assertEquals(
                "q*x + p*y - b*ln(x) - a*ln(y)",
                found.integrals().get(0).formula().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x' = x*(1 - x - y); y' = y*(2*x - 1)",
                "x' = y; y' = (1 - x^2)*y - x",
                "x' = heav(x); y' = 1 - y + x"
            })
    void findsNoneWhereOrbitsSettle(String equations) {
        assertEquals(List.of(), of(equations).integrals());
    }

    @Test
    void findsLinesOffTheAxesAndWithIrrationalSlopes() {
        List<Expr> lines = of("x' = y - 1; y' = 2*x").lines();
        assertEquals(2, lines.size());
        for (double slope : new double[] {Math.sqrt(2), -Math.sqrt(2)}) {
            Map<String, Double> point = Map.of("x", 3.0, "y", 1 + 3 * slope);
            assertTrue(lines.stream().anyMatch(line -> Math.abs(Evaluation.of(line, point)) < 1e-12));
        }
    }

    @Test
    void leavesOutALineOfPoles() {
        assertEquals(
                "[x, y]", of("x' = x*(1 - y); y' = y*(x/(1 + x) - 1/2)").lines().toString());
    }
}
