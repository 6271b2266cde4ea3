package org.separatrix.bifurcation.continued;

import java.util.Optional;
import java.util.stream.IntStream;

/** An equilibrium lies where a min, a max or an abs in the rates changes its branch. */
record KinkCondition(ScaledSurfaces kinks, int kink) implements EquilibriumCondition {
    /** A test function that jumps at a kink is located to far better than this share of the kink's terms. */
    private static final double ON_KINK = 1e-6;

    /** The first kink that a point lies on. */
    static Optional<KinkCondition> at(ScaledSurfaces kinks, double[] x, double[] p) {
        double[] here = kinks.at(x, p);
        return IntStream.range(0, here.length)
                .filter(k -> Math.abs(here[k]) < ON_KINK)
                .mapToObj(k -> new KinkCondition(kinks, k))
                .findFirst();
    }

    @Override
    public double value(double[] x, double[] p) {
        return kinks.at(x, p)[kink];
    }
}
