package org.separatrix.engine.dynamics.internal;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.dynamics.LimitCycle;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.attractors.Species;
import org.separatrix.dynamics.orbits.Cycle;

/**
 * A cycle as the API shows it.
 *
 * @param species gives all states from the cycle's; null if it is in all states already
 */
record CycleAdapter(
        Cycle cycle, Stability stability, @Nullable Species species) implements LimitCycle {

    @Override
    public double period() {
        return cycle.period();
    }

    @Override
    public List<Complex> multipliers() {
        return List.copyOf(cycle.multipliers());
    }

    @Override
    public List<double[]> points() {
        return cycle.path().stream()
                .map(double[]::clone)
                .map(point -> species == null ? point : species.expand(point))
                .toList();
    }

    @Override
    public double[] min() {
        return species == null ? cycle.min() : species.extremes(cycle.path(), cycle.min(), -1);
    }

    @Override
    public double[] max() {
        return species == null ? cycle.max() : species.extremes(cycle.path(), cycle.max(), 1);
    }
}
