package org.separatrix.engine;

import java.util.function.Consumer;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.Dynamics;
import org.separatrix.api.model.Model;

/** The service behind {@link Solvers#dynamics}. It has a bundle of its own, so that the engine loads no numerics unasked. */
public interface DynamicsProvider extends Plugin {
    /** The id of the one that Separatrix has. */
    String ID = "dynamics";

    /** The dynamics of an ordinary model, which asks these solvers and also tells every doubt to {@code warn}. */
    Dynamics of(Model model, Solvers solvers, Consumer<String> warn);
}
