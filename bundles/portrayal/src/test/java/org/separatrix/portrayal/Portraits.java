package org.separatrix.portrayal;

import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

/** Portraits, without classifiers, of models written on one line with semicolons between their statements. */
public final class Portraits {
    public static final String ALLEE = "x' = x*(x - a)*(1 - x) - 1.5*x*y; y' = x*y - c*y - d; param a = 0.1; ";

    private Portraits() {}

    static Portrait of(String text) {
        return Portrait.of(
                Inventory.locate(Conservation.of(Models.model(text)), Monitor.NONE), Integrators.AUTO, Monitor.NONE);
    }

    /** Each outcome as its kind and its survivors. */
    static List<String> outcomes(Portrait portrait) {
        return portrait.attractors().outcomes().stream()
                .map(outcome -> outcome.kind().id() + outcome.survivors())
                .toList();
    }
}
