package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The invariant subspace in which some species are absent. A species with x' = x·g is absent or has g = 0, and solving
 * these apart keeps every branch regular where it crosses another. A group such as E and I is absent as a whole. Immutable.
 */
public final class InvariantSubspace {
    private final ContinuationField field;
    private final int[] present;

    private InvariantSubspace(ContinuationField field, int[] present) {
        this.field = field;
        this.present = present;
    }

    /** The smallest subspace that holds a point. */
    public static InvariantSubspace of(ContinuationField field, double[] x) {
        BitSet absent = field.absentAmong(i -> x[i] == 0);
        return new InvariantSubspace(
                field, IntStream.range(0, x.length).filter(i -> !absent.get(i)).toArray());
    }

    /** The number of states that are present. */
    public int dimension() {
        return present.length;
    }

    /** The state that is the subspace's k-th coordinate. */
    public int state(int coordinate) {
        return present[coordinate];
    }

    /** The coordinate of a state; negative if it is absent. */
    public int coordinate(int state) {
        return Arrays.binarySearch(present, state);
    }

    /** Whether a state is present. */
    public boolean has(int state) {
        return coordinate(state) >= 0;
    }

    /** All the states, from a vector that begins with the subspace's coordinates. */
    public double[] embed(double[] u) {
        double[] x = new double[field.dimension()];
        for (int k = 0; k < present.length; k++) {
            x[present[k]] = u[k];
        }
        return x;
    }

    /** The subspace's coordinates of a point, followed by more numbers. */
    public double[] restrict(double[] x, double... more) {
        double[] u = new double[present.length + more.length];
        for (int k = 0; k < present.length; k++) {
            u[k] = x[present[k]];
        }
        System.arraycopy(more, 0, u, present.length, more.length);
        return u;
    }

    /** The rows and columns of a matrix that belong to the subspace. */
    public double[][] restrict(double[][] matrix) {
        double[][] block = new double[present.length][];
        Arrays.setAll(block, k -> restrict(matrix[present[k]]));
        return block;
    }

    /** The equations of equilibrium in the subspace: a row of derivatives by coordinates and parameters, then the value. */
    public double[][] jet(double[] u, double[] p) {
        double[][] all = field.jet(embed(u), p);
        double[][] jet = new double[present.length][];
        int n = field.dimension();
        Arrays.setAll(jet, k -> restrict(all[present[k]], Arrays.copyOfRange(all[present[k]], n, n + p.length + 1)));
        return jet;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof InvariantSubspace that && Arrays.equals(present, that.present);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(present);
    }
}
