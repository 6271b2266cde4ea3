package org.separatrix.bifurcation.continued;

import org.separatrix.numerics.periodic.PeriodicOrbit;

/** A multiplier is 1. In the plane there is just one, and its logarithm is the better function. */
record CycleFoldCondition(boolean planar) implements CycleCondition {
    @Override
    public double value(PeriodicOrbit orbit) {
        return planar
                ? orbit.floquet().multipliers().get(0).logModulus()
                : CycleCondition.multipliers(orbit).determinant(1);
    }
}
