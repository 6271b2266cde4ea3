package org.separatrix.bifurcation.continued;

import org.separatrix.numerics.periodic.PeriodicOrbit;

/** The product of two multipliers is 1. That is a Neimark-Sacker point while they are complex. */
record TorusCondition() implements CycleCondition {
    /** Real multipliers have no angle, so they get a margin just beyond the end. */
    private static final double PAST_END = -1e-3;

    @Override
    public double value(PeriodicOrbit orbit) {
        return CycleCondition.multipliers(orbit).pairing();
    }

    @Override
    public double margin(PeriodicOrbit orbit) {
        double rotation = CycleCondition.multipliers(orbit).rotation();
        return Double.isNaN(rotation) ? PAST_END : Math.pow(Math.sin(rotation), 2);
    }
}
