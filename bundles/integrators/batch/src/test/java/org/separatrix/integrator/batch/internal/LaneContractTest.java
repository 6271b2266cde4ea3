package org.separatrix.integrator.batch.internal;

import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.testkit.BatchContract;

class LaneContractTest extends BatchContract {
    @Override
    protected BatchIntegrator plugin() {
        return new LaneIntegrator();
    }
}
