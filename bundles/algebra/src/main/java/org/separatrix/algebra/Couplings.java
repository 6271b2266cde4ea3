package org.separatrix.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Splits a matrix by its zeros into diagonal blocks, whose eigenvalues together are its own. */
public final class Couplings {
    private Couplings() {}

    /** The entries of a square matrix that are not zero. */
    public interface Pattern {
        /** Whether this entry is not zero. */
        boolean couples(int row, int column);
    }

    /** The submatrices of the sets of rows that all reach each other through entries that are not zero. */
    public static <T> List<List<List<T>>> blocks(List<List<T>> matrix, Predicate<T> isZero) {
        List<List<List<T>>> blocks = new ArrayList<>();
        for (int[] places :
                parts(matrix.size(), (i, j) -> !isZero.test(matrix.get(i).get(j)))) {
            blocks.add(Arrays.stream(places)
                    .mapToObj(row ->
                            Arrays.stream(places).mapToObj(matrix.get(row)::get).toList())
                    .toList());
        }
        return blocks;
    }

    /** The strongly connected components of the graph in which a row points to its columns, by their first rows. */
    public static List<int[]> parts(int n, Pattern pattern) {
        return parts(reach(n, pattern));
    }

    /** The same, with each part after all that it points to: in a Jacobian, after those that drive it. */
    public static List<int[]> partsDriversFirst(int n, Pattern pattern) {
        BitSet[] reach = reach(n, pattern);
        List<int[]> parts = parts(reach);
        // A driven part reaches all that its drivers do, and itself.
        parts.sort(Comparator.comparingInt(part -> reach[part[0]].cardinality()));
        return parts;
    }

    /** For each row, itself and those that it reaches, by Warshall's closure. */
    private static BitSet[] reach(int n, Pattern pattern) {
        BitSet[] reach = new BitSet[n];
        for (int i = 0; i < n; i++) {
            reach[i] = new BitSet(n);
            for (int j = 0; j < n; j++) {
                reach[i].set(j, i == j || pattern.couples(i, j));
            }
        }
        for (int through = 0; through < n; through++) {
            for (BitSet known : reach) {
                if (known.get(through)) {
                    known.or(reach[through]);
                }
            }
        }
        return reach;
    }

    private static List<int[]> parts(BitSet[] reach) {
        List<int[]> parts = new ArrayList<>();
        int[] places = new int[reach.length];
        for (int i = 0; i < reach.length; i++) {
            int count = 0;
            for (int j = 0; j < reach.length; j++) {
                if (reach[i].get(j) && reach[j].get(i)) {
                    places[count++] = j;
                }
            }
            if (places[0] == i) {
                parts.add(Arrays.copyOf(places, count));
            }
        }
        return parts;
    }
}
