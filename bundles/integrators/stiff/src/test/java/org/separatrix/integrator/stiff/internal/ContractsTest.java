package org.separatrix.integrator.stiff.internal;

import org.junit.jupiter.api.Nested;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.testkit.SteppingContract;
import org.separatrix.testkit.StiffIntegratorContract;

class ContractsTest {
    @Nested
    class Auto extends StiffIntegratorContract {
        @Override
        protected Integrator integrator() {
            return new AutoIntegrator();
        }
    }

    @Nested
    class Radau extends StiffIntegratorContract {
        @Override
        protected Integrator integrator() {
            return new RadauIntegrator();
        }
    }

    @Nested
    class AutoStepping extends SteppingContract {
        @Override
        protected SteppingIntegrator plugin() {
            return new AutoIntegrator();
        }
    }

    @Nested
    class RadauStepping extends SteppingContract {
        @Override
        protected SteppingIntegrator plugin() {
            return new RadauIntegrator();
        }
    }
}
