package org.separatrix.integrator.hipparchus.internal;

import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.integration.Integrator;

/** Dormand-Prince 5(4), explicit. */
@Component(service = Integrator.class)
public final class DormandPrince54 extends HipparchusIntegrator {

    /** The service. */
    public DormandPrince54() {
        super("dopri5", "Dormand-Prince 5(4), explicit", DormandPrince54Integrator::new);
    }
}
