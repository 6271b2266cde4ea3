package org.separatrix.support;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.classifier.degenerate.internal.DegenerateClassifier;
import org.separatrix.classifier.linear.internal.LinearClassifier;
import org.separatrix.engine.Engine;
import org.separatrix.integrator.stiff.internal.AutoIntegrator;
import org.separatrix.integrator.stiff.internal.RadauIntegrator;
import org.separatrix.normalform.bogdanovtakens.internal.BogdanovTakensCalculator;
import org.separatrix.normalform.bogdanovtakens.internal.CuspCalculator;
import org.separatrix.normalform.centremanifold.internal.CentreManifoldCalculator;
import org.separatrix.normalform.hopf.internal.HopfCalculator;
import org.separatrix.normalform.poincaredulac.internal.PoincareDulacCalculator;

/** The solvers that Separatrix comes with, in a real engine but with no framework. */
public final class Bundled {
    private Bundled() {}

    /** An engine with the bundled solvers and these services. */
    public static Engine engine(Plugin... others) {
        List<Plugin> services = new ArrayList<>(List.of(others));
        services.addAll(List.of(
                new AutoIntegrator(),
                new RadauIntegrator(),
                new LinearClassifier(),
                new DegenerateClassifier(),
                new BogdanovTakensCalculator(),
                new CuspCalculator(),
                new CentreManifoldCalculator(),
                new HopfCalculator(),
                new PoincareDulacCalculator()));
        return Engine.of(services.toArray(Plugin[]::new));
    }

    /** The solvers of such an engine. */
    public static Solvers solvers(Plugin... others) {
        return engine(others).solvers();
    }
}
