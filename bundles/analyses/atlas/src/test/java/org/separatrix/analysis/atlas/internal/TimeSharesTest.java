package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.support.Integrators;

class TimeSharesTest {
    @Test
    void givingUpTheAlgebraLosesNothing() {
        TimeShares schedule = new TimeShares(Monitor.NONE, 0);
        assertTrue(schedule.of(TimeShares.Stage.ALGEBRA).isOutOfTime());
        assertFalse(schedule.wasCutShort());
        assertTrue(schedule.of(TimeShares.Stage.CHECK).isOutOfTime());
        assertTrue(schedule.wasCutShort());
    }

    @Test
    void aPortraitThatRunsOutOfTimeGuessesNoOutcome() {
        Monitor late = new TimeShares(Monitor.NONE, 0).of(TimeShares.Stage.CHECK);
        Model model = Atlases.model("x' = x*(p - q*x)");
        Behaviour behaviour = Behaviour.at(
                Sample.near(new double[] {1, 1}),
                () -> Inventory.of(model, Atlases.SOLVERS, late),
                Integrators.AUTO,
                Long.MAX_VALUE,
                late);
        assertEquals(List.of(), behaviour.data().get("outcomes"));
        assertEquals(1, behaviour.doubts().size());
    }
}
