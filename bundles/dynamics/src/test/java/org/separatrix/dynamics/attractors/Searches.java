package org.separatrix.dynamics.attractors;

import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;
import org.separatrix.support.Models;

/** Searches, with the bundled solvers, in models that are written on one line. */
public final class Searches {
    private Searches() {}

    /** The attractors, with these plug-ins installed. */
    public static AttractorSet attractors(String model, Plugin... plugins) {
        Solvers solvers = Bundled.solvers(plugins);
        Inventory inventory = Inventory.of(Models.model(model), solvers, Monitor.NONE);
        return AttractorSearch.attractors(inventory, solvers.coefficients(), Integrators.AUTO, Monitor.NONE);
    }

    /** The field and its equilibria. */
    public static PhaseSpace space(String model) {
        return AttractorSearch.of(Models.model(model), List.of(), Integrators.AUTO)
                .space(new double[0], Monitor.NONE);
    }

    /** Each outcome as its kind and its survivors. */
    static List<String> outcomes(AttractorSet attractors) {
        return attractors.outcomes().stream()
                .map(outcome -> outcome.kind().id() + outcome.survivors())
                .toList();
    }
}
