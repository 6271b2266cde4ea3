package org.separatrix.integrator.hipparchus.internal;

import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.integration.Integrator;

/** Dormand-Prince 8(5,3), explicit. */
@Component(service = Integrator.class)
public final class DormandPrince853 extends HipparchusIntegrator {

    /** The service. */
    public DormandPrince853() {
        super("dop853", "Dormand-Prince 8(5,3), explicit", DormandPrince853Integrator::new);
    }
}
