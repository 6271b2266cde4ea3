package org.separatrix.algebra;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** Those sets of rows, in the order of their first rows. */
    public static List<int[]> parts(int n, Pattern pattern) {
        boolean[][] reaches = new boolean[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                reaches[i][j] = i == j || pattern.couples(i, j);
            }
        }
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n && reaches[i][k]; j++) {
                    reaches[i][j] |= reaches[k][j];
                }
            }
        }
        List<int[]> parts = new ArrayList<>();
        int[] places = new int[n];
        for (int i = 0; i < n; i++) {
            int count = 0;
            for (int j = 0; j < n; j++) {
                if (reaches[i][j] && reaches[j][i]) {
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
