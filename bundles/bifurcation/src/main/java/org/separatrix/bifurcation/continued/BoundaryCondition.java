package org.separatrix.bifurcation.continued;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.separatrix.bifurcation.diagram.ContinuationSpace;

/**
 * An equilibrium stops being feasible: a population without a factor is zero, or several vanish together at a singular origin.
 *
 * @param population the one that runs out, or -1 at a singular origin
 */
record BoundaryCondition(ContinuationSpace space, int population) implements EquilibriumCondition {
    /** The rates are singular where populations with a factor vanish together, so they are held at this share of their sizes. */
    static final double VANISHED = 3e-8;

    /** A population below this share of its size is one of those. */
    private static final double VANISHING = 1e-4;

    static BoundaryCondition at(ContinuationSpace space, double[] x, double[] p) {
        double[] populations = space.populations(x, p);
        return new BoundaryCondition(
                space,
                space.field().exhaustible().stream()
                        .filter(i -> Math.abs(populations[i]) < VANISHING)
                        .min(Comparator.comparingDouble(i -> Math.abs(populations[i])))
                        .orElse(-1));
    }

    @Override
    public double value(double[] x, double[] p) {
        return population < 0 ? vanishing(x, p) - VANISHED : space.populations(x, p)[population];
    }

    /** Whether a population at this share of its size is held beside a singular origin. */
    boolean holds(double share) {
        return population < 0 && share < VANISHING;
    }

    /** Where the curve starts: at a singular origin, the point in the same direction at which the populations are held. */
    double[] start(double[] x, double[] p) {
        double factor = VANISHED / vanishing(x, p);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> holds(Math.abs(x[i]) / space.size(i)) ? factor * x[i] : x[i])
                .toArray();
    }

    private double vanishing(double[] x, double[] p) {
        return Arrays.stream(space.populations(x, p))
                .filter(share -> Math.abs(share) < VANISHING)
                .sum();
    }
}
