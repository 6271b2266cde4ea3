package org.separatrix.portrayal.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * The outcome at each cell of a window. Stable separatrices and unstable cycles cut the window into parts, and a few
 * orbits name each part. Only where they disagree, because a boundary is of another kind, is a part searched by halving.
 */
public final class BasinCells {
    static final int COLUMNS = 300;
    static final int ROWS = 240;

    /** The label of an infeasible start, and the least of all labels. */
    public static final int INFEASIBLE = -2;

    /** The label of an orbit that meets none of the outcomes. */
    public static final int UNEXPLAINED = -1;

    private static final int UNKNOWN = -3;
    private static final int WALL = -4;

    /** Orbits start in every so many cells each way. */
    private static final int LATTICE = 30;

    /** The side of the squares at which halving begins. */
    private static final int BLOCK = 16;

    private static final int MOST_ORBITS = 6000;

    /** An orbit that meets no outcome has often used all its steps, and counts as so many. */
    private static final int COSTLY = 25;

    /** The points of a wall lie less than a cell apart, so that no part leaks through it. */
    private static final double WALL_STEP = 0.7 / COLUMNS;

    /** A part of fewer cells lies between walls that run together, where an orbit could name it wrongly. */
    private static final int CRUMB = 8;

    private final Window window;
    private final ToIntFunction<double[]> outcome;
    private final int[] labels = new int[COLUMNS * ROWS];
    private final int[] tried = new int[COLUMNS * ROWS];
    private int orbits;

    private BasinCells(Window window, ToIntFunction<double[]> outcome) {
        this.window = window;
        this.outcome = outcome;
        Arrays.fill(labels, UNKNOWN);
        Arrays.fill(tried, UNKNOWN);
    }

    /** Labels a window, given the paths that no orbit crosses and the outcome of a start (-1 for none). */
    static BasinCells of(Window window, List<List<double[]>> walls, ToIntFunction<double[]> outcome) {
        BasinCells basins = new BasinCells(window, outcome);
        for (List<double[]> wall : walls) {
            for (double[] point : VisiblePaths.resample(wall, window, WALL_STEP)) {
                basins.labels[cell((int) (point[0] * COLUMNS), (int) (point[1] * ROWS))] = WALL;
            }
        }
        boolean[] seen = new boolean[COLUMNS * ROWS];
        int[] part = new int[COLUMNS * ROWS];
        for (int cell = 0; cell < seen.length; cell++) {
            if (!seen[cell] && basins.labels[cell] == UNKNOWN) {
                basins.name(part, basins.flood(cell, seen, part));
            }
        }
        for (int row = 0; row < ROWS; row += BLOCK) {
            for (int column = 0; column < COLUMNS; column += BLOCK) {
                basins.halve(column, row, BLOCK);
            }
        }
        basins.spread();
        return basins;
    }

    private static int cell(int column, int row) {
        return Math.max(0, Math.min(ROWS - 1, row)) * COLUMNS + Math.max(0, Math.min(COLUMNS - 1, column));
    }

    private static int neighbour(int cell, int side) {
        int step = side % 2 == 0 ? 1 : -1;
        return cell(cell % COLUMNS + (side < 2 ? step : 0), cell / COLUMNS + (side < 2 ? 0 : step));
    }

    /** Lists the cells that no wall parts from one, and returns their number. */
    private int flood(int seed, boolean[] seen, int[] part) {
        int size = 1;
        part[0] = seed;
        seen[seed] = true;
        for (int k = 0; k < size; k++) {
            for (int side = 0; side < 4; side++) {
                int next = neighbour(part[k], side);
                if (!seen[next] && labels[next] == UNKNOWN) {
                    seen[next] = true;
                    part[size++] = next;
                }
            }
        }
        return size;
    }

    /** Labels a part if all orbits from it agree. A crumb between walls counts as wall. */
    private void name(int[] part, int size) {
        int label = size < CRUMB ? WALL : tryAt(part[size / 2]);
        for (int k = 0; k < size && size >= CRUMB; k++) {
            int column = part[k] % COLUMNS;
            int row = part[k] / COLUMNS;
            boolean onLattice = isOnLattice(column, COLUMNS) && isOnLattice(row, ROWS);
            if (onLattice && tryAt(part[k]) != label) {
                return;
            }
        }
        for (int k = 0; k < size; k++) {
            labels[part[k]] = label;
        }
    }

    private static boolean isOnLattice(int index, int count) {
        return index % LATTICE == 1 || index == count - 2;
    }

    private int tryAt(int cell) {
        if (labels[cell] >= INFEASIBLE) {
            return labels[cell];
        }
        if (tried[cell] == UNKNOWN) {
            tried[cell] = outcome.applyAsInt(centre(window, cell));
            orbits += tried[cell] == UNEXPLAINED ? COSTLY : 1;
        }
        return tried[cell];
    }

    private void halve(int column, int row, int side) {
        List<Integer> open = new ArrayList<>();
        for (int k = 0; k < side * side; k++) {
            int cell = cell(column + k % side, row + k / side);
            if (labels[cell] == UNKNOWN) {
                open.add(cell);
            }
        }
        if (open.isEmpty()) {
            return;
        }
        int label = tryAt(cell(column, row));
        boolean same = true;
        for (int corner = 1; corner < 4 && side > 1 && orbits < MOST_ORBITS; corner++) {
            same &= tryAt(cell(column + corner % 2 * side, row + corner / 2 * side)) == label;
        }
        if (same) {
            open.forEach(cell -> labels[cell] = label);
            return;
        }
        for (int corner = 0; corner < 4; corner++) {
            halve(column + corner % 2 * side / 2, row + corner / 2 * side / 2, side / 2);
        }
    }

    /** Gives each cell of a wall the label of the nearest cell that has one. */
    private void spread() {
        Deque<Integer> front = new ArrayDeque<>();
        for (int cell = 0; cell < labels.length; cell++) {
            for (int side = 0; side < 4 && labels[cell] == WALL; side++) {
                if (labels[neighbour(cell, side)] >= INFEASIBLE) {
                    front.add(neighbour(cell, side));
                }
            }
        }
        while (!front.isEmpty()) {
            int cell = front.remove();
            for (int side = 0; side < 4; side++) {
                int next = neighbour(cell, side);
                if (labels[next] == WALL) {
                    labels[next] = labels[cell];
                    front.add(next);
                }
            }
        }
    }

    /** The part of the window that has a label. */
    public double share(int index) {
        return (double) Arrays.stream(labels).filter(label -> label == index).count() / labels.length;
    }

    /** The rings of states around an outcome's basin; a point is in it if it lies inside an odd number of them. */
    public List<List<double[]>> outline(int index) {
        return outline(window, cell -> labels[cell] == index);
    }

    /** The state in the middle of a cell. */
    static double[] centre(Window window, int cell) {
        int row = cell / COLUMNS;
        return window.state((cell % COLUMNS + 0.5) / COLUMNS, (row + 0.5) / ROWS);
    }

    /** The rings of states around the cells that pass a test. */
    static List<List<double[]>> outline(Window window, IntPredicate inside) {
        return Outlines.of(COLUMNS, ROWS, inside).stream()
                .map(ring -> ring.stream().map(p -> window.state(p[0], p[1])).toList())
                .toList();
    }
}
