package org.separatrix.numerics.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.separatrix.api.integration.VectorField;

/**
 * Coordinates in which some states are replaced by u = ln |x|, so that u' = f/x. Such a state keeps its sign and its
 * relative accuracy however small it gets. Where f = x·g, g is compiled. Any other rate is divided by its state, and
 * once that is rare, in arithmetic that does not underflow: E'/E = βS·I/E − σ is right with both E and I at 1e-5000.
 * Immutable.
 */
public final class Chart {
    /** The coordinate of a state that is exactly zero. No step changes it. */
    public static final double ABSENT = -1e100;

    /** g for each factored logarithm, and f for every other state. */
    final CompiledSystem numerators;

    final int[] signs;

    /** For each state, whether its numerator is still to be divided by it. */
    final boolean[] divided;

    /** Whether there is no logarithm. */
    final boolean plain;

    /** Whether the numerators hold no ratio of vanishing states. */
    final boolean regular;

    private Chart(CompiledSystem system, int[] signs) {
        this.signs = signs;
        divided = new boolean[signs.length];
        BitSet factored = new BitSet();
        boolean anyDivided = false;
        for (int i = 0; i < signs.length; i++) {
            factored.set(i, signs[i] != 0 && system.isFactored(i));
            divided[i] = signs[i] != 0 && !factored.get(i);
            anyDivided |= divided[i];
        }
        numerators = system.numerators(factored, anyDivided);
        plain = factored.isEmpty() && !anyDivided;
        regular = plain || numerators.isDefinedAtZero();
    }

    /** The chart with ln x for the wanted states. */
    public static Chart of(CompiledSystem system, IntPredicate logarithmic) {
        int[] signs = new int[system.dimension()];
        Arrays.setAll(signs, i -> logarithmic.test(i) ? 1 : 0);
        return new Chart(system, signs);
    }

    /** The chart with ln x where the sign is 1, ln(−x) where it is −1, and x itself where it is 0. */
    public static Chart of(CompiledSystem system, int[] signs) {
        return new Chart(system, signs.clone());
    }

    /** The number of states. */
    public int dimension() {
        return signs.length;
    }

    /** Whether this coordinate is the logarithm of its state. */
    public boolean isLogarithmic(int state) {
        return signs[state] != 0;
    }

    /** The coordinates of a state. A logarithm that does not exist is {@link #ABSENT}. */
    public double[] toChart(double[] x) {
        double[] u = x.clone();
        for (int i = 0; i < signs.length; i++) {
            u[i] = signs[i] == 0 ? x[i] : logarithm(signs[i] * x[i]);
        }
        return u;
    }

    public static double logarithm(double x) {
        return x > 0 ? Math.log(x) : ABSENT;
    }

    /** The state with these coordinates. */
    public double[] fromChart(double[] u) {
        double[] x = u.clone();
        fromChart(u, x);
        return x;
    }

    /** Writes the state with these coordinates into {@code x}, which may be the same array. */
    public void fromChart(double[] u, double[] x) {
        for (int i = 0; i < signs.length; i++) {
            x[i] = signs[i] == 0 ? u[i] : signs[i] * Math.exp(u[i]);
        }
    }

    /**
     * Writes u'. For an absent state that is its rate of invasion if its own face is invariant, and else 0: a group
     * invades at an eigenvalue, not at a rate of its own.
     */
    public void rates(double t, double[] u, double[] p, double[] out) {
        new ChartField(this, p).evaluate(t, u, out);
    }

    /** Writes the derivative of u_i' by u_j into {@code out[i][j]}. */
    public void jacobian(double t, double[] u, double[] p, double[][] out) {
        new ChartField(this, p).jacobian(t, u, out);
    }

    /** Writes the derivative of u_i' by p_k into {@code out[i][k]}. */
    public void parameterJacobian(double t, double[] u, double[] p, double[][] out) {
        new ChartField(this, p).parameterJacobian(t, u, out);
    }

    /** The field at these values of the free parameters. It holds scratch space, so each thread needs its own. */
    public VectorField field(double[] p) {
        return new ChartField(this, p.clone());
    }
}
