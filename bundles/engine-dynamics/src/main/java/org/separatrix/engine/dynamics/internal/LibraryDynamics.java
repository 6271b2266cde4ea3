package org.separatrix.engine.dynamics.internal;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.Dynamics;
import org.separatrix.api.model.Model;
import org.separatrix.engine.DynamicsProvider;
import org.separatrix.numerics.flow.Flow;

/** Answers the API's typed questions with Separatrix's libraries. */
@Component(service = DynamicsProvider.class)
public final class LibraryDynamics implements DynamicsProvider {
    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "Typed equilibria, cycles, branches and trajectories for plug-ins";
    }

    @Override
    public Dynamics of(Model model, Solvers solvers, Consumer<String> warn) {
        return new ModelDynamics(model, solvers, warn, "auto", Flow.RELATIVE_TOLERANCE, 1);
    }
}
