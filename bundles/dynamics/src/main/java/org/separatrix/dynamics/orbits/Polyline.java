package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.List;

/** Points of the chart joined by chords. A population that is absent from them is left out of distances. */
record Polyline(PhaseSpace space, List<double[]> points) {
    /** The least (-1) or greatest (1) value of each coordinate along a path. */
    static double[] extreme(List<double[]> path, int sign) {
        double[] extreme = path.get(0).clone();
        path.forEach(x -> Arrays.setAll(extreme, i -> sign * Math.max(sign * extreme[i], sign * x[i])));
        return extreme;
    }

    /** The distance from a point to the nearest chord, in units of the chart. */
    double distance(double[] point) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 1; k < points.size(); k++) {
            least = Math.min(least, distance(point, k));
        }
        return least;
    }

    /** The distance from a point to the chord that ends at the k-th point. */
    double distance(double[] point, int k) {
        double[] from = points.get(k - 1);
        double[] to = points.get(k);
        double length = 0;
        double along = 0;
        double away = 0;
        for (int i = 0; i < point.length; i++) {
            if (PhaseSpace.isPresent(from[i])) {
                double chord = space.offset(i, to[i], from[i]) / space.unit(i);
                double offset = space.offset(i, point[i], from[i]) / space.unit(i);
                length += chord * chord;
                along += chord * offset;
                away += offset * offset;
            }
        }
        double share = along <= 0 ? 0 : Math.min(1, along / length);
        return Math.sqrt(Math.max(0, away - share * (2 * along - share * length)));
    }
}
