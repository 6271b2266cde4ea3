package org.separatrix.integrator.hipparchus.internal;

import org.hipparchus.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.integration.Integrator;

/** Gragg-Bulirsch-Stoer extrapolation, explicit and of varying order. */
@Component(service = Integrator.class)
public final class GraggBulirschStoer extends HipparchusIntegrator {

    /** The service. */
    public GraggBulirschStoer() {
        super(
                "gbs",
                "Gragg-Bulirsch-Stoer extrapolation, explicit and of varying order",
                GraggBulirschStoerIntegrator::new);
    }
}
