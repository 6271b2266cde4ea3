package org.separatrix.integrator.hipparchus.internal;

import org.junit.jupiter.api.Nested;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.testkit.IntegratorContract;
import org.separatrix.testkit.SteppingContract;

class ContractsTest {
    @Nested
    class FifthOrder extends IntegratorContract {
        @Override
        protected Integrator integrator() {
            return new DormandPrince54();
        }
    }

    @Nested
    class EighthOrder extends IntegratorContract {
        @Override
        protected Integrator integrator() {
            return new DormandPrince853();
        }
    }

    @Nested
    class Extrapolation extends IntegratorContract {
        @Override
        protected Integrator integrator() {
            return new GraggBulirschStoer();
        }
    }

    @Nested
    class FifthOrderStepping extends SteppingContract {
        @Override
        protected SteppingIntegrator plugin() {
            return new DormandPrince54();
        }
    }

    @Nested
    class EighthOrderStepping extends SteppingContract {
        @Override
        protected SteppingIntegrator plugin() {
            return new DormandPrince853();
        }
    }

    @Nested
    class ExtrapolationStepping extends SteppingContract {
        @Override
        protected SteppingIntegrator plugin() {
            return new GraggBulirschStoer();
        }
    }
}
