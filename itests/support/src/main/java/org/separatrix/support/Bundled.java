package org.separatrix.support;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.classifier.linear.internal.LinearClassifier;
import org.separatrix.engine.Engine;
import org.separatrix.integrator.stiff.internal.AutoIntegrator;
import org.separatrix.integrator.stiff.internal.RadauIntegrator;

/** The solvers that Separatrix comes with, in a real engine but with no framework. */
public final class Bundled {
    private Bundled() {}

    /** An engine with the bundled solvers and these services. */
    public static Engine engine(Plugin... others) {
        List<Plugin> services = new ArrayList<>(List.of(others));
        services.addAll(List.of(new AutoIntegrator(), new RadauIntegrator(), new LinearClassifier()));
        return Engine.of(services.toArray(Plugin[]::new));
    }

    /** The solvers of such an engine. */
    public static Solvers solvers(Plugin... others) {
        return engine(others).solvers();
    }
}
