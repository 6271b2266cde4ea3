package org.separatrix.bifurcation.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A point of codimension two.
 *
 * @param kind what happens there
 * @param p the first parameter
 * @param q the second parameter
 * @param state the equilibrium concerned, in the states left by conservation laws; empty if there is none
 */
public record SpecialPoint(Kind kind, double p, double q, List<Double> state) {
    /** What happens at a point. */
    public enum Kind {
        /** A double zero eigenvalue. */
        BOGDANOV_TAKENS,
        /** Three equilibria meet, where two folds end. */
        CUSP,
        /** A Hopf point whose first Lyapunov coefficient is zero. */
        BAUTIN,
        /** A zero eigenvalue and an imaginary pair. */
        ZERO_HOPF,
        /** Two imaginary pairs. */
        DOUBLE_HOPF,
        /** Curves meet in any other way. */
        CROSSING;

        /** The name in results, such as {@code zero-hopf}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Copies the state. */
    public SpecialPoint {
        state = List.copyOf(state);
    }

    /** A point at the parameters {p, q}. */
    public static SpecialPoint of(Kind kind, double[] parameters, double[] state) {
        return new SpecialPoint(
                kind, parameters[0], parameters[1], Arrays.stream(state).boxed().toList());
    }

    /** The parameters {p, q}. */
    public double[] parameters() {
        return new double[] {p, q};
    }

    /** The state as an array. */
    public double[] location() {
        return state.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
