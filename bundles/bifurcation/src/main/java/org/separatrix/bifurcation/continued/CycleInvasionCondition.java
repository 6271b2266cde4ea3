package org.separatrix.bifurcation.continued;

import java.util.Optional;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/** The mean growth rate of an absent species along a cycle is zero: a transcritical point of cycles. */
record CycleInvasionCondition(int species) implements CycleCondition {
    /** At a located crossing of cycles, the mean growth rate of the species that invades is zero to within this. */
    private static final double NO_GROWTH = 1e-6;

    static Optional<CycleCondition> at(BranchCycle cycle) {
        return cycle.absent().stream()
                .filter(species -> Math.abs(cycle.invasion(species)) < NO_GROWTH)
                .findFirst()
                .map(CycleInvasionCondition::new);
    }

    @Override
    public double value(PeriodicOrbit orbit) {
        return new BranchCycle(orbit).invasion(species);
    }
}
