package org.separatrix.bifurcation.continued;

import org.separatrix.numerics.periodic.PeriodicOrbit;

/** A multiplier is -1. */
record PeriodDoublingCondition() implements CycleCondition {
    @Override
    public double value(PeriodicOrbit orbit) {
        return CycleCondition.multipliers(orbit).determinant(-1);
    }
}
