package org.separatrix.numerics.flow;

import org.separatrix.algebra.Lazy;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.field.StateSizes;

/** The absolute tolerances of one trajectory, and which of its populations are to keep their digits when rare. */
public final class Tolerances {
    private final CompiledSystem system;
    private final double[] start;
    private final Positivity positivity;
    private final Lazy<StateSizes> sizes;
    private final Lazy<RareStates> rareStates;

    /** For the trajectory from a start, and what is proved of its signs. */
    public Tolerances(
            CompiledSystem system,
            double[] parameters,
            double[] start,
            double from,
            double until,
            Positivity positivity) {
        this.system = system;
        this.start = start;
        this.positivity = positivity;
        sizes = new Lazy<>(() -> new StateSizes(system, parameters, start, from, until));
        rareStates = new Lazy<>(() -> RareStates.of(system, parameters, new Vicinity()));
    }

    /** Whether a state is a population without a factor of its own, which can become rare and stay positive. */
    public boolean isFed(int state) {
        return system.isPopulation(state)
                && start[state] >= 0
                && !system.switches().smooth().isFactored(state)
                && (positivity.isNonNegative(state) || rareStates.get().isLogarithmic(state));
    }

    /** The absolute tolerance of a state that is no logarithm, given the one asked for, or NaN if none is. */
    public double absolute(int state, double asked) {
        if (isFed(state)) {
            double fine = Coordinates.FINE * sizes.get().of(state);
            return asked < fine ? asked : fine;
        }
        return Double.isNaN(asked) ? Flow.ABSOLUTE_TOLERANCE * sizes.get().aboveRounding(state) : asked;
    }

    /** The states up to the sizes of the start. Populations are kept small, as they may be parts of one total. */
    private final class Vicinity implements RareStates.Region {
        @Override
        public boolean isPopulation(int state) {
            return system.isPopulation(state) && start[state] >= 0;
        }

        @Override
        public double low(int state) {
            return isPopulation(state) ? 0 : -scale(state) / 2;
        }

        @Override
        public double scale(int state) {
            return sizes.get().of(state) * (isPopulation(state) ? 1.0 / start.length : 2);
        }

        @Override
        public boolean isFeasible(double[] x) {
            return true;
        }
    }
}
