package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;

/** The points of the unit square that lines already pass through, sorted into cells for a quick search. */
final class Occupancy {
    private final int side;
    private final List<List<double[]>> cells = new ArrayList<>();

    /** An empty square, to be asked about distances up to {@code reach}. */
    Occupancy(double reach) {
        side = Math.max(1, (int) (Window.ASPECT / reach));
        for (int i = 0; i < side * side; i++) {
            cells.add(new ArrayList<>());
        }
    }

    /** Adds a point {u, v}, which may carry further entries. */
    void add(double[] point) {
        cells.get(cell(point[1]) * side + cell(point[0])).add(point);
    }

    /** Whether no point is nearer than {@code distance} on the page. */
    boolean isClear(double u, double v, double distance) {
        return isClear(u, v, distance, Double.NaN, 0);
    }

    /** The same, but for points whose third entry, a position along their line, is within a length of this one. */
    boolean isClear(double u, double v, double distance, double position, double length) {
        for (int row = Math.max(0, cell(v) - 1); row <= Math.min(side - 1, cell(v) + 1); row++) {
            for (int column = Math.max(0, cell(u) - 1); column <= Math.min(side - 1, cell(u) + 1); column++) {
                for (double[] point : cells.get(row * side + column)) {
                    double du = point[0] - u;
                    double dv = Window.ASPECT * (point[1] - v);
                    boolean neighbour = length > 0 && Math.abs(point[2] - position) < length;
                    if (du * du + dv * dv < distance * distance && !neighbour) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private int cell(double fraction) {
        return Math.max(0, Math.min(side - 1, (int) (fraction * side)));
    }
}
