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

class TimeSharesTest {
    @Test
    void givingUpTheAlgebraLosesNothing() {
        TimeShares shares = new TimeShares(Monitor.NONE, 0);
        assertTrue(shares.of(TimeShares.Stage.ALGEBRA).isOutOfTime());
        assertFalse(shares.wasCutShort());
        assertTrue(shares.of(TimeShares.Stage.CHECK).isOutOfTime());
        assertTrue(shares.wasCutShort());
    }

    @Test
    void aPortraitThatRunsOutOfTimeGuessesNoOutcome() {
        Monitor late = new TimeShares(Monitor.NONE, 0).of(TimeShares.Stage.CHECK);
        Model model = Atlases.model("x' = x*(p - q*x)");
        Behaviour behaviour = Behaviour.at(
                Sample.near(new double[] {1, 1}),
                () -> Inventory.of(model, Atlases.SOLVERS, late),
                Atlases.problem(model, Atlases.box(0, 2, 0, 2), 1),
                Long.MAX_VALUE,
                late);
        assertEquals(List.of(), behaviour.data().get("outcomes"));
        assertEquals(1, behaviour.doubts().size());
    }
}
