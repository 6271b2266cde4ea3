package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The borders of a set of cells, as rings in the unit square with the stairs smoothed away. */
final class Outlines {
    /** East, north, west and south: a border is walked with the set on its left. */
    private static final int[][] WAYS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    /** The corner of a cell at which its side in each of those directions begins. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private static final int SMOOTHINGS = 8;

    private final int columns;
    private final int rows;
    private final IntPredicate inside;
    private final boolean[] walked;

    private Outlines(int columns, int rows, IntPredicate inside) {
        this.columns = columns;
        this.rows = rows;
        this.inside = inside;
        walked = new boolean[columns * rows];
    }

    /** The rings around the cells, numbered by rows from the bottom, that pass a test. */
    static List<List<double[]>> of(int columns, int rows, IntPredicate inside) {
        Outlines outlines = new Outlines(columns, rows, inside);
        List<List<double[]>> rings = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (outlines.holds(column, row)
                        && !outlines.holds(column, row - 1)
                        && !outlines.walked[row * columns + column]) {
                    rings.add(smoothed(outlines.walk(column, row)));
                }
            }
        }
        return rings;
    }

    private boolean holds(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows && inside.test(row * columns + column);
    }

    /** The ring that begins along the lower side of a cell. */
    private List<double[]> walk(int firstColumn, int firstRow) {
        List<double[]> ring = new ArrayList<>();
        int column = firstColumn;
        int row = firstRow;
        int way = 0;
        do {
            walked[row * columns + column] |= way == 0;
            ring.add(
                    new double[] {(double) (column + CORNERS[way][0]) / columns, (double) (row + CORNERS[way][1]) / rows
                    });
            int[] ahead = WAYS[way];
            int[] right = WAYS[(way + 3) % 4];
            if (!holds(column + ahead[0], row + ahead[1])) {
                way = (way + 1) % 4;
                continue;
            }
            column += ahead[0];
            row += ahead[1];
            if (holds(column + right[0], row + right[1])) {
                column += right[0];
                row += right[1];
                way = (way + 3) % 4;
            }
        } while (column != firstColumn || row != firstRow || way != 0);
        return ring;
    }

    /** Averages each point with its neighbours, but keeps those on the frame, and of them only the ends of a run. */
    private static List<double[]> smoothed(List<double[]> stairs) {
        List<double[]> ring = stairs;
        int n = ring.size();
        for (int round = 0; round < SMOOTHINGS; round++) {
            List<double[]> next = new ArrayList<>();
            for (int k = 0; k < n; k++) {
                double[] a = ring.get((k + n - 1) % n);
                double[] b = ring.get(k);
                double[] c = ring.get((k + 1) % n);
                boolean onFrame = b[0] % 1 == 0 || b[1] % 1 == 0;
                boolean inRun = a[0] == b[0] && b[0] == c[0] || a[1] == b[1] && b[1] == c[1];
                if (round < SMOOTHINGS - 1 || !inRun) {
                    next.add(onFrame ? b : new double[] {(a[0] + 2 * b[0] + c[0]) / 4, (a[1] + 2 * b[1] + c[1]) / 4});
                }
            }
            ring = next;
        }
        return ring;
    }
}
