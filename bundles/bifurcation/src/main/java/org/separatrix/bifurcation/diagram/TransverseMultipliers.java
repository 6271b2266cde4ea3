package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.function.Function;
import org.separatrix.dynamics.orbits.AbsentPopulations;
import org.separatrix.numerics.periodic.Multiplier;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/** The multipliers across a cycle's invariant subspace: the factors by which absent states would grow in a period. */
record TransverseMultipliers(BranchCycle cycle) {
    /** The first state of each absent group. */
    List<Integer> invaders() {
        return cycle.absent().stream()
                .filter(species -> group(species).get(0).equals(species))
                .toList();
    }

    /** The absent states that invade together with one. */
    List<Integer> group(int species) {
        return field().hasFactor(species)
                ? List.of(species)
                : InvadingGroups.of(field(), cycle.peak(), cycle.parameters(), species)
                        .group();
    }

    /** The block of the Jacobian that belongs to some absent states, at a point of the chart. */
    Function<double[], double[][]> block(List<Integer> states) {
        double[] p = cycle.parameters();
        int[] chosen = states.stream().mapToInt(i -> i).toArray();
        return y -> AbsentPopulations.block(field().jacobian(cycle.chart().state(y), p), chosen, i -> 1);
    }

    /** The multipliers of the group of an absent state, by falling modulus; NaN if they are lost. */
    List<Multiplier> of(int species) {
        PeriodicOrbit orbit = cycle.orbit();
        double[] p = cycle.parameters();
        if (field().hasFactor(species)) {
            return List.of(new Multiplier(
                    orbit.integral(y -> field().growth(cycle.chart().state(y), p, species)), 0));
        }
        List<Integer> group = group(species);
        Function<double[], double[][]> block = block(group);
        List<Multiplier> found = group.size() == 1
                ? List.of(new Multiplier(orbit.integral(y -> block.apply(y)[0][0]), 0))
                : orbit.multipliers(block);
        return found.isEmpty() ? List.of(new Multiplier(Double.NaN, 0)) : found;
    }

    private ContinuationField field() {
        return cycle.chart().space().field();
    }
}
