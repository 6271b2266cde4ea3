package org.separatrix.analysis.portrait.internal.integrals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

class PeriodAnnulusTest {
    private static List<PeriodAnnulus.Oscillation> about(String text, int index, double reach) {
        Model model = Models.model(text);
        Inventory inventory = Inventory.locate(Conservation.none(model), Monitor.NONE);
        Flow flow = Flow.of(CompiledSystem.of(model), new double[0], Integrators.AUTO);
        return new PeriodAnnulus(flow, inventory.points().get(index), inventory, Monitor.NONE).oscillations(reach);
    }

    /** The period is 2π over the arithmetic-geometric mean of 1 and cos(θ/2). */
    @Test
    void givesThePendulumsPeriod() {
        List<PeriodAnnulus.Oscillation> all = about("x' = y; y' = -sin(x); state x in -3..3; state y in -3..3", 0, 3);
        assertEquals(3, all.get(all.size() - 1).amplitude(), 1e-8);
        for (PeriodAnnulus.Oscillation orbit : all) {
            double a = 1;
            double b = Math.cos(orbit.amplitude() / 2);
            for (int k = 0; k < 10; k++) {
                double mean = (a + b) / 2;
                b = Math.sqrt(a * b);
                a = mean;
            }
            assertEquals(2 * Math.PI / a, orbit.period(), 1e-6);
        }
    }

    /** Duffing's loop reaches from 0 to √2; the closed orbits beyond it surround all three equilibria. */
    @Test
    void stopsAtASeparatrixLoop() {
        List<PeriodAnnulus.Oscillation> all = about("x' = y; y' = x - x^3", 2, 3);
        double widest = all.get(all.size() - 1).amplitude();
        assertTrue(widest > 0.68 && widest < Math.sqrt(0.5), "amplitude " + widest);
    }
}
