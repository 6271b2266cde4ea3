package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.CriticalEquilibrium;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Bundled;
import org.separatrix.support.Models;

class CriticalFormsTest {
    private static String firstRate(String text, double value, CriticalForms.Kind kind, CriticalEquilibrium critical) {
        Model model = ModelParser.parse("test", text.replace(';', '\n'));
        Conservation there = Conservation.none(model).with(Map.of("p", Rational.decimal(value)));
        List<EquilibriumPoint> points = Inventory.locate(there, Monitor.NONE)
                .with(critical, Monitor.NONE)
                .points();
        List<Block> blocks = CriticalForms.near(
                new Coefficients(model, List.of("p"), Bundled.solvers(), Monitor.NONE),
                points,
                new double[] {value},
                kind);
        return ((Block.Equations) blocks.get(1)).lines().get(0).right().toString();
    }

    /** The second derivative of x exp(-x) at 1 is -1/e. */
    @Test
    void findsAFoldFromTheSideWithoutEquilibria() {
        assertEquals(
                "0.184*w^2",
                firstRate(
                        "x' = p - x*exp(-x); param p = 0.3; state x in 0..4",
                        Math.exp(-1) + 1e-11,
                        CriticalForms.Kind.FOLD,
                        new CriticalEquilibrium(List.of(1.0), 1e-8, 1, 0)));
    }

    @Test
    void givesTheBrusselatorsHopfForm() {
        assertEquals(
                "-0.5*ρ^3",
                firstRate(
                        "x' = 1 + x^2*y - (p + 1)*x; y' = p*x - x^2*y; param p = 1",
                        2 + 1e-11,
                        CriticalForms.Kind.HOPF,
                        new CriticalEquilibrium(List.of(1.0, 2.0), 1e-8, 0, 1)));
    }

    /** For r' = -r³ the coefficient is -2, since ρ² = r²/2. */
    @Test
    void takesNothingFromTheDetailsOfAClassifier() {
        Classification coined =
                Classification.of("whirl", "It turns.").with("a", 7.0).with("b", 8.0);
        Inventory inventory = Inventory.locate(
                        Conservation.none(Models.model("x' = -y - x*(x^2 + y^2); y' = x - y*(x^2 + y^2)")),
                        Monitor.NONE)
                .classifiedBy((point, monitor) -> coined, Monitor.NONE);
        List<Block> blocks =
                CriticalForms.of(inventory, false, Bundled.solvers().coefficients());
        assertEquals(
                "-2*ρ^3",
                ((Block.Equations) blocks.get(1)).lines().get(0).right().toString());
        assertEquals(
                1,
                CriticalForms.of(inventory, false, CoefficientCalculator.NONE).size());
    }
}
