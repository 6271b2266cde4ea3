package org.separatrix.support;

import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.integrator.stiff.internal.AutoIntegrator;
import org.separatrix.integrator.stiff.internal.RadauIntegrator;

/** The integrators of the stiff bundle, for tests of code that takes one. */
public final class Integrators {
    /** The default integrator. */
    public static final SteppingIntegrator AUTO = new AutoIntegrator();

    /** The implicit one. */
    public static final SteppingIntegrator RADAU = new RadauIntegrator();

    private Integrators() {}
}
